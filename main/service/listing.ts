// Solves every case of a file, a block at a time, on as many threads as are worth starting.

import type { Details } from "../../shared/documents/session.ts";
import { firstOf, least } from "../../shared/geometry/sequence.ts";
import { formatNumber, formatShape, shorten } from "../../shared/notation/format.ts";
import type { Case } from "../../shared/problem/case.ts";
import { withPublicShape } from "../../shared/problem/public-names.ts";
import { measure, quantityNamed } from "../../shared/problem/quantities.ts";
import { TRIANGLE_QUANTITIES } from "../../shared/problem/triangle-only.ts";
import { columns } from "../files/tables/aligned.ts";
import { caseCells, caseHeader, csvLines } from "../files/tables/csv.ts";
import type { Findings } from "../files/tables/findings.ts";
import type { Block } from "../files/tables/lines.ts";
import type { Layout } from "../files/tables/row.ts";
import { readBlock, type Table } from "../files/tables/table.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { summaryOf } from "../solver/routes/summary.ts";
import { startedAhead, threadsForRows } from "../threads/pool.ts";
import { Thread } from "../threads/thread.ts";
import { ratiosListed, type WorstListing, worstHead, worstListingOf } from "./worst-listing.ts";

export interface Listing {
  format: "csv" | "json" | "text";
  polygons: boolean;
  /** Given this, each case is listed by its worst starts instead of by its own. */
  worst?: WorstListing;
}
type Named = Case & Partial<Details>;

const LIST_HEADER = ["name", "angles", ...TRIANGLE_QUANTITIES, "order"];
const LIST_WIDTHS = [28, 24, ...TRIANGLE_QUANTITIES.map(() => 9)];

function listRow(one: Named): string[] {
  const { times, order } = summaryOf(one.shape, one.start);
  const values = TRIANGLE_QUANTITIES.map((quantity) => formatNumber(measure(times, quantityNamed(quantity)), 7));
  return [shorten(one.name ?? "", firstOf(LIST_WIDTHS)), formatShape(one.shape), ...values, order];
}

export function listingHead({ format, polygons, worst }: Listing): string {
  if (format === "json") return "";
  if (worst) return worstHead(format);
  return format === "csv" ? csvLines([caseHeader(polygons)]) : columns([LIST_HEADER], LIST_WIDTHS);
}

/** For JSON, each item comes after a comma and a line break. */
export function listingOf(cases: readonly Named[], { format, polygons, worst }: Listing): string {
  if (worst) return worstListingOf(cases, format, worst);
  if (format === "csv") return csvLines(cases.map((one) => caseCells(one, summaryOf(one.shape, one.start), polygons)));
  if (format === "text") return columns(cases.map(listRow), LIST_WIDTHS);
  return cases
    .map(
      ({ name = "", notes = "", ...one }) =>
        `,\n${JSON.stringify(withPublicShape({ name, notes, ...solveCase(one) }))}`,
    )
    .join("");
}

export function solveBlock(block: Block, layout: Layout, listing: Listing): { bytes: Uint8Array; findings: Findings } {
  // Encoded row by row, since a block's text kept in pieces is slow to collect and to join.
  const lines: Buffer[] = [];
  // Columns can be lined up only among rows that are written together.
  const aligned: Named[] = [];
  const { worst } = listing;
  const findings = readBlock(
    block,
    layout,
    (one) => (listing.format === "text" ? aligned.push(one) : lines.push(Buffer.from(listingOf([one], listing)))),
    worst && ((one) => ratiosListed(one.shape, worst)),
  );
  return { bytes: Buffer.concat([...lines, Buffer.from(listingOf(aligned, listing))]), findings };
}

const BLOCKS_AHEAD = 8;

/** The blocks' results, in order. */
export async function* solveTable(
  table: Table,
  listing: Listing,
  workerFile: string,
): AsyncGenerator<ReturnType<typeof solveBlock>> {
  // One polygon, or one search for worst starts, takes as long as dozens of triangles.
  const threads = threadsForRows(table.polygons ? Infinity : table.rows * (listing.worst ? 20 : 1));
  if (threads === 1) {
    for (const block of table.blocks()) yield solveBlock(block, table.layout, listing);
    return;
  }
  const pool = Array.from(
    { length: threads },
    () => new Thread<{ solveBlock: typeof solveBlock }>(workerFile, listing.worst ? "searching" : "rows"),
  );
  try {
    yield* startedAhead(table.blocks(), BLOCKS_AHEAD * threads, (block) =>
      least(pool, ({ load }) => load).run("solveBlock", block, table.layout, listing),
    );
  } finally {
    await Promise.all(pool.map((thread) => thread.close()));
  }
}
