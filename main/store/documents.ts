import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { NIL, v5, v7 } from "uuid";
import type { ComparisonContent } from "../../shared/documents/comparison.ts";
import { restoreContent, storedForm } from "../../shared/documents/restore.ts";
import type { SessionContent, Stamp } from "../../shared/documents/session.ts";
import { ConflictError, InputError } from "../../shared/errors.ts";
import type { Connection } from "./inspect.ts";

export const STAMPED = "id, created_at AS createdAt, updated_at AS updatedAt, content";

/** A new stamp's id begins with the time, so that a large import appends to the index instead of scattering over it. */
export function freshStamp(): Stamp {
  const now = new Date().toISOString();
  return { id: v7(), createdAt: now, updatedAt: now };
}

/** Makes stamps for many documents at once. Their ids share their random part, since drawing it for each slows an import by a tenth. */
export function freshStamps(): () => Stamp {
  const [random, msecs] = [randomBytes(16), Date.now()];
  const now = new Date(msecs).toISOString();
  let seq = 0;
  return () => ({ id: v7({ random, msecs, seq: seq++ }), createdAt: now, updatedAt: now });
}

type Row = Stamp & { content: string; deletedAt: string | null };

const holds = (row: Row, json: string): boolean =>
  isDeepStrictEqual(restoreContent(JSON.parse(row.content)), restoreContent(JSON.parse(json)));

/** A table whose rows are a stamp and some JSON content: what sessions and comparisons have in common. */
export class Documents<Content extends SessionContent | ComparisonContent> {
  private readonly db: Connection;
  private readonly table: "sessions" | "comparisons";
  private readonly byId: ReturnType<Connection["prepare"]>;

  constructor(db: Connection, table: "sessions" | "comparisons") {
    this.db = db;
    this.table = table;
    this.byId = db.prepare(`SELECT ${STAMPED}, deleted_at AS deletedAt FROM ${table} WHERE id = ?`);
  }

  /** As the table stores it. */
  jsonOf(content: Content): string {
    return JSON.stringify(storedForm(content));
  }

  read(row: unknown): Content & Stamp {
    const { id, createdAt, updatedAt, content } = row as Row;
    return { id, createdAt, updatedAt, ...restoreContent<Content>(JSON.parse(content)) };
  }

  /** The row with this id, even if it is deleted, since that can be undone. */
  private row(id: string): Row | undefined {
    return this.byId.get(id) as Row | undefined;
  }

  find(id: string): (Content & Stamp) | null {
    const row = this.row(id);
    return row && row.deletedAt === null ? this.read(row) : null;
  }

  get(id: string): Content & Stamp {
    const found = this.find(id);
    if (!found) throw new InputError(`That is no longer among the library's ${this.table}.`);
    return found;
  }

  /** The stamp for saving over `id`, or for something new. With a `base`, only that revision may be replaced. */
  stampForSave({ id, base, content }: { id: string | null; base?: string; content: Content }): Stamp {
    const stamp = freshStamp();
    const row = id === null ? undefined : this.row(id);
    if (!row) return { ...stamp, id: id ?? stamp.id };
    if (base !== undefined && row.updatedAt !== base && !holds(row, this.jsonOf(content)))
      throw new ConflictError("It has been changed in another window since it was opened here.", row.updatedAt);
    // The time tells revisions apart, so it must rise even within a millisecond, or when the clock is set back.
    const updatedAt = new Date(Math.max(Date.now(), Date.parse(row.updatedAt) + 1)).toISOString();
    return { id: row.id, createdAt: row.createdAt, updatedAt };
  }

  /**
   * The stamp under which to import, or null if it is here already. Another version is never overwritten: the copy gets
   * an id made from its content, by which the next import of it finds it.
   */
  stampForImport({ id, createdAt, updatedAt }: Stamp, json: string): Stamp | null {
    for (let place = id; ; place = v5(Buffer.from(place + json), NIL)) {
      const row = this.row(place);
      if (!row) return { id: place, createdAt, updatedAt };
      if (holds(row, json))
        return row.deletedAt === null ? null : { id: place, createdAt: row.createdAt, updatedAt: row.updatedAt };
    }
  }

  /** Oldest first, a page at a time, with the cursor for the next page. */
  page(after: number, limit: number): { items: (Content & Stamp)[]; cursor: number } {
    const rows = this.db
      .prepare(
        `SELECT rowid AS cursor, ${STAMPED} FROM ${this.table} WHERE rowid > ? AND +deleted_at IS NULL ORDER BY rowid LIMIT ?`,
      )
      .all(after, limit) as { cursor: number }[];
    return { items: rows.map(({ cursor: _, ...row }) => this.read(row)), cursor: rows.at(-1)?.cursor ?? after };
  }
}
