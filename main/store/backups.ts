// Copies of the library, kept in a folder beside it.
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { copyFile, open, rename, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import Database from "better-sqlite3";
import { damaged, StoreError } from "./errors.ts";
import type { Check, Connection } from "./inspect.ts";

const ROUTINE_KEPT = 3;
const PAGES_AT_ONCE = 200;
const ABANDONED_MS = 86_400_000;

export const folderOf = (file: string): string => `${file}.backups`;
const now = (): string => new Date().toISOString().replace(/[:.]/g, "-");

/** Newest first. */
export function backupsOf(file: string): string[] {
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
  return join(folderOf(file), `${randomUUID()}.partial`);
}

const nameFor = (file: string, reason: string): string => join(folderOf(file), `${now()}-${reason}.db`);

/**
 * Copies the library a few pages at a time, so that the window still answers, and returns the copy's name. The copy gets
 * that name only once it has passed `check`. `db` must be in a transaction, or each write to the library would restart it.
 */
export async function backUpInSteps(db: Connection, reason: string, check: Check): Promise<string> {
  const partial = partialFor(db.name);
  const file = await open(partial, "w+");
  try {
    // SQLite's own flush at the end blocks the thread, so it is left little to do.
    let flushing = false;
    const rest = (): void => {
      flushing = false;
    };
    await db.backup(partial, {
      progress() {
        if (!flushing) file.sync().then(rest, rest);
        flushing = true;
        return PAGES_AT_ONCE;
      },
    });
    await file.close();
    // Without a log the copy is one file, and reading it leaves nothing beside it.
    new Database(partial).exec("PRAGMA journal_mode = DELETE").close();
    const flaw = await check(partial);
    if (flaw?.fault === "damaged") throw damaged(db.name, "a fresh copy of it fails its check");
    if (flaw) throw new StoreError(flaw.fault, flaw.message);
    const name = nameFor(db.name, reason);
    await rename(partial, name);
    return name;
  } finally {
    await file.close();
    await rm(partial, { force: true });
  }
}

/** Removes all but the newest routine backups, and what a crash left of one long ago. */
export async function pruneBackups(file: string): Promise<void> {
  const routine = backupsOf(file).filter((name) => name.endsWith("-routine.db"));
  const abandoned = readdirSync(folderOf(file))
    .map((name) => join(folderOf(file), name))
    .filter((path) => basename(path).includes(".partial") && Date.now() - statSync(path).mtimeMs > ABANDONED_MS);
  for (const path of [...routine.slice(ROUTINE_KEPT), ...abandoned]) await rm(path, { force: true });
}

export interface Backup {
  path: string;
  madeAt: string;
}

export async function newestSoundBackup(file: string, check: Check): Promise<Backup | null> {
  for (const path of backupsOf(file)) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.size && !(await check(path))) return { path, madeAt: stats.mtime.toISOString() };
  }
  return null;
}

/**
 * Moves the library out of the way and puts `backup` in its place, if one is given. Returns where the old file went, or
 * null if there was none.
 */
export async function replaceLibrary(file: string, backup: string | null): Promise<string | null> {
  const aside = existsSync(file) ? `${file}.set-aside-${now()}` : null;
  // Copied first: if the disk is full, nothing has moved.
  const copy = backup && partialFor(file);
  if (backup && copy) await copyFile(backup, copy);
  const newName = aside ?? `${file}.set-aside-${now()}`;
  for (const suffix of ["-wal", "-shm", ""])
    if (existsSync(file + suffix)) await rename(file + suffix, newName + suffix);
  if (copy) await rename(copy, file);
  return aside;
}

/** Renames a routine backup so that it is never pruned. */
export const keepForGood = (backup: string): Promise<void> =>
  rename(backup, backup.replace(/-routine\.db$/, "-before-new-library.db"));
