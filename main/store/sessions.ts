import type { SessionPage } from "../../shared/api/contract.ts";
import { NEWEST_VERSION } from "../../shared/documents/export-version.ts";
import type { Session, SessionContent, Stamp } from "../../shared/documents/session.ts";
import { Documents, STAMPED } from "./documents.ts";
import type { Connection } from "./inspect.ts";
import type { SessionRow } from "./session-row.ts";
import { countTags, type Filter, findSessions, matchingIds, type Query } from "./session-search.ts";

const ROWS_TO_A_STATEMENT = 50;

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
const cellsOf = ({
  nameKey,
  largestAngle,
  r1,
  r2,
  r3,
  words,
  content,
  edges,
  exportVersion,
}: SessionRow): unknown[] => [nameKey, largestAngle, r1, r2, r3, words, content, edges, exportVersion];

export function sessionTable(db: Connection) {
  const documents = new Documents<SessionContent>(db, "sessions");
  const insert = inserter(db, "INSERT INTO sessions", "(?, ?, ?, NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
  const insertTags = inserter(db, "INSERT OR IGNORE INTO session_tags", "(?, ?)");
  const update = db.prepare(
    `UPDATE sessions SET created_at = ?, updated_at = ?, deleted_at = NULL, name_key = ?, largest_angle = ?, r1 = ?, r2 = ?, r3 = ?,
       words = ?, content = ?, edges = ?, export_version = ? WHERE id = ?`,
  );
  const clearTags = db.prepare("DELETE FROM session_tags WHERE session = ?");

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

  /** Whether any of the sessions meets `condition`, which must be one that a partial index serves. */
  function anyOf(ids: string[] | null, condition: string): boolean {
    const found = db.prepare(`SELECT id FROM sessions WHERE ${condition} AND +deleted_at IS NULL`).pluck();
    const wanted = ids && new Set<unknown>(ids);
    for (const id of found.iterate()) if (!wanted || wanted.has(id)) return true;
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

    async search(query: Query): Promise<{ total: number; sessions: Session[] }> {
      const { total, rowids } = await findSessions(db, query);
      const byRow = db.prepare(`SELECT ${STAMPED} FROM sessions WHERE rowid = ?`);
      return { total, sessions: rowids.map((row) => documents.read(byRow.get(row))) };
    },

    matching: (filter: Filter, among?: readonly string[]): Promise<string[]> => matchingIds(db, filter, among),

    count: (): number => db.prepare("SELECT count(*) FROM sessions WHERE deleted_at IS NULL").pluck().get() as number,

    /** Whether any of these, or of all, is a polygon. */
    holdPolygon: (ids: string[] | null): boolean => anyOf(ids, "edges > 3"),

    /** The oldest version of the JSON export that can hold these sessions, or all. */
    exportVersion(ids: string[] | null): number {
      let version = NEWEST_VERSION;
      while (version > 1 && !anyOf(ids, `export_version > 1 AND export_version = ${version}`)) version--;
      return version;
    },

    tags: (): Promise<SessionPage["tags"]> => countTags(db),
  };
}
