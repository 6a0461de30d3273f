// The ends of a heat map's scale. They come from the whole shape, so that they stay put as the view pans.

import { sort } from "d3-array";
import { boxAt, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { followPoint, pointNamesFor } from "../../../shared/geometry/named-points.ts";
import { midpoint, type Point } from "../../../shared/geometry/point.ts";
import { sidesAround } from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { isTriangle, weighted } from "../../../shared/geometry/triangle.ts";
import type { Quantity } from "../../../shared/problem/quantities.ts";
import type { Field } from "../../../shared/problem/results.ts";
import type { Prepared } from "../routes/prepared.ts";
import { fieldIn } from "./field.ts";

export type ValueAt = (start: Point) => number;

interface Peak {
  at: Point;
  value: number;
}

const WEIGHTS = 48;
const FIRST_GRID = 96;
const CLOSER_GRID = 24;
/** A peak is resampled over this many cells of the previous grid on each side, since an extreme may lie along a ridge. */
const CELLS_AROUND = 4;
/** How many peaks are resampled in each round. A nearly regular polygon has many of nearly the same height. */
const PEAKS = [16, 8, 4, 2, 1, 1, 1, 1];

/** The highest samples, or with a `sign` of −1 the lowest, that are not next to each other. */
function peaksOf({ values, width, height, bounds }: Field, sign: number, most: number): Peak[] {
  const left = values.slice();
  const peaks: Peak[] = [];
  while (peaks.length < most) {
    let [index, top] = [-1, -Infinity];
    for (let i = 0; i < left.length; i++)
      if (sign * left[i]! > top) {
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
 * `closely` the best samples are refined, which nearly always makes the digits on show right.
 */
export function rangeOf(prepared: Prepared, quantity: Quantity, valueAt: ValueAt, closely: boolean): [number, number] {
  const { shape } = prepared.frame;
  const named = pointNamesFor(shape).map((name) => followPoint(shape, name));
  const starts = [...named, ...shape, ...sidesAround(shape).map((side) => midpoint(...side))];
  // A slanting sliver may slip between a field's samples.
  if (isTriangle(shape))
    for (let i = 0; i <= WEIGHTS; i++)
      for (let j = 0; i + j <= WEIGHTS; j++) starts.push(weighted(shape, [i, j, WEIGHTS - i - j]));
  // A ratio has no value where every edge that counts is touched at once.
  const known = starts.map((at) => ({ at, value: valueAt(at) })).filter(({ value }) => Number.isFinite(value));
  const whole = fieldIn(prepared, quantity, { width: FIRST_GRID, height: FIRST_GRID });

  function end(sign: number): number {
    const rank = ({ value }: Peak): number => -sign * value;
    let peaks = [least(known, rank), ...peaksOf(whole, sign, closely ? Math.max(...PEAKS) : 1)];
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

  const low = end(-1);
  return [low, Math.max(end(1), low * (1 + SAME_COST))];
}
