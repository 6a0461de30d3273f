// A sweep's values as a picture. The cost goes by pixels, not by shapes, so the largest sweep pans as fast as the smallest.

import { type Column, findColumn, type Lattice } from "../../documents/lattice.ts";
import { type Range, ratiosOf } from "../../documents/sweep.ts";
import { type Bounds, heightOf, widthOf } from "../../geometry/box.ts";
import { clamp, cross, type Point, towards } from "../../geometry/point.ts";
import { cyclic } from "../../geometry/sequence.ts";
import { INVISIBLE_SLANT } from "../../geometry/tolerances.ts";
import type { Grid } from "../../problem/analysis.ts";
import { type Ratio, ratiosFor } from "../../problem/quantities.ts";

export interface SweepData {
  lattice: Lattice;
  /** The ratios of each shape in turn; NaN for shapes still to come. */
  values: Float32Array;
}

export const valueAt = ({ values, lattice }: SweepData, ratio: Ratio, shape: number): number => {
  const ratios = ratiosOf(lattice.options);
  return values[ratios.length * shape + ratios.indexOf(ratio)] ?? Number.NaN;
};

/** The edge of the area that a sweep covers. */
export function outlineOf({ columns }: Lattice): Point[] {
  const all = [
    ...columns.map(({ largest, top }): Point => [largest, top]),
    ...columns.map(({ largest, bottom }): Point => [largest, bottom]).reverse(),
  ];
  const ring = all.filter((p, i) => i === 0 || p[0] !== all[i - 1]![0] || p[1] !== all[i - 1]![1]);
  return ring.filter(
    (p, i) =>
      i === 0 ||
      i === ring.length - 1 ||
      Math.abs(cross(towards(cyclic(ring, i - 1), p), towards(p, cyclic(ring, i + 1)))) > INVISIBLE_SLANT,
  );
}

/** Interpolates between the two nearest shapes in each of the two nearest columns. */
export function atlasGrid(
  { lattice: { columns }, values: all }: SweepData,
  ratio: Ratio,
  [low, high]: Range,
  bounds: Bounds,
  width: number,
  height: number,
): Grid {
  const values = new Float32Array(width * height);
  const offset = ratiosFor(3).indexOf(ratio);
  const down = ({ first, count }: Column, fraction: number): number => {
    const row = fraction * (count - 1);
    const k = 3 * (first + Math.floor(row)) + offset;
    const part = row - Math.floor(row);
    return part === 0 ? all[k]! : all[k]! + (all[k + 3]! - all[k]!) * part;
  };
  for (let i = 0; i < width; i++) {
    const largest = bounds.minX + ((i + 0.5) / width) * widthOf(bounds);
    const index = Math.min(columns.length - 2, findColumn(columns, "largest", largest));
    const left = columns[index]!;
    const right = cyclic(columns, index + 1);
    const t = clamp((largest - left.largest) / (right.largest - left.largest), 0, 1);
    const top = left.top + (right.top - left.top) * t;
    const span = top - (left.bottom + (right.bottom - left.bottom) * t) || 1;
    for (let j = 0; j < height; j++) {
      const fraction = clamp((top - bounds.minY - ((j + 0.5) / height) * heightOf(bounds)) / span, 0, 1);
      values[j * width + i] = (down(left, fraction) * (1 - t) + down(right, fraction) * t - low) / (high - low || 1);
    }
  }
  return { values, width, height, bounds };
}
