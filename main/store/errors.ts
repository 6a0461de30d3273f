import { LOCKED, messageOf } from "../../shared/errors.ts";
import { isHeldError, isHeldExclusively } from "../held-files.ts";

export type StoreFault =
  | "damaged"
  | "lost"
  | "deleted"
  | "replaced"
  | "newer"
  | "foreign"
  | "locked"
  | "held"
  | "full"
  | "read-only"
  | "runtime";

export class StoreError extends Error {
  override name = "StoreError";
  readonly fault: StoreFault;

  constructor(fault: StoreFault, message: string) {
    super(message);
    this.fault = fault;
  }
}

export const hasFault = (error: unknown, ...faults: StoreFault[]): error is StoreError =>
  error instanceof StoreError && faults.includes(error.fault);

export const damaged = (file: string, detail: string): StoreError =>
  new StoreError("damaged", `The library ${file} is damaged (${detail}). It has been left as it is.`);

export const held = (path: string): StoreError =>
  new StoreError(
    "held",
    `${path} is open in another program, such as a virus scanner or a sync client. Try again when that has let go of it.`,
  );

/** What SQLite adds to a library's name for each of its files. */
export const LIBRARY_FILES = ["", "-wal", "-shm"];

/** SQLite's and the file system's errors in users' words. Any other error passes through. */
export function explain(error: unknown, file: string): unknown {
  const code = String((error as { code?: unknown } | null)?.code);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(file, messageOf(error));
  if (isHeldError(error)) return held((error as NodeJS.ErrnoException).path ?? file);
  // SQLite cannot tell a file that Windows will not share from one that is read-only.
  const isShut =
    /^SQLITE_(CANTOPEN|READONLY|IOERR)/.test(code) && LIBRARY_FILES.some((end) => isHeldExclusively(file + end));
  if (isShut || /^SQLITE_(BUSY|LOCKED|PROTOCOL)/.test(code)) {
    return new StoreError("locked", `The library ${file} ${LOCKED}. Try again when that has finished.`);
  }
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT|SQLITE_IOERR)/.test(code)) {
    const cause = code.includes("IOERR") ? "the disk is full or failing" : "the disk is full";
    return new StoreError("full", `Could not write to the library ${file}: ${cause}. Free some space and try again.`);
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS|ENOTDIR|EEXIST|ENOENT)/.test(code)) {
    return new StoreError(
      "read-only",
      `Could not write to the library ${file}: the file or its folder is read-only, or the path is not usable.`,
    );
  }
  return error;
}
