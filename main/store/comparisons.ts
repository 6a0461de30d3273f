import { setImmediate as nextTurn } from "node:timers/promises";
import type { Comparison, ComparisonContent } from "../../shared/documents/comparison.ts";
import type { Stamp } from "../../shared/documents/session.ts";
import { Documents, STAMPED } from "./documents.ts";
import type { Connection } from "./inspect.ts";

const ROWS_TO_A_STEP = 500;

export function comparisonTable(db: Connection) {
  const documents = new Documents<ComparisonContent>(db, "comparisons");
  return {
    documents,

    put(stamp: Stamp, content: ComparisonContent): Comparison {
      db.prepare("INSERT OR REPLACE INTO comparisons VALUES (@id, @createdAt, @updatedAt, NULL, @content)").run({
        ...stamp,
        content: documents.jsonOf(content),
      });
      return { ...stamp, ...content };
    },

    /** Newest first. The listing pauses every so often, so that the window still answers. */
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
