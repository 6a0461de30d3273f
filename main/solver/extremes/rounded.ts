// Cases near a given one with round coordinates, from the roundest.
import { range } from "d3-array";
import { isShape } from "../../../shared/geometry/convex.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { contains, longestSide, type Polygon } from "../../../shared/geometry/polygon.ts";

export interface Rounding {
  shape: Polygon;
  starts: Point[];
}

/** Adding 0 turns −0 into 0. */
const onGrid = (count: number, exponent: number): number => Number(`${count}e${exponent}`) + 0;

/** The corners of the cell that holds `p`, in the grid of step 10 to the `exponent`, that are in the shape. */
function cornersAround(p: Point, shape: Polygon, exponent: number): Point[] {
  const [xs = [], ys = []] = p.map((value) =>
    [...new Set([Math.floor, Math.ceil].map((round) => round(value / 10 ** exponent)))].map((count) =>
      onGrid(count, exponent),
    ),
  );
  return xs.flatMap((x) => ys.map((y): Point => [x, y])).filter((corner) => contains(shape, corner));
}

/** The shape stays as it is, and the start gets one more decimal each time. */
export function roundStarts(shape: Polygon, start: Point): Rounding[] {
  const first = Math.floor(Math.log10(longestSide(shape)));
  return range(10).map((decimals) => ({ shape, starts: cornersAround(start, shape, first - decimals) }));
}

/** The length to which the longest side is scaled, and the exponent of the grid: whole numbers, and then decimals. */
const GRIDS = [
  ...[...range(1, 41), ...range(50, 101, 10)].map((size) => ({ size, exponent: 0 })),
  ...range(2, 10).map((decimals) => ({ size: 10, exponent: -decimals })),
];

/** The shape is scaled too, since a conjecture about a class does not depend on size. */
export const roundShapes = (shape: Polygon, start: Point): Rounding[] =>
  GRIDS.flatMap(({ size, exponent }) => {
    const factor = size / longestSide(shape);
    const rounded = (value: number): number => onGrid(Math.round((factor * value) / 10 ** exponent), exponent);
    const near = shape.map(([x, y]): Point => [rounded(x), rounded(y)]);
    return isShape(near)
      ? { shape: near, starts: cornersAround([factor * start[0], factor * start[1]], near, exponent) }
      : [];
  });
