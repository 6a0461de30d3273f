// Measures, wraps and cuts the text of labels.
import { wordsAsSeen } from "../../notation/direction.ts";
import { hasIndices, type Index, spansOf } from "../../notation/titles.ts";
import { FONTS, type Label } from "./scene.ts";

type Face = Pick<Label, "size" | "font">;

function emsOf(letter: string): number {
  if (" .,:;|′'il()/".includes(letter)) return 0.3;
  if (letter >= "\u0300" && /[\p{Mn}\p{Cf}]/u.test(letter)) return 0;
  if ("MWmw%…—@→←⇒⇔жмшщыюфЖМШЩЫЮФ".includes(letter) || (letter >= "Ⅰ" && letter <= "ⅿ") || letter > "\u2fff") return 1;
  return letter !== letter.toLowerCase() ? 0.7 : 0.6;
}

/** An estimate, since the scene cannot measure fonts. It errs on the wide side. */
export function textWidth(text: string, { size, font }: Face): number {
  let ems = 0;
  for (const letter of text) ems += emsOf(letter);
  return ems * size * (font === "bold" ? 1.04 : 1);
}

/** Letters as a reader sees them: each with its accents, and with whatever is joined to it. */
export const lettersOf = (text: string): string[] =>
  text.match(/\p{RI}{2}|[^\u200d](?:[\p{M}\p{Emoji_Modifier}\u200c]|\u200d.?)*/gsu) ?? [];

const onOneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");

/** Cut short with an ellipsis, if it is wider than `width`. */
export function fitText(text: string, type: Face, width: number): string {
  const whole = onOneLine(text);
  if (textWidth(whole, type) <= width) return whole;
  const letters = lettersOf(whole);
  let used = textWidth("…", type);
  const count = letters.findIndex((letter) => {
    used += textWidth(letter, type);
    return used > width;
  });
  return `${letters.slice(0, Math.max(1, count)).join("").trimEnd()}…`;
}

/** Breaks between words, and within one only if it is wider than a line. A line keeps the space at which it was broken. */
export function wrap(text: string, type: Face, width: number, mostLines = Infinity): string[] {
  const lines = [""];
  let used = 0;
  for (const word of onOneLine(text).split(/(?<= )/)) {
    for (const piece of textWidth(word.trimEnd(), type) > width ? lettersOf(word) : [word]) {
      if (used > 0 && piece !== " " && used + textWidth(piece.trimEnd(), type) > width) {
        if (lines.length === mostLines) return [...lines, text.slice(lines.join("").length)];
        lines.push("");
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += textWidth(piece, type);
    }
  }
  return lines;
}

/** Words, numbers, and single signs or ideographs, each with the space after it. */
const wordsOf = (text: string): string[] => text.match(/(?:[\p{LC}\p{M}]+|\d+|\P{M}\p{M}*) */gu) ?? [];

/** The most of `text` that fits, with an ellipsis at its end, or else with so much of its end kept after the ellipsis. */
function cut(text: string, fits: (text: string) => boolean, atEnd = 0): string {
  if (fits(text)) return text;
  // A number is kept whole or not at all, since a part of it would be another number.
  const letters = text.split(/(\d{1,6}(?:\.\d{1,6})?)/).flatMap((part, i) => (i % 2 === 1 ? part : lettersOf(part)));
  const keeping = (count: number): string => {
    const last = Math.ceil(count * atEnd);
    const [head, tail] = [letters.slice(0, count - last), letters.slice(letters.length - last)];
    return `${head.join("").trimEnd()}…${tail.join("").trimStart()}`.replace(/…( ?…)+/g, "…");
  };
  let [low, high] = [0, letters.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(keeping(middle))) low = middle;
    else high = middle;
  }
  return keeping(low);
}

/** Shortens the names that do not fit. Those that would then look alike lose the words that they share, and keep what differs. */
export function shortenNames(names: readonly string[], fits: (text: string) => boolean): string[] {
  const beginnings = names.map((name) => cut(name, fits));
  return names.map((name, i) => {
    const stem = beginnings[i]!.slice(0, -1);
    const alike = beginnings[i] === name ? [] : names.filter((other) => other !== name && other.startsWith(stem));
    if (alike.length === 0) return beginnings[i]!;
    const others = alike.map(wordsOf);
    const words = wordsOf(name);
    const isShared = words.map((word, k) => others.every((other) => other[k] === word));
    const keepingFirst = (count: number): string =>
      words
        .map((word, k) => (k >= count && isShared[k] ? "…" : word))
        .join("")
        .replace(/ *…+/g, "…");
    let count = Math.min(words.length, wordsOf(stem).length);
    while (count > 0 && !fits(keepingFirst(count))) count--;
    const shortest = keepingFirst(count);
    // Where there is no room even for an ellipsis, what differs stands alone.
    const alone = shortest.replace(/^…|…$/g, "");
    return !fits(shortest) && alone && fits(alone) ? alone : cut(shortest, fits, 0.5);
  });
}

/** An index's size, and how far its baseline is lowered, as fractions of the line's size. */
export const INDEX: { size: number } & Record<Index, number> = { size: 0.72, sub: 0.18, super: -0.36 };

/** How much of a label's width lies before its point. */
export const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

/** A label with indices as several labels without any, for a painter that can measure text. */
export function piecesOf(label: Label, measure: (piece: Label) => number): Label[] {
  if (!hasIndices(label.text)) return [label];
  const { at, size, font, anchor } = label;
  let x = 0;
  const pieces = wordsAsSeen(label.text)
    .flatMap((word, i) => [...(i > 0 ? [{ text: " ", index: undefined }] : []), ...spansOf(word)])
    .map(({ text, index }) => {
      const own = index ? INDEX.size * size : size;
      const y = at[1] + (index ? INDEX[index] * size : 0) + FONTS[font].drop * (size - own);
      const piece: Label = { ...label, text, size: own, anchor: "start", at: [x, y] };
      x += measure(piece);
      return piece;
    });
  const left = at[0] - BEFORE_ANCHOR[anchor] * x;
  return pieces.map((piece) => ({ ...piece, at: [left + piece.at[0], piece.at[1]] }));
}
