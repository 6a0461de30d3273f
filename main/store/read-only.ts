// Reading a library that cannot be opened for writing, because its disk is full or its folder is read-only.
import { readFileSync, statSync } from "node:fs";
import Database from "better-sqlite3";
import { explain, hasFault } from "./errors.ts";
import { type Connection, versionOf } from "./inspect.ts";
import { applyMigrations, MIGRATIONS } from "./migrations.ts";

/** The two bytes of SQLite's header that say whether the file has a write-ahead log. A copy in memory cannot have one. */
const LOG_FLAGS = [18, 20] as const;

const inMemory = (image: Buffer): Connection => new Database(image.fill(1, ...LOG_FLAGS));

/** The ways to open the file, which are tried in turn. Each needs less of the disk than the one before it. */
const WAYS: ((file: string) => Connection | null)[] = [
  (file) => new Database(file, { readonly: true, timeout: 20 }),
  // With an exclusive lock SQLite keeps the log's index in memory, instead of in a file that needs space.
  (file) => new Database(file, { fileMustExist: true, timeout: 20 }).exec("PRAGMA locking_mode = EXCLUSIVE"),
  // The file's bytes are the whole library only if its log is empty.
  (file) => (statSync(`${file}-wal`, { throwIfNoEntry: false })?.size ? null : inMemory(readFileSync(file))),
];

/** An older format is migrated in a copy in memory, so that the same queries serve it. */
function upToDate(db: Connection): Connection {
  const version = versionOf(db);
  if (version === MIGRATIONS.length) return db;
  const copy = inMemory(db.serialize());
  db.close();
  applyMigrations(copy, version);
  return copy;
}

/**
 * Opens the library for reading alone, or gives null if that cannot be done. The caller closes the connection soon,
 * since it may keep other programs out.
 */
export function connectForReading(file: string): Connection | null {
  if (!statSync(file, { throwIfNoEntry: false })?.size) return null;
  for (const way of WAYS) {
    let db: Connection | null = null;
    try {
      db = way(file);
      if (db) return upToDate(db).exec("PRAGMA temp_store = MEMORY; PRAGMA query_only = ON");
    } catch (error) {
      db?.close();
      if (!hasFault(explain(error, file), "full", "read-only")) throw error;
    }
  }
  return null;
}
