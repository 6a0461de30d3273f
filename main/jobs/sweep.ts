// The sweep: the worst ratios of every shape on a lattice. Its rows are many, so it has tables of its own.

import { isDeepStrictEqual } from "node:util";
import { range, sum } from "d3-array";
import { familyOf } from "../../shared/documents/families.ts";
import { withWhichRules } from "../../shared/documents/rules-text.ts";
import { rowColumns, SWEEP_KINDS, type Sweep, type SweepOptions } from "../../shared/documents/sweep.ts";
import { sweepOptionsSchema } from "../../shared/documents/sweep-schema.ts";
import { type ArchivedSweep, readSweep, writeSweep } from "../files/archive/sweep.ts";
import type { Tables } from "../store/tables.ts";
import type { JobKind, OnProgress } from "./kind.ts";

/** How many shapes make one step. One polygon takes as long as dozens of triangles. */
const STEP_SIZES = { triangles: 64, polygons: 1 };
const ROWS_TO_A_PAGE = 1000;

interface Shapes {
  options: SweepOptions;
  from: number;
  to: number;
}

function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(sum(parts, ({ length }) => length));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function* pagesOf({ sweeps }: Tables, { id, done }: Sweep, onProgress: OnProgress): Generator<number[][]> {
  for (let from = 0; from < done; from += ROWS_TO_A_PAGE) {
    onProgress(from / done);
    yield sweeps.rows(id, from, ROWS_TO_A_PAGE);
  }
}

export const SWEEPS: JobKind<Sweep, Shapes, Float64Array, never, ArchivedSweep> = {
  name: "sweeps",
  noun: "sweep",
  unit: "shape",
  options: sweepOptionsSchema,
  nameFor: ({ kind, steps, obtuse, window, rules }) =>
    [
      window ? "A window of shapes" : kind === "shapes" && !obtuse ? "Non-obtuse shapes" : SWEEP_KINDS[kind],
      ...(kind === "regular" ? [] : [`${steps} steps`]),
    ].join(", ") + withWhichRules(rules),

  table: ({ sweeps }) => sweeps,
  create: ({ sweeps }, { name, options, createdAt }) => sweeps.create(name, options, createdAt),
  progressOf: ({ done, shapes }) => ({ done, total: shapes }),

  thread: "geometry",
  queued: 16,
  stepsLeft({ options, done, shapes }) {
    const size = STEP_SIZES[familyOf(options) ? "polygons" : "triangles"];
    return range(done, shapes, size).map((from) => ({ options, from, to: Math.min(shapes, from + size) }));
  },
  async compute({ options, from, to }) {
    return { done: true, result: (await import("./sweep-rows.ts")).computeRows(options, from, to) };
  },
  append: ({ sweeps }, id, { from }, results) => sweeps.append(id, from, joined(results)),

  csv: async (tables, sweep, onProgress) =>
    (await import("../files/tables/sweep-csv.ts")).sweepCsv(sweep.options, pagesOf(tables, sweep, onProgress)),
  latex: async (sweep, options) => (await import("../files/latex/sweep-table.ts")).sweepTex(sweep, options),
  json: (tables, sweep, onProgress) => writeSweep(sweep, pagesOf(tables, sweep, onProgress)),
  read: async (value, what) => ({ imported: readSweep(value, what), notes: [] }),
  holds({ sweeps }, { name, createdAt, options, rows }) {
    const count = rows.length / rowColumns(options).length;
    const isSame = (other: Sweep): boolean =>
      other.createdAt === createdAt &&
      other.name === name &&
      other.done >= count &&
      isDeepStrictEqual(other.options, options);
    return sweeps.list().some(isSame);
  },
  add({ sweeps }, { name, createdAt, options, rows }) {
    sweeps.append(sweeps.create(name, options, createdAt).id, 0, rows);
  },
};
