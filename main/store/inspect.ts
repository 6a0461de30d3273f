import { statSync } from "node:fs";
import type Database from "better-sqlite3";
import { damaged, explain, StoreError } from "./errors.ts";
import { APPLICATION_ID, MIGRATIONS } from "./migrations.ts";
import { openDatabase } from "./sqlite.ts";

export type Connection = Database.Database;

/** Past this size a check of every page would hold up the window, so it runs on another thread. */
const LARGE_BYTES = 8 * 1024 * 1024;

export const isLarge = (file: string): boolean => statSync(file).size > LARGE_BYTES;

/** The schema version, if this release may touch the file. */
export function versionOf(db: Connection): number {
  const { version, application, objects } = db
    .prepare(
      "SELECT user_version AS version, application_id AS application, (SELECT count(*) FROM sqlite_schema) AS objects FROM pragma_user_version, pragma_application_id",
    )
    .get() as { version: number; application: number; objects: number };
  if (version > MIGRATIONS.length && (application === APPLICATION_ID || objects === 0)) {
    throw new StoreError(
      "newer",
      `The library ${db.name} is from a newer version of Trivisit (format ${version}; this one reads up to ${MIGRATIONS.length}). It has been left as it is.`,
    );
  }
  if (application !== APPLICATION_ID && (objects > 0 || version !== 0)) {
    throw new StoreError(
      "foreign",
      `${db.name} is another program's database, not a Trivisit library. It has been left as it is.`,
    );
  }
  return version;
}

/**
 * Returns the schema version, and throws unless the file is a sound library. It opens the file read-only, since even
 * closing a writable connection can change it. Unless `everyPage` is set, only the header and the schema are checked.
 */
export function inspect(file: string, everyPage = !isLarge(file)): number {
  let db: Connection | undefined;
  try {
    db = openDatabase(file, { readonly: true, timeout: 50 });
    const version = versionOf(db);
    const report = everyPage ? String(db.pragma("quick_check(1)", { simple: true })) : "ok";
    if (report !== "ok") throw damaged(file, report.split("\n").at(-1)!);
    return version;
  } catch (error) {
    throw explain(error, file);
  } finally {
    db?.close();
  }
}

/** A `StoreError` as plain data, which can cross from one thread to another. */
export type Flaw = Pick<StoreError, "fault" | "message">;

/** Checks every page. Null if the file is sound. */
export function flawIn(file: string): Flaw | null {
  try {
    inspect(file, true);
    return null;
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    return { fault: error.fault, message: error.message };
  }
}

/** `flawIn`, on whichever thread suits the file's size. */
export type Check = (file: string) => Promise<Flaw | null>;
