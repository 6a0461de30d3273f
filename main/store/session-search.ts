// Searching, sorting and counting sessions. A library may hold a million, and SQLite runs on the main thread, so each scan
// takes a range of rows at a time and lets other work run between them.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Params, Result, SessionCloud, SessionFilter } from "../../shared/api/contract.ts";
import { rulesAmong } from "../../shared/documents/rules-text.ts";
import { LIMITS } from "../../shared/documents/session.ts";
import { SAME_COST } from "../../shared/geometry/tolerances.ts";
import type { Connection } from "./inspect.ts";
import { sqlFor } from "./session-quantities.ts";
import { fold } from "./session-row.ts";

export type Query = Params<"listSessions">;

function sortKeyOf(sort: Query["sort"]): string {
  if (sort === "recent") return "updated_at";
  return sort === "name" ? "name_key" : sqlFor(sort);
}

const ROWS_TO_A_STEP = 10_000;
const MOST_WORDS = 50;
const MOST_TAGS = 200;

/** The chart has a colour for each of so many tags. */
const COLOURED_TAGS = 8;

type Match = [key: string | number | null, rowid: number];

/** Compares two keys in SQLite's order, which for text is that of its UTF-8 bytes. */
const compare = (p: string | number, q: string | number): number =>
  typeof p === "string" ? Buffer.compare(Buffer.from(p), Buffer.from(String(q))) : p - Number(q);

/** A rule's name is one of a fixed list, with no quotes in it, so it can stand in SQL. */
function sqlForRules(wanted: NonNullable<SessionFilter["rules"]>): string {
  if (wanted === "paper") return "rules IS NULL";
  return wanted === "other" ? "rules IS NOT NULL" : `instr(' ' || rules, ' ${wanted}=') > 0`;
}

/** The SQL condition for the sessions that a filter lets through in a range of row numbers, and its values after the range's two. */
function conditionOf({ search, tag, ranges = [], rules }: SessionFilter): {
  where: string;
  values: (string | number)[];
} {
  // An end counts as reached if only rounding keeps a value from it, so that "at most 90°" takes in right triangles.
  const ends = ranges.flatMap(({ quantity, least, most }) => [
    ...(least === null ? [] : [{ sql: `${sqlFor(quantity)} >= ?`, value: least - SAME_COST * Math.abs(least) }]),
    ...(most === null ? [] : [{ sql: `${sqlFor(quantity)} <= ?`, value: most + SAME_COST * Math.abs(most) }]),
  ]);
  const words = fold(search).split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  const where = [
    "rowid > ? AND rowid <= ?",
    // The unary plus stops SQLite from using this column's index, so that it scans only the range of rows.
    "+deleted_at IS NULL",
    ...(rules ? [sqlForRules(rules)] : []),
    ...ends.map(({ sql }) => sql),
    ...words.map(() => "instr(words, ?) > 0"),
    ...(tag === null ? [] : ["EXISTS (SELECT 1 FROM session_tags WHERE session = id AND tag = ?)"]),
  ].join(" AND ");
  return { where, values: [...ends.map(({ value }) => value), ...words, ...(tag === null ? [] : [tag])] };
}

const lastRowOf = (db: Connection): number =>
  db.prepare("SELECT coalesce(max(rowid), 0) FROM sessions").pluck().get() as number;

/** The ids of the sessions that the filter lets through: of those `among`, in their order, or else of all, oldest first. */
export async function matchingIds(db: Connection, filter: SessionFilter, among?: readonly string[]): Promise<string[]> {
  const { where, values } = conditionOf(filter);
  const lastRow = lastRowOf(db);
  if (among) {
    const matches = db.prepare(`SELECT 1 FROM sessions WHERE id = ? AND ${where}`);
    return among.filter((id) => matches.get(id, 0, lastRow, ...values));
  }
  const inRange = db.prepare(`SELECT id FROM sessions WHERE ${where} ORDER BY rowid`).pluck();
  const ids: string[] = [];
  for (let from = 0; from < lastRow; from += ROWS_TO_A_STEP, await nextTurn())
    ids.push(...(inRange.all(from, from + ROWS_TO_A_STEP, ...values) as string[]));
  return ids;
}

