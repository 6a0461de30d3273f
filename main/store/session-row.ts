// A session as its table holds it. This needs no connection, so an import can do it on another thread.

import { storedForm } from "../../shared/documents/restore.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { toRadians } from "../../shared/geometry/angle.ts";
import { anglesAround, nounFor, rootArea } from "../../shared/geometry/polygon.ts";
import { lastOf } from "../../shared/geometry/sequence.ts";
import { isTriangle } from "../../shared/geometry/triangle.ts";
import { formatShape } from "../../shared/notation/format.ts";
import type { Value } from "../../shared/problem/case-quantities.ts";
import { type Problem, rulesInWords, rulesKey } from "../../shared/problem/rules.ts";
import { holds } from "../../shared/problem/shortcuts.ts";
import { TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { worstByAngles } from "../../shared/problem/worst-ratio.ts";

export interface SessionRow {
  // These are derived from the content, for sorting and searching.
  nameKey: string;
  largestAngle: number;
  r1: number;
  r2: number;
  r3: number;
  words: string;
  edges: number;
  measures: Value[];
  /** Null under the paper's rules. */
  rules: string | null;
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
export const nameKey = (name: string): string => fold(name).replace(/\d+/g, (digits) => digits.padStart(12, "0"));

/** The smallest angle, the area, and the three worst ratios where they have formulas. */
function measuresOf({ shape, rules }: Problem): Value[] {
  const angles = anglesAround(shape).sort((p, q) => q - p);
  const [a = 0, b = 0, c = 0] = angles.map(toRadians);
  const worst = TRIANGLE_RATIOS.map((ratio) =>
    isTriangle(shape) && holds("closedForms", rules) ? worstByAngles(ratio, a, b, c) : null,
  );
  return [lastOf(angles), rootArea(shape) ** 2, ...worst];
}

export function sessionRow(content: SessionContent, [r1 = 0, r2 = 0, r3 = 0]: readonly number[]): SessionRow {
  const { shape, rules, name, notes, tags } = content;
  const kinds = isTriangle(shape) ? [] : ["polygon", nounFor(shape.length), formatShape(shape)];
  const words = fold([name, notes, ...tags, ...kinds, ...(rules ? [rulesInWords(rules)] : [])].join("\n"));
  return {
    nameKey: nameKey(name),
    largestAngle: Math.max(...anglesAround(shape)),
    r1,
    r2,
    r3,
    words,
    edges: shape.length,
    content: JSON.stringify(storedForm(content)),
    measures: measuresOf(content),
    rules: rulesKey(rules) || null,
    tags,
  };
}
