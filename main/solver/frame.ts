import { add, type Point, scale, sub } from "../../shared/geometry/point.ts";
import { longestSide, perCorner, sidesOf, type Triangle, widestCorner } from "../../shared/geometry/triangle.ts";

/**
 * The coordinates the solver works in. The origin is the widest vertex, where a thin triangle's costs are smallest and
 * need the most digits. The unit is a power of two near the longest side, so scaling loses nothing.
 */
export interface Frame {
  triangle: Triangle;
  local: Triangle;
  origin: Point;
  unit: number;
  /** The local length of the shortest side: every edge has an end this near the origin. */
  reach: number;
}

export function frameOf(triangle: Triangle): Frame {
  const origin = triangle[widestCorner(triangle)];
  const unit = 2 ** Math.ceil(Math.log2(longestSide(triangle)));
  const local = perCorner((i) => scale(sub(triangle[i], origin), 1 / unit));
  return { triangle, local, origin, unit, reach: Math.min(...sidesOf(local)) };
}

export const toLocal = ({ origin, unit }: Frame, p: Point): Point => scale(sub(p, origin), 1 / unit);

/** A vertex comes back exactly as it was given. */
export function toWorld({ triangle, local, origin, unit }: Frame, p: Point): Point {
  return triangle[local.indexOf(p)] ?? add(origin, scale(p, unit));
}

/** Four times the largest error seen against 30-digit arithmetic, as a share of the lengths involved. */
export const ROUNDING = 32 * Number.EPSILON;

/** A bound on the rounding error of a local `cost` from the local point (x, y). */
export function roundingAllowance(frame: Frame, x: number, y: number, cost: number): number {
  return ROUNDING * (frame.reach + Math.abs(x) + Math.abs(y) + cost);
}
