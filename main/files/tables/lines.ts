// The lines below a table's header, as cells.

import Papa from "papaparse";
import { FILE_LIMITS } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import type { Text } from "../decode.ts";
import { COMMENT_MARK } from "./csv.ts";
import { type Header, splitAtBlanks } from "./header.ts";
import { keyOf } from "./headings.ts";

export interface TableLine {
  cells: string[];
  /** The number of the file's line on which the row begins. */
  number: number;
  source: string;
  /** Why some cells, by their places, have no value although they are not empty. */
  faults?: Record<number, string>;
  /** What some of a workbook's numbers and times, by their places, are as text, where that differs from `cells`. */
  shown?: Record<number, string>;
  /** A whole sentence, if the row is already known to be bad. */
  problem?: string;
}

/** Visits the rows of a table, afresh at each call. */
export type Lines = (visit: (line: TableLine) => void) => void;

/** Markdown's rule under a header, and its code fence. */
const DECORATION = /^\s*(?:[|+:\s]*[-=]{2,}[-=|+:\s]*|\|[-|:\s]+|(?:```|~~~).*)\s*$/;
/** #DIV/0!, #NAME? and the like, in any language, and LibreOffice's Err:502. */
export const isSpreadsheetError = (cell: string): boolean =>
  /^(?:#¡?¿?[\p{Lu}\d/_]+[!?]|#N\/A|Err:\d{3})$/u.test(cell.trim());

/** The #, % or // that begins a line, if any. A quote before it makes it part of a cell. A workbook's line has no source. */
export function commentMarkOf({ source, cells: [first = ""] }: TableLine): string | undefined {
  const mark = COMMENT_MARK.exec(source || first)?.[1];
  return mark && !isSpreadsheetError(first) ? mark : undefined;
}

/** Whether a line that begins like a comment has the cells of a row, and so need not be one. */
export const isLikeRow = ({ cells }: TableLine, header: Header): boolean =>
  cells.length >= header.cells.length && cells.slice(1).some((cell) => /^[\s([{-]*\.?\d|^\s*polygon/i.test(cell));

/** Whether the first cell of the row with this ordinal is its name: quoted, not a number, or a count. R counts from 1, and pandas from 0. */
export const isRowName = ({ source, cells: [first = ""] }: TableLine, ordinal: number): boolean =>
  source.startsWith('"') || !/^[\d.,\s+-]*$/.test(first) || [ordinal, ordinal - 1].map(String).includes(first);

/** Whole rows of a table: as text with the number of its first line, or already cut into cells. */
export type Block = { text: string; line: number } | { lines: TableLine[] };

const LINES_TO_A_BLOCK = 500;

export function* blocksOfLines(all: Iterable<TableLine>): Generator<Block> {
  let lines: TableLine[] = [];
  for (const line of all) {
    lines.push(line);
    if (lines.length < LINES_TO_A_BLOCK) continue;
    yield { lines };
    lines = [];
  }
  if (lines.length > 0) yield { lines };
}

export const TOO_MANY_ROWS = `The table is too long: the limit is ${formatCount(FILE_LIMITS.tableRows, "row")}.`;
const MOST_LINES = 4 * FILE_LIMITS.tableRows;
const LONGEST_LINE = 1_000_000;

function linesIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/**
 * The text in pieces, with one kind of line end and without marks of files' beginnings and ends. It refuses text that
 * would make the parser's arrays huge.
 */
export function* plainPieces(text: Text): Generator<string> {
  let line = 1;
  for (const raw of text()) {
    // Old DOS programs end a file with Ctrl-Z.
    const piece = (raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).replace(/\r\n?/g, "\n").replace(/^\ufeff+/gm, "");
    const long = piece.length > LONGEST_LINE ? piece.split("\n").findIndex(({ length }) => length > LONGEST_LINE) : -1;
    if (long >= 0)
      throw new InputError(`Line ${line + long} is too long: the limit is ${formatCount(LONGEST_LINE, "character")}.`);
    line += linesIn(piece);
    if (line > MOST_LINES) throw new InputError(TOO_MANY_ROWS);
    yield piece;
  }
}

function parse(
  text: string,
  delimiter: string,
  take: (cells: string[], from: number, to: number, broken: boolean) => void,
): void {
  let from = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }) {
      take(data, from, meta.cursor, errors.length > 0);
      from = meta.cursor;
    },
  });
}

/** A row whose quoted cell runs on into the next piece waits for it. */
export function* blocksBelow(header: Header, text: Text): Generator<Block> {
  let skipped = 0;
  let line = 1;
  let held = "";
  for (const piece of plainPieces(text)) {
    const above = piece.slice(0, header.end - skipped);
    skipped += above.length;
    line += linesIn(above);
    const rows = held + piece.slice(above.length);
    let end = rows.length;
    if (header.delimiter !== " " && held.length <= 2 * LONGEST_LINE && rows.includes('"'))
      parse(rows, header.delimiter, (_cells, from, _to, broken) => {
        if (broken) end = Math.min(end, from);
      });
    const block = { text: rows.slice(0, end), line };
    held = rows.slice(end);
    line += linesIn(block.text);
    if (block.text) yield block;
  }
  if (held) yield { text: held, line };
}

/** Calls `visit` for each line that holds anything but a comment, a repeated header or Markdown's decoration. */
export function eachLine(
  block: Block,
  header: Header,
  visit: (line: TableLine) => void,
  onComment?: (line: TableLine) => void,
): void {
  function sort(line: TableLine): void {
    if (!commentMarkOf(line) || (header.hashRows && isLikeRow(line, header))) visit(line);
    else onComment?.(line);
  }
  const { delimiter } = header;
  const keys = [...header.places.values()].map((place) => [place, keyOf(header.cells[place] ?? "")] as const);
  function holdsRow(cells: string[]): boolean {
    const repeatsHeader =
      keys.every(([place]) => /^\W*\p{L}/u.test(cells[place] ?? "")) &&
      keys.every(([place, key]) => keyOf(cells[place] ?? "") === key);
    return cells.some((cell) => cell.trim() !== "") && !repeatsHeader;
  }

  if ("lines" in block) {
    for (const line of block.lines) {
      if (line.problem) visit(line);
      else if (holdsRow(line.cells)) sort(line);
    }
    return;
  }

  const { text } = block;
  let number = block.line;
  function take(cells: string[], source: string): void {
    if (holdsRow(cells) && !DECORATION.test(source)) sort({ cells, number, source });
  }

  if (delimiter === " " || !text.includes('"')) {
    for (const source of text.split("\n")) {
      take(delimiter === " " ? splitAtBlanks(source) : source.split(delimiter), source);
      number++;
    }
    return;
  }
  parse(text, delimiter, (cells, from, to, broken) => {
    // After a stray quote there is no telling where rows begin, so this is not a row that could be skipped.
    if (broken) throw new InputError(`Line ${number}: a cell opens with a quote (") that is not closed properly.`);
    const source = text.slice(from, to);
    take(cells, source);
    number += linesIn(source);
  });
}
