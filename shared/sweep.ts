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

type Row = ArrayLike<number>;

/** Where the columns of the k-th ratio begin. */
const offsetOf = (k: number): number => 3 + k * PER_RATIO.length;

export function readRow(row: Row): SweptShape {
  const worst = recordOf(RATIOS, (_, i) => {
    const k = offsetOf(i);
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
function widen(extremes: Extremes | null, row: Row): Extremes {
  const at = (k: number): Extreme => ({ value: row[offsetOf(k)]!, angles: [row[0]!, row[1]!, row[2]!] });
  if (!extremes) return recordOf(RATIOS, (_, k) => ({ min: at(k), max: at(k) }));
  for (let k = 0; k < RATIOS.length; k++) {
    const ends = extremes[RATIOS[k]!];
    if (row[offsetOf(k)]! < ends.min.value - 1e-11) ends.min = at(k);
    if (row[offsetOf(k)]! > ends.max.value + 1e-11) ends.max = at(k);
  }
  return extremes;
}

/** Takes a row into the summary, in place: this runs on the main thread for every shape. */
export function summarise(summary: SweepSummary, row: Row, tolerance: number): void {
  const kind = row[0]! > 90 ? "obtuse" : "nonObtuse";
  summary.extremes = widen(summary.extremes, row);
  summary[kind] = widen(summary[kind], row);
  summary.gain ??= recordOf(RATIOS, () => ({ found: 0, possible: 0 }));
  for (let k = 0; k < RATIOS.length; k++) {
    const gain = summary.gain[RATIOS[k]!];
    const lower = row[offsetOf(k)]!;
    const upper = row[offsetOf(k) + 1]!;
    const named = row[offsetOf(k) + 4]!;
    gain.found = Math.max(gain.found, lower - named);
    gain.possible = Math.max(gain.possible, upper - named);
    if (upper - lower > tolerance) summary.wide++;
  }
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
