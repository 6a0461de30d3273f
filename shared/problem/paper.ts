// What the paper proves about non-obtuse triangles. Shown beside computed values, and never used to compute them.

import { interiorAngle, type Polygon, vertexName, widestIndex } from "../geometry/polygon.ts";
import { COST_ROUNDING, SAME_ANGLE, SAME_COST } from "../geometry/tolerances.ts";
import { isObtuse, isTriangle, type Triangle } from "../geometry/triangle.ts";
import type { Ratio } from "./quantities.ts";
import type { TriangleRatio } from "./triangle-only.ts";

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
  /** Otherwise it has only been seen to lie in the enclosure. */
  proved: boolean;
}

/** What the paper, and the propositions beyond it, prove of a triangle's worst case; or what is observed of it. */
function formulaFor(ratio: Ratio, triangle: Triangle): (Constant & { proved: boolean }) | null {
  const name = vertexName(widestIndex(triangle));
  const widest = interiorAngle(triangle, widestIndex(triangle));
  const equilateral = widest < Math.PI / 3 + SAME_ANGLE;
  if (ratio === "R2/R3") return { value: 1 / Math.sin(widest / 2), symbol: `1/sin(${name}/2)`, proved: true };
  if (ratio === "R1/R3") return equilateral ? { value: 4, symbol: "4", proved: true } : null;
  if (widest >= Math.PI / 2 - SAME_ANGLE) return { value: 3, symbol: "3", proved: true };
  return { value: 2 - Math.cos(2 * widest), symbol: `2 − cos 2${name}`, proved: equilateral };
}

/** In a wider enclosure, some closed form might lie by chance. */
const WIDEST_RECOGNISED = 1e-5;
/** Non-obtuse triangles only approach √10, so for them it is recognised to four decimals. Some obtuse ones attain it. */
const NEAR_ROOT_10 = 5e-5;

/** The closed form that lies in an enclosure, if the enclosure is narrow enough for that to mean something. */
export function recognise(
  ratio: Ratio,
  { lower, upper }: { lower: number; upper: number },
  shape: Polygon,
): ClosedForm | null {
  if (upper - lower > WIDEST_RECOGNISED) return null;
  const slack = (symbol: string): number =>
    symbol === "√10" && isTriangle(shape) && !isObtuse(shape) ? NEAR_ROOT_10 : COST_ROUNDING;
  const fits = ({ value, symbol }: Constant): boolean =>
    value >= lower - slack(symbol) && value <= upper + COST_ROUNDING;
  const constant = CONSTANTS.find(fits);
  const formula = isTriangle(shape) ? formulaFor(ratio, shape) : null;
  if (!formula || !fits(formula)) return constant ? { text: constant.symbol, proved: false } : null;
  const same = constant && Math.abs(constant.value - formula.value) < SAME_COST;
  return { text: same ? constant.symbol : formula.symbol, proved: formula.proved };
}

export const spellClosedForm = ({ text, proved }: ClosedForm): string => (proved ? `= ${text} (proved)` : `≈ ${text}`);

/** What Propositions B2 to B5 prove of the worst starts of obtuse triangles. */
export const OBTUSE_RANGES: Record<TriangleRatio, string> = {
  "R1/R3": "3 to 2 + √2",
  "R2/R3": "1 to √2",
  "R1/R2": "exactly 3",
};
