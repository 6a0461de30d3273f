// Trivisit's own JSON file, which holds sessions, comparisons and jobs without loss.

import { z } from "zod";
import type { Comparison } from "../../../shared/documents/comparison.ts";
import { comparisonSchema } from "../../../shared/documents/comparison-schema.ts";
import { EXPORT_VERSION, restoreComparison, restoreSession, storedForm } from "../../../shared/documents/restore.ts";
import * as s from "../../../shared/documents/schema.ts";
import type { Session } from "../../../shared/documents/session.ts";
import { sessionSchema } from "../../../shared/documents/session-schema.ts";
import { FILE_LIMITS } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";

export interface Archive {
  kind: "archive";
  sessions: Session[];
  comparisons: Comparison[];
  /** The file's other fields, unchecked. Each kind of job reads the list that has its name. */
  others: Record<string, unknown>;
  notes: string[];
}

export const items = z.array(z.unknown()).max(2 * FILE_LIMITS.tableRows);
const outline = z.looseObject({ sessions: items.default([]), comparisons: items.default([]) });

const ZONELESS = /"(?:created|updated)At"\s*:\s*"[^"Z+]{10}[T ][\d:.]+"/;

const SESSIONS_TO_A_REPORT = 1000;

/** `value` is `text`, parsed. Checking the sessions takes most of the time, so `onProgress` hears what fraction is done. */
export function readArchive(value: unknown, text: string, onProgress?: (fraction: number) => void): Archive {
  const parsed = value as { format?: unknown; version?: unknown } | null;
  if (parsed?.format === "trivisit-certificate")
    throw new InputError("This is a certificate. Drop it on the window by itself, or check it with trivisit verify.");
  if (parsed?.format !== "trivisit")
    throw new InputError(
      'This JSON file is not a Trivisit export, since it lacks "format": "trivisit", and is not GeoJSON.',
    );
  if (!Number.isInteger(parsed.version) || Number(parsed.version) < 1 || Number(parsed.version) > EXPORT_VERSION) {
    const newer = typeof parsed.version === "number" && parsed.version > EXPORT_VERSION;
    throw new InputError(
      newer
        ? `The file is from a newer Trivisit (format version ${parsed.version}; this one reads up to ${EXPORT_VERSION}).`
        : 'The file has no valid "version" number.',
    );
  }
  const { sessions, comparisons, ...others } = s.check(outline, parsed, "The file");
  return {
    kind: "archive",
    notes: ZONELESS.test(text) ? ["Times that name no zone were read as UTC."] : [],
    sessions: sessions.map((value, i) => {
      if (i % SESSIONS_TO_A_REPORT === 0) onProgress?.(i / sessions.length);
      const what = `Session ${i + 1}`;
      return s.check(sessionSchema, restoreSession(value, what), what);
    }),
    comparisons: comparisons.map((value, i) => {
      const what = `Comparison ${i + 1}`;
      return s.check(comparisonSchema, restoreComparison(value, what), what);
    }),
    others,
  };
}

/** A JSON array, one item to a line, from pages of items. */
export function* jsonList<T>(pages: Iterable<readonly T[]>, convert = (item: T): unknown => item): Generator<string> {
  let separator = "[\n";
  for (const page of pages) {
    if (page.length === 0) continue;
    yield separator + page.map((item) => JSON.stringify(convert(item))).join(",\n");
    separator = ",\n";
  }
  yield separator === "[\n" ? "[]" : "\n]";
}

export interface ArchiveParts {
  sessions?: Iterable<Session[]>;
  comparisons?: Comparison[];
  /** By the name of their kind: each job's JSON, in pieces. */
  jobs?: Record<string, Iterable<string>[]>;
}

export function* writeArchive({ sessions = [], comparisons = [], jobs = {} }: ArchiveParts): Generator<string> {
  yield `{"format":"trivisit","version":${EXPORT_VERSION},\n"sessions":`;
  yield* jsonList(sessions, storedForm);
  yield ',\n"comparisons":';
  yield* jsonList([comparisons], storedForm);
  // The format always has a list of sweeps, and those of other kinds of job only if there are any.
  for (const [kind, all] of Object.entries<Iterable<string>[]>({ sweeps: [], ...jobs })) {
    if (all.length === 0 && kind !== "sweeps") continue;
    yield `,\n"${kind}":[`;
    for (const [i, job] of all.entries()) {
      if (i > 0) yield ",\n";
      yield* job;
    }
    yield "]";
  }
  yield "}\n";
}
