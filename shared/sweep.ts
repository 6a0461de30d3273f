// What a sweep is asked for, and what it finds.
import type { Point } from "./geometry/point.ts";
import type { Triple } from "./geometry/triangle.ts";
import { RATIOS, type Ratio, recordOf } from "./problem.ts";

export const SWEEP_KINDS = {
  shapes: "All shapes",
  isosceles: "Isosceles, by apex angle",
  right: "Right, by acute angle",
} as const;
export type SweepKind = keyof typeof SWEEP_KINDS;
export type Range = readonly [number, number];

export interface SweepOptions {
  kind: SweepKind;
  steps: number;
  tolerance: number;
  obtuse: boolean;
  /** Ranges of the largest and the smallest angle, in degrees. The steps then span these alone. */
  window: { largest: Range; smallest: Range } | null;
}

export const DEFAULT_SWEEP: SweepOptions = { kind: "shapes", steps: 60, tolerance: 1e-6, obtuse: false, window: null };
export const MOST_STEPS = 1000;

const PER_RATIO = ["lower", "upper", "x", "y", "named"] as const;

/**
 * A row is one shape, in standard position with A ≥ B ≥ C. For each ratio it has the enclosure, the worst start, and the
 * ratio at the paper's own start: the incenter, or for R1/R2 the middle of the shortest altitude.
 */
export const ROW_COLUMNS = [
  "angle_a",
  "angle_b",
  "angle_c",
  ...RATIOS.flatMap((ratio) => PER_RATIO.map((part) => `${ratio.replace("/", "_").toLowerCase()}_${part}`)),
];
export const ROW_LENGTH = ROW_COLUMNS.length;

export interface SweptShape {
  angles: Triple;
  worst: Record<Ratio, { lower: number; upper: number; start: Point; named: number }>;
}

export function readRow(row: ArrayLike<number>): SweptShape {
  const worst = recordOf(RATIOS, (_, i) => {
    const k = 3 + i * PER_RATIO.length;
    return { lower: row[k]!, upper: row[k + 1]!, start: [row[k + 2]!, row[k + 3]!] as const, named: row[k + 4]! };
  });
  return { angles: [row[0]!, row[1]!, row[2]!], worst };
}

export const writeRow = ({ angles, worst }: SweptShape): number[] => [
  ...angles,
  ...RATIOS.flatMap((ratio) => [worst[ratio].lower, worst[ratio].upper, ...worst[ratio].start, worst[ratio].named]),
];

export interface Extreme {
  value: number;
  angles: Triple;
}

export type Extremes = Record<Ratio, { min: Extreme; max: Extreme }>;

/** Each part is null until a shape of its kind is in. */
export interface SweepSummary {
  extremes: Extremes | null;
  nonObtuse: Extremes | null;
  obtuse: Extremes | null;
  /** The most by which a start was found to beat the paper's own, and the most that the enclosures leave room for. */
  gain: Record<Ratio, { found: number; possible: number }> | null;
  /** How many enclosures are wider than the tolerance. */
  wide: number;
}

export const EMPTY_SUMMARY: SweepSummary = { extremes: null, nonObtuse: null, obtuse: null, gain: null, wide: 0 };

/** Of shapes that tie to within rounding, the first is kept: the most symmetric one. */
function widen(extremes: Extremes | null, { angles, worst }: SweptShape): Extremes {
  return recordOf(RATIOS, (ratio) => {
    const here = { value: worst[ratio].lower, angles };
    const { min, max } = extremes?.[ratio] ?? { min: here, max: here };
    return { min: here.value < min.value - 1e-11 ? here : min, max: here.value > max.value + 1e-11 ? here : max };
  });
}

export function summarise(summary: SweepSummary, shape: SweptShape, tolerance: number): SweepSummary {
  const kind = shape.angles[0] > 90 ? "obtuse" : "nonObtuse";
  return {
    ...summary,
    extremes: widen(summary.extremes, shape),
    [kind]: widen(summary[kind], shape),
    gain: recordOf(RATIOS, (ratio) => {
      const { lower, upper, named } = shape.worst[ratio];
      const { found, possible } = summary.gain?.[ratio] ?? { found: 0, possible: 0 };
      return { found: Math.max(found, lower - named), possible: Math.max(possible, upper - named) };
    }),
    wide:
      summary.wide + RATIOS.filter((ratio) => shape.worst[ratio].upper - shape.worst[ratio].lower > tolerance).length,
  };
}

export interface Sweep {
  id: number;
  name: string;
  options: SweepOptions;
  createdAt: string;
  /** How many shapes it has, and how many of them, from the first on, are stored. */
  shapes: number;
  done: number;
  summary: SweepSummary;
}

export interface SweepStatus extends Sweep {
  running: boolean;
  secondsLeft: number | null;
  /** Why it stopped by itself, if it did. */
  failure: string | null;
}
