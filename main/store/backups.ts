// Copies of the library, kept in a folder beside it.
import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { type Connection, inspect } from "./inspect.ts";

const ROUTINE_KEPT = 3;

const folderOf = (file: string): string => `${file}.backups`;
const now = (): string => new Date().toISOString().replace(/[:.]/g, "-");

/** Newest first. */
function backupsOf(file: string): string[] {
  const folder = folderOf(file);
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.endsWith(".db"))
    .sort()
    .reverse()
    .map((name) => join(folder, name));
}

function partialFor(file: string): string {
  mkdirSync(folderOf(file), { recursive: true });
  return join(folderOf(file), `${process.pid}.partial`);
}

/** The copy gets its name only once it is whole. */
export function backUp(db: Connection, reason: string): void {
  const partial = partialFor(db.name);
  try {
    rmSync(partial, { force: true });
    db.prepare("VACUUM INTO ?").run(partial);
    const descriptor = openSync(partial, "r+");
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(partial, join(folderOf(db.name), `${now()}-${reason}.db`));
  } finally {
    rmSync(partial, { force: true });
  }
  for (const old of backupsOf(db.name)
    .filter((name) => name.endsWith("-routine.db"))
    .slice(ROUTINE_KEPT))
    rmSync(old, { force: true });
}

export function newestSoundBackup(file: string): { path: string; madeAt: string } | null {
  for (const path of backupsOf(file)) {
    try {
      inspect(path);
      return { path, madeAt: statSync(path).mtime.toISOString() };
    } catch {
      // An older one may still be good.
    }
  }
  return null;
}

/** Moves the library out of the way, puts `backup` in its place if there is one, and returns where the old file went. */
export function replaceLibrary(file: string, backup: string | null): string {
  const aside = `${file}.set-aside-${now()}`;
  // Copied first: if the disk is full, nothing has moved.
  const copy = backup && partialFor(file);
  if (backup && copy) copyFileSync(backup, copy);
  for (const suffix of ["-wal", "-shm", ""]) if (existsSync(file + suffix)) renameSync(file + suffix, aside + suffix);
  if (copy) renameSync(copy, file);
  return aside;
}
