import { setImmediate as nextTurn } from "node:timers/promises";
import type { Params, SessionCloud, SessionFilter, SessionPage } from "../../shared/api/contract.ts";
import {
  contentOf,
  requireWithinLimits,
  type Session,
  type SessionContent,
  type Stamp,
} from "../../shared/documents/session.ts";
import { toggled } from "../../shared/documents/view.ts";
import type { CaseQuantity, Value } from "../../shared/problem/case-quantities.ts";
import { Documents, STAMPED } from "./documents.ts";
import type { Connection } from "./inspect.ts";
import { formulaInSql, MAY_BE_ANSWERED, unmeasuredIn, valueReader } from "./session-quantities.ts";
import { type SessionRow, sessionRow } from "./session-row.ts";
import { cloudOf, countTags, findSessions, matchingIds, type Query } from "./session-search.ts";

const ROWS_TO_A_STATEMENT = 50;
const ROWS_TO_A_STEP = 200;

/** An SQL condition for the answers to worksheets. */
const IS_ANSWER = `${MAY_BE_ANSWERED} AND instr(content, '"problem":"')`;

/** Takes the cells of any number of rows. Many rows to a statement are stored in two thirds of the time. */
function inserter(db: Connection, into: string, row: string): (cells: unknown[]) => void {
  const width = row.split("?").length - 1;
  const one = db.prepare(`${into} VALUES ${row}`);
  let many: typeof one | undefined;
  return (cells) => {
    let at = 0;
    for (const size = width * ROWS_TO_A_STATEMENT; at + size <= cells.length; at += size) {
      many ??= db.prepare(`${into} VALUES ${Array(ROWS_TO_A_STATEMENT).fill(row).join()}`);
      many.run(cells.slice(at, at + size));
    }
    for (; at < cells.length; at += width) one.run(cells.slice(at, at + width));
  };
}

/** A row's cells in the order of the table's columns, without those of the stamp. */
const cellsOf = (row: SessionRow): unknown[] => [
  row.nameKey,
  row.largestAngle,
  row.r1,
  row.r2,
  row.r3,
  row.words,
  row.content,
  row.edges,
  ...row.measures,
  row.rules,
];

