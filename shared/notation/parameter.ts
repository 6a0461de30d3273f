// Text with a parameter in it: finding the letter, and cutting a list into the formulas of its fields.
import { InputError, quote } from "../errors.ts";
import { toRadians } from "../geometry/angle.ts";
import { type Item, readList } from "./lists.ts";
import { type Measure, parseNumber } from "./number.ts";
import type { Context } from "./numerals.ts";
import { plainSigns, type Token, tokenise } from "./tokens.ts";
import { TwoReadings, Unreadable } from "./unreadable.ts";

/** The others are Euler's number, Mathematica's N, or as π. */
export const isParameterLetter = (text: string): boolean => /^\p{L}$/u.test(text) && !/^[enπ]$/i.test(text);

const wordsIn = (tokens: readonly Token[]): string[] =>
  tokens.flatMap(({ kind, source, inner }) => (kind === "word" ? source : wordsIn(inner)));

/** The letters that stand by themselves in the text, and so could be its parameter. */
export function lettersIn(text: string): string[] {
  try {
    return [...new Set(wordsIn(tokenise(text)).filter(isParameterLetter))];
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

/** The same for a list, without the names of its points and sides. Those stand before a point's bracket or an equals sign. */
export const lettersInList = (text: string): string[] =>
  lettersIn(text.replace(/(?<!\p{L})\p{L}\s*(?:[=:]|(?=\([^()]*[,;|]))/gu, ""));

export function requireLetter(text: string): string {
  if (isParameterLetter(text)) return text;
  throw new InputError(
    /^[enπ]$/i.test(text)
      ? `${quote(text)} cannot be a parameter, since it has a meaning in numbers. Use u or t.`
      : `A parameter is one letter, such as u, not ${quote(text)}.`,
  );
}

/** Fractions of the range that are unlikely to be special to any formula. */
const TRIALS = [0.4142, 0.7321, 0.1459, 0.9098, 0.0132, 0.9871];

/**
 * The fields of a list, as formulas where they have the letter and as numbers elsewhere. The readers of lists know only
 * numbers, so they are given the text with a value in the letter's place, and the letter is put back in what they cut out.
 */
export function fieldsOfList(
  text: string,
  { letter, from, to }: { letter: string; from: number; to: number },
  read: (text: string) => (Item | undefined)[],
): (string | number | null)[] {
  // A letter before = or : is a field's name.
  const alone = new RegExp(`(?<![^\\P{L}π]|[\\\\_])${letter}(?![\\p{L}\\d_]|\\s*[=:])`, "gu");
  let failure: unknown;
  for (const fraction of TRIALS) {
    const stand = `(parameter(${(from + fraction * (to - from)).toExponential()}))`;
    const restored = (source: string): string =>
      source.replaceAll(stand, letter).replace(/\(parameter\([^)]*\)?…/, "…");
    try {
      return read(plainSigns(text).replace(alone, stand)).map((item) =>
        !item ? null : item.source.includes(stand) ? restored(item.source) : item.value,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof TwoReadings) throw new TwoReadings(restored(error.message));
      failure ??= new InputError(restored(error.message));
    }
  }
  const other = lettersInList(text).find((one) => one !== letter);
  throw other ? new InputError(`${quote(other)} has no value. The one parameter is ${letter}.`) : failure;
}

export type AngleUnit = "degrees" | "radians";

/** The unit that a range's end, or a whole range, is written in. π means radians, as it does in an angle. */
export function unitOfRange(text: string): AngleUnit | null {
  const plain = plainSigns(text);
  if (/°|deg/i.test(plain)) return "degrees";
  return /rad|π|(?<![a-z])pi(?![a-z])/i.test(plain) ? "radians" : null;
}

const inRadians = (degrees: number): number => Number(toRadians(degrees).toPrecision(15));

/** A value of a parameter that is an angle in this unit, or with null a plain number. */
export function parsePlace(text: string, unit: AngleUnit | null): number {
  if (unit !== "degrees" && !/°|deg|rad/i.test(plainSigns(text))) return parseNumber(text);
  const degrees = parseNumber(text, "angle");
  return unit === "radians" ? inRadians(degrees) : degrees;
}

/** The ends of a range such as 10,90 or 0..2pi. If the letter `isAngle` of a triangle, they come back in degrees. */
export function parseRange(
  text: string,
  isAngle: boolean,
  context: Context,
): { from: number; to: number; radians?: true } {
  const unit = unitOfRange(text);
  const read = (measure: Measure): number[] =>
    readList(text.replace(/\.{2,3}|…|:|\bto\b/, ";"), measure, "u=10,90", context, 2).map(({ value }) => value);
  let ends: number[];
  if (unit !== "radians") ends = read(isAngle || unit ? "angle" : "length");
  else if (!isAngle) ends = /rad/i.test(text) ? read("radians").map(inRadians) : read("length");
  // No angle of a triangle has 10 radians, so in 10,pi/3 that end is in degrees.
  else ends = read(read("radians").some((end) => end > 360) ? "angle" : "radians");
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  if (ends.length !== 2 || !(from < to) || to - from === Infinity)
    throw new InputError("A range has two different ends, as in u=10,90.");
  return { from, to, ...(unit === "radians" && !isAngle && { radians: true }) };
}
