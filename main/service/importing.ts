// Brings a file into the library, all of it or none.

import { setImmediate as nextTurn } from "node:timers/promises";
import type { SessionContent } from "../../shared/documents/session.ts";
import {
  type ImportPreview,
  type ImportResult,
  PREVIEW_ROWS,
  type ReadOptions,
} from "../../shared/documents/transfer.ts";
import { CANCELLED } from "../../shared/errors.ts";
import { least } from "../../shared/geometry/sequence.ts";
import { badRowsError, type Findings, noFindings, remarksOf, together } from "../files/tables/findings.ts";
import type { Layout } from "../files/tables/row.ts";
import { countsOf } from "../jobs/imported.ts";
import { unpackOutcome } from "../store/transaction.ts";
import { inOrder, threadsForRows } from "../threads/pool.ts";
import { Thread } from "../threads/thread.ts";
import type { Context } from "./context.ts";
import type { ImportBatch, ImportHeading } from "./import-reader.ts";
import type { Operation } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

export interface ImportRequest {
  file: string;
  options: ReadOptions;
  /** For a preview: how many sessions its sample may have. */
  rows?: number;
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
  operation: Operation,
  work: (reading: Reading) => Promise<T>,
): Promise<T> {
  const reader = new Thread<Tasks>(workerFile, "reading");
  const threads = [reader];
  const close = (): Promise<unknown> => Promise.all(threads.map((thread) => thread.close()));
  operation.signal.addEventListener("abort", close, { once: true });
  // Unpacking a workbook or checking a JSON file takes about half the time. Other files report nothing while they open.
  let opening = 0;
  reader.onProgress = (fraction) => {
    opening = 0.5;
    if (!operation.signal.aborted) operation.advance(opening * fraction);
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
          const fraction = Math.min(1, (findings.goodRows + findings.badRows) / counts.sessions || 0);
          operation.advance(opening + (1 - opening) * fraction);
          await take(batch);
          // Batches that are ready would otherwise follow each other with no turn for the window.
          await nextTurn();
        }
        operation.advance(1);
        return findings;
      },
    });
  } catch (error) {
    throw operation.signal.aborted ? new Error(CANCELLED) : error;
  } finally {
    await close();
  }
}

export const previewImport = (
  workerFile: string,
  request: ImportRequest,
  operation: Operation,
): Promise<ImportPreview> =>
  reading(workerFile, request, false, operation, async ({ kind, counts, notes, each }) => {
    const sample: SessionContent[] = [];
    const findings = await each((batch) =>
      sample.push(...batch.sample.slice(0, (request.rows ?? PREVIEW_ROWS) - sample.length)),
    );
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

/** Some threads parse and solve while another stores, in one transaction. This thread only passes the batches on. */
export function importFile(
  { store, keeper, workerFile }: Context,
  request: ImportRequest & { skipBadRows: boolean },
  operation: Operation,
): Promise<ImportResult> {
  const writer = new Thread<Tasks>(workerFile, "reading");
  // The writer starts while the file is still being opened.
  writer.run("loadWriter").catch(() => null);
  const begin = async (): Promise<null> => unpackOutcome(await writer.run("beginTransaction", store.file));

  async function storeAll({ notes, each }: Reading): Promise<ImportResult> {
    const added = { sessions: 0, comparisons: 0, ...countsOf([]), unchanged: 0 };
    let doomed = false;
    const findings = await each(async ({ findings: { badRows }, records }) => {
      // After a bad row nothing more is stored, but the rest is still read, to count its bad rows.
      doomed ||= badRows > 0 && !request.skipBadRows;
      if (doomed || !records) return;
      const counts = unpackOutcome(await writer.runUntil(operation.signal, "storeRecords", records));
      for (const [key, count] of Object.entries(counts)) added[key as keyof typeof added] += count;
    });
    if (doomed) throw badRowsError(findings);
    // The commit cannot be cancelled.
    unpackOutcome(await writer.run("commitTransaction"));
    return { ...added, badRows: findings.badRows, remarks: [...notes, ...remarksOf(findings), ...findings.problems] };
  }

  return reading(workerFile, request, true, operation, async (file) => {
    const result = await store.writeElsewhere(begin, () => storeAll(file).finally(() => writer.close()));
    keeper.noteSaved();
    return result;
  }).finally(() => writer.close());
}
