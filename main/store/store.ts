// The library of sessions, comparisons and sweeps: opened when first needed, with every write a transaction.
import { existsSync } from "node:fs";
import pRetry from "p-retry";
import type { LibraryProblem, Recovery } from "../../shared/api/contract.ts";
import { CANCELLED, InputError, messageOf } from "../../shared/errors.ts";
import { type Backup, backUpInSteps, keepForGood, newestSoundBackup, replaceLibrary } from "./backups.ts";
import { backUp, connectInTransaction, openLibrary } from "./connection.ts";
import { explain, hasFault, StoreError } from "./errors.ts";
import { type Check, type Connection, isLarge } from "./inspect.ts";
import { OpenLibrary } from "./open-library.ts";
import { connectForReading } from "./read-only.ts";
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
  hasFault(error, "damaged", "lost", "deleted", "replaced", "newer");

/** Why nothing more is written to the file. It stands until the user chooses how to recover. */
interface Refusal {
  error: StoreError;
  /** The library that was open when its file was deleted or replaced. It can still be read, and copied. */
  stranded?: OpenLibrary;
  /** The name of the stranded library's copy among the backups, or null if making it failed. */
  rescue?: Promise<string | null>;
  /** The newest sound backup. It is cached, since checking a large backup takes seconds. */
  backup?: Promise<Backup | null>;
}

export class Store {
  readonly file: string;
  /** How long to wait for another program's lock. */
  lockWaitMs = lockWaitSetting();
  /** A command's writes wait for the check of a large library. A window's do not, since that takes seconds. */
  writesWaitForCheck = true;
  /** Called when the file is unusable and cannot be copied, so that whatever no backup holds may be gone. */
  onLoss?: () => void;
  private readonly check: Check;
  private opening: Promise<OpenLibrary> | null = null;
  private checking: Promise<void> | null = null;
  private refusal: Refusal | null = null;
  /** Why the library last failed to open for writing. Reads do not try again, since each try may fill the disk with a backup. */
  private unwritable: StoreError | null = null;
  private longWrites = 0;

  constructor(file: string, check: Check) {
    this.file = file;
    this.check = check;
  }

  private refuse(error: StoreError, stranded?: OpenLibrary): StoreError {
    if (this.refusal) return this.refusal.error;
    this.refusal = { error, stranded };
    if (stranded) void this.rescued();
    else this.onLoss?.();
    return error;
  }

  /** Copies a stranded library into the backups, unless that has been done. Null if there is none, or the copy fails. */
  private rescued(): Promise<string | null> {
    const { refusal } = this;
    if (!refusal?.stranded) return Promise.resolve(null);
    const { db } = refusal.stranded;
    const copy = (): Promise<string | null> =>
      backUpInSteps(db, "rescued", this.check).catch(() => {
        this.onLoss?.();
        return null;
      });
    refusal.rescue = refusal.rescue?.then((name) => (name && existsSync(name) ? name : copy())) ?? copy();
    return refusal.rescue;
  }

  /** Checks every page of the file, once for each opening or outside change. Damage ends all writing. */
  private checked(): Promise<void> {
    this.checking ??= this.check(this.file).then(
      (flaw) => {
        if (flaw?.fault === "damaged") this.refuse(new StoreError(flaw.fault, flaw.message));
      },
      // The check's thread is stopped when the app closes.
      () => undefined,
    );
    return this.checking;
  }

  private open(options?: { isNew: boolean }): Promise<OpenLibrary> {
    this.opening ??= openLibrary(this.file, this.check, options)
      .then((db) => {
        this.unwritable = null;
        // Opening has checked every page of a small file.
        this.checking = isLarge(this.file) ? null : Promise.resolve();
        return new OpenLibrary(db);
      })
      .catch((thrown) => {
        const error = explain(thrown, this.file);
        this.opening = null;
        if (hasFault(error, "full", "read-only")) this.unwritable = error;
        throw error;
      });
    return this.opening;
  }

  /** The open library, once it is known to be the file at its path. */
  private async opened(options?: { isNew: boolean }): Promise<OpenLibrary> {
    if (this.refusal) throw this.refusal.error;
    const opening = this.open(options);
    const library = await opening;
    if (this.refusal || opening !== this.opening) return this.opened();
    const disturbance = library.disturbance();
    // Our own import changes the file as it commits.
    if (disturbance === "touched") this.checking = this.longWrites > 0 ? this.checking : null;
    else if (disturbance === "log lost") {
      library.checkpoint("TRUNCATE");
      library.db.close();
      this.opening = null;
      return this.opened();
    } else if (disturbance) throw this.displace(library, disturbance);
    if (!this.writesWaitForCheck) void this.checked();
    return library;
  }

