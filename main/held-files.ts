// Renaming and deleting files that another program may have open. Windows refuses both while it does, and virus scanners and
// sync clients open every new file for a moment.
import { closeSync, openSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import pRetry from "p-retry";

const WAIT_MS = 2000;
const RETRY_MS = 100;

/** Windows calls a file that is open a matter of permission, when it is to be renamed, replaced or deleted. */
export function isHeldError(error: unknown, platform: NodeJS.Platform = process.platform): boolean {
  const { code = "", syscall = "" } = (error ?? {}) as NodeJS.ErrnoException;
  const isRefused = ["rename", "unlink"].includes(syscall) && ["EPERM", "EACCES"].includes(code);
  return code === "EBUSY" || (platform === "win32" && isRefused);
}

/** Tries `work` again for a moment while a file that it needs is held. */
export const whenFree = <T>(work: () => Promise<T>, waitMs = WAIT_MS): Promise<T> =>
  pRetry(work, {
    retries: Infinity,
    factor: 1,
    minTimeout: RETRY_MS,
    maxRetryTime: waitMs,
    shouldRetry: ({ error }) => isHeldError(error),
  });

export const renameWhenFree = (from: string, to: string, waitMs?: number): Promise<void> =>
  whenFree(() => rename(from, to), waitMs);

/** Deletes a file that is no longer needed. It never fails, since a later run can delete what this one could not. */
export const tidyAway = (path: string): Promise<void> =>
  whenFree(() => rm(path, { force: true })).catch(() => undefined);

/** Whether another program keeps everyone else from writing to the file. Elsewhere, closing it would drop SQLite's locks. */
export function isHeldExclusively(path: string): boolean {
  if (process.platform !== "win32") return false;
  try {
    closeSync(openSync(path, "r+"));
    return false;
  } catch (error) {
    return isHeldError(error);
  }
}
