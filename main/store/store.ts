// The library of sessions, comparisons and sweeps: opened when first needed, with every write a transaction.
import { setTimeout as pause } from "node:timers/promises";
import type { LibraryProblem } from "../../shared/api/contract.ts";
import { InputError, messageOf } from "../../shared/errors.ts";
import { keepForGood, newestSoundBackup, replaceLibrary } from "./backups.ts";
import { backUp, connect, openLibrary } from "./connection.ts";
import { explain, StoreError } from "./errors.ts";
import type { Connection } from "./inspect.ts";
import { type Tables, tablesOf } from "./tables.ts";

const DEFAULT_LOCK_WAIT_MS = 6000;
const RETRY_MS = 25;

function lockWaitSetting(): number {
  const setting = process.env.TRIVISIT_LOCK_WAIT_MS?.trim();
  if (!setting) return DEFAULT_LOCK_WAIT_MS;
  if (!/^\d+$/.test(setting)) throw new InputError("TRIVISIT_LOCK_WAIT_MS must be a whole number of milliseconds.");
  return Number(setting);
}

const unusable = (error: unknown): error is StoreError =>
  error instanceof StoreError && ["damaged", "lost", "newer"].includes(error.fault);

interface Opened {
  db: Connection;
  tables: Tables;
}

export class Store {
  readonly file: string;
  /** How long to wait for another program's lock. */
  lockWaitMs = lockWaitSetting();
  private opening: Promise<Opened> | null = null;
  /** Once the file is known to be damaged, lost or too new, nothing more is written to it. */
  private refusal: StoreError | null = null;
  private longWrites = 0;

  constructor(file: string) {
    this.file = file;
  }

  private opened(options?: { isNew: boolean }): Promise<Opened> {
    if (this.refusal) throw this.refusal;
    this.opening ??= openLibrary(this.file, options).then(
      (db) => ({ db, tables: tablesOf(db) }),
      (error) => {
        this.opening = null;
        throw error;
      },
    );
    return this.opening;
  }

  /** Tries again for a while if the file is locked, without blocking the thread. */
  private async retrying<T>(attempt: () => T | Promise<T>): Promise<T> {
    for (let since = Date.now(); ; await pause(RETRY_MS)) {
      try {
        return await attempt();
      } catch (thrown) {
        const error = explain(thrown, this.file);
        if (unusable(error)) this.refusal = error;
        if (!(error instanceof StoreError && error.fault === "locked")) throw error;
        // Our own import is worth waiting for, however long it takes.
        if (this.longWrites > 0) since = Date.now();
        else if (Date.now() - since >= this.lockWaitMs) throw error;
      }
    }
  }

  read<T>(work: (tables: Tables) => T): Promise<T> {
    return this.retrying(async () => {
      const { db, tables } = await this.opened();
      return db.transaction(() => work(tables)).deferred();
    });
  }

  write<T>(work: (tables: Tables) => T): Promise<T> {
    return this.retrying(async () => {
      const { db, tables } = await this.opened();
      // Even SQLite's short wait blocks the thread, and a few writers in a row would leave the window no turn at all.
      const usual = db.pragma("busy_timeout", { simple: true });
      db.pragma("busy_timeout = 0");
      try {
        return db.transaction(() => work(tables)).immediate();
      } finally {
        db.pragma(`busy_timeout = ${usual}`);
      }
    });
  }

  /** One transaction that may pause between its steps. It has its own connection, so nobody sees it half done. */
  async long<T>(mode: "read" | "write", work: (tables: Tables) => Promise<T>): Promise<T> {
    const db = await this.retrying(() => this.opened().then(() => connect(this.file)));
    const writes = mode === "write" ? 1 : 0;
    try {
      // A statement that stores many rows keeps a journal of its own, which need not go to disk.
      db.pragma("temp_store = MEMORY");
      await this.retrying(() => db.exec(writes ? "BEGIN IMMEDIATE" : "BEGIN"));
      this.longWrites += writes;
      try {
        const result = await work(tablesOf(db));
        db.exec("COMMIT");
        return result;
      } catch (error) {
        throw String((error as { code?: unknown }).code).startsWith("SQLITE_") ? explain(error, this.file) : error;
      } finally {
        this.longWrites -= writes;
      }
    } finally {
      db.close();
    }
  }

  /** What the user is told of an error from this store, with the backup on offer if one would help. */
  describe(error: unknown): LibraryProblem {
    const replaceable = unusable(error);
    return {
      message: messageOf(error),
      replaceable,
      backup: (replaceable && newestSoundBackup(this.file)?.madeAt) || null,
    };
  }

  /**
   * Sets an unusable library aside and starts again from its backup or from nothing. Returns where the old file went,
   * or null if it was missing.
   */
  async recover(from: "backup" | "empty"): Promise<string | null> {
    await this.read(() => null).catch(() => null);
    if (!this.refusal)
      throw new InputError("The library is neither damaged nor too new, so it has been left as it is.");
    const backup = newestSoundBackup(this.file)?.path ?? null;
    if (from === "backup" && !backup) throw new InputError(`There is no usable backup of ${this.file}.`);
    await this.close();
    if (from === "empty" && backup) await this.retrying(() => keepForGood(backup));
    const aside = await this.retrying(() => replaceLibrary(this.file, from === "backup" ? backup : null));
    this.refusal = null;
    await this.retrying(() => this.opened({ isNew: from === "empty" }));
    return aside;
  }

  /** Returns the copy's name. */
  backUp(): Promise<string> {
    return this.retrying(() => this.opened().then(() => backUp(this.file, "routine")));
  }

  async close(): Promise<void> {
    const { opening } = this;
    this.opening = null;
    (await opening?.catch(() => null))?.db.close();
  }
}
