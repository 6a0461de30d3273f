// Digits with their marks: 1,5 and 1.5, 1,234.5 and 1 234,5.
import { quote } from "../errors.ts";
import { isSign, sourceOf, type Token } from "./tokens.ts";
import { Unreadable } from "./unreadable.ts";

export type DecimalMark = "point" | "comma";

/** Hears which of two readings was taken. */
export type Note = (text: string) => void;

export interface Context {
  note?: Note;
  /** A letter that stands for a number. */
  parameter?: { letter: string; value: number };
  /** Rewrites a numeral such as 1,234 or 1.234, where the text around it may know whether that is a thousand. */
  settle?: (numeral: string, written: DecimalMark) => string;
}

export const MAYBE_THOUSAND = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED: [RegExp, RegExp][] = [
  [/^[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/, /,/g],
  [/^[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})$/, /\./g],
  [/^[1-9]\d{0,2}(?:[\s']\d{3})+(?:[.,]\d+)?$/, /[\s']/g],
];

/** How many tokens, from `from` on, make one numeral. */
export function numeralLength(tokens: readonly Token[], from: number): number {
  let end = from + 1;
  for (let next = tokens[end]; next; next = tokens[end]) {
    const after = tokens[end + 1];
    const digits = after?.kind === "numeral" && !after.gap ? after.text : "";
    const thousands = /^\d{3}(?!\d)/;
    if (!next.gap && ((isSign(next, ",") && /^\d/.test(digits)) || (isSign(next, "'") && thousands.test(digits))))
      end += 2;
    else if (next.kind === "numeral" && (next.gap ? thousands.test(next.text) : next.text.startsWith("."))) end += 1;
    else break;
  }
  return end - from;
}

/** Its value, and half a unit of its last decimal: how far rounding may have moved it. A whole number is exact. */
export function readNumeral(tokens: readonly Token[], thousands: boolean, { note, settle }: Context): [number, number] {
  let text = sourceOf(tokens);
  const mark = thousands ? MAYBE_THOUSAND.exec(text)?.[1] : undefined;
  if (mark && settle) text = settle(text, mark === "," ? "comma" : "point");
  else if (mark === ",") note?.(`${text} was read as ${text.replace(",", ".")}, not as ${text.replace(",", "")}.`);
  const grouped = GROUPED.find(([pattern]) => pattern.test(text));
  const plain = (grouped ? text.replace(grouped[1], "") : text).replace(",", ".");
  if (Number.isNaN(Number(plain))) throw new Unreadable(`the digits ${quote(text)} do not belong together`);
  return [Number(plain), roundingOf(plain)];
}

export function roundingOf(numeral: string): number {
  const [, decimals = "", exponent = "0"] = /^[^.e]*(?:\.(\d*))?(?:e(.+))?$/i.exec(numeral) ?? [];
  return decimals ? 0.5 * 10 ** (Number(exponent) - decimals.length) : 0;
}