  private displace(library: OpenLibrary, how: "deleted" | "replaced" | "overwritten"): StoreError {
    const what = how === "deleted" ? "deleted or moved" : "replaced by another file";
    const error = new StoreError(
      how === "deleted" ? how : "replaced",
      `The library ${this.file} has been ${what} while it was open.`,
    );
    if (how === "overwritten") {
      this.opening = null;
      this.refuse(error);
      library.abandon();
      return error;
    }
    // The log is still at the library's path, where SQLite would apply it to whatever file it finds there.
    library.checkpoint("TRUNCATE");
    return this.refuse(error, library);
  }

  private async openedForWriting(): Promise<OpenLibrary> {
    const library = await this.opened();
    if (!this.writesWaitForCheck && isLarge(this.file)) return library;
    await this.checked();
    return this.opened();
  }

  /** Tries again for a while if the file is locked, without blocking the thread. */
  private async retrying<T>(attempt: () => T | Promise<T>, stop?: AbortSignal): Promise<T> {
    let since = Date.now();
    const shouldRetry = ({ error }: { error: Error }): boolean => {
      if (!hasFault(explain(error, this.file), "locked")) return false;
      // Our own import is worth waiting for, however long it takes.
      if (this.longWrites > 0) since = Date.now();
      return this.longWrites > 0 || Date.now() - since < this.lockWaitMs;
    };
    try {
      return await pRetry(() => (stop?.aborted ? Promise.reject(new InputError(CANCELLED)) : attempt()), {
        retries: Infinity,
        factor: 1,
        minTimeout: RETRY_MS,
        shouldRetry,
      });
    } catch (thrown) {
      const error = explain(thrown, this.file);
      throw unusable(error) ? this.refuse(error) : error;
    }
  }

  /** Runs `usual` on the open library. A library that cannot be written is still read, by `work` alone. */
  private reading<T>(
    work: (tables: Tables) => T | Promise<T>,
    usual: (library: OpenLibrary) => T | Promise<T>,
  ): Promise<T> {
    return this.retrying(async () => {
      const found = this.unwritable ?? (await this.opened().catch((error: unknown) => error));
      if (found instanceof OpenLibrary) return usual(found);
      if (this.refusal?.stranded) return work(this.refusal.stranded.tables);
      const db = hasFault(found, "full", "read-only") && connectForReading(this.file);
      if (!db) {
        this.unwritable = null;
        throw found;
      }
      try {
        db.exec("BEGIN");
        return await work(tablesOf(db));
      } finally {
        db.close();
      }
    });
  }

  read<T>(work: (tables: Tables) => T): Promise<T> {
    return this.reading(work, ({ db, tables }) => db.transaction(() => work(tables)).deferred());
  }

  /**
   * `stop` gives up the wait for a lock. With `flush` the change also goes from the log into the library's own file at once,
   * so that the file alone holds it, and an overwrite of the file cannot hide behind the log.
   */
  write<T>(work: (tables: Tables) => T, { stop, flush }: { stop?: AbortSignal; flush?: boolean } = {}): Promise<T> {
    return this.retrying(async () => {
      const library = await this.openedForWriting();
      if (stop?.aborted) throw new InputError(CANCELLED);
      const { db, tables } = library;
      // Even SQLite's short wait blocks the thread, and a few writers in a row would leave the window no turn at all.
      const usual = db.pragma("busy_timeout", { simple: true });
      db.pragma("busy_timeout = 0");
      try {
        const result = db.transaction(() => work(tables)).immediate();
        if (flush) library.checkpoint("PASSIVE");
        library.noteOwnWrite();
        return result;
      } finally {
        db.pragma(`busy_timeout = ${usual}`);
      }
    }, stop);
  }

  /** One transaction that may pause between its steps. It has its own connection, so nobody sees it half done. */
  long<T>(mode: "read" | "write", work: (tables: Tables) => Promise<T>): Promise<T> {
    const begin = (): Connection => connectInTransaction(this.file, mode);
    async function finish(db: Connection): Promise<T> {
      try {
        const result = await work(tablesOf(db));
        db.exec("COMMIT");
        return result;
      } finally {
        db.close();
      }
    }
    return mode === "read" ? this.reading(work, () => finish(begin())) : this.longWrite(begin, finish);
  }

