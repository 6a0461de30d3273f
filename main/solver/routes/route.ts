// From a visit's cost to its route: the point at which it touches each edge. The first leg runs along the piece's heading
// until it meets the first edge, and the same is then done for the rest of the visit from there.
import { clamp, distance, dot, type Point, samePoint, step, sub } from "../../../shared/geometry/point.ts";
import { edgeNameIn, type Polygon, vertexName } from "../../../shared/geometry/polygon.ts";
import type { Route } from "../../../shared/problem/results.ts";
import { type Frame, roundingAllowance, toLocal, toWorld } from "./frame.ts";
import { headingOn, pieceCost } from "./piece.ts";
import { costOf, pieceAt, type Visit } from "./unfolding.ts";

/** Where the best route of a visit touches its first edge. */
export function firstTouch(frame: Frame, visit: Visit, from: Point): Point {
  const { near, far, along, inward, length } = visit.edge;
  const piece = pieceAt(visit, ...from);
  if (piece.bounces === 0 && !piece.normal) return piece.point;
  const heading = headingOn(piece, from);
  const offset = sub(from, near);
  // From a start on the edge, the route has touched it already, even if it goes on along it.
  const height = dot(offset, inward);
  const leg =
    height <= roundingAllowance(frame, ...from, 0) / 4
      ? 0
      : clamp(height / -dot(heading, inward), 0, pieceCost(piece, ...from));
  const touch = step(near, along, clamp(dot(offset, along) + leg * dot(heading, along), 0, length));
  // A route into a vertex ends at that very point, so that callers can tell by comparing.
  const slack = 2 * roundingAllowance(frame, ...touch, 0);
  return distance(touch, near) <= slack ? near : distance(touch, far) <= slack ? far : touch;
}

/** The best route of a visit, from a start in the caller's coordinates. */
export function routeOf(frame: Frame, visit: Visit, start: Point): Route {
  let at = toLocal(frame, start);
  const route: Route = { edges: [], path: [start], length: costOf(visit, ...at) * frame.unit };
  // What is left of a best route after a touch is the best route to the edges that remain.
  for (let left: Visit | null = visit; left; left = left.next) {
    at = firstTouch(frame, left, at);
    route.edges.push(edgeNameIn(frame.shape.length, left.edge.index));
    route.path.push(toWorld(frame, at));
  }
  return route;
}

/** Where a route turns or ends: a vertex by its letter, and anywhere else by the edge's name. */
export function stopsOf(shape: Polygon, { edges, path }: Pick<Route, "edges" | "path">): string[] {
  const vertexAt = (p: Point): string => vertexName(shape.findIndex((vertex) => samePoint(vertex, p)));
  return [...new Set(path.slice(1).map((p, i) => vertexAt(p) || edges[i]!))];
}

export const spellStops = (stops: readonly string[]): string =>
  stops.map((stop) => (stop.length === 1 ? `vertex ${stop}` : stop)).join(", then ");
