// A table of cases, as people really save one.

import type { ReadOptions } from "../../../shared/documents/transfer.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import type { Text } from "../decode.ts";
import { type Findings, noFindings, together } from "./findings.ts";
import { findHeader, type Header } from "./header.ts";
import { type Block, blocksBelow, blocksOfLines, eachLine, plainPieces, type TableLine } from "./lines.ts";
import { caseOfRow, type Layout, type TableCase } from "./row.ts";
import { type Survey, survey } from "./survey.ts";
import { gatherVertexRows } from "./vertex-rows.ts";

/** What is known of a table before its rows are read, which is done a block at a time. */
export interface Table extends Survey {
  kind: "table";
  notes: string[];
  blocks(): Iterable<Block>;
  /** Throws if reading found no rows at all. */
  requireRows(findings: Findings): void;
}

/** The header is looked for in this many characters. */
const TOP = 1 << 20;

export function openTable(text: Text, options: ReadOptions): Table {
  let top = "";
  for (const piece of plainPieces(text)) {
    top += piece;
    if (top.length > TOP) break;
  }
  if (top.trim() === "") throw new InputError("The file is empty.");
  const header = findHeader(top);
  return tableOf(header, () => blocksBelow(header, text), options);
}

/** The table whose rows `blocks` gives, afresh at each call. */
export function tableOf(header: Header, blocks: () => Iterable<Block>, options: ReadOptions): Table {
  function lines(visit: (line: TableLine) => void): void {
    for (const block of blocks()) eachLine(block, header, visit);
  }
  if (header.vertexRows) {
    const gathered = gatherVertexRows(header, header.vertexRows, lines, options);
    const table = tableOf(gathered.header, () => blocksOfLines(gathered.lines), options);
    table.notes.unshift(...gathered.notes);
    return table;
  }
  const ignored = header.ignored.slice(0, 12).map(quote).join(", ");
  const notes = ignored ? [`Columns not used: ${ignored}.`] : [];
  return {
    kind: "table",
    ...survey(header, lines, options, (note) => notes.push(note)),
    notes,
    blocks,
    requireRows({ goodRows, badRows }) {
      if (goodRows + badRows === 0)
        throw new InputError(`The table has no rows below its header on line ${header.line}.`);
    },
  };
}

function checkRow(one: TableCase, place: string, check: (one: TableCase) => unknown): void {
  try {
    check(one);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** Each case is handed on as it is read. If the cases were kept until the block's end, they would make most of the garbage collector's work.
 * `check` may throw to make a row a bad one. */
export function readBlock(
  block: Block,
  layout: Layout,
  take: (one: TableCase) => void,
  check?: (one: TableCase) => unknown,
): Findings {
  const { header } = layout;
  let goodRows = 0;
  const problems: string[] = [];
  const remarks: string[] = [];
  const onRow = new Set<string>();
  const note = (remark: string): void => void onRow.add(remark);
  eachLine(block, header, (line) => {
    if (onRow.size > 0) onRow.clear();
    let read: TableCase | undefined;
    try {
      read = caseOfRow(line, layout, note);
      if (check) checkRow(read, `${layout.rowNoun} ${line.number}`, check);
      if (line.marked) note("It begins with #, but is a whole row, so it was kept.");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      read = undefined;
      onRow.clear();
      const likeRow =
        line.cells.length === header.cells.length && line.cells.slice(1).some((cell) => /^\s*-?\d/.test(cell));
      if (line.marked && likeRow) note("It begins with # and is no valid row, so it was taken as a comment.");
      if (!line.marked) problems.push(error.message);
    }
    if (onRow.size > 0) remarks.push(`${layout.rowNoun} ${line.number}: ${[...onRow].join(" ")}`);
    if (!read) return;
    goodRows++;
    take(read);
  });
  const found = { goodRows, badRows: problems.length, problems, notedRows: remarks.length, remarks };
  return together(noFindings(), found);
}
