// A session as its table holds it. This needs no connection, so an import can do it on another thread.

import { versionOfSession } from "../../shared/documents/export-version.ts";
import { SESSION } from "../../shared/documents/public-records.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { anglesAround, nounFor } from "../../shared/geometry/polygon.ts";
import { isTriangle } from "../../shared/geometry/triangle.ts";
import { formatShape } from "../../shared/notation/format.ts";

export interface SessionRow {
  // These are derived from the content, for sorting and searching.
  nameKey: string;
  largestAngle: number;
  r1: number;
  r2: number;
  r3: number;
  words: string;
  edges: number;
  exportVersion: number;
  /** The session's content as JSON. */
  content: string;
  tags: string[];
}

/** Lower-case letters that Unicode does not split into a base letter and an accent, as people type them without the key. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ŧ: "t",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ς: "σ",
  "’": "'",
};
const RESPELLED = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join("")}]`, "g");

/** The text without case or accents, which SQLite itself folds only for ASCII. */
export function fold(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  const unaccented = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return unaccented.replace(RESPELLED, (letter) => PLAIN_SPELLINGS[letter] ?? letter);
}

/** "Case 2" sorts before "Case 10". */
const nameKey = (name: string): string => fold(name).replace(/\d+/g, (digits) => digits.padStart(12, "0"));

export function sessionRow(content: SessionContent, [r1 = 0, r2 = 0, r3 = 0]: readonly number[]): SessionRow {
  const { shape, name, notes, tags } = content;
  const kinds = isTriangle(shape) ? [] : ["polygon", nounFor(shape.length), formatShape(shape)];
  const words = fold([name, notes, ...tags, ...kinds].join("\n"));
  return {
    nameKey: nameKey(name),
    largestAngle: Math.max(...anglesAround(shape)),
    r1,
    r2,
    r3,
    words,
    edges: shape.length,
    content: JSON.stringify(SESSION.toPublic(content)),
    exportVersion: versionOfSession(content),
    tags,
  };
}
