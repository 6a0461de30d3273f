// Work that the library could not take, because it was locked, full or damaged. Each piece is a small JSON file in a
// folder beside the library, until it is stored or the user discards it.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const VERSION = 1;

/** A write that takes longer than this is waiting for a lock, so its work goes to a pending file meanwhile. */
export const SLOW_WRITE_MS = 100;

interface Converter {
  toPublic(work: never): unknown;
  fromPublic(stored: never): unknown;
}

export class PendingFiles<Work> {
  private readonly converter: Converter;
  readonly folder: string;

  constructor(libraryFile: string, converter: Converter) {
    this.converter = converter;
    this.folder = `${libraryFile}.pending`;
  }

  private pathOf(name: string): string {
    return join(this.folder, `${name}.json`);
  }

  /** Returns whether it is on disk. Synchronous, since a window that is closing cannot wait. */
  write(name: string, work: Work): boolean {
    const partial = join(this.folder, `${name}.partial`);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(partial, JSON.stringify({ version: VERSION, value: this.converter.toPublic(work as never) }), {
        flush: true,
      });
      renameSync(partial, this.pathOf(name));
      return true;
    } catch {
      this.unlink(partial);
      return false;
    }
  }

  /** Null if there is no such file, or none that this version can read. */
  read(name: string): Work | null {
    try {
      const { version, value } = JSON.parse(readFileSync(this.pathOf(name), "utf8"));
      return version === VERSION ? (this.converter.fromPublic(value as never) as Work) : null;
    } catch {
      return null;
    }
  }

  names(): string[] {
    try {
      return readdirSync(this.folder).flatMap((file) => (file.endsWith(".json") ? file.slice(0, -".json".length) : []));
    } catch {
      return [];
    }
  }

  remove(name: string): void {
    this.unlink(this.pathOf(name));
  }

  private unlink(path: string): void {
    try {
      rmSync(path, { force: true });
      rmdirSync(this.folder);
    } catch {
      // The folder holds other files, or was never made.
    }
  }
}
