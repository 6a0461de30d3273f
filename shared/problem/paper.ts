// What the paper proves about non-obtuse triangles. Shown beside computed values, and never used to compute them.

import type { Polygon } from "../geometry/polygon.ts";
import { COST_ROUNDING, SAME_COST } from "../geometry/tolerances.ts";
import { anglesOf, isTriangle, type Triangle } from "../geometry/triangle.ts";
import type { Degrees } from "../geometry/units.ts";
import type { Ratio } from "./quantities.ts";
import { hasRoundTripFormulas, worstRoundTrip } from "./round-trips.ts";
import type { RulesOption } from "./rules.ts";
import { holds } from "./shortcuts.ts";
import type { TriangleRatio } from "./triangle-only.ts";
import { worstRatio } from "./worst-ratio.ts";

export const CITATION =
  "K. Georgiou, S. Kundu and P. Prałat, Makespan Trade-offs for Visiting Triangle Edges, DMTCS 26:3 (2024), doi:10.46298/dmtcs.8729";

export interface Constant {
  value: number;
  symbol: string;
}

interface Theorem {
  min: Constant & { where: string };
  max: Constant & { where: string };
  /** The start from which the paper's lower bounds come. */
  start: "incenter" | "altitude-midpoint";
}

export const THEOREMS: Record<TriangleRatio, Theorem> = {
  "R1/R3": {
    min: { value: Math.sqrt(10), symbol: "√10", where: "ever thinner, never attained" },
    max: { value: 4, symbol: "4", where: "equilateral" },
    start: "incenter",
  },
  "R2/R3": {
    min: { value: Math.SQRT2, symbol: "√2", where: "right isosceles" },
    max: { value: 2, symbol: "2", where: "equilateral" },
    start: "incenter",
  },
  "R1/R2": {
    min: { value: 2.5, symbol: "5/2", where: "equilateral" },
    max: { value: 3, symbol: "3", where: "right isosceles" },
    start: "altitude-midpoint",
  },
};

export const START_PHRASES = {
  incenter: "the incenter",
  centroid: "the centroid",
  minimax: "the minimax point",
  "altitude-midpoint": "the middle of the shortest altitude",
} as const;

const CONSTANTS: Constant[] = [
  ...Object.values(THEOREMS).flatMap(({ min, max }) => [min, max]),
  { value: 2 + Math.SQRT2, symbol: "2 + √2" },
  { value: 3 * Math.SQRT2, symbol: "3√2" },
  { value: Math.sqrt(5), symbol: "√5" },
  { value: 1, symbol: "1" },
];

export interface ClosedForm {
  text: string;
  /** False if the form has only been seen to lie in the enclosure. */
  proved: boolean;
}

/** The widest enclosure in which a closed form is looked for. In a wider one, some form might lie by chance. */
const WIDEST_RECOGNISED = 1e-5;

/** Angles this near differ only by the rounding of the vertices' coordinates. */
const EXACT_ANGLE: Degrees = 1e-11;

/** What the formula comes to in an equilateral or a right triangle. A value that is merely near one of these is not it. */
function exactValue(triangle: Triangle, ratio: TriangleRatio): string | null {
  const [a = 0, b = 0, c = 0] = [...anglesOf(triangle)].sort((p, q) => q - p);
  const same = (p: Degrees, q: Degrees): boolean => Math.abs(p - q) <= EXACT_ANGLE;
  if (same(a, c)) return { "R1/R3": "4", "R2/R3": "2", "R1/R2": "5/2" }[ratio];
  if (same(a, 90)) return { "R1/R3": same(b, c) ? "2 + √2" : null, "R2/R3": "√2", "R1/R2": "3" }[ratio];
  return null;
}

/** A triangle's formula, if the enclosure bears it out. Where there is none, a constant that lies in a narrow enclosure. */
export function recognise(
  ratio: Ratio,
  { lower, upper, rules }: { lower: number; upper: number } & RulesOption,
  shape: Polygon,
): ClosedForm | null {
  const isBorneOut = (value: number): boolean => value >= lower - SAME_COST && value <= upper + SAME_COST;
  if (isTriangle(shape) && holds("closedForms", rules)) {
    const { value, formula } = worstRatio(shape, ratio as TriangleRatio);
    if (!isBorneOut(value)) return null;
    return { text: exactValue(shape, ratio as TriangleRatio) ?? formula, proved: true };
  }
  const known = isTriangle(shape) && hasRoundTripFormulas(rules) && worstRoundTrip(shape, ratio as TriangleRatio);
  if (known) return isBorneOut(known.value) ? { text: known.formula, proved: true } : null;
  if (upper - lower > WIDEST_RECOGNISED) return null;
  const constant = CONSTANTS.find(({ value }) => value >= lower - COST_ROUNDING && value <= upper + COST_ROUNDING);
  return constant ? { text: constant.symbol, proved: false } : null;
}

export const spellClosedForm = ({ text, proved }: ClosedForm): string => (proved ? `= ${text} (proved)` : `≈ ${text}`);

/** What Propositions B2 to B5 prove of the worst starts of obtuse triangles. */
export const OBTUSE_RANGES: Record<TriangleRatio, string> = {
  "R1/R3": "3 to 2 + √2",
  "R2/R3": "1 to √2",
  "R1/R2": "exactly 3",
};
