// Files on their way between the renderer and the disk. The renderer knows them by id, and never sees a path.
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { access, appendFile, constants, copyFile, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Upload } from "../../shared/documents/transfer.ts";
import { FILE_LIMITS, MOST_FILES, tooLarge } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { explainFileError } from "./disk.ts";
import { explainTemporaryError, temporaryFolder } from "./temporary.ts";

const MOST_OPEN = MOST_FILES + 16;

export class Uploads {
  private readonly offered: string[] = [];
  /** `size` is null for a file of the user's own, which is never written or removed. */
  private readonly files = new Map<string, { path: string; size: number | null; copy?: Promise<string> }>();
  private folder: string | null = null;

  private add(path: (id: string) => string, size: number | null): string {
    // A window that reloads forgets what it had uploaded.
    for (const old of [...this.files.keys()].slice(0, 1 - MOST_OPEN)) this.discard(old);
    const id = randomUUID();
    this.files.set(id, { path: path(id), size });
    return id;
  }

  adopt(path: string): Upload {
    return { id: this.add(() => path, null), name: basename(path) };
  }

  /** Where an adopted file lies. Null for one that was sent in pieces. */
  originalOf(id: string): string | null {
    const file = this.files.get(id);
    return file?.size === null ? file.path : null;
  }

  /** Adds bytes to an upload, or to a new one. */
  async append(existing: string | null, bytes: Uint8Array): Promise<string> {
    this.folder ??= temporaryFolder();
    const id = existing ?? this.add((name) => join(this.folder!, name), 0);
    const file = this.files.get(id);
    if (!file || file.size === null) throw new InputError("There is no such upload.");
    file.size += bytes.length;
    if (file.size > FILE_LIMITS.archiveBytes) {
      this.discard(id);
      throw new InputError(tooLarge(FILE_LIMITS.archiveBytes, "any file"));
    }
    try {
      await appendFile(file.path, bytes);
    } catch (error) {
      this.discard(id);
      throw explainTemporaryError(error);
    }
    return id;
  }

  /** A file of the user's own is copied when it is first wanted, so that what is imported is what was previewed. */
  async pathOf(id: string): Promise<string> {
    const file = this.files.get(id);
    if (!file) throw new InputError("There is no such upload.");
    if (file.size !== null) return file.path;
    file.copy ??= this.copyOf(file.path, id);
    return file.copy;
  }

  private async copyOf(path: string, id: string): Promise<string> {
    const found = await stat(path).catch(() => null);
    // A path that is missing, or is no file, or is too large, is not copied. The reader then says what is wrong with
    // it.
    if (!found?.isFile() || found.size > FILE_LIMITS.archiveBytes) return path;
    this.folder ??= temporaryFolder();
    const copy = join(this.folder, id);
    await access(path, constants.R_OK).catch((error) => Promise.reject(explainFileError(error, "read", path)));
    await copyFile(path, copy).catch((error) =>
      Promise.reject(error.code === "EBUSY" ? explainFileError(error, "read", path) : explainTemporaryError(error)),
    );
    return copy;
  }

  /** A file that was named on the command line, or opened with the app, waits here for the window to pick it up. */
  offer(path: string): void {
    if (!this.offered.includes(path)) this.offered.push(path);
  }

  takeOffered(most = MOST_FILES): Upload[] {
    return this.offered.splice(0, most).map((path) => this.adopt(path));
  }

  discard(id: string): void {
    if (this.folder && this.files.has(id)) rmSync(join(this.folder, id), { force: true });
    this.files.delete(id);
  }

  close(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
