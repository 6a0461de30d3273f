// Trivisit's own JSON file, which holds sessions, comparisons, sweeps and searches without loss.

import { z } from "zod";
import { type Comparison, edgesIn } from "../../../shared/documents/comparison.ts";
import { comparisonSchema } from "../../../shared/documents/comparison-schema.ts";
import { familyOf } from "../../../shared/documents/families.ts";
import { headOfRow, latticeOf } from "../../../shared/documents/lattice.ts";
import * as s from "../../../shared/documents/schema.ts";
import { type StoredSearch, searchSchema } from "../../../shared/documents/search-schema.ts";
import type { Session } from "../../../shared/documents/session.ts";
import { sessionSchema } from "../../../shared/documents/session-schema.ts";
import { rowColumns, type Sweep } from "../../../shared/documents/sweep.ts";
import { sweepOptionsSchema } from "../../../shared/documents/sweep-schema.ts";
import { FILE_LIMITS } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE } from "../../../shared/geometry/tolerances.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { storedJson } from "../../../shared/problem/public-names.ts";

/** Version 2 adds polygons, and 3 searches, the minimax start and the user's own routes. The oldest that will do is written. */
const VERSION = 3;

export const needsVersion3 = ({ startName, attempt }: Case): boolean =>
  startName === "minimax" || attempt !== undefined;

type SweepHeading = Pick<Sweep, "name" | "createdAt" | "options">;

export interface ArchivedSweep extends SweepHeading {
  rows: Float64Array;
}

export interface Archive {
  kind: "archive";
  sessions: Session[];
  comparisons: Comparison[];
  sweeps: ArchivedSweep[];
  searches: StoredSearch[];
  notes: string[];
}

const items = z.array(z.unknown()).max(2 * FILE_LIMITS.tableRows);
const outline = z.object({
  sessions: items.default([]),
  comparisons: items.default([]),
  sweeps: items.default([]),
  searches: items.default([]),
});
const sweep = z.object({
  name: s.name,
  createdAt: s.timestamp,
  options: sweepOptionsSchema,
  columns: s.listOf(z.string(), 1000),
  rows: items,
});

const ZONELESS = /"(?:created|updated)At"\s*:\s*"[^"Z+]{10}[T ][\d:.]+"/;

/** Other tools leave out what is empty, or write null for it. */
function withDetails(session: unknown): unknown {
  if (typeof session !== "object" || session === null || Array.isArray(session)) return session;
  const { notes, tags, startName } = session as Partial<Session>;
  return { ...session, notes: notes ?? "", tags: tags ?? [], startName: startName ?? null };
}

function readSweep(value: unknown, what: string): ArchivedSweep {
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

const SESSIONS_TO_A_REPORT = 1000;

/** `value` is `text`, parsed. Checking the sessions takes most of the time, so `onProgress` hears what share is done. */
export function readArchive(value: unknown, text: string, onProgress?: (share: number) => void): Archive {
  const parsed = value as { format?: unknown; version?: unknown } | null;
  if (parsed?.format !== "trivisit")
    throw new InputError(
      'This JSON file is not a Trivisit export, since it lacks "format": "trivisit", and is not GeoJSON.',
    );
  if (parsed.version !== 1 && parsed.version !== 2 && parsed.version !== VERSION) {
    const newer = typeof parsed.version === "number" && parsed.version > VERSION;
    throw new InputError(
      newer
        ? `The file is from a newer Trivisit (format version ${parsed.version}; this one reads up to ${VERSION}).`
        : 'The file has no valid "version" number.',
    );
  }
  const { sessions, comparisons, sweeps, searches } = s.check(outline, parsed, "The file");
  return {
    kind: "archive",
    notes: ZONELESS.test(text) ? ["Times that name no zone were read as UTC."] : [],
    sessions: sessions.map((value, i) => {
      if (i % SESSIONS_TO_A_REPORT === 0) onProgress?.(i / sessions.length);
      return s.check(sessionSchema, withDetails(value), `Session ${i + 1}`);
    }),
    comparisons: comparisons.map((value, i) => s.check(comparisonSchema, value, `Comparison ${i + 1}`)),
    sweeps: sweeps.map((value, i) => readSweep(value, `Sweep ${i + 1}`)),
    searches: searches.map((value, i) => s.check(searchSchema, value, `Search ${i + 1}`)),
  };
}

/** A JSON array, one item to a line, from pages of items. */
export function* jsonList(pages: Iterable<readonly unknown[]>): Generator<string> {
  let separator = "[\n";
  for (const page of pages) {
    if (page.length === 0) continue;
    yield separator + page.map((item) => storedJson(item)).join(",\n");
    separator = ",\n";
  }
  yield separator === "[\n" ? "[]" : "\n]";
}

export interface ArchiveParts {
  sessions?: Iterable<Session[]>;
  comparisons?: Comparison[];
  /** Whether any session is a polygon. */
  polygons?: boolean;
  /** Whether any session needs version 3. */
  version3?: boolean;
  searches?: StoredSearch[];
  sweeps?: (SweepHeading & { rows: Iterable<number[][]> })[];
}

function versionFor({ comparisons = [], sweeps = [], searches = [], polygons, version3 }: ArchiveParts): number {
  if (version3 || searches.length > 0 || comparisons.some(({ cases }) => cases.some(needsVersion3))) return 3;
  const comparesPolygons = comparisons.some(({ cases }) => edgesIn(cases).most > 3);
  return polygons || comparesPolygons || sweeps.some(({ options }) => familyOf(options)) ? 2 : 1;
}

export function* writeArchive(parts: ArchiveParts): Generator<string> {
  const { sessions = [], comparisons = [], sweeps = [], searches = [] } = parts;
  yield `{"format":"trivisit","version":${versionFor(parts)},\n"sessions":`;
  yield* jsonList(sessions);
  yield ',\n"comparisons":';
  yield* jsonList([comparisons]);
  yield ',\n"sweeps":[';
  for (const [i, { name, createdAt, options, rows }] of sweeps.entries()) {
    // The rows come a page at a time, so the object is written field by field.
    yield i === 0 ? "{" : ",\n{";
    for (const [key, value] of Object.entries({ name, createdAt, options, columns: rowColumns(options) }))
      yield `"${key}":${JSON.stringify(value)},`;
    yield '"rows":';
    yield* jsonList(rows);
    yield "}";
  }
  yield searches.length > 0 ? `],\n"searches":${JSON.stringify(searches)}}\n` : "]}\n";
}
