import { familyOf } from "../../shared/documents/families.ts";
import { latticeOf } from "../../shared/documents/lattice.ts";
import {
  DEFAULT_SWEEP,
  EMPTY_SUMMARY,
  rowColumns,
  type Sweep,
  type SweepOptions,
  summarise,
  sweptShapeOf,
} from "../../shared/documents/sweep.ts";
import { InputError } from "../../shared/errors.ts";
import type { Connection } from "./inspect.ts";

const SELECT =
  "SELECT id, name, options, created_at AS createdAt, shapes, done, summary FROM sweeps WHERE deleted_at IS NULL";

function read(row: unknown): Sweep {
  const stored = row as Omit<Sweep, "options" | "summary"> & { options: string; summary: string };
  return { ...stored, options: JSON.parse(stored.options), summary: JSON.parse(stored.summary) };
}

export function sweepTable(db: Connection) {
  const columns = rowColumns(DEFAULT_SWEEP);
  const insertRow = db.prepare(`INSERT INTO sweep_rows VALUES (?, ?${", ?".repeat(columns.length)})`);
  const insertPolygon = db.prepare("INSERT INTO polygon_rows VALUES (?, ?, ?)");
  const byId = db.prepare(`${SELECT} AND id = ?`);
  const noteProgress = db.prepare("UPDATE sweeps SET done = ?, summary = ? WHERE id = ?");
  const stretch = (wanted: string[], id: number, from: number, count: number): number[][] =>
    db
      .prepare(`SELECT ${wanted.join(", ")} FROM sweep_rows WHERE sweep = ? AND shape >= ? ORDER BY shape LIMIT ?`)
      .raw()
      .all(id, from, count) as number[][];

  function get(id: number): Sweep {
    const row = byId.get(id);
    if (!row) throw new InputError(`There is no sweep ${id} in the library.`);
    return read(row);
  }

  /** Some rows of a sweep, with only the columns that `wanted` picks. */
  function rowsOf(id: number, from: number, count: number, wanted = (_column: string): boolean => true): number[][] {
    const { options } = get(id);
    if (!familyOf(options)) return stretch(columns.filter(wanted), id, from, count);
    const kept = rowColumns(options).map(wanted);
    const rows = db
      .prepare("SELECT numbers FROM polygon_rows WHERE sweep = ? AND shape >= ? ORDER BY shape LIMIT ?")
      .pluck()
      .all(id, from, count);
    return rows.map((row) =>
      (JSON.parse(row as string) as (number | null)[]).flatMap((value, i) => (kept[i] ? (value ?? Number.NaN) : [])),
    );
  }

  return {
    get,

    /** Newest first. */
    list: (): Sweep[] => db.prepare(`${SELECT} ORDER BY id DESC`).all().map(read),

    create(name: string, options: SweepOptions, createdAt = new Date().toISOString()): Sweep {
      const { lastInsertRowid } = db
        .prepare("INSERT INTO sweeps (created_at, name, options, shapes, done, summary) VALUES (?, ?, ?, ?, 0, ?)")
        .run(createdAt, name, JSON.stringify(options), latticeOf(options).size, JSON.stringify(EMPTY_SUMMARY));
      return get(Number(lastInsertRowid));
    },

    rename(id: number, name: string): void {
      db.prepare("UPDATE sweeps SET name = ? WHERE id = ?").run(name, get(id).id);
    },

    /** Stores the rows of shapes `from` onwards, passing over any that another process running the same sweep has stored. */
    append(id: number, from: number, rows: Float64Array): Sweep {
      const sweep = get(id);
      const { options } = sweep;
      const { length } = rowColumns(options);
      for (; sweep.done < from + rows.length / length; sweep.done++) {
        const offset = (sweep.done - from) * length;
        const row = Array.from(rows.subarray(offset, offset + length));
        if (familyOf(options)) insertPolygon.run(id, sweep.done, JSON.stringify(row));
        else insertRow.run(id, sweep.done, row);
        summarise(sweep.summary, sweptShapeOf(row, options), options.tolerance);
      }
      noteProgress.run(sweep.done, JSON.stringify(sweep.summary), id);
      return sweep;
    },

    rows: rowsOf,

    values: (id: number, from: number, count: number): Float32Array =>
      new Float32Array(rowsOf(id, from, count, (column) => column.endsWith("_lower")).flat()),
  };
}
