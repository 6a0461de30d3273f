import { existsSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { tidyAway } from "../held-files.ts";
import { isElectron } from "../runtime.ts";
import { backUpInSteps, backupsOf } from "./backups.ts";
import { StoreError } from "./errors.ts";
import { type Check, type Connection, inspect, versionOf } from "./inspect.ts";
import { applyMigrations, MIGRATIONS } from "./migrations.ts";
import { hasNodeApi10, openDatabase } from "./sqlite.ts";

/** A connection to a file that is known to be sound and up to date. */
export function connect(file: string, { fileMustExist = false } = {}): Connection {
  // Waiting for a lock would block the thread, so callers retry instead.
  const db = openDatabase(file, { timeout: 20, fileMustExist });
  try {
    // The page size takes effect only in a new file. Storing and copying many rows is a quarter quicker than with
    // SQLite's default of 4 kB.
    db.pragma("page_size = 16384");
    db.pragma("journal_mode = WAL");
    db.pragma("synchronous = FULL");
    // On macOS a plain sync leaves the data in the drive's cache. Other systems ignore this.
    db.pragma("fullfsync = ON");
    db.pragma("foreign_keys = ON");
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** A connection of its own, for work in several steps. The caller closes it. */
export function connectInTransaction(file: string, mode: "read" | "write"): Connection {
  const db = connect(file, { fileMustExist: true });
  try {
    // A statement that stores many rows keeps a journal of its own, which need not go to disk.
    db.pragma("temp_store = MEMORY");
    // A reader's snapshot begins with its first read.
    return db.exec(mode === "write" ? "BEGIN IMMEDIATE" : "BEGIN; SELECT count(*) FROM sqlite_schema");
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Backs the library up, and returns the backup's name. */
export async function backUp(file: string, reason: string, check: Check): Promise<string> {
  const db = connectInTransaction(file, "read");
  try {
    return await backUpInSteps(db, reason, check);
  } finally {
    db.close();
  }
}

async function migrate(db: Connection, check: Check): Promise<void> {
  if (versionOf(db) === MIGRATIONS.length) return;
  // The lock comes before the backup, so that waiting for another writer makes no copies.
  db.exec("BEGIN IMMEDIATE");
  // Read again under the lock: another process may have got here first.
  const found = versionOf(db);
  const isOlder = found > 0 && found < MIGRATIONS.length;
  const backup = isOlder ? await backUp(db.name, `before-format-${MIGRATIONS.length}`, check) : null;
  try {
    applyMigrations(db, found);
    db.exec("COMMIT");
  } catch (error) {
    // The library is unchanged, and the next attempt makes its own copy.
    if (backup) await tidyAway(backup);
    throw error;
  }
}

/** Backups show that there was a library here, so an empty file must not pass for a new one. */
function requireNotLost(file: string, version: number): void {
  if (version > 0 || backupsOf(file).length === 0) return;
  const state = existsSync(file) ? "empty" : "missing";
  throw new StoreError("lost", `The library ${file} is ${state}, although it has backups, so it may be lost.`);
}

/** Checks the file and brings it up to date. With `isNew`, the user has chosen to start again beside old backups. */
export async function openLibrary(file: string, check: Check, { isNew = false } = {}): Promise<Connection> {
  if (!isElectron() && !hasNodeApi10)
    throw new StoreError("runtime", `Saving needs Node 22.14 or later, and this is ${process.version}.`);
  // Windows refuses to make a drive's root, even though it is there.
  if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
  try {
    // SQLite would delete the log beside an empty file, so that is not even opened.
    const version = existsSync(file) && statSync(file).size > 0 ? inspect(file) : 0;
    if (!isNew) requireNotLost(file, version);
  } catch (error) {
    // A journal left by a crash can be rolled back only by a connection that may write.
    if (!(error instanceof StoreError && error.fault === "read-only" && existsSync(`${file}-journal`))) throw error;
  }
  const db = connect(file);
  try {
    // 2 MB of pages: a long sweep would fill any cache, with rows that it never reads again.
    db.pragma("cache_size = -2000");
    await migrate(db, check);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
