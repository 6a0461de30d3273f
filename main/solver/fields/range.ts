// The ends of a heat map's scale. They come from the whole shape, so that they stay put as the view pans.

import { boxAt, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { followPoint, pointNamesFor } from "../../../shared/geometry/named-points.ts";
import { midpoint, type Point } from "../../../shared/geometry/point.ts";
import { type Polygon, sidesAround } from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { isTriangle, weighted } from "../../../shared/geometry/triangle.ts";
import type { AnyQuantity } from "../../../shared/problem/quantities.ts";
import type { Field } from "../../../shared/problem/results.ts";
import { field } from "./field.ts";

export type ValueAt = (start: Point) => number;

interface Sample {
  at: Point;
  value: number;
}

const WEIGHTS = 48;
const FIRST_GRID = 96;
const CLOSER_GRID = 24;
/** Each closer look spans this many of the last one's cells either way, since an extreme may lie along a ridge. */
const CELLS_AROUND = 4;
const CLOSER_LOOKS = 8;

/** The highest sample, or with a `sign` of −1 the lowest, if it beats `best`. */
function extremeOf({ values, width, height, bounds }: Field, sign: number, best: Sample): Sample {
  let [index, value] = [-1, best.value];
  for (let i = 0; i < values.length; i++)
    if (sign * values[i]! > sign * value) {
      index = i;
      value = values[i]!;
    }
  if (index < 0) return best;
  const [across, up] = [((index % width) + 0.5) / width, (Math.floor(index / width) + 0.5) / height];
  return { at: [bounds.minX + across * widthOf(bounds), bounds.minY + up * heightOf(bounds)], value };
}

/** Found by sampling, so no enclosure. Looking `closely` round the best samples makes the digits on show good. */
export function rangeOf(shape: Polygon, quantity: AnyQuantity, valueAt: ValueAt, closely: boolean): [number, number] {
  const named = pointNamesFor(shape).map((name) => followPoint(shape, name));
  const starts = [...named, ...shape, ...sidesAround(shape).map((side) => midpoint(...side))];
  // A slanting sliver may slip between a field's samples.
  if (isTriangle(shape))
    for (let i = 0; i <= WEIGHTS; i++)
      for (let j = 0; i + j <= WEIGHTS; j++) starts.push(weighted(shape, [i, j, WEIGHTS - i - j]));
  const known = starts.map((at) => ({ at, value: valueAt(at) }));
  const whole = field(shape, quantity, { width: FIRST_GRID, height: FIRST_GRID });

  function end(sign: number): number {
    let best = extremeOf(
      whole,
      sign,
      least(known, ({ value }) => -sign * value),
    );
    let last = whole;
    for (let look = 0; closely && look < CLOSER_LOOKS; look++) {
      const share = (2 * CELLS_AROUND) / last.width;
      const [across, up] = [share * widthOf(last.bounds), share * heightOf(last.bounds)];
      const bounds = boxAt(best.at[0] - across / 2, best.at[1] - up / 2, across, up);
      if (widthOf(bounds) === 0 || heightOf(bounds) === 0) break;
      last = field(shape, quantity, { bounds, width: CLOSER_GRID, height: CLOSER_GRID });
      best = extremeOf(last, sign, best);
    }
    return best.value;
  }

  const low = end(-1);
  return [low, Math.max(end(1), low * (1 + SAME_COST))];
}
