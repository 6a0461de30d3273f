// Trivisit's own JSON file, which holds sessions, comparisons and jobs without loss.

import { z } from "zod";
import type { Comparison } from "../../../shared/documents/comparison.ts";
import { comparisonSchema } from "../../../shared/documents/comparison-schema.ts";
import { NEWEST_VERSION } from "../../../shared/documents/export-version.ts";
import { COMPARISON, SESSION } from "../../../shared/documents/public-records.ts";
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

/** Other tools leave out what is empty, or write null for it. */
function withDetails(session: unknown): unknown {
  if (typeof session !== "object" || session === null || Array.isArray(session)) return session;
  const { notes, tags, startName } = session as Partial<Session>;
  return { ...session, notes: notes ?? "", tags: tags ?? [], startName: startName ?? null };
}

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
  if (!Number.isInteger(parsed.version) || Number(parsed.version) < 1 || Number(parsed.version) > NEWEST_VERSION) {
    const newer = typeof parsed.version === "number" && parsed.version > NEWEST_VERSION;
    throw new InputError(
      newer
        ? `The file is from a newer Trivisit (format version ${parsed.version}; this one reads up to ${NEWEST_VERSION}).`
        : 'The file has no valid "version" number.',
    );
  }
  const { sessions, comparisons, ...others } = s.check(outline, parsed, "The file");
  return {
    kind: "archive",
    notes: ZONELESS.test(text) ? ["Times that name no zone were read as UTC."] : [],
    sessions: sessions.map((value, i) => {
      if (i % SESSIONS_TO_A_REPORT === 0) onProgress?.(i / sessions.length);
      return s.check(sessionSchema, withDetails(value), `Session ${i + 1}`);
    }),
    comparisons: comparisons.map((value, i) => s.check(comparisonSchema, value, `Comparison ${i + 1}`)),
    others,
  };
}

/** A JSON array, one item to a line, from pages of items. */
export function* jsonList(pages: Iterable<readonly unknown[]>): Generator<string> {
  let separator = "[\n";
  for (const page of pages) {
    if (page.length === 0) continue;
    yield separator + page.map((item) => JSON.stringify(item)).join(",\n");
    separator = ",\n";
  }
  yield separator === "[\n" ? "[]" : "\n]";
}

export interface ArchiveParts {
  version: number;
  sessions?: Iterable<Session[]>;
  comparisons?: Comparison[];
  /** By the name of their kind: each job's JSON, in pieces. */
  jobs?: Record<string, Iterable<string>[]>;
}

function* publicPages(pages: Iterable<Session[]>): Generator<unknown[]> {
  for (const page of pages) yield page.map((session) => SESSION.toPublic(session));
}

export function* writeArchive({
  version,
  sessions = [],
  comparisons = [],
  jobs = {},
}: ArchiveParts): Generator<string> {
  yield `{"format":"trivisit","version":${version},\n"sessions":`;
  yield* jsonList(publicPages(sessions));
  yield ',\n"comparisons":';
  yield* jsonList([comparisons.map((comparison) => COMPARISON.toPublic(comparison))]);
  // Every version has a list of sweeps, even an empty one. Later kinds are written only if there are any.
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
