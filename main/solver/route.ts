import { signedDistance } from "../../shared/geometry/line.ts";
import { clamp, distance, lerp, type Point } from "../../shared/geometry/point.ts";
import { EDGE_NAMES, type Route } from "../../shared/problem.ts";
import { PIECES, type Prepared, pieceAt, visitCost, visitNumber } from "./costs.ts";
import { roundingAllowance, toLocal, toWorld } from "./frame.ts";
import { nearestOnTarget } from "./unfolding.ts";

/** Where the best route of a visit touches its first edge. */
function firstTouch({ frame, visits, table }: Prepared, visit: number, from: Point): Point {
  const { edges, mirror, target, bends } = visits[visit]!;
  const bend = bends[pieceAt(table, visit, ...from) % PIECES];
  if (bend) return bend.vertex;
  let touch = nearestOnTarget(target, from);
  if (edges.length > 1) {
    const [before, after] = [Math.abs(signedDistance(mirror, from)), Math.abs(signedDistance(mirror, touch))];
    touch = nearestOnTarget(mirror, lerp(from, touch, clamp(before / (before + after) || 0, 0, 1)));
  }
  // A route into a vertex ends at that very point, so that callers can tell by comparing.
  return frame.local.find((vertex) => distance(vertex, touch) <= 2 * roundingAllowance(frame, ...touch, 0)) ?? touch;
}

/** The best route of a visit, from a start in the caller's coordinates. */
export function routeOf(prepared: Prepared, visit: number, start: Point): Route {
  const { frame, visits, table } = prepared;
  const { edges } = visits[visit]!;
  const from = toLocal(frame, start);
  let at = from;
  // What is left of a best route after a touch is the best route to the edges that remain.
  const touches = edges.map((_, done) => {
    at = firstTouch(prepared, visitNumber(edges.slice(done)), at);
    return toWorld(frame, at);
  });
  return {
    edges: edges.map((edge) => EDGE_NAMES[edge]),
    path: [start, ...touches],
    length: visitCost(table, visit, ...from) * frame.unit,
  };
}
