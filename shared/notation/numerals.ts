// Digits with their marks: 1,5 and 1.5, 1,234.5 and 1 234,5.
import { quote } from "../errors.ts";
import { isSign, sourceOf, type Token } from "./tokens.ts";
import { Ambiguous, Unreadable } from "./unreadable.ts";

export type DecimalMark = "point" | "comma";

/** Called with a remark on how something was read, where the result may surprise. */
export type Note = (text: string) => void;

/** A letter that stands for a number. */
export interface Parameter {
  letter: string;
  value: number;
  /** With the letter in it, the argument of sin, cos or tan is in radians. */
  radians?: boolean;
  /** Hears each such argument that had no unit, and so was taken as degrees. */
  onBareAngle?: (degrees: number) => void;
}

export interface Context {
  note?: Note;
  parameter?: Parameter;
  /**
   * Text with two readings gets the first of them. This is for stored formulas, which must keep the value that they had when
   * they were accepted, and for asking what kind of text something is.
   */
  firstReading?: boolean;
  /** Rewrites a numeral such as 1,234 or 1.234, where the text around it may know whether that is a thousand. */
  settle?: (numeral: string, written: DecimalMark) => string;
}

export function refuseAmbiguous(context: Pick<Context, "firstReading">, reason: string, ...spellings: string[]): void {
  if (!context.firstReading) throw new Ambiguous(reason, spellings.join(" or "));
}

export function refuseThousand(context: Context, numeral: string): void {
  // A further zero keeps three decimals from looking like a thousand.
  const decimal = numeral.includes(",") ? numeral.replace(",", ".") : `${numeral}0`;
  refuseAmbiguous(context, `${numeral} could be a decimal or a thousand`, decimal, numeral.replace(/[.,]/, ""));
}

export const MAYBE_THOUSAND = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED: [RegExp, RegExp][] = [
  [/^[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/, /,/g],
  [/^[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})$/, /\./g],
  [/^[1-9]\d{0,2}(?:[\s']\d{3})+(?:[.,]\d+)?$/, /[\s']/g],
];

/** The decimal mark of the last number in some text, if it has one that cannot be a separator of thousands. */
export function sureMarkIn(text: string): DecimalMark | null {
  const [, numeral = "", mark] = /((?:\d[\d.,\s']*)?\d([.,])\d+(?:e[+-]?\d+)?)\D*$/i.exec(text) ?? [];
  if (!mark || MAYBE_THOUSAND.test(numeral) || text.indexOf(mark) !== text.lastIndexOf(mark)) return null;
  return mark === "," ? "comma" : "point";
}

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
export function readNumeral(tokens: readonly Token[], thousands: boolean, context: Context): [number, number] {
  const { settle } = context;
  let text = sourceOf(tokens);
  const mark = thousands ? MAYBE_THOUSAND.exec(text)?.[1] : undefined;
  if (mark && settle) text = settle(text, mark === "," ? "comma" : "point");
  else if (mark === ",") refuseThousand(context, text);
  const grouped = GROUPED.find(([pattern]) => pattern.test(text));
  const plain = (grouped ? text.replace(grouped[1], "") : text).replace(",", ".");
  if (Number.isNaN(Number(plain))) throw new Unreadable(`the digits ${quote(text)} do not belong together`);
  return [Number(plain), roundingOf(plain)];
}

export function roundingOf(numeral: string): number {
  const [, decimals = "", exponent = "0"] = /^[^.e]*(?:\.(\d*))?(?:e(.+))?$/i.exec(numeral) ?? [];
  return decimals ? 0.5 * 10 ** (Number(exponent) - decimals.length) : 0;
}
