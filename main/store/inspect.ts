import { statSync } from "node:fs";
import Database from "better-sqlite3";
import { damaged, explain, StoreError } from "./errors.ts";
import { APPLICATION_ID, MIGRATIONS } from "./migrations.ts";

export type Connection = Database.Database;

/** Past this size a check of every page would hold up the launch; damage to sweep rows then shows when they are read. */
const FULL_CHECK_BYTES = 32 * 1024 * 1024;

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
 * closing a writable connection can change it.
 */
export function inspect(file: string): number {
  let db: Connection | undefined;
  try {
    db = new Database(file, { readonly: true, timeout: 50 });
    const version = versionOf(db);
    const whole = version === 0 || statSync(file).size <= FULL_CHECK_BYTES;
    for (const check of whole ? ["quick_check(1)"] : ["quick_check(draft)", "quick_check(session_tags)"]) {
      const report = String(db.pragma(check, { simple: true }));
      if (report !== "ok") throw damaged(file, report.split("\n").at(-1)!);
    }
    return version;
  } catch (error) {
    throw explain(error, file);
  } finally {
    db?.close();
  }
}
