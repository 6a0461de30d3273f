// Sessions, comparisons, sweeps and searches as CSV or JSON, a page at a time so that memory stays flat.

import type { DataExport } from "../../shared/api/contract.ts";
import { type ComparisonContent, edgesIn, normalise } from "../../shared/documents/comparison.ts";
import type { Session } from "../../shared/documents/session.ts";
import { rowColumns, type Sweep } from "../../shared/documents/sweep.ts";
import { FILE_LIMITS, MEGABYTE } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { isTriangle } from "../../shared/geometry/triangle.ts";
import { TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { type ArchiveParts, needsVersion3, writeArchive } from "../files/archive/archive.ts";
import { writeWhole } from "../files/disk.ts";
import { searchTex } from "../files/latex/search-table.ts";
import { sweepTex } from "../files/latex/sweep-table.ts";
import { BYTE_ORDER_MARK, caseHeader, csvLines } from "../files/tables/csv.ts";
import { searchCsv } from "../files/tables/search-csv.ts";
import { freshStamp } from "../store/documents.ts";
import type { Store } from "../store/store.ts";
import type { Tables } from "../store/tables.ts";
import { Thread } from "../threads/thread.ts";
import type { Job } from "./jobs.ts";
import { listingHead } from "./solving.ts";
import type { Tasks } from "./tasks.ts";

const PAGE = 250;

export function* sessionPages({ sessions: { documents } }: Tables, ids: string[] | null): Generator<Session[]> {
  if (ids) {
    for (let i = 0; i < ids.length; i += PAGE) yield ids.slice(i, i + PAGE).map((id) => documents.get(id));
    return;
  }
  for (let page = documents.page(0, PAGE); page.items.length > 0; page = documents.page(page.cursor, PAGE))
    yield page.items;
}

function* rowPages({ sweeps }: Tables, id: number, count: number): Generator<number[][]> {
  for (let from = 0; from < count; from += 4 * PAGE) yield sweeps.rows(id, from, 4 * PAGE);
}

function* counted<T>(pages: Iterable<T[]>, total: number, job: Job): Generator<T[]> {
  let done = 0;
  for (const page of pages) {
    done += page.length;
    job.advance(done / total);
    yield page;
  }
}

/** At the comparison's own scale, as its table shows it. */
async function* comparisonCsv(
  { cases, scale }: ComparisonContent,
  solver: Thread<Tasks>,
  job: Job,
): AsyncGenerator<string> {
  const polygons = edgesIn(cases).most > 3;
  yield csvLines([[...caseHeader(polygons), ...TRIANGLE_RATIOS.map((ratio) => `max ${ratio}`)]]);
  for (const [i, given] of cases.entries()) {
    job.advance(i / cases.length);
    yield await solver.runUntil(job.signal, "comparedRow", normalise(given, scale), polygons);
  }
}

/** Cases are solved on a thread of their own, since a page of polygons takes seconds. */
async function* writeCsv(parts: ArchiveParts, workerFile: string, job: Job): AsyncGenerator<string> {
  const { sessions, comparisons = [], sweeps: [sweep] = [], polygons = false } = parts;
  const solver = new Thread<Tasks>(workerFile, "rows");
  try {
    yield BYTE_ORDER_MARK;
    if (sweep) {
      yield csvLines([rowColumns(sweep.options)]);
      for (const page of sweep.rows)
        yield csvLines(page.map((row) => row.map((cell) => (Number.isNaN(cell) ? "" : cell))));
    } else if (sessions) {
      const listing = { format: "csv", polygons } as const;
      yield listingHead(listing);
      for (const page of sessions) yield await solver.runUntil(job.signal, "listingOf", page, listing);
    } else for (const comparison of comparisons) yield* comparisonCsv(comparison, solver, job);
  } finally {
    await solver.close();
  }
}

/** A JSON file that could not be imported again is not worth writing. */
function* importable(chunks: Iterable<string>): Generator<string> {
  let size = 0;
  for (const chunk of chunks) {
    size += Buffer.byteLength(chunk);
    if (size > FILE_LIMITS.archiveBytes) {
      throw new InputError(
        `That is over ${FILE_LIMITS.archiveBytes / MEGABYTE} MB, too much to import again as one JSON file. Export less at once, or use CSV.`,
      );
    }
    yield chunk;
  }
}

export function exportFile(
  store: Store,
  workerFile: string,
  content: DataExport,
  path: string,
  job: Job,
): Promise<void> {
  const write = (parts: ArchiveParts): Promise<void> =>
    writeWhole(path, content.format === "csv" ? writeCsv(parts, workerFile, job) : importable(writeArchive(parts)));
  // What is on screen needs no library, so it can be rescued when the library cannot be written.
  if (content.kind === "session")
    return write({
      sessions: [[{ ...freshStamp(), ...content.content }]],
      polygons: !isTriangle(content.content.shape),
      version3: needsVersion3(content.content),
    });
  if (content.kind === "comparison") return write({ comparisons: [{ ...freshStamp(), ...content.content }] });
  return store.long("read", async (tables) => {
    const withRows = (sweep: Sweep) => ({
      ...sweep,
      rows: counted(rowPages(tables, sweep.id, sweep.done), sweep.done, job),
    });
    /** Null stands for every session, and then the comparisons come too. */
    const sessionParts = async (ids: string[] | null): Promise<ArchiveParts> => ({
      sessions: counted(sessionPages(tables, ids), ids?.length ?? tables.sessions.count(), job),
      polygons: tables.sessions.holdPolygon(ids),
      version3: tables.sessions.needVersion3(ids),
      comparisons: ids ? [] : await tables.comparisons.list(),
    });
    if (content.kind === "sessions") {
      const { ids, filter } = content;
      return write(await sessionParts(filter ? await tables.sessions.matching(filter, ids ?? undefined) : ids));
    }
    if (content.kind === "everything") {
      // Oldest first, so that an import numbers them in the same order.
      return write({
        ...(await sessionParts(null)),
        sweeps: tables.sweeps.list().reverse().map(withRows),
        searches: tables.searches
          .list()
          .reverse()
          .map(({ id: _, ...search }) => search),
      });
    }
    if (content.kind === "search") {
      const { id: _, ...search } = tables.searches.get(content.id);
      if (content.format === "json") return write({ searches: [search] });
      return writeWhole(path, [
        content.format === "tex" ? searchTex(search, content) : BYTE_ORDER_MARK + searchCsv(search),
      ]);
    }
    const sweep = tables.sweeps.get(content.id);
    return content.format === "tex"
      ? writeWhole(path, [sweepTex(sweep, content)])
      : write({ sweeps: [withRows(sweep)] });
  });
}
