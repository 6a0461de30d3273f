import { add, norm, type Point, scale, sub } from "../../../shared/geometry/point.ts";
import { longestSide, type Polygon, widestIndex } from "../../../shared/geometry/polygon.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";
import type { Effects } from "../../../shared/problem/rules.ts";

/**
 * The coordinates the solver works in. The origin is the widest vertex, where a thin triangle's costs are smallest and
 * need the most digits. The unit is a power of two near the longest side, so scaling loses nothing.
 */
export interface Frame {
  shape: Polygon;
  local: Polygon;
  /** The number of the vertex at the origin. */
  widest: number;
  origin: Point;
  unit: number;
  /** Every edge has an end this near the origin. */
  reach: number;
  /** A cost's rounding error, as a fraction of the lengths involved. */
  rounding: number;
  /** The time that the slowest robot takes for a unit of length. */
  slowestPace: number;
  /** No cost changes faster than this many times the distance that the start moves. */
  steepest: number;
  workspace: Workspace;
}

/**
 * Arrays that the work on one shape reuses, since allocating them for every cell is slow. Each is made when it is first
 * needed.
 */
export interface Workspace {
  /** For pruning: a row of numbers for each visit, and for each share. */
  tangents: Float64Array<ArrayBuffer>;
  upperBounds: Float64Array<ArrayBuffer>;
}

const EMPTY = new Float64Array(0);

/**
 * A cost's relative rounding error with three edges: four times the largest seen against 30-digit arithmetic. Each
 * further edge adds as much again.
 */
const ROUNDING = 32 * Number.EPSILON;

export function frameOf(shape: Polygon, { returns, wholeLines, speeds }: Effects): Frame {
  const widest = widestIndex(shape);
  const origin = shape[widest] as Point;
  const unit = 2 ** Math.ceil(Math.log2(longestSide(shape)));
  const local = shape.map((vertex) => scale(sub(vertex, origin), 1 / unit));
  const reach = local.reduce((most, from, i) => Math.max(most, Math.min(norm(from), norm(cyclic(local, i + 1)))), 0);
  const workspace = { tangents: EMPTY, upperBounds: EMPTY };
  // A round trip has two ends that depend on the start, and the crossing of two lines is itself rounded.
  const rounding = (ROUNDING * shape.length * (returns ? 2 : 1) * (wholeLines ? 2 : 1)) / 3;
  const slowestPace = 1 / Math.min(...speeds);
  const steepest = (returns ? 2 : 1) * slowestPace;
  return { workspace, shape, local, widest, origin, unit, reach, rounding, slowestPace, steepest };
}

export const toLocal = ({ origin, unit }: Frame, p: Point): Point => scale(sub(p, origin), 1 / unit);

/** Takes a local point to the caller's coordinates. A vertex comes back exactly as it was given. */
export const toWorld = ({ shape, local, origin, unit }: Frame, p: Point): Point =>
  shape[local.indexOf(p)] ?? add(origin, scale(p, unit));

/** A bound on the rounding error of a local `cost` from the local point (x, y). */
export const roundingAllowance = (frame: Frame, x: number, y: number, cost: number): number =>
  frame.rounding * (frame.reach + Math.abs(x) + Math.abs(y) + cost);

/** The same for a time, whichever robot takes it. */
export const timeAllowance = (frame: Frame, x: number, y: number, time: number): number =>
  frame.rounding * (frame.slowestPace * (frame.reach + Math.abs(x) + Math.abs(y)) + time);
