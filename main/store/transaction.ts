// One long write on a worker thread, so that neither its rows nor its commit hold up the window.
import { connect } from "./connection.ts";
import { explain, StoreError } from "./errors.ts";
import type { Connection, Flaw } from "./inspect.ts";
import { type Tables, tablesOf } from "./tables.ts";

/** An error loses its class between threads, so a fault of the library comes back as data. */
export type Outcome<T> = { value: T } | { flaw: Flaw };

export function unpackOutcome<T>(outcome: Outcome<T>): T {
  if ("flaw" in outcome) throw new StoreError(outcome.flaw.fault, outcome.flaw.message);
  return outcome.value;
}

/** The thread ends with its transaction. If it ends first, SQLite rolls the transaction back. */
let current: { db: Connection; tables: Tables } | undefined;

function outcomeOf<T>(file: string, work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (thrown) {
    const error = explain(thrown, file);
    if (!(error instanceof StoreError)) throw error;
    return { flaw: { fault: error.fault, message: error.message } };
  }
}

export const beginTransaction = (file: string): Outcome<null> =>
  outcomeOf(file, () => {
    const db = connect(file, { fileMustExist: true });
    try {
      // A statement that stores many rows keeps a journal of its own, which need not go to disk.
      db.exec("PRAGMA temp_store = MEMORY; BEGIN IMMEDIATE");
      current = { db, tables: tablesOf(db) };
      return null;
    } catch (error) {
      db.close();
      throw error;
    }
  });

export function inTransaction<T>(work: (tables: Tables, db: Connection) => T): Outcome<T> {
  if (!current) throw new Error("The thread that was writing to the library has died. Nothing was imported.");
  const { db, tables } = current;
  return outcomeOf(db.name, () => work(tables, db));
}

export const commitTransaction = (): Outcome<null> =>
  inTransaction((_tables, db) => {
    db.exec("COMMIT").close();
    return null;
  });
