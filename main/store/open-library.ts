// The library's main connection, and whether the file at its path is still the one that was opened. On Linux and macOS an
// open file can be deleted or replaced, and SQLite then goes on writing where nobody will ever read.
import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import Database from "better-sqlite3";
import type { Connection } from "./inspect.ts";
import { type Tables, tablesOf } from "./tables.ts";

/**
 * What another program has done to the file. After "deleted" and "replaced" the connection still reads the old file. After
 * "overwritten" the old contents are gone. After "touched" the bytes may have changed, and after "log lost" the file is in
 * place but SQLite's files beside it are not.
 */
export type Disturbance = "deleted" | "replaced" | "overwritten" | "touched" | "log lost";

/** A summary of the contents that takes a few index lookups, and that differs between any two states of a library in practice. */
const SUMMARY = `SELECT json_array(
  (SELECT max(rowid) FROM sessions), (SELECT max(updated_at) FROM sessions WHERE deleted_at IS NULL),
  (SELECT max(deleted_at) FROM sessions), (SELECT updated_at FROM comparisons ORDER BY rowid DESC LIMIT 1),
  (SELECT max(id) FROM sweeps), (SELECT max(id) FROM jobs))`;

const statsOf = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false });

export class OpenLibrary {
  readonly db: Connection;
  readonly tables: Tables;
  private readonly inode: bigint | undefined;
  private readonly logInodes: string;
  private seen: { modified: bigint | undefined; commits: unknown; summary: unknown };

  constructor(db: Connection) {
    this.db = db;
    this.tables = tablesOf(db);
    this.seen = this.look();
    this.inode = statsOf(db.name)?.ino;
    this.logInodes = this.inodesOfLog();
  }

  private inodesOfLog(): string {
    return ["-wal", "-shm"].map((suffix) => statsOf(this.db.name + suffix)?.ino).join();
  }

  private look(): OpenLibrary["seen"] {
    const { db } = this;
    const modified = statsOf(db.name)?.mtimeNs;
    // `data_version` changes whenever another connection commits.
    const read = () => ({
      commits: db.pragma("data_version", { simple: true }),
      summary: db.prepare(SUMMARY).pluck().get(),
    });
    return { modified, ...db.transaction(read).deferred() };
  }

  /** To be called after each of this process's writes, so that it is not taken for a disturbance. */
  noteOwnWrite(): void {
    this.seen = this.look();
  }

  disturbance(): Disturbance | null {
    const stats = statsOf(this.db.name);
    if (!stats) return "deleted";
    if (stats.ino !== this.inode) return "replaced";
    if (this.inodesOfLog() !== this.logInodes) return "log lost";
    const before = this.seen;
    // Cached pages would hide a change to the file.
    if (stats.mtimeNs !== before.modified) this.db.pragma("shrink_memory");
    this.seen = this.look();
    if (this.seen.commits !== before.commits || stats.mtimeNs === before.modified) return null;
    return this.seen.summary === before.summary ? "touched" : "overwritten";
  }

  /** Moves what the log holds into the file. With "TRUNCATE" the log is also emptied. A failure leaves it safe in the log. */
  checkpoint(mode: "PASSIVE" | "TRUNCATE"): void {
    try {
      this.db.pragma(`wal_checkpoint(${mode})`);
    } catch {
      // The disk is full, or another connection is reading.
    }
  }

  /** Closes without writing the log into the file, which now belongs to another library, and moves the log out of the way. */
  abandon(): void {
    const file = this.db.name;
    // Only the last connection to close writes the log, and a read-only one never does.
    const last = new Database(file, { readonly: true });
    try {
      last.pragma("user_version");
    } finally {
      this.db.close();
      last.close();
    }
    if (existsSync(`${file}-wal`)) renameSync(`${file}-wal`, `${file}.set-aside-${Date.now()}-wal`);
    rmSync(`${file}-shm`, { force: true });
  }
}
