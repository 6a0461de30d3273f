// Brings files into the library, all of them or none.

import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { restoreContent } from "../../shared/documents/restore.ts";
import { contentOf, type SessionContent, type Stamp } from "../../shared/documents/session.ts";
import {
  type ImportCounts,
  type ImportPreview,
  type ImportResult,
  PREVIEW_ROWS,
  type ReadOptions,
} from "../../shared/documents/transfer.ts";
import { CANCELLED, InputError } from "../../shared/errors.ts";
import { firstOf, least } from "../../shared/geometry/sequence.ts";
import {
  badRowsError,
  type Findings,
  noFindings,
  PROBLEMS_LISTED,
  remarksOf,
  together,
} from "../files/tables/findings.ts";
import type { Layout } from "../files/tables/row.ts";
import { countsOf } from "../jobs/imported.ts";
import { kindNamed } from "../jobs/kinds.ts";
import type { Tables } from "../store/tables.ts";
import { startedAhead, threadsForRows } from "../threads/pool.ts";
import { Thread } from "../threads/thread.ts";
import type { Context } from "./context.ts";
import type { ArchivedItems, ImportBatch, ImportHeading, Purpose } from "./import-reader.ts";
import { KnownCases } from "./known-cases.ts";
import type { Operation } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

export interface ImportRequest {
  file: string;
  /** If these are given they are all read, in place of `file`. One that cannot be read counts as a bad row does. */
  several?: { file: string; name: string }[];
  options: ReadOptions;
  /** For a preview: how many sessions its sample may have. */
  rows?: number;
}

/** What was found in all the files. */
type Summary = Omit<ImportPreview, "sample" | "unchanged">;

/** Calls `take` with each batch while the threads make the next. */
type Reading = (take: (batch: ImportBatch) => unknown) => Promise<Summary>;

const BATCHES_AHEAD = 8;

function* forever(): Generator<null> {
  for (;;) yield null;
}

const summaryOf = ({ kind, counts, notes }: ImportHeading, findings: Findings): Summary => ({
  kind,
  counts: { ...counts, sessions: findings.goodRows },
  problems: findings.problems,
  badRows: findings.badRows,
  badFiles: 0,
  notes: [...notes, ...remarksOf(findings)],
});

const NOTHING: Summary = summaryOf({ kind: "archive", counts: countsOf(), notes: [] }, noFindings());

function withFile(all: Summary, name: string, one: Summary): Summary {
  const counts = { ...all.counts };
  for (const key of Object.keys(counts) as (keyof typeof counts)[]) counts[key] += one.counts[key];
  const named = (lines: string[]): string[] => lines.map((line) => `${name}: ${line}`);
  return {
    kind: one.kind === "table" ? one.kind : all.kind,
    counts,
    problems: [...all.problems, ...named(one.problems)].slice(0, PROBLEMS_LISTED),
    badRows: all.badRows + one.badRows,
    badFiles: all.badFiles + one.badFiles,
    notes: [...all.notes, ...named(one.notes)],
  };
}

async function reading<T>(
  workerFile: string,
  { file, several, options }: ImportRequest,
  purpose: Purpose,
  operation: Operation,
  work: (read: Reading) => Promise<T>,
): Promise<T> {
  const storing = purpose === "store";
  const reader = new Thread<Tasks>(workerFile, "reading");
  const helpers: Thread<Tasks>[] = [];
  const close = (): Promise<unknown> => Promise.all([reader, ...helpers].map((thread) => thread.close()));
  operation.signal.addEventListener("abort", close, { once: true });
  let filesRead = 0;
  const advance = (fraction: number): void => operation.advance((filesRead + fraction) / (several?.length ?? 1));
  // Unpacking a workbook or checking a JSON file takes about half the time. Other files report nothing while they open.
  let opening = 0;
  reader.onProgress = (fraction) => {
    opening = 0.5;
    if (!operation.signal.aborted) advance(opening * fraction);
  };

  async function readOpened(heading: ImportHeading, take: Parameters<Reading>[0]): Promise<Summary> {
    const { layout, counts, question } = heading;
    // An answer would apply to every file, so among several this one is only named as bad.
    if (question && several) throw new InputError(question.message);
    if (question) return { ...summaryOf(heading, noFindings()), question: question.asked };
    const count = layout ? threadsForRows(counts.sessions) : 1;
    while (count > 1 && helpers.length < count) helpers.push(new Thread<Tasks>(workerFile, "rows"));
    const pool = count > 1 ? helpers : [reader];

    async function nextBatch(): Promise<ImportBatch | null> {
      const part = await reader.run("nextPart");
      if (!part || "findings" in part) return part;
      return least(pool, ({ load }) => load).run("batchOfBlock", part, layout as Layout, purpose);
    }

    let findings = noFindings();
    for await (const batch of startedAhead(forever(), BATCHES_AHEAD * pool.length, nextBatch)) {
      if (!batch) break;
      findings = together(findings, batch.findings);
      advance(opening + (1 - opening) * Math.min(1, (findings.goodRows + findings.badRows) / counts.sessions || 0));
      await take(batch);
      // Batches that are ready would otherwise follow each other with no turn for the window.
      await nextTurn();
    }
    advance(1);
    return summaryOf(heading, findings);
  }

  const readSeveral: Reading = async (take) => {
    let all = NOTHING;
    for (const { file: path, name } of several ?? []) {
      let hasRows = false;
      function takeNoting(batch: ImportBatch): unknown {
        hasRows ||= batch.findings.goodRows > 0;
        return take(batch);
      }
      const one = await reader
        .run("beginImport", path, options, storing)
        .then((heading) => readOpened(heading, takeNoting))
        .catch((error): Summary => {
          if (!(error instanceof InputError)) throw error;
          // Rows that have been taken cannot be given back, so this file cannot be skipped.
          if (hasRows) throw new InputError(`${name}: ${error.message}`);
          return { ...NOTHING, problems: [error.message], badFiles: 1 };
        });
      all = withFile(all, name, one);
      filesRead++;
    }
    return all;
  };

  try {
    if (several) return await work(readSeveral);
    const heading = await reader.run("beginImport", file, options, storing);
    return await work((take) => readOpened(heading, take));
  } catch (error) {
    throw operation.signal.aborted ? new Error(CANCELLED) : error;
  } finally {
    await close();
  }
}