export function sessionTable(db: Connection) {
  db.function("formula", { varargs: true, deterministic: true }, formulaInSql as (...values: unknown[]) => unknown);
  const documents = new Documents<SessionContent>(db, "sessions");
  const insert = inserter(
    db,
    "INSERT INTO sessions",
    "(?, ?, ?, NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL, ?)",
  );
  const insertTags = inserter(db, "INSERT OR IGNORE INTO session_tags", "(?, ?)");
  const update = db.prepare(
    `UPDATE sessions SET created_at = ?, updated_at = ?, deleted_at = NULL, name_key = ?, largest_angle = ?, r1 = ?, r2 = ?, r3 = ?,
       words = ?, content = ?, edges = ?, smallest_angle = ?, area = ?,
       worst_r1_r3 = ?, worst_r2_r3 = ?, worst_r1_r2 = ?, rules = ?, measured = NULL WHERE id = ?`,
  );
  const clearTags = db.prepare("DELETE FROM session_tags WHERE session = ?");
  const contentAt = db.prepare("SELECT content FROM sessions WHERE rowid = ?").pluck();

  /** Adds sessions whose ids are not in the table yet. */
  function add(rows: readonly SessionRow[], stampOf: () => Stamp): void {
    const cells: unknown[] = [];
    const tagCells: unknown[] = [];
    for (const row of rows) {
      const { id, createdAt, updatedAt } = stampOf();
      cells.push(id, createdAt, updatedAt, ...cellsOf(row));
      for (const tag of row.tags) tagCells.push(id, tag);
    }
    insert(cells);
    insertTags(tagCells);
  }

  function holdAny(condition: string, ids: string[] | null): boolean {
    const matches = db.prepare(`SELECT id FROM sessions WHERE ${condition} AND +deleted_at IS NULL`).pluck();
    const wanted = ids && new Set<unknown>(ids);
    for (const id of matches.iterate()) if (!wanted || wanted.has(id)) return true;
    return false;
  }

  return {
    documents,
    add,

    put(stamp: Stamp, row: SessionRow): void {
      const { id, createdAt, updatedAt } = stamp;
      if (update.run(createdAt, updatedAt, cellsOf(row), id).changes === 0) return void add([row], () => stamp);
      clearTags.run(id);
      insertTags(row.tags.flatMap((tag) => [id, tag]));
    },

    /** Adds or removes a tag, and returns the ids of the sessions that this changed. What has been measured of them is kept. */
    async tag(ids: readonly string[], tag: string, on: boolean): Promise<string[]> {
      const retag = db.prepare("UPDATE sessions SET updated_at = ?, words = ?, content = ? WHERE id = ?");
      const changed: string[] = [];
      for (const [i, id] of ids.entries()) {
        if ((i + 1) % ROWS_TO_A_STEP === 0) await nextTurn();
        const session = documents.find(id);
        if (!session || session.tags.includes(tag) === on) continue;
        const content = { ...contentOf(session), tags: toggled(session.tags, tag) };
        requireWithinLimits(content);
        const row = sessionRow(content, []);
        retag.run(documents.stampForSave({ id, content }).updatedAt, row.words, row.content, id);
        clearTags.run(id);
        insertTags(row.tags.flatMap((one) => [id, one]));
        changed.push(id);
      }
      return changed;
    },

    async search(query: Query): Promise<{ total: number; rows: Omit<SessionPage["rows"][number], "solution">[] }> {
      const { total, rowids } = await findSessions(db, query);
      const byRow = db.prepare(`SELECT ${STAMPED} FROM sessions WHERE rowid = ?`);
      const valuesAt = query.quantities && valueReader(db, query.quantities);
      const rowAt = (row: number) => ({
        session: documents.read(byRow.get(row)),
        ...(valuesAt && { values: valuesAt(row) }),
      });
      return { total, rows: rowids.map(rowAt) };
    },

    /** Reads a session's values by its id, leaving out those that have not been computed. */
    valuesById(quantities: readonly CaseQuantity[]): (id: string) => Partial<Record<CaseQuantity, Value>> {
      const [valuesAt, rowOf] = [
        valueReader(db, quantities),
        db.prepare("SELECT rowid FROM sessions WHERE id = ?").pluck(),
      ];
      return (id) => valuesAt(rowOf.get(id) as number);
    },

    cloud: (request: Params<"plotSessions">): Promise<SessionCloud> => cloudOf(db, request),
    ...unmeasuredIn(db, documents),

    matching: (filter: SessionFilter, among?: readonly string[]): Promise<string[]> => matchingIds(db, filter, among),

    namesAfter: (rowid: number, limit: number): [rowid: number, nameKey: string][] =>
      db
        .prepare("SELECT rowid, name_key FROM sessions WHERE rowid > ? AND +deleted_at IS NULL ORDER BY rowid LIMIT ?")
        .raw()
        .all(rowid, limit) as [number, string][],
    /** The row's content, if the row is still there. */
    jsonAt: (rowid: number): string[] => contentAt.all(rowid) as string[],

    count: (): number => db.prepare("SELECT count(*) FROM sessions WHERE deleted_at IS NULL").pluck().get() as number,

    /** Whether any of these, or of all, is a polygon. */
    holdPolygon: (ids: string[] | null): boolean => holdAny("edges > 3", ids),
    holdOtherRules: (ids: string[] | null): boolean => holdAny("rules IS NOT NULL", ids),
    holdAnswers: (ids: string[] | null): boolean => holdAny(IS_ANSWER, ids),

    /** The answers to worksheets that the filter lets through. */
    async answers(filter: SessionFilter): Promise<Session[]> {
      const all = db.prepare(`SELECT id FROM sessions WHERE ${IS_ANSWER} AND +deleted_at IS NULL`).pluck().all();
      const answers: Session[] = [];
      for (const id of await matchingIds(db, filter, all as string[]))
        if (answers.push(documents.get(id)) % ROWS_TO_A_STEP === 0) await nextTurn();
      return answers;
    },

    tags: (): ReturnType<typeof countTags> => countTags(db),
  };
}
