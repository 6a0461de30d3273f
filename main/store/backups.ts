// Copies of the library, kept in a folder beside it.
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { copyFile, open } from "node:fs/promises";
import { basename, join } from "node:path";
import Database from "better-sqlite3";
import { isHeldError, renameWhenFree, tidyAway, whenFree } from "../held-files.ts";
import { damaged, held, LIBRARY_FILES, StoreError } from "./errors.ts";
import type { Check, Connection } from "./inspect.ts";

const ROUTINE_KEPT = 3;
const PAGES_AT_ONCE = 200;
const ABANDONED_MS = 86_400_000;

export const folderOf = (file: string): string => `${file}.backups`;
const now = (): string => new Date().toISOString().replace(/[:.]/g, "-");

/** The paths of a library's backups, newest first. */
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

/** A file that another program is reading cannot be renamed on Windows, but it can be copied. */
async function moveOrCopy(from: string, to: string): Promise<void> {
  await renameWhenFree(from, to).catch((error) => (isHeldError(error) ? copyFile(from, to) : Promise.reject(error)));
}

/**
 * Copies the library a few pages at a time, so that the window still answers, and returns the copy's name. The copy gets
 * that name only once it has passed `check`. `db` must be in a transaction, or each write to the library would restart it.
 */
export async function backUpInSteps(db: Connection, reason: string, check: Check): Promise<string> {
  const partial = partialFor(db.name);
  const file = await open(partial, "w+");
  try {
    // SQLite's flush at the end blocks the thread, so the copy is flushed in the background as it grows.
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
    await moveOrCopy(partial, name);
    return name;
  } finally {
    await file.close();
    await tidyAway(partial);
  }
}

/** Removes all but the newest routine backups, and what a crash left of one long ago. */
export async function pruneBackups(file: string): Promise<void> {
  const routine = backupsOf(file).filter((name) => name.endsWith("-routine.db"));
  const abandoned = readdirSync(folderOf(file))
    .map((name) => join(folderOf(file), name))
    .filter((path) => basename(path).includes(".partial") && Date.now() - statSync(path).mtimeMs > ABANDONED_MS);
  await Promise.all([...routine.slice(ROUTINE_KEPT), ...abandoned].map(tidyAway));
}

export interface Backup {
  path: string;
  madeAt: string;
  /** Another program keeps it from being checked just now. */
  isHeld: boolean;
}

/**
 * The newest backup that passes `check`. A backup that another program has open cannot be checked, but is returned too,
 * with `isHeld`: passing over it would restore an older one, and lose the work in between.
 */
export async function newestSoundBackup(file: string, check: Check): Promise<Backup | null> {
  for (const path of backupsOf(file)) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.size) continue;
    const isHeld = await whenFree(() => open(path).then((opened) => opened.close())).then(() => false, isHeldError);
    if (isHeld || !(await check(path))) return { path, madeAt: stats.mtime.toISOString(), isHeld };
  }
  return null;
}

/**
 * Moves the library out of the way and puts `backup` in its place, if one is given. Returns where the old file went, or
 * null if there was none.
 */
export async function replaceLibrary(file: string, backup: Backup | null): Promise<string | null> {
  if (backup?.isHeld) throw held(backup.path);
  const aside = `${file}.set-aside-${now()}`;
  const present = LIBRARY_FILES.filter((ending) => existsSync(file + ending)).reverse();
  const copy = backup && partialFor(file);
  const moved: string[] = [];
  try {
    // Copied first: if the disk is full, nothing has moved.
    if (backup && copy) await whenFree(() => copyFile(backup.path, copy));
    for (const ending of present) {
      await renameWhenFree(file + ending, aside + ending);
      moved.push(ending);
    }
    if (copy) await moveOrCopy(copy, file);
  } catch (error) {
    // A library must not be parted from its log.
    for (const ending of moved) await renameWhenFree(aside + ending, file + ending).catch(() => null);
    throw error;
  } finally {
    if (copy) await tidyAway(copy);
  }
  return present.includes("") ? aside : null;
}

/** Renames a routine backup so that it is never pruned. */
export async function keepForGood(backup: string): Promise<void> {
  const name = backup.replace(/-routine\.db$/, "-before-new-library.db");
  if (name !== backup) await moveOrCopy(backup, name);
}
