// An import's side on the worker threads. One reads the file and hands it out in small parts, and any makes them into rows.

import type { Comparison } from "../../shared/documents/comparison.ts";
import { contentOf, type SessionContent, type Stamp, sessionOf } from "../../shared/documents/session.ts";
import { type ImportCounts, PREVIEW_ROWS, type ReadOptions } from "../../shared/documents/transfer.ts";
import type { Archive, ArchivedSweep } from "../files/archive/archive.ts";
import { openImport } from "../files/read.ts";
import { type Findings, noFindings } from "../files/tables/findings.ts";
import type { Block } from "../files/tables/lines.ts";
import type { Layout } from "../files/tables/row.ts";
import { readBlock, type Table } from "../files/tables/table.ts";
import { recheckSearch } from "../search/recheck.ts";
import { makespansOf } from "../solver/routes/summary.ts";
import { type SessionRow, sessionRow } from "../store/session-row.ts";
import { reportProgress } from "../threads/thread.ts";

const BATCH = 500;

export interface ImportHeading {
  kind: "table" | "archive";
  /** For a table, the sessions are only about as many as this. */
  counts: ImportCounts;
  notes: string[];
  /** Of a table. */
  layout?: Layout;
}

export interface ImportBatch {
  findings: Findings;
  sample: SessionContent[];
  sessions: SessionRow[];
  /** One for each session. The rows of a table have none. */
  stamps: Stamp[] | null;
  /** These come in batches of their own, after an archive's sessions. */
  comparisons: Comparison[];
  sweeps: ArchivedSweep[];
  searches: Archive["searches"];
}

const emptyBatch = (): ImportBatch => ({
  findings: noFindings(),
  sample: [],
  sessions: [],
  stamps: null,
  comparisons: [],
  sweeps: [],
  searches: [],
});

/** Without `storing` the rows are only checked. */
function addTo({ sample, sessions }: ImportBatch, content: SessionContent, storing: boolean): void {
  if (storing) sessions.push(sessionRow(content, makespansOf(content)));
  else if (sample.length < PREVIEW_ROWS) sample.push(content);
}

export function batchOfBlock(block: Block, layout: Layout, storing: boolean): ImportBatch {
  const batch = emptyBatch();
  batch.findings = readBlock(block, layout, (row) => {
    const content = sessionOf(row, row.name || `Line ${row.line}`);
    addTo(batch, Object.assign(content, { notes: row.notes, tags: row.tags }), storing);
  });
  return batch;
}

function* archiveBatches(
  { sessions, comparisons, sweeps, searches }: Archive,
  storing: boolean,
): Generator<ImportBatch> {
  for (let from = 0; from < sessions.length; from += BATCH) {
    const some = sessions.slice(from, from + BATCH);
    const batch = emptyBatch();
    for (const session of some) addTo(batch, contentOf(session), storing);
    batch.findings.goodRows = some.length;
    batch.stamps = some.map(({ id, createdAt, updatedAt }) => ({ id, createdAt, updatedAt }));
    yield batch;
  }
  if (!storing) return;
  for (let from = 0; from < comparisons.length; from += BATCH)
    yield { ...emptyBatch(), comparisons: comparisons.slice(from, from + BATCH) };
  for (const sweep of sweeps) yield { ...emptyBatch(), sweeps: [sweep] };
  for (const search of searches) yield { ...emptyBatch(), searches: [search] };
}

/** Each reading has a thread of its own, which ends with it. */
let parts: Iterator<ImportBatch | Block> | undefined;
let table: Table | undefined;

export async function beginImport(file: string, options: ReadOptions, storing: boolean): Promise<ImportHeading> {
  let percent = 0;
  const contents = await openImport(file, options, (share) => {
    if (Math.floor(100 * share) !== percent) reportProgress(share);
    percent = Math.floor(100 * share);
  });
  const { kind, notes } = contents;
  if (contents.kind === "table") {
    table = contents;
    parts = contents.blocks()[Symbol.iterator]();
    return {
      kind,
      notes,
      counts: { sessions: contents.rows, comparisons: 0, sweeps: 0, searches: 0 },
      layout: contents.layout,
    };
  }
  const { sessions, comparisons, sweeps } = contents;
  const rechecked = contents.searches.map(recheckSearch);
  const searches = rechecked.map(({ search }) => search);
  parts = archiveBatches({ ...contents, searches }, storing);
  return {
    kind,
    notes: [...notes, ...rechecked.flatMap((one) => one.notes)],
    counts: {
      sessions: sessions.length,
      comparisons: comparisons.length,
      sweeps: sweeps.length,
      searches: searches.length,
    },
  };
}

/** An archive comes as batches, and a table as blocks of text. */
export function nextPart(): ImportBatch | Block | null {
  if (!parts) throw new Error("The thread that was reading the file has died. Nothing was imported.");
  return parts.next().value ?? null;
}

export const endImport = (findings: Findings): void => table?.requireRows(findings);
