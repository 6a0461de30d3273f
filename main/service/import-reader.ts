// An import's side on the worker threads. One reads the file and hands it out in small parts, and any makes them into rows.

import { serialize } from "node:v8";
import type { Comparison } from "../../shared/documents/comparison.ts";
import { storedForm } from "../../shared/documents/restore.ts";
import { contentOf, LIMITS, type SessionContent, type Stamp } from "../../shared/documents/session.ts";
import type { ImportCounts, Question, ReadOptions } from "../../shared/documents/transfer.ts";
import { isAltered } from "../../shared/documents/worksheet.ts";
import { quote } from "../../shared/errors.ts";
import { formatCount } from "../../shared/notation/format.ts";
import type { Archive } from "../files/archive/archive.ts";
import { OpenQuestion } from "../files/question.ts";
import { openImport } from "../files/read.ts";
import { type Findings, noFindings } from "../files/tables/findings.ts";
import type { Block } from "../files/tables/lines.ts";
import { type Layout, sessionOfRow } from "../files/tables/row.ts";
import { readBlock, type Table } from "../files/tables/table.ts";
import { countsOf, type ImportedJob, readJobs } from "../jobs/imported.ts";
import { makespansOf } from "../solver/routes/summary.ts";
import { nameKey, type SessionRow, sessionRow } from "../store/session-row.ts";
import { progressReporter } from "../threads/thread.ts";
import type { TableRow } from "./known-cases.ts";

const BATCH = 500;

export interface ImportHeading {
  kind: "table" | "archive";
  /** For a table, the sessions are only about as many as this. */
  counts: ImportCounts;
  notes: string[];
  /** Only a table has a layout. */
  layout?: Layout;
  /** For a preview: the file cannot be read until this is answered. */
  question?: { asked: Question; message: string };
}

/** What one batch adds to the library. */
export interface Records {
  sessions: SessionRow[];
  /** One for each session of an archive. Null for the rows of a table, which get new stamps. */
  stamps: Stamp[] | null;
  comparisons: Comparison[];
  jobs: ImportedJob[];
}

export interface ImportBatch {
  findings: Findings;
  /** The first few sessions, for a preview. */
  sample: SessionContent[];
  /** `Records`, packed, since the main thread only passes them on to the thread that stores them. Null for a preview. */
  records: Uint8Array | null;
  /** For a preview: what the library is asked for, to tell whether it has these items already. */
  items?: ArchivedItems;
}

export interface ArchivedItems {
  rows?: TableRow[];
  /** With each one's content, as the library would store it. */
  sessions?: { stamp: Stamp; json: string }[];
  comparisons?: Comparison[];
  jobs?: ImportedJob[];
}

const packed = (records: Partial<Records>): Uint8Array =>
  serialize({ sessions: [], stamps: null, comparisons: [], jobs: [], ...records });
const rowOf = (content: SessionContent): SessionRow => sessionRow(content, makespansOf(content));

/** A preview only checks a table's rows, or also matches them against the library. */
export type Purpose = "store" | "check" | "match";

export function batchOfBlock(block: Block, layout: Layout, purpose: Purpose): ImportBatch {
  const [sample, sessions, rows]: [SessionContent[], SessionRow[], TableRow[]] = [[], [], []];
  const storing = purpose === "store";
  const findings = readBlock(block, layout, (row) => {
    const content = sessionOfRow(row);
    if (storing) sessions.push(rowOf(content));
    else if (sample.length < LIMITS.compared) sample.push(content);
    if (purpose === "match")
      rows.push({ nameKey: nameKey(content.name), content: JSON.stringify(storedForm(content)) });
  });
  return { findings, sample, records: storing ? packed({ sessions }) : null, items: { rows } };
}

function* archiveBatches(
  { sessions, comparisons }: Archive,
  jobs: ImportedJob[],
  storing: boolean,
): Generator<ImportBatch> {
  for (let from = 0; from < sessions.length; from += BATCH) {
    const some = sessions.slice(from, from + BATCH);
    const stamps = some.map(({ id, createdAt, updatedAt }) => ({ id, createdAt, updatedAt }));
    yield {
      findings: { ...noFindings(), goodRows: some.length },
      sample: storing ? [] : some.slice(0, LIMITS.compared).map(contentOf),
      records: storing ? packed({ sessions: some.map(contentOf).map(rowOf), stamps }) : null,
      items: storing
        ? undefined
        : { sessions: some.map((one, i) => ({ stamp: stamps[i]!, json: JSON.stringify(storedForm(contentOf(one))) })) },
    };
  }
  const batchOf = (records: Pick<ArchivedItems, "comparisons" | "jobs">): ImportBatch => ({
    findings: noFindings(),
    sample: [],
    records: storing ? packed(records) : null,
    items: storing ? undefined : records,
  });
  for (let from = 0; from < comparisons.length; from += BATCH)
    yield batchOf({ comparisons: comparisons.slice(from, from + BATCH) });
  for (const job of jobs) yield batchOf({ jobs: [job] });
}

function noteOnAltered(sessions: readonly SessionContent[]): string[] {
  const names = sessions.filter(isAltered).map(({ name }) => quote(name));
  if (names.length === 0) return [];
  const some = names.slice(0, 3).join(", ") + (names.length > 3 ? ", …" : "");
  return [`The shape, start, fleet or rules have been altered in ${formatCount(names.length, "answer")}: ${some}.`];
}

/** The file that is being read. Each import has a reading thread of its own, which ends with the import. */
let parts: Iterator<ImportBatch | Block> | undefined;
let table: (Table & { close(): void }) | undefined;

export async function beginImport(file: string, options: ReadOptions, storing: boolean): Promise<ImportHeading> {
  table?.close();
  table = undefined;
  const contents = await openImport(file, options, progressReporter()).catch((error) =>
    error instanceof OpenQuestion && !storing ? error : Promise.reject(error),
  );
  if (contents instanceof OpenQuestion) {
    const question = { asked: contents.question, message: contents.message };
    return { kind: "table", notes: [], counts: countsOf(), question };
  }
  const { kind, notes } = contents;
  if (contents.kind === "table") {
    table = contents;
    parts = contents.blocks()[Symbol.iterator]();
    return { kind, notes, counts: countsOf(contents.rows), layout: contents.layout };
  }
  const { sessions, comparisons } = contents;
  const jobs = await readJobs(contents);
  parts = archiveBatches(contents, jobs, storing);
  return {
    kind,
    notes: [...notes, ...noteOnAltered(sessions), ...jobs.flatMap((job) => job.notes)],
    counts: countsOf(sessions.length, comparisons.length, jobs),
  };
}

/** An archive comes as batches, and a table as blocks of text. */
export function nextPart(): ImportBatch | Block | null {
  if (!parts) throw new Error("The thread that was reading the file has died. Nothing was imported.");
  return parts.next().value ?? null;
}
