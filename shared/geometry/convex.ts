// Checking that vertices make a convex polygon, with a refusal that names what is wrong.
import { InputError } from "../errors.ts";
import { toDegrees } from "./angle.ts";
import { type Line, lineThrough, signedDistance } from "./line.ts";
import { cross, distance, dot, type Point, towards } from "./point.ts";
import { edgeNameIn, longestSide, type Polygon, sidesAround, thickness, vertexName } from "./polygon.ts";
import type { Segment } from "./segment.ts";
import { cyclic, firstOf, lastOf } from "./sequence.ts";
import { requirePoint, requireTriangle, SMALLEST_SIZE, THINNEST_ANGLE } from "./validate.ts";

/**
 * The most edges that a polygon may have.
 *
 * @example
 * regularPolygon(MOST_EDGES).length; // → 8
 */
export const MOST_EDGES = 8;

/** A turn smaller than this, in radians, is a straight angle. */
const STRAIGHT = 1e-9;
/** Shares of the longest side. */
const SHORTEST_EDGE = 1e-9;
const THINNEST = 1e-7;

function crosses([p, q]: Segment, [r, s]: Segment): boolean {
  const apart = (line: Line, u: Point, v: Point): boolean =>
    Math.sign(signedDistance(line, u)) * Math.sign(signedDistance(line, v)) < 0;
  return apart(lineThrough(p, q), r, s) && apart(lineThrough(r, s), p, q);
}

function requireSimple(ring: Polygon): void {
  const sides = sidesAround(ring);
  for (const [i, side] of sides.entries()) {
    const other = sides.findIndex((one, j) => j > i + 1 && (i > 0 || j < ring.length - 1) && crosses(side, one));
    if (other < 0) continue;
    const [first, second] = [i, other].map((edge) => edgeNameIn(ring.length, edge));
    throw new InputError(
      `The polygon crosses itself: edge ${first} crosses ${second}. List the vertices in order around it.`,
    );
  }
}

function requireConvex(ring: Polygon): Polygon {
  const size = longestSide(ring);
  if (size < SMALLEST_SIZE)
    throw new InputError(`The polygon is too small; its longest side must be at least ${SMALLEST_SIZE}.`);
  ring.forEach((vertex, i) => {
    const twin = ring.findIndex((other) => distance(other, vertex) <= SHORTEST_EDGE * size);
    if (twin < i) throw new InputError(`Repeated vertex: ${vertexName(twin)} and ${vertexName(i)} are the same point.`);
  });
  const headings = ring.map((vertex, i) => towards(vertex, cyclic(ring, i + 1)));
  const turns = headings.map((to, i) =>
    Math.atan2(cross(cyclic(headings, i - 1), to), dot(cyclic(headings, i - 1), to)),
  );
  const total = turns.reduce((sum, turn) => sum + turn);
  const dent = turns.findIndex((turn) => turn * Math.sign(total) < -STRAIGHT);
  if (dent >= 0 || Math.abs(Math.abs(total) - 2 * Math.PI) > 1) requireSimple(ring);
  const straight = turns.findIndex((turn) => Math.abs(turn) <= STRAIGHT);
  if (straight >= 0)
    throw new InputError(
      `Vertex ${vertexName(straight)} is a straight angle: it lies on the line through its neighbours. Leave it out.`,
    );
  const sharp = turns.findIndex((turn) => 180 - toDegrees(Math.abs(turn)) < THINNEST_ANGLE);
  if (sharp >= 0)
    throw new InputError(
      `The angle at vertex ${vertexName(sharp)} is too sharp; the least accepted is ${THINNEST_ANGLE}°.`,
    );
  if (dent >= 0) throw new InputError(`The polygon is not convex: it bends inwards at vertex ${vertexName(dent)}.`);
  if (Math.abs(Math.abs(total) - 2 * Math.PI) > 1)
    throw new InputError("The polygon crosses itself. List the vertices in order around it.");
  if (thickness(ring) < THINNEST * size)
    throw new InputError(`The polygon is too thin; its width must be at least ${THINNEST} of its longest side.`);
  return ring;
}

const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

/** Whether the last of four or more points only repeats the first, exactly or but for rounding. */
export function endsWhereItBegins(ring: readonly unknown[]): boolean {
  if (ring.length <= 3 || !ring.every(isPoint)) return false;
  return distance(firstOf(ring), lastOf(ring)) <= SHORTEST_EDGE * longestSide(ring);
}

/** A triangle or a convex polygon. A last vertex equal to the first only closes the ring. */
export function requireShape(value: unknown): Polygon {
  if (!Array.isArray(value) || value.length <= 3) return requireTriangle(value);
  const count = value.length - Number(endsWhereItBegins(value));
  if (count > MOST_EDGES) throw new InputError(`The polygon has ${count} vertices, and the limit is ${MOST_EDGES}.`);
  if (count === 3) return requireTriangle(value.slice(0, 3));
  return requireConvex(
    Array.from(value.slice(0, count), (vertex, i) => requirePoint(vertex, `Vertex ${vertexName(i)}`)),
  );
}

export function isShape(value: Polygon): boolean {
  try {
    return requireShape(value).length === value.length;
  } catch {
    return false;
  }
}
