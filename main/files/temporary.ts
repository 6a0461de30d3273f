// Temporary files. Each one's name says which process made it, so that a later run can clear up after one that was killed.
import { createHash, randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { lstat, readdir, readFile, rm } from "node:fs/promises";
import { hostname, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { isRunning } from "../runtime.ts";

/** A folder may be shared with other machines, whose process ids mean nothing here. */
const machineTag = (): string => createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
const ownerTag = (): string => `trivisit-${machineTag()}-${process.pid}-`;
const OWNER = /^\.?trivisit-([\da-f]{8})-(\d+)-/;
/** Partial files that name no process of this machine are left for a day. */
const PARTIAL = /^\.trivisit-[\da-f-]+\.partial$/;
const ABANDONED_MS = 86_400_000;

async function isAbandoned(path: string): Promise<boolean> {
  const [, machine, pid] = OWNER.exec(basename(path)) ?? [];
  const { uid, mtimeMs } = await lstat(path);
  if (uid !== (process.getuid?.() ?? uid)) return false;
  if (machine === machineTag()) return !isRunning(Number(pid));
  return PARTIAL.test(basename(path)) && Date.now() - mtimeMs > ABANDONED_MS;
}

/** Removes what dead processes left in a folder, and the partial files that their notes name. It never fails. */
export async function clearLeftovers(folder = tmpdir()): Promise<void> {
  async function clear(path: string): Promise<void> {
    if (!(await isAbandoned(path))) return;
    const partial = path.endsWith(".note") ? await readFile(path, "utf8") : "";
    if (PARTIAL.test(basename(partial))) await rm(partial, { force: true });
    await rm(path, { recursive: true, force: true });
  }
  const names = (await readdir(folder).catch(() => [])).filter((name) => OWNER.test(name) || PARTIAL.test(name));
  await Promise.allSettled(names.map((name) => clear(join(folder, name))));
}

/** A full or unusable temporary folder in plain words. Any other error passes through. */
export function explainTemporaryError(error: unknown): unknown {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const cause = ["ENOSPC", "EDQUOT", "EFBIG"].includes(code) ? "it is full" : "it is missing or read-only";
  const setting = process.platform === "win32" ? "TEMP" : "TMPDIR";
  return new Error(
    `Could not write to the temporary folder ${tmpdir()}: ${cause}. Make room there, or set ${setting} to another.`,
  );
}

/** A new folder, by default in the system's temporary folder. The caller removes it. */
export function temporaryFolder(parent?: string): string {
  try {
    return mkdtempSync(join(parent ?? tmpdir(), ownerTag()));
  } catch (error) {
    throw parent ? error : explainTemporaryError(error);
  }
}

/** A name for a file that is being written in `folder`. A note in the temporary folder points to it until `release`. */
export function partialFileIn(folder: string): { path: string; release(): void } {
  const name = ownerTag() + randomBytes(6).toString("hex");
  const [path, note] = [join(folder, `.${name}.partial`), join(tmpdir(), `${name}.note`)];
  try {
    writeFileSync(note, path, { flag: "wx" });
  } catch {
    // The next file that is written in that folder still clears it.
  }
  return {
    path,
    release() {
      try {
        rmSync(note, { force: true });
      } catch {
        // The temporary folder is unusable, so there is no note.
      }
    },
  };
}
