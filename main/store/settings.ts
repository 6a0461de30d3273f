// The user's preferences and recent files. They are a small JSON file beside the library, so that they can be read and
// changed while the library is locked or damaged. Losing them loses no work, so no failure here is reported.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { z } from "zod";
import type { RecentFile } from "../../shared/documents/document-file.ts";

/**
 * How many recent files are listed, and how many are remembered. More are remembered because an open document finds its
 * path here.
 */
const FILES = { listed: 10, known: 200 };
const MOST_PREFERENCES = 200;

const schema = z.object({
  preferences: z.record(z.string(), z.string()),
  /** Newest first. */
  files: z.array(z.object({ path: z.string(), listed: z.boolean() })),
});
type Stored = z.infer<typeof schema>;

const idOf = (path: string): string => createHash("sha256").update(path).digest("hex").slice(0, 32);

export class Settings {
  private readonly file: string;
  /** What could not be written, and so holds for this run alone. */
  private unwritten: Stored | null = null;
  onChange: () => void = () => null;

  constructor(libraryFile: string) {
    this.file = `${libraryFile}.settings.json`;
  }

  /** Reads the file afresh each time, since another process may use the same library. */
  private read(): Stored {
    try {
      return this.unwritten ?? schema.parse(JSON.parse(readFileSync(this.file, "utf8")));
    } catch {
      return { preferences: {}, files: [] };
    }
  }

  private change(part: Partial<Stored>): void {
    this.unwritten = { ...this.read(), ...part };
    try {
      writeFileAtomic.sync(this.file, JSON.stringify(this.unwritten), { fsync: false });
      this.unwritten = null;
    } catch {
      // The next change tries again.
    }
    this.onChange();
  }

  get preferences(): Record<string, string> {
    return this.read().preferences;
  }

  prefer(key: string, json: string): void {
    const entries = Object.entries({ ...this.preferences, [key]: json });
    this.change({ preferences: Object.fromEntries(entries.slice(-MOST_PREFERENCES)) });
  }

  /** Puts a file at the head of the recent ones, and returns its id. */
  noteFile(path: string): string {
    const others = this.read().files.filter((other) => other.path !== path);
    this.change({ files: [{ path, listed: true }, ...others].slice(0, FILES.known) });
    return idOf(path);
  }

  pathOf(id: string | null): string | undefined {
    return this.read().files.find(({ path }) => idOf(path) === id)?.path;
  }

  recentFiles(): RecentFile[] {
    return this.read()
      .files.filter(({ listed }) => listed)
      .slice(0, FILES.listed)
      .map(({ path }) => ({ id: idOf(path), name: basename(path), folder: dirname(path) }));
  }

  clearRecentFiles(): void {
    this.change({ files: this.read().files.map(({ path }) => ({ path, listed: false })) });
  }
}
