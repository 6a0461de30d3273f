// Typed or pasted text as tokens nested by their brackets. Numbers, points and lists are all read from these.
import { quote } from "../errors.ts";
import { Unreadable } from "./unreadable.ts";

export interface Token {
  /** A group's text is its opening bracket. A word is in lower case, without its backslash or its module. A name is a word that stands for a number of a case, such as R2. */
  kind: "numeral" | "word" | "name" | "sign" | "group";
  text: string;
  /** As it was typed, with a group's contents. */
  source: string;
  /** The blanks before it. */
  gap: string;
  /** A group's contents. */
  inner: Token[];
}

const DEEPEST = 100;
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** A pair of bars around one formula, with no number or name directly after it. Other bars separate, as in 5|4|3 and B(0|1). */
const ABSOLUTE_VALUE =
  /\|(?! )((?:[^|,;()\n\t]|(?<=\d),(?=\d)|\((?:[^|()]|\((?:[^|()]|\([^|()]*\))*\))*\))+)(?<![ +*/^-])\|(?![\p{L}\d.(]| *[=:])/gu;

/** Bars with no letter between them separate, unless they stand where a value begins: 1|2|-3, but 1+|2-5|. */
function absoluteValue(whole: string, inner: string, at: number, text: string): string {
  const isValue =
    /\p{L}/u.test(inner) || (/[-+]/.test(inner) && !/[\d.)] *$/.test(text.slice(Math.max(0, at - 9), at)));
  return isValue ? `(abs(${inner}))` : whole;
}

const SPELLINGS: [RegExp, string | typeof absoluteValue][] = [
  // The Arabic decimal mark never separates thousands, and a further zero keeps three decimals from looking as if it did.
  [/٫(\d{3})(?!\d)/g, ".$10"],
  [/٫/g, "."],
  [/٬/g, "'"],
  [/[،、]/g, ","],
  [/؛/g, ";"],
  [/[−–‐‑‒﹣]/g, "-"],
  [/[º˚]|\^\s*(?:\\circ\b|\{\s*\\circ\s*\})/g, "°"],
  [/[×·⋅∙∗]|\\(?:cdot|times)(?![a-z])/g, "*"],
  [/[÷⁄∕]|\\div(?![a-z])/g, "/"],
  [/\*\*/g, "^"],
  [/[′’]/g, "'"],
  [/″|”|''/g, '"'],
  [/\{,\}/g, ","],
  [/\\[,;: ]|~/g, " "],
  // A backtick between digits stays, and is refused: it is Mathematica's mark of precision.
  [
    /\\(?:left|right|!)(?![a-z])|\\[()]|(?<![\d.`])`|`(?![\d`])|[$\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g,
    "",
  ],
  [/\r\n?/g, "\n"],
  [/\\log_\{(\d+)\}/g, "log$1"],
  [/(?:⌊|\\lfloor) */g, "(floor("],
  [/(?:⌈|\\lceil) */g, "(ceil("],
  [/\\lvert */g, "(abs("],
  [/ *(?:[⌋⌉]|\\r(?:floor|ceil|vert))/g, "))"],
  // The second pass is for bars within bars.
  [ABSOLUTE_VALUE, absoluteValue],
  [ABSOLUTE_VALUE, absoluteValue],
];

/** Unicode keeps each script's digits in order from 0 to 9, and some of those runs follow each other directly. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Other ways of writing signs and digits, TeX's among them. */
export const plainSigns = (text: string): string =>
  SPELLINGS.reduce(
    (now, [pattern, plain]) => now.replace(pattern, plain as string),
    text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[^\P{Nd}\d]/gu, valueOfDigit),
  ).trim();

const FRACTIONS = "¼½¾⅐-⅞";

/** The pattern of a token. `words` are those that are not one run of letters and digits, such as worst:R1/R3. */
export const tokenPattern = (...words: string[]): RegExp =>
  new RegExp(
    [
      String.raw`(?<gap>[^\S\n\t]*)(?:(?<numeral>(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)`,
      // A function's name ends where its argument begins, as in sqrt3; other names may hold digits.
      String.raw`(?<word>${words.map((word) => `${word}|`).join("")}(?:\\|(?:[a-z]+\.)+)?(?:sqrt|pi(?=\d|sqrt|deg)|(?:sin|cos|tan|ln|[dt]?frac)(?=\d)|π|\p{L}[\p{L}\d_]*))`,
      `(?<sign>[⁺⁻]?[⁰¹²³⁴-⁹]+|[${FRACTIONS}]|[^]))`,
    ].join("|"),
    "giuy",
  );
const TOKEN = tokenPattern();

export const sourceOf = (tokens: readonly Token[]): string =>
  tokens.map(({ gap, source }, i) => (i > 0 ? gap : "") + source).join("");

export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === "sign" && signs.includes(token.text);

export const isFraction = (token: Token | undefined): boolean =>
  token?.kind === "sign" && new RegExp(`[${FRACTIONS}]`).test(token.text);

export function tokenise(input: string, pattern = TOKEN): Token[] {
  const text = plainSigns(input);
  const open: { group: Token; outer: Token[]; from: number }[] = [];
  let tokens: Token[] = [];
  for (const { groups: { gap = "", numeral, word, sign = "" } = {}, index } of text.matchAll(pattern)) {
    const source = numeral ?? word ?? sign;
    const from = index + gap.length;
    if (")]}".includes(source)) {
      const closing = open.pop();
      if (!closing || CLOSERS[closing.group.text] !== source)
        throw new Unreadable(`the ${source} at the end of ${quote(text.slice(0, from + 1).slice(-20))} has no partner`);
      closing.group.source = text.slice(closing.from, from + 1);
      tokens = closing.outer;
      continue;
    }
    const kind = numeral ? "numeral" : word ? "word" : CLOSERS[sign] ? "group" : "sign";
    const token: Token = { kind, text: word?.replace(/^.*[.\\]/, "").toLowerCase() ?? source, source, gap, inner: [] };
    tokens.push(token);
    if (kind !== "group") continue;
    open.push({ group: token, outer: tokens, from });
    if (open.length > DEEPEST) throw new Unreadable("its brackets go too deep");
    tokens = token.inner;
  }
  const unclosed = open.pop();
  if (unclosed) throw new Unreadable(`the bracket in ${quote(text.slice(unclosed.from))} is not closed`);
  return tokens;
}
