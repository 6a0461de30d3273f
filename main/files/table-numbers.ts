// Numbers in cells. "1,234" is a decimal or a thousand, so the whole table is asked before any one cell is read.
import { InputError, quote } from "../../shared/errors.ts";
import { type Measure, parseNumber, plainSigns } from "../../shared/expression.ts";
import type { ReadOptions } from "../../shared/transfer.ts";

type Mark = NonNullable<ReadOptions["decimal"]>;

const MAYBE_THOUSAND = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED: [RegExp, RegExp][] = [
  [/^[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/, /,/g],
  [/^[+-]?[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})$/, /\./g],
  [/^[+-]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d+)?$/, /[\s'’]/g],
];
const DATE = /^\d{1,4}([/-])\d{1,2}\1\d{1,4}$/;

export class NumberStyle {
  private readonly seen = new Set<Mark>();
  private readonly chosen: Mark | undefined;
  private readonly usual: Mark | undefined;

  constructor(delimiter: string, chosen?: Mark) {
    this.chosen = chosen;
    this.usual = delimiter === ";" ? "comma" : undefined;
  }

  /** Notes which decimal mark a cell is sure to use. */
  observe(cell: string): void {
    if (this.seen.size === 2 || cell.length > 200 || MAYBE_THOUSAND.test(cell.trim())) return;
    const mark = /\d([.,])\d+\D*(?:e[+-]?\d+)?$/i.exec(cell)?.[1];
    if (mark && cell.indexOf(mark) === cell.lastIndexOf(mark)) this.seen.add(mark === "," ? "comma" : "point");
  }

  private settle(text: string, written: Mark): string {
    if (this.chosen) return this.chosen === written ? text : text.replace(/[.,]/, "");
    const [only, other] = this.seen;
    if (!other && (only ?? this.usual ?? "point") === written) return text;
    throw new InputError(
      `${quote(text)} is ambiguous: it could be ${text.replace(",", ".")} or ${text.replace(/[.,]/, "")}. Choose the decimal mark (--decimal point or comma).`,
    );
  }

  read(cell: string, measure: Measure): number {
    if (cell.length > 200) return parseNumber(cell, measure);
    // Spreadsheets keep a number as text by an apostrophe or as ="…".
    let text = plainSigns(cell)
      .replace(/^'/, "")
      .replace(/^="?(.*?)"?$/, "$1");
    if (DATE.test(text))
      throw new InputError(`${quote(text)} looks like a date; a spreadsheet may have made it from a fraction.`);
    if (/^\([\d.,]+\)$/.test(text))
      throw new InputError(`${quote(text)} is ambiguous: write a negative number with a minus sign.`);
    const mark = MAYBE_THOUSAND.exec(text)?.[1];
    // No angle is a thousand degrees.
    if (mark && measure === "length") text = this.settle(text, mark === "," ? "comma" : "point");
    const grouped = GROUPED.find(([pattern]) => pattern.test(text));
    return parseNumber(grouped ? text.replace(grouped[1], "") : text, measure);
  }
}
