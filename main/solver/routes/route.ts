// From a visit's cost to its route: the point at which it touches each edge. The first leg runs along the piece's heading
// until it meets the first edge, and the same is then done for the rest of the visit from there.
import { clamp, distance, dot, lerp, type Point, samePoint, step, sub } from "../../../shared/geometry/point.ts";
import { edgeNameIn, type Polygon, vertexName } from "../../../shared/geometry/polygon.ts";
import type { Route } from "../../../shared/problem/results.ts";
import { type Frame, roundingAllowance, toLocal, toWorld } from "./frame.ts";
import { unpaced } from "./paced.ts";
import { headingOn, pieceCost } from "./piece.ts";
import { type Bend, TracedCourse, type Tracer } from "./tracing.ts";
import { costOf, type LocalEdge, pieceAt, type Visit } from "./unfolding.ts";

const heightOver = ({ near, inward }: LocalEdge, p: Point): number => dot(sub(p, near), inward);

/** Where a leg of at most this length meets an edge, or with `wholeLine` its line. */
function meet(frame: Frame, edge: LocalEdge, from: Point, heading: Point, most: number, wholeLine: boolean): Point {
  const { near, far, along, inward, length } = edge;
  // From a start on the edge, the route has touched it already, even if it goes on along it.
  const height = heightOver(edge, from);
  const leg =
    height <= roundingAllowance(frame, from[0], from[1], 0) / 4 ? 0 : clamp(height / -dot(heading, inward), 0, most);
  const reached = dot(sub(from, near), along) + leg * dot(heading, along);
  const touch = step(near, along, wholeLine ? reached : clamp(reached, 0, length));
  // A route into a vertex ends at that very point, so that callers can tell by comparing.
  const slack = 2 * roundingAllowance(frame, touch[0], touch[1], 0);
  return distance(touch, near) <= slack ? near : distance(touch, far) <= slack ? far : touch;
}

/** Where the best route of a visit touches its first edge. */
export function firstTouch(frame: Frame, visit: Visit, from: Point): Point {
  const piece = pieceAt(visit, from[0], from[1]);
  if (piece.bounces === 0 && !piece.normal) return piece.point;
  return meet(frame, visit.edge, from, headingOn(piece, from), pieceCost(piece, from[0], from[1]), false);
}

interface Touch {
  edge: LocalEdge;
  at: Point;
}

/** Adds the next edge of a traced route. A line that the route has crossed already goes in where it was crossed. */
function addTraced(frame: Frame, tracer: Tracer, visit: Visit, start: Point, touches: Touch[]): void {
  const { edge } = visit;
  const from = touches.at(-1)?.at ?? start;
  if (tracer.wholeLines && heightOver(edge, from) < -roundingAllowance(frame, from[0], from[1], 0)) {
    const leg = touches.findIndex(({ at }) => heightOver(edge, at) < 0);
    const [p, q] = [touches[leg - 1]?.at ?? start, touches[leg]?.at ?? from];
    const above = Math.max(0, heightOver(edge, p));
    touches.splice(leg, 0, { edge, at: lerp(p, q, above / (above - heightOver(edge, q))) });
    return;
  }
  const bends: Bend[] = [];
  tracer.follow(visit, from[0], from[1], bends);
  const corner = bends[0]?.edges.includes(edge) ? bends[0].corner : null;
  const heading: Point = [tracer.headingX, tracer.headingY];
  touches.push({ edge, at: corner ?? meet(frame, edge, from, heading, tracer.length, tracer.wholeLines) });
}

/** The best route of a visit at unit speed, from a start in the caller's coordinates. */
export function routeOf(frame: Frame, given: Visit, start: Point): Route {
  const visit = unpaced(given);
  const from = toLocal(frame, start);
  const length = costOf(visit, from[0], from[1]) * frame.unit;
  const tracer = visit.course instanceof TracedCourse ? visit.course.tracer : null;
  const route: Route = { edges: [], path: [start], length, time: length };
  function add(edge: LocalEdge, at: Point): void {
    route.edges.push(edgeNameIn(frame.shape.length, edge.index));
    route.path.push(toWorld(frame, at));
  }
  // What is left of a best route after a touch is the best route to the edges that remain.
  if (tracer) {
    const touches: Touch[] = [];
    for (let left: Visit | null = visit; left; left = left.next) addTraced(frame, tracer, left, from, touches);
    for (const { edge, at } of touches) add(edge, at);
  } else
    for (let left: Visit | null = visit, at = from; left; left = left.next) {
      at = firstTouch(frame, left, at);
      add(left.edge, at);
    }
  if (tracer?.returns) route.path.push(start);
  return route;
}

/** Where a route turns or ends: a vertex by its letter, and anywhere else by the edge's name. */
export function stopsOf(shape: Polygon, { edges, path }: Pick<Route, "edges" | "path">): string[] {
  const vertexAt = (p: Point): string => vertexName(shape.findIndex((vertex) => samePoint(vertex, p)));
  return [...new Set(edges.map((edge, i) => vertexAt(path[i + 1]!) || edge))];
}

export const spellStops = (stops: readonly string[]): string =>
  stops
    .map((stop) =>
      stop.length === 1 ? `vertex ${stop}` : stop.replace(/(..)×(..)/, "where the lines $1 and $2 cross"),
    )
    .join(", then ");
