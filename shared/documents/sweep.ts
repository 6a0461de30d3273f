// What a sweep is asked for, and what it finds.

import { fromAngles } from "../geometry/construct.ts";
import type { Point } from "../geometry/point.ts";
import { anglesAround, type Polygon } from "../geometry/polygon.ts";
import { firstOf } from "../geometry/sequence.ts";
import { USUAL_GAP } from "../geometry/tolerances.ts";
import { perCorner } from "../geometry/triangle.ts";
import type { Degrees } from "../geometry/units.ts";
import { formatAngles } from "../notation/format.ts";
import { type Ratio, ratiosFor } from "../problem/quantities.ts";
import { recordOf } from "../problem/results.ts";
import type { RulesOption } from "../problem/rules.ts";
import { TRIANGLE_RATIOS, type TriangleRatio } from "../problem/triangle-only.ts";
import { familyOf } from "./families.ts";
import type { Activity, Job } from "./job.ts";

export const SWEEP_KINDS = {
  shapes: "All shapes",
  isosceles: "Isosceles, by apex angle",
  right: "Right, by acute angle",
  rectangle: "Rectangles",
  rhombus: "Rhombi",
  regular: "Regular polygons",
} as const;
export type SweepKind = keyof typeof SWEEP_KINDS;
export type Range = readonly [number, number];

export interface SweepOptions extends RulesOption {
  kind: SweepKind;
  steps: number;
  tolerance: number;
  obtuse: boolean;
  /** Ranges of the largest and the smallest angle, in degrees. The steps then span these alone. */
  window: { largest: Range; smallest: Range } | null;
}

export const DEFAULT_SWEEP: SweepOptions = {
  kind: "shapes",
  steps: 60,
  tolerance: USUAL_GAP,
  obtuse: false,
  window: null,
};
export const MOST_STEPS = 1000;

const PER_RATIO = ["lower", "upper", "x", "y", "named"] as const;

/** Every shape has a triangle's three ratios, and a polygon has more. */
export type ByRatio<T> = Record<TriangleRatio, T> & Partial<Record<Ratio, T>>;

export const ratiosOf = (options: SweepOptions): readonly Ratio[] => ratiosFor(familyOf(options)?.edges ?? 3);

/**
 * A row is one shape: a triangle in standard position with A ≥ B ≥ C, or a family's parameter. For each ratio it has the
 * enclosure, the worst start, and the ratio at a named start: the incenter, for R1/R2 the middle of the shortest altitude,
 * and in a polygon the centroid. A ratio that the shape does not have is NaN throughout.
 */
export const rowColumns = (options: SweepOptions): string[] => [
  ...(familyOf(options)?.columns ?? ["angle_a", "angle_b", "angle_c"]),
  ...ratiosOf(options).flatMap((ratio) => PER_RATIO.map((part) => `${ratio.replace("/", "_").toLowerCase()}_${part}`)),
];

export interface SweptShape {
  angles: readonly Degrees[];
  /** For a family of polygons. */
  parameter?: number;
  worst: ByRatio<{ lower: number; upper: number; start: Point; named: number }>;
}

export function sweptShapeOf(row: ArrayLike<number>, options: SweepOptions): SweptShape {
  let column = 0;
  const take = (): number => row[column++] ?? Number.NaN;
  const family = familyOf(options);
  const parameter = family ? take() : 0;
  const head = family ? { angles: anglesAround(family.shapeAt(parameter)), parameter } : { angles: perCorner(take) };
  const worst = {} as SweptShape["worst"];
  for (const ratio of ratiosOf(options)) {
    const found = { lower: take(), upper: take(), start: [take(), take()] as const, named: take() };
    if (!Number.isNaN(found.lower)) worst[ratio] = found;
  }
  return { ...head, worst };
}

export const writeRow = ({ angles, parameter, worst }: SweptShape, options: SweepOptions): number[] => [
  ...(parameter === undefined ? angles : [parameter]),
  ...ratiosOf(options).flatMap((ratio) => {
    const found = worst[ratio];
    return found ? [found.lower, found.upper, ...found.start, found.named] : PER_RATIO.map(() => Number.NaN);
  }),
];

export interface Extreme extends Omit<SweptShape, "worst"> {
  value: number;
}
export type Extremes = ByRatio<{ min: Extreme; max: Extreme }>;

type Place = Omit<SweptShape, "worst">;
export const shapeSwept = (options: SweepOptions, { angles, parameter = 0 }: Place): Polygon =>
  familyOf(options)?.shapeAt(parameter) ?? fromAngles(angles);
export const nameSwept = (options: SweepOptions, { angles, parameter = 0 }: Place): string =>
  familyOf(options)?.describe(parameter) ?? formatAngles(angles);

/** Each part is null until a shape of its kind is in. */
export interface SweepSummary {
  extremes: Extremes | null;
  nonObtuse: Extremes | null;
  obtuse: Extremes | null;
  /** The most by which a start was found to beat the paper's own, and the most that the enclosures leave room for. */
  gain: Record<TriangleRatio, { found: number; possible: number }> | null;
  /** How many enclosures are wider than the tolerance. */
  wide: number;
}

export const EMPTY_SUMMARY: SweepSummary = { extremes: null, nonObtuse: null, obtuse: null, gain: null, wide: 0 };

/** Ratios this near are a tie, in which the first shape is kept: the most symmetric one. */
const SAME_RATIO = 1e-11;

function widen(known: Extremes | null, { worst, ...place }: SweptShape): Extremes {
  const extremes = known ?? ({} as Extremes);
  for (const ratio of ratiosFor(place.angles.length)) {
    const value = worst[ratio]?.lower ?? Number.NaN;
    const ends = extremes[ratio] ?? { min: { value, ...place }, max: { value, ...place } };
    if (value < ends.min.value - SAME_RATIO) ends.min = { value, ...place };
    if (value > ends.max.value + SAME_RATIO) ends.max = { value, ...place };
    extremes[ratio] = ends;
  }
  return extremes;
}

/** Takes a shape into the summary, in place: this runs on the main thread for every one. */
export function summarise(summary: SweepSummary, shape: SweptShape, tolerance: number): void {
  summary.extremes = widen(summary.extremes, shape);
  for (const found of Object.values(shape.worst)) if (found && found.upper - found.lower > tolerance) summary.wide++;
  if (shape.parameter !== undefined) return;
  const kind = firstOf(shape.angles) > 90 ? "obtuse" : "nonObtuse";
  summary[kind] = widen(summary[kind], shape);
  summary.gain ??= recordOf(TRIANGLE_RATIOS, () => ({ found: 0, possible: 0 }));
  for (const ratio of TRIANGLE_RATIOS) {
    const { lower, upper, named } = shape.worst[ratio];
    summary.gain[ratio].found = Math.max(summary.gain[ratio].found, lower - named);
    summary.gain[ratio].possible = Math.max(summary.gain[ratio].possible, upper - named);
  }
}

export interface Sweep extends Job<SweepOptions> {
  /** How many shapes the sweep has, and how many of them, from the first on, are stored. */
  shapes: number;
  done: number;
  summary: SweepSummary;
}

export interface SweepStatus extends Sweep, Activity {}
