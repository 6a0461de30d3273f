// Moving, adding and following the vertices of a convex polygon.

import { boundsOf, cornersOf, grow } from "./box.ts";
import { type Line, lineThrough, signedDistance } from "./line.ts";
import { clamp, distance, lerp, type Point, perpendicular, rotate, scale, step, sub, towards } from "./point.ts";
import {
  clipRing,
  edgeAt,
  interiorAngle,
  longestSide,
  meanOf,
  nearestOnBoundary,
  type Polygon,
  windingOf,
} from "./polygon.ts";
import { cyclic, least } from "./sequence.ts";
import { carry, isTriangle } from "./triangle.ts";
import type { Radians } from "./units.ts";

/** A dragged vertex leaves every angle this far short of straight. */
const MARGIN: Radians = 0.01;

export interface Limit {
  /** The vertex whose angle is straight on this line. */
  vertex: number;
  /** The side that is allowed is its left. */
  line: Line;
}

function limitsOf(convex: Polygon, i: number): Limit[] {
  const winding = windingOf(convex);
  const at = (offset: number): Point => cyclic(convex, (i + offset + convex.length) % convex.length);
  const limit = (offset: number, through: Point, direction: Point): Limit => ({
    vertex: (i + offset + convex.length) % convex.length,
    line: { through, direction: scale(direction, winding) },
  });
  const back = towards(at(1), at(-1));
  return [
    limit(-1, at(-1), rotate(towards(at(-2), at(-1)), winding * MARGIN)),
    limit(1, at(1), rotate(towards(at(1), at(2)), -winding * MARGIN)),
    limit(0, step(at(1), perpendicular(back), (winding * MARGIN * distance(at(1), at(-1))) / 4), back),
  ];
}

/** The nearest place to `to` that keeps the polygon convex, and what held the vertex back, if anything did. */
export function keepConvex(convex: Polygon, vertex: number, to: Point): { at: Point; limit: Limit | null } {
  const limits = limitsOf(convex, vertex);
  const limit = least(limits, ({ line }) => signedDistance(line, to));
  if (signedDistance(limit.line, to) >= 0) return { at: to, limit: null };
  const room = clipRing(
    cornersOf(grow(boundsOf([...convex, to]), 4 * longestSide(convex))),
    limits.map(({ line }) => line),
  );
  return { at: room.length > 0 ? nearestOnBoundary(room, to) : convex[vertex]!, limit };
}

/** The polygon with one more vertex, a little outside an edge and `fraction` of the way along it. */
export function withVertexOn(convex: Polygon, edge: number, fraction: number): Polygon {
  const [from, to] = edgeAt(convex, edge);
  const slope = (vertex: number): number => Math.tan((Math.PI - interiorAngle(convex, vertex)) / 4);
  const t = clamp(fraction, 0.15, 0.85);
  const height = Math.min(t * slope(edge), (1 - t) * slope((edge + 1) % convex.length));
  const added = step(lerp(from, to, t), perpendicular(sub(from, to)), windingOf(convex) * height);
  return [...convex.slice(0, edge + 1), added, ...convex.slice(edge + 1)];
}

/** Takes one shape onto another with as many vertices: each triangle of a fan goes to its namesake. */
export function carryAcross(from: Polygon, to: Polygon): (p: Point) => Point {
  if (isTriangle(from) && isTriangle(to)) return carry(from, to);
  const [hub, otherHub] = [meanOf(from), meanOf(to)];
  const winding = windingOf(from);
  const fan = from.map((_, i) => {
    const [p, q] = edgeAt(from, i);
    const [left, right] = [lineThrough(hub, p), lineThrough(q, hub)];
    const outside = (at: Point): number =>
      -Math.min(winding * signedDistance(left, at), winding * signedDistance(right, at));
    return { outside, map: carry([hub, p, q], [otherHub, ...edgeAt(to, i)]) };
  });
  return (p) => least(fan, ({ outside }) => outside(p)).map(p);
}
