// Reading and writing files, with the file system's errors in plain words.
import { chmod, open, realpath, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { InputError } from "../../shared/errors.ts";
import { isHeldError, renameWhenFree, tidyAway } from "../held-files.ts";
import { clearLeftovers, partialFileIn } from "./temporary.ts";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const PATH_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "the name is too long",
};
const DISK_FAULTS: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the folder is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EFBIG: "the disk cannot hold a file that large",
};

export function explainFileError(
  error: unknown,
  action: "read" | "write",
  path: string,
  platform: NodeJS.Platform = process.platform,
): unknown {
  const { code = "" } = (error ?? {}) as NodeJS.ErrnoException;
  if (isHeldError(error, platform)) {
    const remedy = action === "write" ? "Close it there, or choose another name" : "Close it there and try again";
    return new Error(
      `Could not ${action} ${path}: it is open in another program, such as Excel, or protected. ${remedy}.`,
    );
  }
  if (PATH_FAULTS[code]) return new InputError(`Could not ${action} ${path}: ${PATH_FAULTS[code]}.`);
  return DISK_FAULTS[code] ? new Error(`Could not ${action} ${path}: ${DISK_FAULTS[code]}.`) : error;
}

async function pour(path: string, flags: string, chunks: Chunks, sync: boolean): Promise<void> {
  const file = await open(path, flags);
  try {
    for await (const chunk of chunks) await file.writeFile(chunk);
    if (sync) await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes beside the target and then renames, so that the file is whole or not there at all. */
export async function writeWhole(path: string, chunks: Chunks): Promise<void> {
  const target = await realpath(path).catch(() => resolve(path));
  const existing = await stat(target).catch(() => null);
  const { path: partial, release } = partialFileIn(dirname(target));
  try {
    // A device or a pipe must not be replaced.
    if (existing && !existing.isFile()) return await pour(target, "w", chunks, false);
    await clearLeftovers(dirname(target));
    await pour(partial, "wx", chunks, true);
    if (existing) await chmod(partial, existing.mode);
    await renameWhenFree(partial, target);
  } catch (error) {
    await tidyAway(partial);
    throw explainFileError(error, "write", path);
  } finally {
    release();
  }
}
