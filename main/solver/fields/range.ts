// The ends of a heat map's scale. They come from the whole shape, so that they stay put as the view pans.

import { quantile, sort } from "d3-array";
import { boxAt, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { followPoint, pointNamesFor } from "../../../shared/geometry/named-points.ts";
import { midpoint, type Point } from "../../../shared/geometry/point.ts";
import { sidesAround } from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { isTriangle, weighted } from "../../../shared/geometry/triangle.ts";
import type { HeatMap } from "../../../shared/problem/analysis.ts";
import type { Formula } from "../../../shared/problem/formula.ts";
import type { Field } from "../../../shared/problem/results.ts";
import type { Prepared } from "../routes/prepared.ts";
import { fieldIn } from "./field.ts";
import type { ValueAt } from "./over-starts.ts";

interface Peak {
  at: Point;
  value: number;
}

/** The steps along a side of a triangle's own lattice of samples. */
const STEPS = { close: 48, rough: 24 };
const FIRST_GRID = 96;
const CLOSER_GRID = 24;
/** A peak is resampled over this many cells of the previous grid on each side, since an extreme may lie along a ridge. */
const CELLS_AROUND = 4;
/** How many peaks are resampled in each round. A nearly regular polygon has many of nearly the same height. */
const PEAKS = [16, 8, 4, 2, 1, 1, 1, 1];
/** An extreme that is so many times every sample of the first grid is taken for a pole. */
const UNBOUNDED = 1000;
/** The fraction of the samples that lie beyond the scale at an unbounded end. */
const CUT_OFF = 0.03;

/** The highest samples, or with a `sign` of −1 the lowest, that are not next to each other. */
function peaksOf({ values, width, height, bounds }: Field, sign: number, most: number): Peak[] {
  const left = values.slice();
  const peaks: Peak[] = [];
  while (peaks.length < most) {
    let [index, top] = [-1, -Infinity];
    for (let i = 0; i < left.length; i++)
      if (sign * left[i]! > top && Number.isFinite(left[i])) {
        index = i;
        top = sign * left[i]!;
      }
    if (index < 0) break;
    const [i, j] = [index % width, Math.floor(index / width)];
    const at: Point = [
      bounds.minX + ((i + 0.5) / width) * widthOf(bounds),
      bounds.minY + ((j + 0.5) / height) * heightOf(bounds),
    ];
    peaks.push({ at, value: sign * top });
    for (let row = Math.max(0, j - CELLS_AROUND); row <= j + CELLS_AROUND; row++)
      left.fill(
        Number.NaN,
        row * width + Math.max(0, i - CELLS_AROUND),
        row * width + Math.min(width, i + CELLS_AROUND + 1),
      );
  }
  return peaks;
}

/**
 * The least and greatest values of a quantity over the shape. They are sampled, and so are not an enclosure. With
 * `closely` the best samples are refined, which nearly always makes the digits on show right. A quantity such as 1/PA has no greatest
 * value, so its range stops where most of its samples do.
 */
export function rangeOf(
  prepared: Prepared,
  quantity: Formula,
  valueAt: ValueAt,
  closely: boolean,
): Pick<HeatMap, "range" | "unbounded"> {
  const { shape } = prepared.frame;
  const named = pointNamesFor(shape).map((name) => followPoint(shape, name));
  const starts = [...named, ...shape, ...sidesAround(shape).map((side) => midpoint(...side))];
  const steps = closely ? STEPS.close : STEPS.rough;
  // A slanting sliver may slip between a field's samples.
  if (isTriangle(shape))
    for (let i = 0; i <= steps; i++)
      for (let j = 0; i + j <= steps; j++) starts.push(weighted(shape, [i, j, steps - i - j]));
  // A ratio has no value where every edge that counts is touched at once.
  const tried = starts.map((at) => ({ at, value: valueAt(at) }));
  const known = tried.filter(({ value }) => Number.isFinite(value));
  const whole = fieldIn(prepared, quantity, { width: FIRST_GRID, height: FIRST_GRID });
  const [lowest, highest] = [-1, 1].map((sign) => peaksOf(whole, sign, closely ? Math.max(...PEAKS) : 1)) as [
    Peak[],
    Peak[],
  ];
  if (known.length + highest.length === 0) return { range: null };

  function end(sign: number, sampled: Peak[]): number {
    const rank = ({ value }: Peak): number => -sign * value;
    let peaks = [least([...known, ...sampled], rank), ...sampled];
    let share = (2 * CELLS_AROUND) / FIRST_GRID;
    for (const most of closely ? PEAKS : []) {
      const [across, up] = [share * widthOf(whole.bounds), share * heightOf(whole.bounds)];
      peaks = sort(peaks, rank)
        .slice(0, most)
        .map((peak) => {
          const bounds = boxAt(peak.at[0] - across / 2, peak.at[1] - up / 2, across, up);
          if (widthOf(bounds) === 0 || heightOf(bounds) === 0) return peak;
          const closer = fieldIn(prepared, quantity, { bounds, width: CLOSER_GRID, height: CLOSER_GRID });
          return least([peak, ...peaksOf(closer, sign, 1)], rank);
        });
      share *= (2 * CELLS_AROUND) / CLOSER_GRID;
    }
    return least(peaks, rank).value;
  }

  const range: [number, number] = [end(-1, lowest), end(1, highest)];
  const largest = Math.max(Math.abs(lowest[0]?.value ?? Infinity), Math.abs(highest[0]?.value ?? Infinity));
  const isUnbounded = (sign: number, value: number): boolean =>
    (largest > 0 && sign * value > UNBOUNDED * largest) ||
    (largest < Infinity && tried.some((one) => sign * one.value === Infinity));
  const unbounded: [boolean, boolean] = [isUnbounded(-1, range[0]), isUnbounded(1, range[1])];
  if (!unbounded.includes(true)) return { range };
  const finite = whole.values.filter(Number.isFinite);
  const cut = (i: 0 | 1): number => (unbounded[i] ? quantile(finite, i ? 1 - CUT_OFF : CUT_OFF) : range[i]) as number;
  return { range: [cut(0), cut(1)], unbounded };
}
