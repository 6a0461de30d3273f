// A sweep in a JSON export: its heading, and its rows as arrays of numbers.
import { z } from "zod";
import { headOfRow, latticeOf } from "../../../shared/documents/lattice.ts";
import * as s from "../../../shared/documents/schema.ts";
import { rowColumns, type Sweep } from "../../../shared/documents/sweep.ts";
import { sweepOptionsSchema } from "../../../shared/documents/sweep-schema.ts";
import { InputError } from "../../../shared/errors.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE } from "../../../shared/geometry/tolerances.ts";
import { items, jsonList } from "./archive.ts";

type SweepHeading = Pick<Sweep, "name" | "createdAt" | "options">;

export interface ArchivedSweep extends SweepHeading {
  rows: Float64Array;
}

const sweep = z.object({
  name: s.name,
  createdAt: s.timestamp,
  options: sweepOptionsSchema,
  columns: s.listOf(z.string(), 1000),
  rows: items,
});

export function readSweep(value: unknown, what: string): ArchivedSweep {
  const { name, createdAt, options, columns, rows } = s.check(sweep, value, what);
  if (columns.join() !== rowColumns(options).join())
    throw new InputError(`${what}, at columns: these are not a sweep's columns`);
  const { length } = columns;
  const lattice = latticeOf(options);
  if (rows.length > lattice.size)
    throw new InputError(`${what} has ${rows.length} rows, but its options give only ${lattice.size} shapes.`);
  const packed = new Float64Array(rows.length * length);
  rows.forEach((row, i) => {
    const head = headOfRow(lattice, i);
    // A regular polygon has null for the ratios of fleets larger than its own.
    const lacks = (k: number): boolean =>
      options.kind === "regular" && Number(/_r(\d)_/.exec(columns[k]!)?.[1]) > firstOf(head);
    if (
      !Array.isArray(row) ||
      row.length !== length ||
      !row.every((cell, k) => (lacks(k) ? cell === null : Number.isFinite(cell)))
    ) {
      throw new InputError(`${what}, row ${i + 1}: expected ${length} numbers.`);
    }
    if (head.some((angle, k) => Math.abs(angle - row[k]) > SAME_ANGLE)) {
      throw new InputError(`${what}, row ${i + 1}: its angles are not those of the sweep's shape at that place.`);
    }
    packed.set(
      row.map((cell) => cell ?? Number.NaN),
      i * length,
    );
  });
  return { name, createdAt, options, rows: packed };
}

/** The rows come a page at a time, so the object is written field by field. */
export function* writeSweep({ name, createdAt, options }: SweepHeading, rows: Iterable<number[][]>): Generator<string> {
  yield "{";
  for (const [key, value] of Object.entries({ name, createdAt, options, columns: rowColumns(options) }))
    yield `"${key}":${JSON.stringify(value)},`;
  yield '"rows":';
  yield* jsonList(rows);
  yield "}";
}
