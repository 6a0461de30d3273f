// Rows of numbers in one piece of text. Each way of cutting it is tried in turn, and the first that makes sense is taken.

import { InputError, quote } from "../errors.ts";
import { formatShort, grouped } from "./format.ts";
import { isFunction, isPi, isUnit, parse } from "./grammar.ts";
import { type Measure, type Reading, readNumber } from "./number.ts";
import { type Context, refuseAmbiguous, refuseThousand, sureMarkIn } from "./numerals.ts";
import { isFraction, isSign, sourceOf, type Token, tokenise } from "./tokens.ts";
import { TwoReadings, Unreadable } from "./unreadable.ts";

export interface Item extends Reading {
  /** The name before it, as in a = 5, in lower case. */
  name: string | null;
  /** Its own text. */
  source: string;
}

/** Whether the tokens are cut before number i. A sign at a cut is dropped. */
export type Separator = (tokens: readonly Token[], i: number) => boolean;

const LONGEST = 20_000;
export const SEPARATORS = "\n\t;|&,";

const at =
  (sign: string): Separator =>
  (tokens, i) =>
    isSign(tokens[i], sign);

/** A blank cuts between two values, but not within "1 + 2", "sqrt 3", "60 deg" or "60° 30′". */
const atBlank: Separator = (tokens, i) => {
  const [before, token, after] = [tokens[i - 1], tokens[i], tokens[i + 1]];
  if (isSign(token, "\n\t")) return true;
  if (!before || !token?.gap || isSign(before, `+-*/^=:${SEPARATORS}`) || (isFunction(before) && !isUnit(before)))
    return false;
  if (isSign(token, "+-")) return after?.gap === "";
  if (isSign(after, "'\"") && token.kind === "numeral") return false;
  return !isUnit(token) && (token.kind !== "sign" || isFraction(token) || isFunction(token));
};

export const BY = {
  line: at("\n"),
  tab: at("\t"),
  bar: at("|&"),
  semicolon: at(";"),
  /** No number of its own is written 000, so 1,000 stays whole. */
  comma: (tokens, i) =>
    isSign(tokens[i], ",") && !/^[1-9]\d{0,2},0\d\d$/.test(sourceOf(tokens.slice(Math.max(0, i - 1), i + 2))),
  /** Leaves the commas of "1,5, 2,5" that are decimal marks. */
  spacedComma: (tokens, i) => isSign(tokens[i], ",") && tokens[i + 1]?.gap !== "",
  blank: atBlank,
} satisfies Record<string, Separator>;

const ROW_SEPARATORS = [BY.semicolon, BY.bar, BY.comma, BY.spacedComma, BY.tab, BY.line, BY.blank];

function trimmed(tokens: readonly Token[], signs: string): Token[] {
  const kept = (token: Token): boolean => !isSign(token, signs);
  return tokens.slice(Math.max(0, tokens.findIndex(kept)), tokens.findLastIndex(kept) + 1);
}

export function split(whole: readonly Token[], cut: Separator): Token[][] {
  const tokens = trimmed(whole, "\n\t");
  let part: Token[] = [];
  const parts = [part];
  tokens.forEach((token, i) => {
    if (cut(tokens, i)) {
      part = [];
      parts.push(part);
      if (isSign(token, SEPARATORS)) return;
    }
    part.push(token);
  });
  // A separator may end a list, and lines may be empty; a hole between two commas is a missing number.
  const holes = cut !== BY.line && cut !== BY.blank;
  return parts.map((one) => trimmed(one, "\n\t")).filter((one, i) => one.length > 0 || (holes && i < parts.length - 1));
}

/** Takes a name, such as `a =`, `"x":` or `∠B =`, off the front. */
export function named(tokens: readonly Token[]): [string | null, Token[]] {
  const end = tokens.findIndex((token) => isSign(token, "=:"));
  const name = tokens.slice(0, Math.max(0, end)).filter((token) => !isSign(token, "\"'∠|") && token.text !== "angle");
  return name.length === 1 && name[0]?.kind === "word" ? [name[0].text, tokens.slice(end + 1)] : [null, [...tokens]];
}

/** The contents of `[…]`, `sides = (…)` or `np.array([…])`. */
export function unwrapped(whole: readonly Token[]): Token[] {
  const tokens = trimmed(whole, "\n\t;");
  const [first, second, ...more] = named(tokens)[1];
  const wrapper = first?.kind === "word" && !isFunction(first) && !isPi(first);
  const group = wrapper ? (more.length === 0 ? second : undefined) : second ? undefined : first;
  return group?.kind === "group" ? unwrapped(group.inner) : tokens;
}