/** The row numbers of the page that is asked for, and how many sessions match in all. */
export async function findSessions(db: Connection, query: Query): Promise<{ total: number; rowids: number[] }> {
  const { sort, descending, offset, limit } = query;
  const { where, values } = conditionOf(query);
  const [direction, sign] = descending ? ["DESC", -1] : ["ASC", 1];
  const count = db.prepare(`SELECT count(*) FROM sessions WHERE ${where}`).pluck();
  const first = db
    .prepare(
      `SELECT ${sortKeyOf(sort)}, rowid FROM sessions WHERE ${where} ORDER BY 1 ${direction} NULLS LAST, 2 ${direction} LIMIT ?`,
    )
    .raw();
  const lastRow = lastRowOf(db);

  let total = 0;
  let best: Match[] = [];
  for (let from = 0; from < lastRow; from += ROWS_TO_A_STEP) {
    if (from > 0) await nextTurn();
    const range = [from, from + ROWS_TO_A_STEP];
    const matches = count.get(...range, ...values) as number;
    if (matches === 0) continue;
    total += matches;
    best = [...best, ...(first.all(...range, ...values, offset + limit) as Match[])]
      .sort(([p, i], [q, k]) => Number(p === null) - Number(q === null) || sign * (compare(p ?? 0, q ?? 0) || i - k))
      .slice(0, offset + limit);
  }
  return { total, rowids: best.slice(offset).map(([, rowid]) => rowid) };
}

export async function cloudOf(
  db: Connection,
  { across, up, ...filter }: Params<"plotSessions">,
): Promise<SessionCloud> {
  const { where, values } = conditionOf(filter);
  const inRange = db
    .prepare(
      `SELECT id, ${sqlFor(across)} AS x, ${sqlFor(up)} AS y, content ->> '$.tags[0]', iif(rules IS NULL, NULL, content -> '$.rules') FROM sessions
       WHERE ${where} AND x IS NOT NULL AND y IS NOT NULL`,
    )
    .raw();
  const lastRow = lastRowOf(db);
  const rows: [id: string, x: number, y: number, tag: string | null, rules: string | null][] = [];
  for (let from = 0; from < lastRow && rows.length <= LIMITS.plotted; from += ROWS_TO_A_STEP, await nextTurn())
    rows.push(...(inRange.all(from, from + ROWS_TO_A_STEP, ...values) as typeof rows));
  const cutShort = rows.splice(LIMITS.plotted).length > 0;
  const counts = new Map<string, number>();
  for (const [, , , tag] of rows) if (tag !== null) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  const tags = [...counts]
    .sort((p, q) => q[1] - p[1] || (p[0] < q[0] ? -1 : 1))
    .slice(0, COLOURED_TAGS)
    .map(([tag]) => tag);
  const groups = new Map<string | null, number>(tags.map((tag, i) => [tag, i]));
  return {
    ids: rows.map(([id]) => id),
    xs: Float64Array.from(rows, (row) => row[1]),
    ys: Float64Array.from(rows, (row) => row[2]),
    groups: Uint8Array.from(rows, (row) => groups.get(row[3]) ?? tags.length),
    tags,
    cutShort,
    note: rulesAmong([...new Set(rows.map((row) => row[4]))].map((text) => JSON.parse(text ?? "null") ?? undefined)),
  };
}

/** The commonest tags first. */
export async function countTags(db: Connection): Promise<Result<"listTags">> {
  const endOfStep = db
    .prepare("SELECT session FROM session_tags WHERE session > ? ORDER BY session LIMIT 1 OFFSET ?")
    .pluck();
  const lastSession = db.prepare("SELECT max(session) FROM session_tags").pluck().get() as string | null;
  const inRange = db
    .prepare(
      `SELECT tag, count(*) FROM session_tags WHERE session > ? AND session <= ?
       AND session NOT IN (SELECT id FROM sessions WHERE deleted_at > '') GROUP BY tag`,
    )
    .raw();
  const counts = new Map<string, number>();
  for (let from = ""; lastSession !== null && from !== lastSession; await nextTurn()) {
    const to = (endOfStep.get(from, ROWS_TO_A_STEP) as string | undefined) ?? lastSession;
    for (const [tag, count] of inRange.all(from, to) as [string, number][])
      counts.set(tag, (counts.get(tag) ?? 0) + count);
    from = to;
  }
  return [...counts]
    .map(([tag, count]) => ({ tag, count }))
    .sort((p, q) => q.count - p.count || (p.tag < q.tag ? -1 : 1))
    .slice(0, MOST_TAGS);
}
