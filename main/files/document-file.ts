// Writes a .trivisit file in the place of a known revision, and never over one that the user has not seen.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { access, constants } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { InputError } from "../../shared/errors.ts";
import { explainFileError, writeWhole } from "./disk.ts";

export const MISSING = "missing";

/** By content, since sync clients and copies change a file's times without changing the file. */
export async function revisionOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return MISSING;
    throw explainFileError(error, "read", path);
  }
  return hash.digest("hex");
}

/** The lock of a process that was killed counts as stale after ten seconds, so the wait is a little longer. */
const LOCK_WAIT = { retries: 120, factor: 1, minTimeout: 100 };

/**
 * Returns the revision that the file holds afterwards, and whether `text` was written. A lock keeps two saves from both finding
 * the expected revision. Run this on a worker thread: on the main thread the lock's library would take over the process's signals.
 */
export async function replaceRevision(
  path: string,
  expected: string,
  text: string,
): Promise<{ written: boolean; revision: string }> {
  await access(dirname(path), constants.W_OK).catch((error) => Promise.reject(explainFileError(error, "write", path)));
  const { lock } = (await import("proper-lockfile")).default;
  const release = await lock(path, { realpath: false, retries: LOCK_WAIT, onCompromised: () => null }).catch((error) =>
    Promise.reject(explainFileError(error, "write", path)),
  );
  try {
    const found = await revisionOf(path);
    if (found !== expected) return { written: false, revision: found };
    // Renaming over a read-only file would succeed, and mail programs mark attachments so to keep them from being edited.
    if (found !== MISSING)
      await access(path, constants.W_OK).catch(() =>
        Promise.reject(new InputError(`${basename(path)} is read-only. Use Save to a File, or Add to Library.`)),
      );
    await writeWhole(path, [text]);
    return { written: true, revision: await revisionOf(path) };
  } finally {
    await release();
  }
}