  /** A long write, on this thread or another. `begin` takes the lock, and is tried again while another program has it. */
  async longWrite<Begun, T>(begin: () => Begun | Promise<Begun>, work: (begun: Begun) => Promise<T>): Promise<T> {
    const begun = await this.retrying(() => this.openedForWriting().then(begin));
    this.longWrites++;
    try {
      const result = await work(begun);
      // The file may have been deleted during the work, which must then not be reported as stored.
      await this.retrying(() => this.opened());
      return result;
    } catch (thrown) {
      // Only SQLite's errors are about the library. The others may be about a file that is being imported.
      const isOfLibrary = String((thrown as { code?: unknown }).code).startsWith("SQLITE_");
      const error = isOfLibrary ? explain(thrown, this.file) : thrown;
      throw unusable(error) ? this.refuse(error) : error;
    } finally {
      this.longWrites--;
    }
  }

  /** What stands in the way of writing, if anything does. A lock counts only with `tryLock`, which takes it for an instant. */
  async problem({ tryLock = false } = {}): Promise<LibraryProblem | null> {
    try {
      const { db } = await this.opened();
      if (tryLock && this.longWrites === 0) db.exec("BEGIN IMMEDIATE; ROLLBACK");
      return null;
    } catch (thrown) {
      const error = explain(thrown, this.file);
      return this.describe(unusable(error) ? this.refuse(error) : error);
    }
  }

  private async soundBackup(): Promise<Backup | null> {
    const { refusal } = this;
    if (!refusal) return null;
    await refusal.rescue;
    refusal.backup ??= newestSoundBackup(this.file, this.check);
    return refusal.backup;
  }

  /** What the user is told of an error from this store, with the backup on offer if one would help. */
  async describe(error: unknown): Promise<LibraryProblem> {
    const replaceable = unusable(error);
    return {
      message: messageOf(error),
      replaceable,
      backup: (replaceable && (await this.soundBackup())?.madeAt) || null,
      ...(this.refusal?.stranded && { stillOpen: true }),
      ...(hasFault(error, "replaced") && { otherFile: true }),
    };
  }

  /**
   * Ends a refusal. "backup" and "empty" set the file aside and start again from the newest sound backup, which for a
   * stranded library is a copy of all of it, or from nothing. "file" goes on with the file that has replaced the library.
   * Returns where the old file went, or null if none was moved.
   */
  async recover(from: Recovery): Promise<string | null> {
    await this.retrying(() => this.opened().then(() => this.checked())).catch(() => null);
    const { refusal } = this;
    if (!refusal) throw new InputError("The library is neither damaged nor too new, so it has been left as it is.");
    if (from === "file" && refusal.error.fault !== "replaced")
      throw new InputError("No other file has taken the library's place.");
    if (refusal.stranded && !(await this.rescued()))
      throw new Error(`Could not copy the open library to ${this.file}.backups. Free some space and try again.`);
    const backup = await newestSoundBackup(this.file, this.check);
    if (from === "backup" && !backup) throw new InputError(`There is no usable backup of ${this.file}.`);
    await this.disconnect();
    if (from !== "backup" && backup) await this.retrying(() => keepForGood(backup.path));
    const aside =
      from === "file" ? null : await this.retrying(() => replaceLibrary(this.file, from === "backup" ? backup : null));
    this.refusal = null;
    await this.retrying(() => this.opened({ isNew: from === "empty" }));
    return aside;
  }

  /** Returns the name of the copy, which has passed a check of every page. */
  backUp(): Promise<string> {
    return this.retrying(() => this.opened().then(() => backUp(this.file, "routine", this.check)));
  }

  private async disconnect(): Promise<void> {
    const { opening } = this;
    this.opening = null;
    if (this.refusal) this.refusal = { error: this.refusal.error };
    (await opening?.catch(() => null))?.db.close();
  }

  /** Returns false if the library's file has gone and no copy of it could be made. */
  async close(): Promise<boolean> {
    // A last look at the file, since closing a deleted one would lose it.
    if (this.opening) await this.opened().catch(() => null);
    const kept = !this.refusal?.stranded || (await this.rescued()) !== null;
    if (this.refusal?.error.fault === "replaced" && !this.refusal.stranded) {
      // Later runs back up the other file, and would in time prune the last copy of this library.
      const backup = await this.soundBackup();
      if (backup) await keepForGood(backup.path).catch(() => null);
    }
    await this.disconnect();
    return kept;
  }
}
