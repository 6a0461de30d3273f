// Searching, sorting and counting sessions. A library may hold a million, and SQLite runs on the main thread, so each scan
// takes a range of rows at a time and lets other work run between them.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Params, SessionPage } from "../../shared/api/contract.ts";
import type { Connection } from "./inspect.ts";
import { fold } from "./session-row.ts";

export type Query = Params<"listSessions">;

const SORT_KEYS: Record<Query["sort"], string> = {
  recent: "updated_at",
  name: "name_key",
  angle: "largest_angle",
  R1: "r1",
  "R1/R3": "r1 / r3",
  "R2/R3": "r2 / r3",
  "R1/R2": "r1 / r2",
};

const ROWS_TO_A_STEP = 10_000;
const MOST_WORDS = 50;
const MOST_TAGS = 200;

type Match = [key: string | number, rowid: number];

/** Compares two keys in SQLite's order, which for text is that of its UTF-8 bytes. */
const compare = (p: string | number, q: string | number): number =>
  typeof p === "string" ? Buffer.compare(Buffer.from(p), Buffer.from(String(q))) : p - Number(q);

export type Filter = Pick<Query, "search" | "tag">;

/** The SQL condition for the sessions that a filter lets through in a range of row numbers, and its values after the range's two. */
function conditionOf({ search, tag }: Filter): { where: string; values: string[] } {
  const words = fold(search).split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  const where = [
    "rowid > ? AND rowid <= ?",
    // The plus keeps SQLite to the range of rows, and off the index of this column.
    "+deleted_at IS NULL",
    ...words.map(() => "instr(words, ?) > 0"),
    ...(tag === null ? [] : ["EXISTS (SELECT 1 FROM session_tags WHERE session = id AND tag = ?)"]),
  ].join(" AND ");
  return { where, values: tag === null ? words : [...words, tag] };
}

const lastRowOf = (db: Connection): number =>
  db.prepare("SELECT coalesce(max(rowid), 0) FROM sessions").pluck().get() as number;

/** The ids of the sessions that the filter lets through: of those `among`, in their order, or else of all, oldest first. */
export async function matchingIds(db: Connection, filter: Filter, among?: readonly string[]): Promise<string[]> {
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
      `SELECT ${SORT_KEYS[sort]}, rowid FROM sessions WHERE ${where} ORDER BY 1 ${direction}, 2 ${direction} LIMIT ?`,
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
      .sort((p, q) => sign * (compare(p[0], q[0]) || p[1] - q[1]))
      .slice(0, offset + limit);
  }
  return { total, rowids: best.slice(offset).map(([, rowid]) => rowid) };
}

/** The commonest tags first. */
export async function countTags(db: Connection): Promise<SessionPage["tags"]> {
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
