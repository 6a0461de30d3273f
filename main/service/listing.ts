// Solves every case of a file, a block at a time, on as many threads as are worth starting.

import type { SessionContent } from "../../shared/documents/session.ts";
import { isAltered } from "../../shared/documents/worksheet.ts";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import { firstOf, least } from "../../shared/geometry/sequence.ts";
import { formatNumber, formatShape, shorten } from "../../shared/notation/format.ts";
import type { Case } from "../../shared/problem/case.ts";
import { type CaseQuantity, titleOf, type Value } from "../../shared/problem/case-quantities.ts";
import { withPublicShape } from "../../shared/problem/public-names.ts";
import { measure, quantityNamed } from "../../shared/problem/quantities.ts";
import { rulesInWords } from "../../shared/problem/rules.ts";
import { TRIANGLE_QUANTITIES } from "../../shared/problem/triangle-only.ts";
import { columns } from "../files/tables/aligned.ts";
import { caseCells, caseHeader, csvLines, type FurtherColumns } from "../files/tables/csv.ts";
import type { Findings } from "../files/tables/findings.ts";
import type { Block } from "../files/tables/lines.ts";
import type { Layout } from "../files/tables/row.ts";
import { readBlock, type Table } from "../files/tables/table.ts";
import { marker } from "../solver/quantities/marks.ts";
import { valuesOf } from "../solver/quantities/values.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { summaryOf } from "../solver/routes/summary.ts";
import { startedAhead, threadsForRows } from "../threads/pool.ts";
import { Thread } from "../threads/thread.ts";
import { ratiosListed, type WorstListing, worstHead, worstListingOf } from "./worst-listing.ts";

export interface Listing extends FurtherColumns {
  format: "csv" | "json" | "text";
  /** Given this, each case is listed by its worst starts instead of by its own. */
  worst?: WorstListing;
  /** Some of the cases are answers to worksheets, so a CSV table has columns for their marks. */
  answers?: boolean;
  /** The screen is hiding the answer to the case's question, so a CSV table has no time, order or loss. */
  concealed?: boolean;
  /** The quantities on the screen. A CSV table ends with those for which it has no column otherwise. */
  shown?: readonly CaseQuantity[];
}
/** `values` are those of the shown quantities that the library already has. */
type Named = Case & Partial<SessionContent> & { values?: Partial<Record<CaseQuantity, Value>> };

const UNSOLVED = { times: [], order: "", costs: [] };
const MARK_HEADER = ["answer", "loss", "altered"];

function markCells(one: Named, mark: ReturnType<typeof marker>, concealed = false): (string | number)[] {
  if (one.problem === undefined) return ["", "", ""];
  const marked = mark(one);
  return [marked?.own ?? "", concealed ? "" : (marked?.loss ?? ""), String(isAltered(one))];
}

const fixedHeaderOf = (listing: Listing): string[] => [...caseHeader(listing), ...(listing.answers ? MARK_HEADER : [])];

const furtherIn = (listing: Listing): CaseQuantity[] =>
  listing.shown?.filter((quantity) => !fixedHeaderOf(listing).includes(quantity)) ?? [];

function quantityCell(one: Named, quantity: CaseQuantity): string | number {
  const stored = one.values?.[quantity];
  return (stored === undefined ? valuesOf(one, [quantity])[0] : stored) ?? "";
}

const LIST_HEADER = ["name", "angles", ...TRIANGLE_QUANTITIES, "order"];
const LIST_WIDTHS = [28, 24, ...TRIANGLE_QUANTITIES.map(() => 9)];

/** Before a column of rules, the order needs a width too. */
const widthsOf = ({ polygons, rules }: Listing): number[] =>
  rules ? [...LIST_WIDTHS, polygons ? 3 * MOST_EDGES - 1 : 5] : LIST_WIDTHS;

function listRow(one: Named, rules: boolean): string[] {
  const { times, order } = summaryOf(one.shape, one.start, one.rules);
  const values = TRIANGLE_QUANTITIES.map((quantity) => measure(times, quantityNamed(quantity))).map((value) =>
    Number.isNaN(value) ? "–" : formatNumber(value, 7),
  );
  return [
    shorten(one.name ?? "", firstOf(LIST_WIDTHS)),
    formatShape(one.shape),
    ...values,
    order,
    ...(rules ? [rulesInWords(one.rules)] : []),
  ];
}

export function listingHead(listing: Listing): string {
  const { format, rules, worst } = listing;
  if (format === "json") return "";
  if (worst) return worstHead(format, rules);
  return format === "csv"
    ? csvLines([[...fixedHeaderOf(listing), ...furtherIn(listing).map(titleOf)]])
    : columns([[...LIST_HEADER, ...(rules ? ["rules"] : [])]], widthsOf(listing));
}

/** For JSON, each item comes after a comma and a line break. */
export function listingOf(cases: readonly Named[], listing: Listing): string {
  const { format, rules, worst } = listing;
  if (worst) return worstListingOf(cases, format, worst, rules);
  if (format === "csv") {
    const [mark, further] = [listing.answers && marker(), furtherIn(listing)];
    return csvLines(
      cases.map((one) => {
        const cells = caseCells(
          one,
          listing.concealed ? UNSOLVED : summaryOf(one.shape, one.start, one.rules),
          listing,
        );
        if (mark) cells.push(...markCells(one, mark, listing.concealed));
        for (const quantity of further) cells.push(quantityCell(one, quantity));
        return cells;
      }),
    );
  }
  if (format === "text")
    return columns(
      cases.map((one) => listRow(one, rules)),
      widthsOf(listing),
    );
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
    worst && ((one) => ratiosListed(one, worst)),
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
