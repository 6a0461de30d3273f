import { setImmediate as nextTurn } from "node:timers/promises";
import { type DeletedPage, type Deletion, KINDS, type Params } from "../../shared/api/contract.ts";
import type { Comparison, ComparisonContent } from "../../shared/documents/comparison.ts";
import { DAYS_KEPT, type Stamp } from "../../shared/documents/session.ts";
import { storedJson } from "../../shared/problem/public-names.ts";
import { Documents, STAMPED } from "./documents.ts";
import { draftTable } from "./drafts.ts";
import type { Connection } from "./inspect.ts";
import { searchTable } from "./searches.ts";
import { sessionTable } from "./sessions.ts";
import { sweepTable } from "./sweeps.ts";

const ROWS_TO_A_STEP = 500;
const ITEMS_LISTED = 20;

function comparisonTable(db: Connection) {
  const documents = new Documents<ComparisonContent>(db, "comparisons");
  return {
    documents,

    put(stamp: Stamp, content: ComparisonContent): Comparison {
      db.prepare("INSERT OR REPLACE INTO comparisons VALUES (@id, @createdAt, @updatedAt, NULL, @content)").run({
        ...stamp,
        content: storedJson(content),
      });
      return { ...stamp, ...content };
    },

    /** Newest first. Other work runs between its steps. */
    async list(): Promise<Comparison[]> {
      const found: Comparison[] = [];
      const rows = db.prepare(
        `SELECT ${STAMPED} FROM comparisons WHERE deleted_at IS NULL ORDER BY updated_at DESC, id`,
      );
      for (const row of rows.iterate()) {
        found.push(documents.read(row));
        if (found.length % ROWS_TO_A_STEP === 0) await nextTurn();
      }
      return found;
    },
  };
}

/** Everything that can be asked of one connection. */
export function tablesOf(db: Connection) {
  return {
    sessions: sessionTable(db),
    comparisons: comparisonTable(db),
    sweeps: sweepTable(db),
    searches: searchTable(db),
    drafts: draftTable(db),

    /** Deleting only marks, so that it can be undone. `kind` is one of four table names, by its schema. */
    async markDeleted({ kind, ids }: Params<"remove">, deleted: boolean): Promise<void> {
      const mark = db.prepare(`UPDATE ${kind} SET deleted_at = ? WHERE id = ?`);
      // One time for all, by which they are listed and restored together.
      const time = deleted ? new Date().toISOString() : null;
      for (const [i, id] of ids.entries()) {
        mark.run(time, id);
        if ((i + 1) % ROWS_TO_A_STEP === 0) await nextTurn();
      }
    },

    /** The newest deletions first, each with the first few of the things that it removed. */
    listDeleted({ offset, limit }: Params<"listDeleted">): DeletedPage {
      const deletions = KINDS.map(
        (kind) =>
          `SELECT '${kind}' AS kind, deleted_at AS deletedAt, count(*) AS count FROM ${kind} WHERE deleted_at > '' GROUP BY deleted_at`,
      ).join(" UNION ALL ");
      const found = db.prepare(`${deletions} ORDER BY deletedAt DESC`).all() as Omit<Deletion, "items">[];
      const itemsOf = ({ kind, deletedAt }: Omit<Deletion, "items">): Deletion["items"] => {
        const name = kind === "sessions" || kind === "comparisons" ? "content ->> 'name'" : "name";
        const select = `SELECT id, ${name} AS name FROM ${kind} WHERE deleted_at = ? ORDER BY rowid LIMIT ${ITEMS_LISTED}`;
        return db.prepare(select).all(deletedAt) as Deletion["items"];
      };
      return {
        total: found.length,
        deletions: found.slice(offset, offset + limit).map((deletion) => ({ ...deletion, items: itemsOf(deletion) })),
      };
    },

    deletedTogether: ({ kind, deletedAt }: Params<"restoreDeletion">): (string | number)[] =>
      db.prepare(`SELECT id FROM ${kind} WHERE deleted_at = ?`).pluck().all(deletedAt) as (string | number)[],

    purgeDeleted(): void {
      const before = new Date(Date.now() - DAYS_KEPT * 86_400_000).toISOString();
      for (const table of KINDS) db.prepare(`DELETE FROM ${table} WHERE deleted_at < ?`).run(before);
    },
  };
}

export type Tables = ReturnType<typeof tablesOf>;
