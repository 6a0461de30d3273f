// Text with a parameter in it: finding the letter, and cutting a list into the formulas of its fields.
import { InputError, quote } from "../errors.ts";
import type { Item } from "./lists.ts";
import { plainSigns, type Token, tokenise } from "./tokens.ts";
import { Unreadable } from "./unreadable.ts";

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
    const restored = (source: string): string => source.replaceAll(stand, letter);
    try {
      return read(plainSigns(text).replace(alone, stand)).map((item) =>
        !item ? null : item.source.includes(stand) ? restored(item.source) : item.value,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failure ??= new InputError(restored(error.message));
    }
  }
  const other = lettersInList(text).find((one) => one !== letter);
  throw other ? new InputError(`${quote(other)} has no value. The one parameter is ${letter}.`) : failure;
}
