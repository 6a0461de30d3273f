// Numbers in cells. "1,234" is a decimal or a thousand, so the whole table is asked before any one cell is read.

import { InputError, quote } from "../../../shared/errors.ts";
import { type Measure, type Reading, readNumber } from "../../../shared/notation/number.ts";
import { type Context, type DecimalMark, type Note, sureMarkIn } from "../../../shared/notation/numerals.ts";
import { plainSigns } from "../../../shared/notation/tokens.ts";

const DATE = /^\d{1,4}([/-])\d{1,2}\1\d{1,4}$/;
const DIGITS_ALONE = /^-?[\d.]+$/;

export interface NumberStyle {
  /** The marks that some cell is sure to use. */
  seen: Set<DecimalMark>;
  chosen: DecimalMark | undefined;
  usual: DecimalMark;
}

export const styleFor = (delimiter: string, chosen?: DecimalMark): NumberStyle => ({
  seen: new Set(),
  chosen,
  usual: delimiter === ";" ? "comma" : "point",
});

export function observe({ seen }: NumberStyle, cell: string): void {
  if (cell.length > 200 || ((seen.has("point") || !cell.includes(".")) && (seen.has("comma") || !cell.includes(","))))
    return;
  const mark = sureMarkIn(cell);
  if (mark) seen.add(mark);
}

function settle({ seen, chosen, usual }: NumberStyle, text: string, written: DecimalMark): string {
  if (chosen) return chosen === written ? text : text.replace(/[.,]/, "");
  const [only = usual, other] = seen;
  if (!other && only === written) return text;
  throw new InputError(
    `${quote(text)} is ambiguous: it could be ${text.replace(",", ".")} or ${text.replace(/[.,]/, "")}. Choose the decimal mark (--decimal point or comma).`,
  );
}

/** In a cell that holds a list a point is a decimal mark, as WKT and TikZ write it, and the user may say what a comma is. */
export const listContext = (style: NumberStyle, note: Note): Context => ({
  note,
  settle: style.chosen && ((text, written) => (written === "comma" ? settle(style, text, written) : text)),
});

export function readCell(style: NumberStyle, cell: string, measure: Measure, note?: Note): Reading {
  const context: Context = { note, settle: (text, written) => settle(style, text, written) };
  if (cell.length > 200 || DIGITS_ALONE.test(cell)) return readNumber(cell, measure, context);
  // Spreadsheets keep a number as text by an apostrophe or as ="…".
  const text = plainSigns(cell)
    .replace(/^'/, "")
    .replace(/^="?(.*?)"?$/, "$1");
  if (DATE.test(text))
    throw new InputError(`${quote(text)} looks like a date; a spreadsheet may have made it from a fraction.`);
  if (/^\([\d.,]+\)$/.test(text))
    throw new InputError(`${quote(text)} is ambiguous: write a negative number with a minus sign.`);
  return readNumber(text, measure, context);
}
