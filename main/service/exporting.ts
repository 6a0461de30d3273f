// Sessions, comparisons and jobs as files, a page at a time so that memory stays flat.

import type { DataExport } from "../../shared/api/contract.ts";
import { rowsOfMarks } from "../../shared/documents/marks.ts";
import type { Session } from "../../shared/documents/session.ts";
import { FILE_LIMITS, MEGABYTE } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { isConcealed } from "../../shared/problem/question.ts";
import { type ArchiveParts, writeArchive } from "../files/archive/archive.ts";
import { type Chunks, writeWhole } from "../files/disk.ts";
import { csvLines, furtherColumnsFor, writeCsv } from "../files/tables/csv.ts";
import { JOB_KINDS, kindNamed } from "../jobs/kinds.ts";
import { SEARCHES } from "../jobs/search.ts";
import { freshStamp } from "../store/documents.ts";
import type { Tables } from "../store/tables.ts";
import { Thread } from "../threads/thread.ts";
import { comparisonCsv, comparisonLatex } from "./comparison-tables.ts";
import type { Context } from "./context.ts";
import { type Listing, listingHead } from "./listing.ts";
import type { Operation } from "./operations.ts";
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

function* counted<T>(pages: Iterable<T[]>, total: number, operation: Operation): Generator<T[]> {
  let done = 0;
  for (const page of pages) {
    done += page.length;
    operation.advance(done / total);
    yield page;
  }
}

async function* sessionsCsv(
  pages: Iterable<Session[]>,
  columns: Omit<Listing, "format">,
  solver: Thread<Tasks>,
  { signal }: Operation,
  storedValues?: (id: string) => object,
): AsyncGenerator<string> {
  const listing = { format: "csv", ...columns } as const;
  yield listingHead(listing);
  for (const page of pages) {
    const cases = storedValues ? page.map((one) => ({ ...one, values: storedValues(one.id) })) : page;
    yield await solver.runUntil(signal, "listingOf", cases, listing);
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

export async function exportFile(
  { store, workerFile }: Context,
  content: DataExport,
  path: string,
  operation: Operation,
): Promise<void> {
  // Cases are solved on a thread of their own, since a page of polygons takes seconds.
  const solver = new Thread<Tasks>(workerFile, "rows");
  const writeTable = (lines: Chunks): Promise<void> => writeCsv(path, lines).finally(() => solver.close());
  const writeJson = (parts: ArchiveParts): Promise<void> => writeWhole(path, importable(writeArchive(parts)));

  // What is on screen needs no library, so it can be rescued when the library cannot be read.
  if (content.kind === "curve") return writeTable([csvLines(content.rows)]);
  if (content.kind === "session") {
    const sessions = [[{ ...freshStamp(), ...content.content }]];
    if (content.format === "json") return writeJson({ sessions });
    const one = content.content;
    const columns = { ...furtherColumnsFor([one]), answers: one.problem !== undefined, concealed: isConcealed(one) };
    return writeTable(sessionsCsv(sessions, columns, solver, operation));
  }
  if (content.kind === "comparison") {
    if (content.format === "json") return writeJson({ comparisons: [{ ...freshStamp(), ...content.content }] });
    if (content.format === "csv") return writeTable(comparisonCsv(content.content, solver, operation));
    const table = await comparisonLatex(content.content, content, solver, operation).finally(() => solver.close());
    return writeWhole(path, [table]);
  }

  if (content.kind === "marks") {
    const answers = await store.long("read", ({ sessions }) => sessions.answers(content.filter));
    if (answers.length === 0) throw new InputError("There are no answers to a worksheet here, and so no marks.");
    const table = await solver.runUntil(operation.signal, "markClass", answers).finally(() => solver.close());
    return writeCsv(path, [csvLines(rowsOfMarks(table))]);
  }

  if (content.kind === "proofs") {
    const search = await store.read((tables) => SEARCHES.table(tables).get(content.id));
    const { searchProofsZip } = await import("./search-proofs.ts");
    return writeWhole(path, [await searchProofsZip(workerFile, search, content, operation)]);
  }

  return store.long("read", async (tables) => {
    const { sessions, comparisons } = tables;
    if (content.kind === "sessions" || content.kind === "everything") {
      const { ids: given = null, filter = undefined, shown = undefined } = content.kind === "sessions" ? content : {};
      const ids = filter ? await sessions.matching(filter, given ?? undefined) : given;
      const pages = counted(sessionPages(tables, ids), ids?.length ?? sessions.count(), operation);
      if (content.format === "csv")
        return writeTable(
          sessionsCsv(
            pages,
            {
              polygons: sessions.holdPolygon(ids),
              rules: sessions.holdOtherRules(ids),
              answers: sessions.holdAnswers(ids),
              shown,
            },
            solver,
            operation,
            shown && sessions.valuesById(shown),
          ),
        );
      const jobs: ArchiveParts["jobs"] = {};
      for (const kind of content.kind === "everything" ? JOB_KINDS : []) {
        // An import then numbers them in the same order.
        const oldestFirst = kind.table(tables).list().reverse();
        jobs[kind.name] = oldestFirst.map((job) => kind.json(tables, job, operation.advance));
      }
      return writeJson({ sessions: pages, comparisons: ids ? [] : await comparisons.list(), jobs });
    }
    const kind = kindNamed(content.of);
    const job = kind.table(tables).get(content.id);
    if (content.format === "tex") return writeWhole(path, [await kind.latex(job, content)]);
    if (content.format === "csv") return writeTable(await kind.csv(tables, job, operation.advance));
    return writeJson({ jobs: { [kind.name]: [kind.json(tables, job, operation.advance)] } });
  });
}
