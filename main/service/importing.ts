// Brings a file into the library, all of it or none.

import { setImmediate as nextTurn } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { progressOf } from "../../shared/documents/search-runs.ts";
import type { StoredSearch } from "../../shared/documents/search-schema.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { rowColumns } from "../../shared/documents/sweep.ts";
import {
  type ImportPreview,
  type ImportResult,
  PREVIEW_ROWS,
  type ReadOptions,
} from "../../shared/documents/transfer.ts";
import { CANCELLED } from "../../shared/errors.ts";
import { least } from "../../shared/geometry/sequence.ts";
import { storedJson } from "../../shared/problem/public-names.ts";
import type { ArchivedSweep } from "../files/archive/archive.ts";
import { badRowsError, type Findings, noFindings, remarksOf, together } from "../files/tables/findings.ts";
import type { Layout } from "../files/tables/row.ts";
import { freshStamps } from "../store/documents.ts";
import type { Store } from "../store/store.ts";
import type { Tables } from "../store/tables.ts";
import { inOrder, threadsForRows } from "../threads/pool.ts";
import { Thread } from "../threads/thread.ts";
import type { ImportBatch, ImportHeading } from "./import-reader.ts";
import type { Job } from "./jobs.ts";
import type { Tasks } from "./tasks.ts";

const ROWS_AT_ONCE = 2000;

async function importSweep(
  { sweeps }: Tables,
  { name, createdAt, options, rows }: ArchivedSweep,
  job: Job,
): Promise<boolean> {
  const { length } = rowColumns(options);
  const count = rows.length / length;
  const present = sweeps
    .list()
    .some(
      (sweep) =>
        sweep.createdAt === createdAt &&
        sweep.name === name &&
        sweep.done >= count &&
        isDeepStrictEqual(sweep.options, options),
    );
  if (present) return false;
  const { id } = sweeps.create(name, options, createdAt);
  for (let from = 0; from < count; from += ROWS_AT_ONCE, await nextTurn()) {
    job.advance(from / count);
    sweeps.append(id, from, rows.subarray(from * length, (from + ROWS_AT_ONCE) * length));
  }
  return true;
}

function importSearch({ searches }: Tables, given: StoredSearch): boolean {
  const { name, createdAt, options, entries } = given;
  const present = searches
    .list()
    .some(
      (search) =>
        search.createdAt === createdAt &&
        search.name === name &&
        progressOf(search).done >= progressOf(given).done &&
        isDeepStrictEqual({ ...search.options, effort: options.effort }, options),
    );
  if (!present) searches.create(name, options, createdAt, entries);
  return !present;
}

export interface ImportRequest {
  file: string;
  options: ReadOptions;
}

interface Reading extends ImportHeading {
  /** Calls `take` with each batch while the threads make the next, and returns what was found in all. */
  each(take: (batch: ImportBatch) => unknown): Promise<Findings>;
}

const BATCHES_AHEAD = 8;

function* forever(): Generator<null> {
  for (;;) yield null;
}

async function reading<T>(
  workerFile: string,
  { file, options }: ImportRequest,
  storing: boolean,
  job: Job,
  work: (reading: Reading) => Promise<T>,
): Promise<T> {
  const reader = new Thread<Tasks>(workerFile, "reading");
  const threads = [reader];
  const close = (): Promise<unknown> => Promise.all(threads.map((thread) => thread.close()));
  job.signal.addEventListener("abort", close, { once: true });
  // Unpacking a workbook or checking a JSON file takes about half the time. Other files report nothing while they open.
  let opening = 0;
  reader.onProgress = (share) => {
    opening = 0.5;
    if (!job.signal.aborted) job.advance(opening * share);
  };
  try {
    const heading = await reader.run("beginImport", file, options, storing);
    const { layout, counts } = heading;
    const count = layout ? threadsForRows(counts.sessions) : 1;
    const pool = count > 1 ? Array.from({ length: count }, () => new Thread<Tasks>(workerFile, "rows")) : [reader];
    threads.push(...pool);

    async function nextBatch(): Promise<ImportBatch | null> {
      const part = await reader.run("nextPart");
      if (!part || "findings" in part) return part;
      return least(pool, ({ load }) => load).run("batchOfBlock", part, layout as Layout, storing);
    }

    return await work({
      ...heading,
      async each(take) {
        let findings = noFindings();
        for await (const batch of inOrder(pool, forever(), BATCHES_AHEAD, nextBatch)) {
          if (!batch) {
            await reader.run("endImport", findings);
            break;
          }
          findings = together(findings, batch.findings);
          const share = Math.min(1, (findings.goodRows + findings.badRows) / counts.sessions || 0);
          job.advance(opening + (1 - opening) * share);
          await take(batch);
          // Batches that are ready would otherwise follow each other with no turn for the window.
          await nextTurn();
        }
        job.advance(1);
        return findings;
      },
    });
  } catch (error) {
    throw job.signal.aborted ? new Error(CANCELLED) : error;
  } finally {
    await close();
  }
}

export const previewImport = (workerFile: string, request: ImportRequest, job: Job): Promise<ImportPreview> =>
  reading(workerFile, request, false, job, async ({ kind, counts, notes, each }) => {
    const sample: SessionContent[] = [];
    const findings = await each((batch) => sample.push(...batch.sample.slice(0, PREVIEW_ROWS - sample.length)));
    const { goodRows, badRows, problems } = findings;
    return {
      kind,
      counts: { ...counts, sessions: goodRows },
      sample,
      problems,
      badRows,
      notes: [...notes, ...remarksOf(findings)],
    };
  });

/** Other threads parse and solve while this one stores, a batch at a time, so the app stays responsive. */
export const importFile = (
  store: Store,
  workerFile: string,
  request: ImportRequest & { skipBadRows: boolean },
  job: Job,
): Promise<ImportResult> =>
  reading(workerFile, request, true, job, ({ notes, each }) =>
    store.long("write", async (tables) => {
      const { sessions, comparisons } = tables;
      const result = { sessions: 0, comparisons: 0, sweeps: 0, searches: 0, unchanged: 0 };
      let doomed = false;
      const findings = await each(async (batch) => {
        // The rest is still read, to count its bad rows.
        doomed ||= batch.findings.badRows > 0 && !request.skipBadRows;
        if (doomed) return;
        if (!batch.stamps) {
          sessions.add(batch.sessions, freshStamps());
          result.sessions += batch.sessions.length;
        }
        for (const [i, given] of batch.stamps?.entries() ?? []) {
          const row = batch.sessions[i]!;
          const stamp = sessions.documents.stampForImport(given, row.content);
          if (stamp) sessions.put(stamp, row);
          result[stamp ? "sessions" : "unchanged"]++;
        }
        for (const { id, createdAt, updatedAt, ...content } of batch.comparisons) {
          const stamp = comparisons.documents.stampForImport({ id, createdAt, updatedAt }, storedJson(content));
          if (stamp) comparisons.put(stamp, content);
          result[stamp ? "comparisons" : "unchanged"]++;
        }
        for (const sweep of batch.sweeps) result[(await importSweep(tables, sweep, job)) ? "sweeps" : "unchanged"]++;
        for (const search of batch.searches) result[importSearch(tables, search) ? "searches" : "unchanged"]++;
      });
      if (doomed) throw badRowsError(findings);
      return {
        ...result,
        badRows: findings.badRows,
        remarks: [...notes, ...remarksOf(findings), ...findings.problems],
      };
    }),
  );