/** For each item, its kind if an import would pass over it, and otherwise null. `seen` holds the earlier items of this import. */
function kindsIfHeld(
  tables: Tables,
  { rows = [], sessions = [], comparisons = [], jobs = [] }: ArchivedItems,
  seen: Set<string>,
  known: KnownCases,
): (keyof ImportCounts | null)[] {
  function ifHeld(kind: "sessions" | "comparisons", stamp: Stamp, json: string): typeof kind | null {
    const key = createHash("sha1")
      .update(stamp.id + json)
      .digest("base64");
    const isHeld = seen.has(key) || !tables[kind].documents.stampForImport(stamp, json);
    seen.add(key);
    return isHeld ? kind : null;
  }
  return [
    ...rows.map((row) => (known.has(tables, row) ? ("sessions" as const) : null)),
    ...sessions.map(({ stamp, json }) => ifHeld("sessions", stamp, json)),
    ...comparisons.map((one) => ifHeld("comparisons", one, tables.comparisons.documents.jsonOf(contentOf(one)))),
    ...jobs.map(({ kind, imported }) =>
      kindNamed(kind).holds(tables, imported) ? (kind as keyof ImportCounts) : null,
    ),
  ];
}

/** What an import would add. A preview of some `rows` is for a comparison, and so leaves out nothing that the library has. */
export async function previewImport(
  { store, workerFile }: Context,
  request: ImportRequest,
  operation: Operation,
): Promise<ImportPreview> {
  const known = new KnownCases();
  const isForLibrary = request.rows === undefined;
  while (isForLibrary && (await store.read((tables) => known.readPage(tables)))) await nextTurn();
  return reading(workerFile, request, known.isEmpty ? "check" : "match", operation, async (read) => {
    const sample: SessionContent[] = [];
    const room = request.rows ?? PREVIEW_ROWS;
    const seen = new Set<string>();
    const held: (keyof ImportCounts)[] = [];
    const summary = await read(async ({ items, sample: some }) => {
      const kinds = items && isForLibrary ? await store.read((tables) => kindsIfHeld(tables, items, seen, known)) : [];
      held.push(...kinds.filter((kind) => kind !== null));
      const stored = [
        ...(items?.rows ?? []).map((row) => row.content),
        ...(items?.sessions ?? []).map((one) => one.json),
      ];
      const first = <T>(all: T[]): T[] => all.filter((_, i) => !kinds[i]).slice(0, room - sample.length);
      // The batch's own sample is its first few, which may all be in the library.
      const isMatched = kinds.length > 0;
      sample.push(
        ...(isMatched ? first(stored).map((json) => restoreContent<SessionContent>(JSON.parse(json))) : first(some)),
      );
    });
    for (const kind of held) summary.counts[kind]--;
    return { ...summary, sample, unchanged: held.length };
  });
}

/** Some threads parse and solve while another stores, in one transaction. This thread only passes the batches on. */
export function importFile(
  { store, keeper, workerFile }: Context,
  request: ImportRequest & { skipBadRows: boolean },
  operation: Operation,
): Promise<ImportResult> {
  const writer = new Thread<Tasks>(workerFile, "reading");
  // The writer starts while the file is still being opened.
  writer.run("loadWriter").catch(() => null);
  const begin = (): Promise<void> => writer.run("beginTransaction", store.file);

  async function storeAll(read: Reading): Promise<ImportResult> {
    const added = { ...countsOf(), unchanged: 0 };
    let doomed = false;
    const { badRows, badFiles, problems, notes } = await read(async ({ findings, records }) => {
      // After a bad row nothing more is stored, but the rest is still read, to count its bad rows.
      doomed ||= findings.badRows > 0 && !request.skipBadRows;
      if (doomed || !records) return;
      const counts = await writer.runUntil(operation.signal, "storeRecords", records);
      for (const [key, count] of Object.entries(counts)) added[key as keyof typeof added] += count;
    });
    if (doomed) throw badRowsError({ problems, badRows });
    if (badFiles > 0 && !request.skipBadRows) throw new InputError(firstOf(problems));
    // The commit cannot be cancelled.
    await writer.run("commitTransaction");
    return { ...added, badRows, ...(request.several && { badFiles }), remarks: [...notes, ...problems] };
  }

  return reading(workerFile, request, "store", operation, async (read) => {
    const result = await store.longWrite(begin, () => storeAll(read).finally(() => writer.close()));
    keeper.noteSaved();
    return result;
  }).finally(() => writer.close());
}
