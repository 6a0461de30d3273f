import { setImmediate as nextTurn } from "node:timers/promises";
import type { Params } from "../../shared/api/contract.ts";
import type { Comparison, ComparisonContent } from "../../shared/documents/comparison.ts";
import type { Stamp } from "../../shared/documents/session.ts";
import { storedJson } from "../../shared/problem/public-names.ts";
import { Documents, STAMPED } from "./documents.ts";
import { draftTable } from "./drafts.ts";
import type { Connection } from "./inspect.ts";
import { searchTable } from "./searches.ts";
import { sessionTable } from "./sessions.ts";
import { sweepTable } from "./sweeps.ts";

const DAYS_KEPT = 7;
const ROWS_TO_A_STEP = 500;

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
      for (const [i, id] of ids.entries()) {
        mark.run(deleted ? new Date().toISOString() : null, id);
        if ((i + 1) % ROWS_TO_A_STEP === 0) await nextTurn();
      }
    },

    purgeDeleted(): void {
      const before = new Date(Date.now() - DAYS_KEPT * 86_400_000).toISOString();
      for (const table of ["sessions", "comparisons", "sweeps", "searches"])
        db.prepare(`DELETE FROM ${table} WHERE deleted_at < ?`).run(before);
    },
  };
}

export type Tables = ReturnType<typeof tablesOf>;
