import { contours } from "d3-contour";
import { requireOneOf } from "../../../shared/errors.ts";
import { type Bounds, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { requireShape } from "../../../shared/geometry/convex.ts";
import { followPoint, pointNamesFor } from "../../../shared/geometry/named-points.ts";
import { midpoint, norm, type Point } from "../../../shared/geometry/point.ts";
import { clipPath, nearestInside, type Polygon, sidesAround, wallsOf } from "../../../shared/geometry/polygon.ts";
import { simplified } from "../../../shared/geometry/simplify.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { isTriangle, weighted } from "../../../shared/geometry/triangle.ts";
import { ticksBetween } from "../../../shared/notation/format.ts";
import type { HeatMap } from "../../../shared/problem/analysis.ts";
import { shaped } from "../../../shared/problem/case.ts";
import { type AnyQuantity, quantitiesFor, quantityNamed } from "../../../shared/problem/quantities.ts";
import type { Field } from "../../../shared/problem/results.ts";
import { Prepared } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { field, spanAt } from "./field.ts";

type ValueAt = (start: Point) => number;

const CONTOUR_SAMPLES = 60_000;
/** Nearest first. */
const NEIGHBOURS = Array.from({ length: 49 }, (_, i): Point => [(i % 7) - 3, Math.floor(i / 7) - 3]).sort(
  (p, q) => norm(p) - norm(q),
);

/** The colour scale's ends, from the whole shape, so that they stay put as the view pans. */
function rangeOf(shape: Polygon, quantity: AnyQuantity, valueAt: ValueAt): [number, number] {
  const named = pointNamesFor(shape).map((name) => followPoint(shape, name));
  const starts = [...named, ...shape, ...sidesAround(shape).map((side) => midpoint(...side))];
  const n = isTriangle(shape) ? 48 : 0;
  if (isTriangle(shape))
    for (let i = 0; i <= n; i++) for (let j = 0; i + j <= n; j++) starts.push(weighted(shape, [i, j, n - i - j]));
  // One start of a polygon costs as much as hundreds in a field.
  const sampled =
    n > 0 ? [] : field(shape, quantity, { width: 96, height: 96 }).values.filter((value) => !Number.isNaN(value));
  const values = [...starts.map(valueAt), ...sampled];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [low, Math.max(high, low * (1 + SAME_COST))];
}

/** A field in which the cells just outside take the value at the nearest point of the shape, or with no `valueAt` that of a cell nearby. */
function bled(shape: Polygon, sampled: Field, valueAt: ValueAt | null): Field {
  const { width, height, bounds } = sampled;
  const [dx, dy] = [widthOf(bounds) / width, heightOf(bounds) / height];
  const walls = wallsOf(shape).map(({ through: [x, y], direction }) => {
    const reach = 1.5 * (Math.abs(direction[1]) * dx + Math.abs(direction[0]) * dy);
    return { through: [x + direction[1] * reach, y - direction[0] * reach] as const, direction };
  });
  const inside = valueAt ? sampled.values : sampled.values.slice();
  function nearby(i: number, j: number): number {
    for (const [across, up] of NEIGHBOURS) {
      const value = i + across >= 0 && i + across < width ? inside[(j + up) * width + i + across] : undefined;
      if (value !== undefined && !Number.isNaN(value)) return value;
    }
    return Number.NaN;
  }
  for (let j = 0; j < height; j++) {
    const y = bounds.minY + (j + 0.5) * dy;
    const [from, to] = spanAt(walls, y).map((x) => (x - bounds.minX) / dx - 0.5) as [number, number];
    for (let i = Math.max(0, Math.ceil(from)); i <= Math.min(width - 1, to); i++) {
      if (!Number.isNaN(sampled.values[j * width + i])) continue;
      sampled.values[j * width + i] = valueAt
        ? valueAt(nearestInside(shape, [bounds.minX + (i + 0.5) * dx, y]))
        : nearby(i, j);
    }
  }
  return sampled;
}

export function contoursOf(
  shape: Polygon,
  { values, width, height, bounds }: Field,
  [low, high]: [number, number],
): HeatMap["contours"] {
  const walls = wallsOf(shape);
  const world = ([i, j]: Point): Point => [
    bounds.minX + (i * widthOf(bounds)) / width,
    bounds.minY + (j * heightOf(bounds)) / height,
  ];
  // A level at the very bottom would trace the rounding on a plateau.
  const levels = ticksBetween(low, high, 9).filter((level) => level > low + (high - low) * 1e-3);
  const tracer = contours().size([width, height]);
  return levels.map((level) => ({
    level,
    paths: tracer
      .contour(values as unknown as number[], level)
      .coordinates.flat()
      .flatMap((ring) => clipPath(simplified(ring as [number, number][], 0.04).map(world), walls)),
  }));
}

/** `bounds` should reach a few cells past the shape, or contours run along its edge. */
export function heatMap(
  shape: Polygon,
  quantity: AnyQuantity,
  bounds: Bounds,
  width: number,
  height: number,
  contoured = true,
): HeatMap {
  const valueAt = quantityIn(
    new Prepared(requireShape(shape)),
    quantityNamed(requireOneOf(quantity, quantitiesFor(shape.length), "quantity")),
  );
  const [low, high] = rangeOf(shape, quantity, valueAt);
  const outside = isTriangle(shape) ? valueAt : null;
  const sample = (shrink: number): Field =>
    bled(
      shape,
      field(shape, quantity, { bounds, width: Math.ceil(width * shrink), height: Math.ceil(height * shrink) }),
      outside,
    );
  const fine = sample(1);
  const shrink = Math.sqrt(CONTOUR_SAMPLES / (width * height));
  const values = new Float32Array(width * height);
  for (let i = 0; i < values.length; i++) values[i] = (fine.values[i]! - low) / (high - low);
  return {
    ...shaped(shape),
    quantity,
    grid: { values, width, height, bounds },
    range: [low, high],
    contours: contoured ? contoursOf(shape, shrink >= 1 ? fine : sample(shrink), [low, high]) : [],
  };
}
