// A field made ready to draw: scaled from 0 to 1, extended a little past the shape's edges, and with contours by marching squares.
import { contours } from "d3-contour";
import { requireOneOf } from "../../../shared/errors.ts";
import { type Bounds, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { norm, type Point } from "../../../shared/geometry/point.ts";
import { clipPath, nearestInside, type Polygon, wallsOf } from "../../../shared/geometry/polygon.ts";
import { simplified } from "../../../shared/geometry/simplify.ts";
import { ticksBetween } from "../../../shared/notation/format.ts";
import type { HeatMap } from "../../../shared/problem/analysis.ts";
import { type Quantity, quantitiesFor, quantityNamed } from "../../../shared/problem/quantities.ts";
import type { Field } from "../../../shared/problem/results.ts";
import { type Rules, rulesField } from "../../../shared/problem/rules.ts";
import { prepare } from "../routes/prepared.ts";
import { isPapersTriangle, quantityIn } from "../routes/solve.ts";
import { fieldIn, spanAt } from "./field.ts";
import { rangeOf, type ValueAt } from "./range.ts";

/** No contour is drawn in this lowest fraction of the range, where it would only trace the rounding errors on a plateau. */
const PLATEAU = 1e-3;
const CONTOUR_SAMPLES = 60_000;
/** The offsets of the cells within three of a cell, nearest first. */
const NEIGHBOURS = Array.from({ length: 49 }, (_, i): Point => [(i % 7) - 3, Math.floor(i / 7) - 3]).sort(
  (p, q) => norm(p) - norm(q),
);

/** A field in which the cells just outside take the value at the nearest point of the shape, or with no `valueAt` that of a cell nearby. */
function extendedPastEdges(shape: Polygon, sampled: Field, valueAt: ValueAt | null): Field {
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
  const levels = ticksBetween(low, high, 9).filter((level) => level > low + (high - low) * PLATEAU);
  const tracer = contours().size([width, height]);
  return levels.map((level) => ({
    level,
    paths: tracer
      .contour(values as unknown as number[], level)
      .coordinates.flat()
      .flatMap((ring) => clipPath(simplified(ring as [number, number][], 0.04).map(world), walls)),
  }));
}

/** `bounds` should reach a few cells past the shape, or contours run along its edge. A `rough` map is for a drag: it has none. */
export function heatMap(
  shape: Polygon,
  quantity: Quantity,
  bounds: Bounds,
  width: number,
  height: number,
  rough = false,
  rules?: Rules,
): HeatMap {
  const prepared = prepare(shape, rules);
  const valueAt = quantityIn(prepared, quantityNamed(requireOneOf(quantity, quantitiesFor(shape.length), "quantity")));
  const [low, high] = rangeOf(prepared, quantity, valueAt, !rough);
  const outside = isPapersTriangle(prepared) ? valueAt : null;
  const sample = (shrink: number): Field =>
    extendedPastEdges(
      shape,
      fieldIn(prepared, quantity, { bounds, width: Math.ceil(width * shrink), height: Math.ceil(height * shrink) }),
      outside,
    );
  const fine = sample(1);
  const shrink = Math.sqrt(CONTOUR_SAMPLES / (width * height));
  const values = new Float32Array(width * height);
  for (let i = 0; i < values.length; i++) values[i] = (fine.values[i]! - low) / (high - low);
  return {
    shape,
    quantity,
    ...rulesField(prepared.rules),
    grid: { values, width, height, bounds },
    range: [low, high],
    contours: rough ? [] : contoursOf(shape, shrink >= 1 ? fine : sample(shrink), [low, high]),
  };
}
