// A table of cases, as people really save one.

import type { ReadOptions } from "../../../shared/documents/transfer.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import type { Text } from "../decode.ts";
import { isOwnHeader } from "./csv.ts";
import { type Findings, noFindings, together } from "./findings.ts";
import { hashQuestion } from "./hash-lines.ts";
import { findHeader, type Header } from "./header.ts";
import {
  type Block,
  blocksBelow,
  blocksOfLines,
  commentMarkOf,
  eachLine,
  isLikeRow,
  type Lines,
  plainPieces,
  type TableLine,
} from "./lines.ts";
import { caseOfRow, type Layout, type TableCase } from "./row.ts";
import { isCase, type Survey, survey } from "./survey.ts";
import { gatherVertexRows, isVertexRow } from "./vertex-rows.ts";

/** What is known of a table before its rows are read, which is done a block at a time. */
export interface Table extends Survey {
  kind: "table";
  notes: string[];
  blocks(): Iterable<Block>;
}

/** The header is looked for in this many characters. */
const TOP = 1 << 20;
/** So many comments that look like rows are tried as rows. */
const MOST_DOUBTFUL = 1000;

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
export function tableOf(given: Header, blocks: () => Iterable<Block>, options: ReadOptions): Table {
  // Trivisit writes no comments, and version 0.1 did not quote a name that begins like one.
  const header = { ...given, hashRows: options.hash ? options.hash === "row" : isOwnHeader(given.cells) };
  const doubtful: TableLine[] = [];
  const marks = new Set<string | undefined>();
  let hasRows = false;
  function lines(visit: (line: TableLine) => void): void {
    function onRow(line: TableLine): void {
      hasRows = true;
      visit(line);
    }
    function onComment(line: TableLine): void {
      if (options.hash || !isLikeRow(line, header)) return;
      marks.add(commentMarkOf(line));
      if (doubtful.length < MOST_DOUBTFUL) doubtful.push(line);
    }
    for (const block of blocks()) eachLine(block, header, onRow, onComment);
  }
  const table = header.vertexRows
    ? tableOfVertexRows(header, header.vertexRows, lines, options)
    : tableOfRows(header, blocks, lines, options);
  const line = doubtful.find((one) =>
    header.vertexRows ? isVertexRow(one, header.vertexRows) : isCase(one, table.layout),
  );
  if (!line) return table;
  if (hasRows || marks.size > 1) throw hashQuestion(line);
  // Every row begins with the same sign, as in a list that is numbered #1, #2.
  return tableOf(given, blocks, { ...options, hash: "row" });
}

function tableOfVertexRows(
  header: Header,
  axes: NonNullable<Header["vertexRows"]>,
  lines: Lines,
  options: ReadOptions,
): Table {
  const gathered = gatherVertexRows(header, axes, lines, options);
  const table = tableOf(gathered.header, () => blocksOfLines(gathered.lines), options);
  table.notes.unshift(...gathered.notes);
  return table;
}

function tableOfRows(header: Header, blocks: () => Iterable<Block>, lines: Lines, options: ReadOptions): Table {
  const ignored = header.ignored.slice(0, 12).map(quote).join(", ");
  const notes = ignored ? [`Columns not used: ${ignored}.`] : [];
  return { kind: "table", ...survey(header, lines, options, (note) => notes.push(note)), notes, blocks };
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
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      read = undefined;
      onRow.clear();
      problems.push(error.message);
    }
    if (onRow.size > 0) remarks.push(`${layout.rowNoun} ${line.number}: ${[...onRow].join(" ")}`);
    if (!read) return;
    goodRows++;
    take(read);
  });
  const found = { goodRows, badRows: problems.length, problems, notedRows: remarks.length, remarks };
  return together(noFindings(), found);
}
