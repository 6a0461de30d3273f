// Deleting only marks a row with the time, so that it can be restored until it is purged.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { DeletedPage, Deletion, Params } from "../../shared/api/contract.ts";
import { DAYS_KEPT } from "../../shared/documents/session.ts";
import type { Connection } from "./inspect.ts";
import { fold } from "./session-row.ts";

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
  function itemsOf({ kind, deletedAt }: Params<"restoreDeletion">, most: number, search = ""): Deletion["items"] {
    const { table, name, isOfKind } = placeOf(kind);
    const [items, wanted]: [Deletion["items"], string] = [[], fold(search.trim())];
    // A session's column of folded words rules most rows out far sooner than reading its name would.
    const mayMatch = kind === "sessions" ? "AND instr(words, @wanted) > 0" : "";
    const select = `SELECT id, ${name} AS name FROM ${table} WHERE deleted_at = @deletedAt AND ${isOfKind} ${mayMatch} ORDER BY rowid`;
    for (const item of db.prepare(select).iterate({ kind, deletedAt, wanted }) as Iterable<Deletion["items"][number]>)
      if (fold(item.name).includes(wanted) && items.push(item) === most) break;
    return items;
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
    list({ offset, limit, search, listed = {} }: Params<"listDeleted">): DeletedPage {
      const selects = [...OWN_TABLES, "jobs"].map(
        (table) =>
          `SELECT ${table === "jobs" ? "kind" : `'${table}'`} AS kind, deleted_at AS deletedAt, count(*) AS count FROM ${table} WHERE deleted_at > '' GROUP BY 2, 1`,
      );
      const all = db.prepare(`${selects.join(" UNION ALL ")} ORDER BY deletedAt DESC`).all() as Pick<
        Deletion,
        "kind" | "deletedAt" | "count"
      >[];
      const found = search ? all.filter((one) => itemsOf(one, 1, search).length > 0) : all;
      const deletions = found.slice(offset, offset + limit).map((one) => {
        const most = listed[one.deletedAt] ?? ITEMS_LISTED;
        const items = itemsOf(one, most + 1, search);
        return { ...one, items: items.slice(0, most), hasMore: items.length > most };
      });
      return { total: found.length, deletions };
    },

    idsIn: (deletion: Params<"restoreDeletion">): (string | number)[] =>
      itemsOf(deletion, Infinity).map(({ id }) => id),

    purge(): void {
      const before = new Date(Date.now() - DAYS_KEPT * 86_400_000).toISOString();
      for (const table of [...OWN_TABLES, "jobs"]) db.prepare(`DELETE FROM ${table} WHERE deleted_at < ?`).run(before);
    },
  };
}
