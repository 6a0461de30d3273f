// Deleting only marks a row with the time, so that it can be restored until it is purged.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { DeletedPage, Deletion, Params } from "../../shared/api/contract.ts";
import { DAYS_KEPT } from "../../shared/documents/session.ts";
import type { Connection } from "./inspect.ts";

const ROWS_TO_A_STEP = 500;
const ITEMS_LISTED = 20;

/** These kinds have tables of their own names. Any other kind is in the table of jobs. */
const OWN_TABLES = ["sessions", "comparisons", "sweeps"];

/** SQL for a kind's table and for its name, and a condition that takes the parameter @kind. */
function placeOf(kind: string): { table: string; name: string; isOfKind: string } {
  if (!OWN_TABLES.includes(kind)) return { table: "jobs", name: "name", isOfKind: "kind = @kind" };
  return { table: kind, name: kind === "sweeps" ? "name" : "content ->> 'name'", isOfKind: "@kind IS NOT NULL" };
}

export function deletionsIn(db: Connection) {
  function itemsOf({ kind, deletedAt }: Params<"restoreDeletion">, most: number): Deletion["items"] {
    const { table, name, isOfKind } = placeOf(kind);
    const select = `SELECT id, ${name} AS name FROM ${table} WHERE deleted_at = @deletedAt AND ${isOfKind} ORDER BY rowid LIMIT @most`;
    return db.prepare(select).all({ kind, deletedAt, most }) as Deletion["items"];
  }

  return {
    async mark({ kind, ids }: Params<"remove">, deleted: boolean): Promise<void> {
      const { table, isOfKind } = placeOf(kind);
      const mark = db.prepare(`UPDATE ${table} SET deleted_at = @time WHERE id = @id AND ${isOfKind}`);
      // The rows get one time, by which they are later listed and restored together.
      const time = deleted ? new Date().toISOString() : null;
      for (const [i, id] of ids.entries()) {
        mark.run({ time, id, kind });
        if ((i + 1) % ROWS_TO_A_STEP === 0) await nextTurn();
      }
    },

    /** The newest deletions first, each with the first few of the things that it removed. */
    list({ offset, limit }: Params<"listDeleted">): DeletedPage {
      const selects = [...OWN_TABLES, "jobs"].map(
        (table) =>
          `SELECT ${table === "jobs" ? "kind" : `'${table}'`} AS kind, deleted_at AS deletedAt, count(*) AS count FROM ${table} WHERE deleted_at > '' GROUP BY 2, 1`,
      );
      const found = db.prepare(`${selects.join(" UNION ALL ")} ORDER BY deletedAt DESC`).all() as Omit<
        Deletion,
        "items"
      >[];
      const deletions = found
        .slice(offset, offset + limit)
        .map((one) => ({ ...one, items: itemsOf(one, ITEMS_LISTED) }));
      return { total: found.length, deletions };
    },

    idsIn: (deletion: Params<"restoreDeletion">): (string | number)[] => itemsOf(deletion, -1).map(({ id }) => id),

    purge(): void {
      const before = new Date(Date.now() - DAYS_KEPT * 86_400_000).toISOString();
      for (const table of [...OWN_TABLES, "jobs"]) db.prepare(`DELETE FROM ${table} WHERE deleted_at < ?`).run(before);
    },
  };
}