/** A way of reading some text. It throws an InputError if the text cannot be read that way. */
export type Interpretation<T> = (context: Context) => T;

/** The values with signs between them that can be read in only one way. */
const spelt = (items: readonly (Item | readonly Item[])[]): string =>
  items.map((item) => ("value" in item ? formatShort(item.value, 12) : `(${spelt(item)})`)).join("; ");

/** The one result that the interpretations give. If none works, the first one's error. A result that `makesSense`
 * outranks those that do not. */
export function onlyReading<T extends Item[] | Item[][]>(
  interpretations: readonly Interpretation<T>[],
  context: Context,
  makesSense: (result: T) => boolean = () => true,
): T {
  let readings: { result: T; notes: string[] }[] = [];
  let failure: unknown;
  for (const interpretation of interpretations) {
    const notes: string[] = [];
    try {
      readings.push({ result: interpretation({ ...context, note: (text) => notes.push(text) }), notes });
    } catch (error) {
      if (!(error instanceof InputError) || (error instanceof TwoReadings && readings.length === 0)) throw error;
      failure ??= error;
    }
  }
  if (readings.length > 1 && readings.some(({ result }) => makesSense(result)))
    readings = readings.filter(({ result }) => makesSense(result));
  const [first] = readings;
  if (!first) throw failure;
  const spellings = new Set(readings.length > 1 ? readings.map(({ result }) => spelt(result)) : []);
  if (spellings.size > 1) refuseAmbiguous(context, "it can be cut into numbers in two ways", ...spellings);
  for (const text of first.notes) context.note?.(text);
  return first.result;
}

/** Reads lengths. As in a table, 1,200 or 1.200 is a decimal only if the other numbers do not leave that in doubt. */
export function withClearMarks<T extends Item[] | Item[][]>(read: Interpretation<T>, context: Context): T {
  if (context.settle) return read(context);
  const result = read({ ...context, settle: (numeral) => numeral });
  const sources = result.flat().map(({ source }) => source);
  const doubtful = sources.filter((source) => /[.,]\d{3}(?!\d)/.test(source));
  if (doubtful.length === 0) return result;
  const [only = "point", other] = new Set(sources.flatMap((source) => sureMarkIn(source) ?? []));
  function settle(numeral: string, written: string): string {
    if (other ? written === "comma" : written !== only) refuseThousand(context, numeral);
    return numeral;
  }
  for (const source of doubtful) parse(tokenise(source), { ...context, settle, thousands: true });
  return result;
}

export const readItems = (parts: readonly Token[][], measure: Measure, context: Context): Item[] =>
  parts.map(named).map(([name, tokens]) => {
    if (tokens.length === 0) throw new Unreadable("a number is missing");
    return { name, source: sourceOf(tokens), ...readNumber(sourceOf(tokens), measure, context) };
  });

/** Two or more numbers; of several readings, one with `wanted` numbers if there is one. */
export function readRow(tokens: readonly Token[], measure: Measure, context: Context, wanted?: number): Item[] {
  const cuttings = ROW_SEPARATORS.map((cut) => split(tokens, cut)).filter((parts) => parts.length > 1);
  const fitting = cuttings.filter((parts) => parts.length === wanted);
  const interpretations = (fitting.length > 0 ? fitting : cuttings.length > 0 ? cuttings : [[[...tokens]]]).map(
    (parts): Interpretation<Item[]> =>
      (inner) =>
        readItems(parts, measure, inner),
  );
  return onlyReading(interpretations, context);
}

/** Reads `text` with `read`. A failure ends with an example of what would work. */
export function readText<T>(text: string, example: string, read: (tokens: Token[]) => T): T {
  try {
    if (text.length > LONGEST) throw new Unreadable(`it is over ${grouped(LONGEST)} characters long`);
    return read(tokenise(text));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new InputError(
      `${quote(text)} cannot be read: ${error.message}. Write it like ${error.spelling ?? example}.`,
    );
  }
}

export const readList = (text: string, measure: Measure, example: string, context: Context, wanted?: number): Item[] =>
  readText(text, example, (tokens) => {
    const read = (inner: Context): Item[] => readRow(unwrapped(tokens), measure, inner, wanted);
    return measure === "length" ? withClearMarks(read, context) : read(context);
  });
