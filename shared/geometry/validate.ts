import { InputError } from "../errors.ts";
import { formatWithin } from "./digits.ts";
import { distance, type Point, samePoint } from "./point.ts";
import { longestSide, nearestInside, nounFor, type Polygon } from "./polygon.ts";
import { ON_BOUNDARY } from "./tolerances.ts";
import { anglesOf, CORNERS, next, perCorner, type Triangle, VERTEX_NAMES } from "./triangle.ts";
import type { Degrees } from "./units.ts";

/**
 * The smallest angle that a shape may have, in degrees. Thinner shapes would leave too few correct digits.
 *
 * @example
 * THINNEST_ANGLE; // → 0.0005
 */
export const THINNEST_ANGLE = 0.0005;
/** The fraction by which that angle may fall short, once it is computed from rounded coordinates. */
const THINNEST_SLACK = 1e-6;
const COLLINEAR: Degrees = 1e-12;
/** The fraction of a coordinate that a few roundings may change. */
const COORDINATE_ROUNDING = 8 * Number.EPSILON;
const LARGEST_COORDINATE = 1e150;
export const SMALLEST_SIZE = 1e-150;

function requireCoordinate(value: unknown, name: string, axis: string): number {
  if (typeof value !== "number") throw new InputError(`${name}'s ${axis} must be a number.`);
  if (!Number.isFinite(value)) throw new InputError(`${name}'s ${axis} is ${value}, not a finite number.`);
  if (Math.abs(value) > LARGEST_COORDINATE)
    throw new InputError(`${name}'s ${axis} is too large; the limit is ±${LARGEST_COORDINATE}.`);
  return value;
}

export function requirePoint(value: unknown, name: string): Point {
  if (!Array.isArray(value) || value.length !== 2) throw new InputError(`${name} must be a pair [x, y].`);
  return [requireCoordinate(value[0], name, "x"), requireCoordinate(value[1], name, "y")];
}

export function requireThickEnough(smallestAngle: Degrees): void {
  if (smallestAngle >= THINNEST_ANGLE * (1 - THINNEST_SLACK)) return;
  const found = Number(smallestAngle.toPrecision(3));
  throw new InputError(
    `The triangle is too thin, nearly collinear: its smallest angle is ${found}°, and the least accepted is ${THINNEST_ANGLE}°.`,
  );
}

export function requireTriangle(value: unknown): Triangle {
  if (!Array.isArray(value) || value.length !== 3) throw new InputError("A triangle must be three vertices [A, B, C].");
  const triangle = perCorner((i) => requirePoint(value[i], `Vertex ${VERTEX_NAMES[i]}`));
  for (const i of CORNERS) {
    if (samePoint(triangle[i], triangle[next(i)])) {
      throw new InputError(`Repeated vertex: ${VERTEX_NAMES[i]} and ${VERTEX_NAMES[next(i)]} are the same point.`);
    }
  }
  if (longestSide(triangle) < SMALLEST_SIZE) {
    throw new InputError(`The triangle is too small; its longest side must be at least ${SMALLEST_SIZE}.`);
  }
  const smallest = Math.min(...anglesOf(triangle));
  if (smallest < COLLINEAR) throw new InputError("The vertices are collinear, so they make no triangle.");
  requireThickEnough(smallest);
  return triangle;
}

/** The start, moved onto the boundary if it misses it by no more than rounding explains. */
export function requireStart(shape: Polygon, value: unknown): Point {
  const start = requirePoint(value, "The start");
  const inside = nearestInside(shape, start);
  if (inside === start) return start;
  const gap = distance(start, inside);
  const lastDigits = COORDINATE_ROUNDING * Math.max(...shape.flat().map(Math.abs));
  if (gap <= lastDigits) return start;
  if (gap <= lastDigits + ON_BOUNDARY * longestSide(shape)) return inside;
  throw new InputError(
    `The start (${start.map((value) => formatWithin(value, longestSide(shape))).join(", ")}) is outside the ${nounFor(shape.length)}, by ${Number(gap.toPrecision(3))}.`,
  );
}
