// One long write on a worker thread, so that neither its rows nor its commit hold up the window.
import { connectInTransaction } from "./connection.ts";
import type { Connection } from "./inspect.ts";
import { type Tables, tablesOf } from "./tables.ts";

/** The thread ends with its transaction. If it ends first, SQLite rolls the transaction back. */
let current: { db: Connection; tables: Tables } | undefined;

export function beginTransaction(file: string): void {
  const db = connectInTransaction(file, "write");
  current = { db, tables: tablesOf(db) };
}

export function currentTransaction(): NonNullable<typeof current> {
  if (!current) throw new Error("The thread that was writing to the library has died. Nothing was imported.");
  return current;
}

export const commitTransaction = (): void => void currentTransaction().db.exec("COMMIT").close();
