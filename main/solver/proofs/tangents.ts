// The two bounds that a certificate is made of: a route's stops, from above, and an order's directions, from below.

import { clamp, cross, dot, norm, type Point, scale, step, sub } from "../../../shared/geometry/point.ts";
import { edgeAt } from "../../../shared/geometry/polygon.ts";
import type { Frame } from "../routes/frame.ts";
import { mirrorVector } from "../routes/isometry.ts";
import { headingOn } from "../routes/piece.ts";
import { firstTouch } from "../routes/route.ts";
import { type LocalEdge, pieceAt, type Visit } from "../routes/unfolding.ts";

const NOUGHT: Point = [0, 0];

/** The best route's stops, each as a fraction of the way along its edge, and the length of the route through those stops. */
export function stopsFrom(frame: Frame, visit: Visit, from: Point): { fractions: number[]; length: number } {
  const fractions: number[] = [];
  let [at, length] = [from, 0];
  for (let left: Visit | null = visit; left; left = left.next) {
    const [first, last] = edgeAt(frame.local, left.edge.index);
    const whole = sub(last, first);
    const fraction = clamp(dot(sub(firstTouch(frame, left, at), first), whole) / dot(whole, whole), 0, 1);
    const next = step(first, whole, fraction);
    fractions.push(fraction);
    length += norm(sub(next, at));
    at = next;
  }
  return { fractions, length };
}

const awayFrom = (vertex: Point, edge: LocalEdge): Point => (edge.near === vertex ? edge.along : edge.back);

/**
 * The direction of a leg with no length, where a route touches two edges at their common vertex. It must make that vertex the
 * best stop on both, which confines it to two half-planes. The route is optimal, so their nearest point to 0 is no longer than 1.
 */
function directionAtVertex(before: Point, a: Point, b: Point, after: Point): Point {
  const [most, least] = [dot(before, a), dot(after, b)];
  const onFirst = scale(a, Math.min(0, most));
  if (dot(onFirst, b) >= least) return onFirst;
  const onSecond = scale(b, Math.max(0, least));
  if (dot(onSecond, a) <= most) return onSecond;
  const onBoth = scale([most * b[1] - least * a[1], least * a[0] - most * b[0]], 1 / cross(a, b));
  return scale(onBoth, 1 / Math.max(1, norm(onBoth)));
}

/**
 * The direction of each leg of the best route. They come from the unfolding, since subtracting the ends of a very short
 * leg loses digits.
 */
function directionsFrom(visit: Visit | null, from: Point): Point[] {
  if (!visit) return [];
  const piece = pieceAt(visit, from[0], from[1]);
  const directions = [headingOn(piece, from)];
  let last = visit;
  for (let bounce = 0; bounce < piece.bounces; bounce++) {
    directions.push(mirrorVector(last.edge, directions[bounce]!));
    last = last.next as Visit;
  }
  const { edge, next } = last;
  if (!next) return directions;
  const vertex = piece.number === 2 * piece.bounces ? edge.near : edge.far;
  if (next.edge.near !== vertex && next.edge.far !== vertex) return [...directions, ...directionsFrom(next, vertex)];
  const rest = directionsFrom(next.next, vertex);
  const [a, b] = [awayFrom(vertex, edge), awayFrom(vertex, next.edge)];
  return [...directions, directionAtVertex(directions[piece.bounces]!, a, b, rest[0] ?? NOUGHT), ...rest];
}

/** The tangent plane of a visit's cost: the bound `constant` − `directions[0]`·P, which holds for every start P. */
export interface Tangent {
  directions: Point[];
  constant: number;
}

export function tangentAt(visit: Visit, at: Point): Tangent {
  const directions = directionsFrom(visit, at);
  let constant = 0;
  for (let i = 0, left: Visit | null = visit; left; left = left.next, i++) {
    const turn = sub(directions[i]!, directions[i + 1] ?? NOUGHT);
    constant += Math.min(dot(turn, left.edge.near), dot(turn, left.edge.far));
  }
  return { directions, constant };
}

export const boundAt = ({ directions, constant }: Tangent, p: Point): number => constant - dot(directions[0]!, p);
