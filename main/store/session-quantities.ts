// The quantities of stored sessions. The common ones have columns, which are filled when a session is saved. The rest,
// such as the worst ratios of a polygon or under other rules, are computed when they are first wanted and kept in the column `measured`.
// A typed formula is never stored. An SQL function computes it from those, and from the session's shape and start.

import { restoreContent } from "../../shared/documents/restore.ts";
import type { Session, SessionContent } from "../../shared/documents/session.ts";
import {
  bestFleetIn,
  type CaseQuantity,
  isOrder,
  isUsual,
  OF_OWN_ROUTES,
  usualPartsOf,
  type Value,
  valueFrom,
  valueOfName,
} from "../../shared/problem/case-quantities.ts";
import { formulaNamed } from "../../shared/problem/formula.ts";
import { type Documents, STAMPED } from "./documents.ts";
import type { Connection } from "./inspect.ts";

const OF_EVERY_SHAPE: Partial<Record<CaseQuantity, string>> = {
  "largest-angle": "largest_angle",
  "smallest-angle": "smallest_angle",
  area: "area",
  edges: "edges",
  R1: "r1",
  R2: "r2",
  R3: "r3",
  "R1/R3": "r1 / r3",
  "R2/R3": "r2 / r3",
  "R1/R2": "r1 / r2",
};

const OF_TRIANGLES: Partial<Record<CaseQuantity, string>> = {
  "worst:R1/R3": "worst_r1_r3",
  "worst:R2/R3": "worst_r2_r3",
  "worst:R1/R2": "worst_r1_r2",
};

/** A usual quantity's name is one of a fixed list, with no quotes in it, so it can stand in SQL. */
const pathOf = (quantity: CaseQuantity): string => `'$."${quantity}"'`;

/** An SQL expression for the quantity. It is null where a session has no such number, or it has not been computed. */
export function sqlFor(quantity: CaseQuantity): string {
  if (isUsual(quantity))
    return (
      OF_EVERY_SHAPE[quantity] ?? `coalesce(${OF_TRIANGLES[quantity] ?? "NULL"}, measured ->> ${pathOf(quantity)})`
    );
  const { names } = formulaNamed(quantity);
  const parts = names.map((name) => (isUsual(name) ? sqlFor(name) : "NULL"));
  return `formula(${[`'${quantity.replaceAll("'", "''")}'`, names.every(isUsual) ? "NULL" : "content", ...parts].join()})`;
}

/** The SQL function `formula`. It has a value for each usual name of the formula, and the content if there are other names. */
export function formulaInSql(quantity: CaseQuantity, json: string | null, ...values: Value[]): Value {
  const { names } = formulaNamed(quantity);
  const given = json && (restoreContent(JSON.parse(json)) as SessionContent);
  const measure = (name: string) =>
    given && !isUsual(name) ? valueOfName(name, given, { times: [], costs: [] }) : null;
  return valueFrom<never>(quantity, (name) => values[names.indexOf(name)] ?? measure(name) ?? null);
}

/** SQLite uses a partial index only if the condition repeats the index's own, word for word. */
export const MAY_BE_ANSWERED = `(instr(content, '"attempt":{') OR instr(content, '"answer":{'))`;

/** An SQL condition for the sessions that may have the quantity and have not been measured for it. A partial index serves most. */
function lacks(quantity: CaseQuantity): string {
  if (!isUsual(quantity)) return `(${["0", ...usualPartsOf(quantity).map(lacks)].join(" OR ")})`;
  if (OF_EVERY_SHAPE[quantity]) return "0";
  if (bestFleetIn(quantity) || isOrder(quantity)) return `(json_type(measured, ${pathOf(quantity)}) IS NULL)`;
  const mayHave = quantity in OF_OWN_ROUTES ? MAY_BE_ANSWERED : "(edges > 3 OR rules IS NOT NULL)";
  return `(${mayHave} AND json_type(measured, ${pathOf(quantity)}) IS NULL)`;
}

/** Reads the values of a session by its row number, leaving out those that have not been computed. */
export function valueReader(
  db: Connection,
  quantities: readonly CaseQuantity[],
): (row: number) => Partial<Record<CaseQuantity, Value>> {
  const columns = quantities.flatMap((quantity) => [sqlFor(quantity), lacks(quantity)]);
  const select = db.prepare(`SELECT ${[...columns, "0"].join()} FROM sessions WHERE rowid = ?`).raw();
  return (row) => {
    const cells = select.get(row) as Value[];
    return Object.fromEntries(
      quantities.flatMap((quantity, i) => (cells[2 * i + 1] ? [] : [[quantity, cells[2 * i]]])),
    );
  };
}

export function unmeasuredIn(db: Connection, documents: Documents<SessionContent>) {
  return {
    /** The ids of the sessions that lack any of the quantities. */
    unmeasured(quantities: readonly CaseQuantity[]): string[] {
      const idsLacking = (quantity: CaseQuantity): unknown[] =>
        db
          .prepare(`SELECT id FROM sessions WHERE ${lacks(quantity)} AND +deleted_at IS NULL`)
          .pluck()
          .all();
      return [...new Set(quantities.flatMap(idsLacking))] as string[];
    },

    /** The session with those of the quantities that it lacks, or null if it has gone. */
    lacking(id: string, quantities: readonly CaseQuantity[]): { session: Session; wanted: CaseQuantity[] } | null {
      const row = db
        .prepare(`SELECT ${STAMPED}, json_array(${quantities.map(lacks).join()}) AS lacks FROM sessions WHERE id = ?`)
        .get(id) as { lacks: string } | undefined;
      const flags: number[] = JSON.parse(row?.lacks ?? "[]");
      return row ? { session: documents.read(row), wanted: quantities.filter((_, i) => flags[i]) } : null;
    },

    /** Does nothing if the session has been saved again meanwhile. */
    keepMeasured({ id, updatedAt }: Session, quantities: readonly CaseQuantity[], values: readonly Value[]): void {
      // The values are set one by one, since a JSON patch would drop the nulls.
      const pairs = quantities.map((quantity) => `, ${pathOf(quantity)}, ?`).join("");
      db.prepare(
        `UPDATE sessions SET measured = json_set(coalesce(measured, '{}')${pairs}) WHERE id = ? AND updated_at = ?`,
      ).run(...values, id, updatedAt);
    },
  };
}
