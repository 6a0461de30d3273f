// A field made ready to draw: scaled from 0 to 1, extended a little past the shape's edges, and with contours by marching squares.
import { contours } from "d3-contour";
import { formulaOfHeat, readHeat } from "../../../shared/documents/heat.ts";
import { type Bounds, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import type { Line } from "../../../shared/geometry/line.ts";
import { norm, type Point } from "../../../shared/geometry/point.ts";
import {
  centroid,
  clipPath,
  longestSide,
  nearestInside,
  type Polygon,
  wallsOf,
} from "../../../shared/geometry/polygon.ts";
import { simplified } from "../../../shared/geometry/simplify.ts";
import { SAME_COST, USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { ticksBetween } from "../../../shared/notation/format.ts";
import { type HeatMap, signedPlace } from "../../../shared/problem/analysis.ts";
import { isSearched } from "../../../shared/problem/case-quantities.ts";
import { type Conjecture, conjectureNamed, isInequality, roundingIn } from "../../../shared/problem/conjecture.ts";
import type { Field } from "../../../shared/problem/results.ts";
import { type Rules, rulesField } from "../../../shared/problem/rules.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { isPapersTriangle } from "../routes/solve.ts";
import { fieldIn, spanAt } from "./field.ts";
import { overStarts, type ValueAt } from "./over-starts.ts";
import { rangeOf } from "./range.ts";

/** No contour is drawn in this lowest fraction of the range, where it would only trace the rounding errors on a plateau. */
const PLATEAU = 1e-3;
/** A value that is this fraction of the largest one is zero but for rounding. */
const ZERO = 1e-9;
const CONTOUR_SAMPLES = 60_000;
/** The offsets of the cells within three of a cell, nearest first. */
const NEIGHBOURS = Array.from({ length: 49 }, (_, i): Point => [(i % 7) - 3, Math.floor(i / 7) - 3]).sort(
  (p, q) => norm(p) - norm(q),
);

/** A field in which the cells just outside take the value at the nearest point of the shape, or with no `valueAt` that of a cell nearby. */
function extendedPastEdges(shape: Polygon, sampled: Field, valueAt: ValueAt | null): Field {
  const { width, height, bounds } = sampled;
  const [dx, dy] = [widthOf(bounds) / width, heightOf(bounds) / height];
  const edges = wallsOf(shape);
  const walls = edges.map(({ through: [x, y], direction }) => {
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
    const columns = (lines: Line[]) => spanAt(lines, y).map((x) => (x - bounds.minX) / dx - 0.5) as [number, number];
    const [[from, to], [first, last]] = [columns(walls), columns(edges)];
    for (let i = Math.max(0, Math.ceil(from)); i <= Math.min(width - 1, to); i++) {
      // Inside the shape, a formula that has no value keeps none.
      if (i > first + 1 && i < last - 1) i = Math.min(width - 1, Math.floor(last - 1));
      if (!Number.isNaN(sampled.values[j * width + i])) continue;
      sampled.values[j * width + i] = valueAt
        ? valueAt(nearestInside(shape, [bounds.minX + (i + 0.5) * dx, y]))
        : nearby(i, j);
    }
  }
  return sampled;
}

/** Returns a function that gives the paths along which a field has some value. */
function tracerOf(shape: Polygon, { values, width, height, bounds }: Field): (level: number) => Point[][] {
  const walls = wallsOf(shape);
  const world = ([i, j]: Point): Point => [
    bounds.minX + (i * widthOf(bounds)) / width,
    bounds.minY + (j * heightOf(bounds)) / height,
  ];
  const tracer = contours().size([width, height]);
  return (level) =>
    tracer
      .contour(values as unknown as number[], level)
      .coordinates.flat()
      .flatMap((ring) => clipPath(simplified(ring as [number, number][], 0.04).map(world), walls));
}

export function contoursOf(shape: Polygon, sampled: Field, [low, high]: [number, number]): HeatMap["contours"] {
  const [pathsAt, plateau] = [tracerOf(shape, sampled), (high - low) * PLATEAU];
  const levels = ticksBetween(low, high, 9).filter(
    (level) => level !== 0 && level > low + plateau && (high > 0 || level < high - plateau),
  );
  return levels.map((level) => ({ level, paths: pathsAt(level) }));
}

/** The greatest excess that does not show a conjecture to fail, since rounding or a search's tolerance could make it. */
function allowanceFor(conjecture: Conjecture, prepared: Prepared): number {
  const { shape } = prepared.frame;
  const [left = 0, right = 0] = [conjecture.left, conjecture.right]
    .map((side) => Math.abs(overStarts(prepared, side)(centroid(shape))))
    .filter(Number.isFinite);
  const rounding = roundingIn(conjecture, left, right, longestSide(shape));
  return conjecture.excess.names.some(isSearched)
    ? Math.max(1e4 * rounding, 10 * USUAL_GAP * Math.max(left, right))
    : rounding;
}

/**
 * The map of a quantity, or of where a conjecture fails. `bounds` should reach a few cells past the shape, or contours run along
 * its edge. A `rough` map is for a drag: it has no contour but that of zero.
 */
export function heatMap(
  shape: Polygon,
  asked: string,
  bounds: Bounds,
  width: number,
  height: number,
  rough = false,
  rules?: Rules,
): HeatMap {
  const prepared = prepare(shape, rules);
  const quantity = readHeat(asked, shape.length);
  const formula = formulaOfHeat(quantity);
  const valueAt = overStarts(prepared, formula);
  const outside = isPapersTriangle(prepared) ? valueAt : null;
  const sample = (shrink: number): Field =>
    extendedPastEdges(
      shape,
      fieldIn(prepared, formula, { bounds, width: Math.ceil(width * shrink), height: Math.ceil(height * shrink) }),
      outside,
    );
  const values = new Float32Array(width * height);
  const map = { shape, quantity, ...rulesField(prepared.rules), grid: { values, width, height, bounds } };
  const { range: found, ...ends } = rangeOf(prepared, formula, valueAt, !rough);
  if (!found) {
    values.fill(Number.NaN);
    return { ...map, ...(isInequality(quantity) && { scale: "shading" }), range: null, contours: [] };
  }
  const fine = sample(1);
  const shrink = Math.sqrt(CONTOUR_SAMPLES / (width * height));
  const coarse = (): Field => (shrink >= 1 ? fine : sample(shrink));

  if (isInequality(quantity)) {
    const allowance = allowanceFor(conjectureNamed(quantity), prepared);
    let most = ends.unbounded?.[1] ? Infinity : found[1];
    for (let i = 0; i < values.length; i++) {
      const excess = fine.values[i]!;
      values[i] = excess > allowance ? 1 : 0;
      if (excess > most) most = excess;
    }
    const fails = most > allowance;
    const range: [number, number] = [Math.min(0, found[0]), fails ? Math.max(allowance, found[1]) : Math.min(0, most)];
    const paths = fails ? tracerOf(shape, fine)(allowance) : [];
    return { ...map, scale: "shading", range, contours: [{ level: 0, paths }] };
  }

  // An end that is zero but for rounding must not make the quantity seem to have both signs.
  const noise = ZERO * Math.max(-found[0], found[1]);
  const [low, top] = found.map((end) => (Math.abs(end) < noise && found[0] <= 0 ? 0 : end)) as [number, number];
  const range: [number, number] = [low, Math.max(top, low + Math.abs(low) * SAME_COST)];
  if (low < 0 && top > 0) {
    const [middle, slope] = [signedPlace(0, range), 0.5 / Math.max(-low, top)];
    for (let i = 0; i < values.length; i++) values[i] = middle + slope * fine.values[i]!;
    const traced = coarse();
    // Where the quantity is zero over a whole region, the two levels trace the two borders of that region.
    const zero = { level: 0, paths: [noise, -noise].flatMap(tracerOf(shape, traced)) };
    return {
      ...map,
      ...ends,
      scale: "diverging",
      range,
      contours: [...(rough ? [] : contoursOf(shape, traced, range)), zero],
    };
  }
  const span = range[1] - low || 1;
  for (let i = 0; i < values.length; i++) values[i] = (fine.values[i]! - low) / span;
  const isLevel = top - low <= Math.abs(low) * SAME_COST;
  return { ...map, ...ends, range, contours: rough || isLevel ? [] : contoursOf(shape, coarse(), range) };
}
