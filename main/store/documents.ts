import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { v7 } from "uuid";
import { InputError } from "../../shared/errors.ts";
import type { Stamp } from "../../shared/model.ts";
import type { Connection } from "./inspect.ts";

export const STAMPED = "id, created_at AS createdAt, updated_at AS updatedAt, content";

/** Ids rise with time, so that a large import appends to the index instead of scattering over it. */
const freshId = (): string => v7({ random: randomBytes(16) });

export function freshStamp(): Stamp {
  const now = new Date().toISOString();
  return { id: freshId(), createdAt: now, updatedAt: now };
}

/** A table whose rows are a stamp and some JSON content: what sessions and comparisons have in common. */
export class Documents<Content> {
  private readonly db: Connection;
  private readonly table: "sessions" | "comparisons";
  private readonly byId: ReturnType<Connection["prepare"]>;

  constructor(db: Connection, table: "sessions" | "comparisons") {
    this.db = db;
    this.table = table;
    this.byId = db.prepare(`SELECT ${STAMPED} FROM ${table} WHERE id = ? AND deleted_at IS NULL`);
  }

  read(row: unknown): Content & Stamp {
    const { content, ...stamp } = row as Stamp & { content: string };
    return { ...stamp, ...JSON.parse(content) };
  }

  find(id: string): (Content & Stamp) | null {
    const row = this.byId.get(id);
    return row ? this.read(row) : null;
  }

  get(id: string): Content & Stamp {
    const found = this.find(id);
    if (!found) throw new InputError(`That is no longer among the library's ${this.table}.`);
    return found;
  }

  /** The stamp for saving over `id`, or for something new. */
  stampFor(id: string | null): Stamp {
    const stamp = freshStamp();
    return id === null ? stamp : { ...stamp, id, createdAt: this.find(id)?.createdAt ?? stamp.createdAt };
  }

  /** The stamp under which to import: null if it is here already, and a new id rather than overwrite another version. */
  stampForImport({ id, createdAt, updatedAt }: Stamp, content: Content): Stamp | null {
    const present = this.find(id);
    if (!present) return { id, createdAt, updatedAt };
    const same = isDeepStrictEqual(present, { ...JSON.parse(JSON.stringify(content)), id, createdAt, updatedAt });
    return same ? null : { id: freshId(), createdAt, updatedAt };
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
