import { lineThrough, reflect, signedDistance } from "../../../shared/geometry/line.ts";
import { samePoint } from "../../../shared/geometry/point.ts";
import { edgeAt, edgeNumber, type Polygon } from "../../../shared/geometry/polygon.ts";
import { nearestOnSegment, type Path, pathLength } from "../../../shared/geometry/segment.ts";
import { firstOf, lastOf } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { edgeOf, next, previous, type Triangle, widestCorner } from "../../../shared/geometry/triangle.ts";
import type { Unfolding, Walk } from "../../../shared/problem/analysis.ts";
import type { Route, Solution } from "../../../shared/problem/results.ts";
import { EDGE_NAMES, STRATEGIES, type Strategy } from "../../../shared/problem/triangle-only.ts";

/** `stops` says which point of the path touches each edge. */
function walkAlong(path: Path, stops: [string, number][]): Walk {
  const touches = stops.map(([edge, i]) => ({
    edge,
    index: edgeNumber(edge),
    at: path[i]!,
    time: pathLength(path.slice(0, i + 1)),
  }));
  return { path, length: pathLength(path), touches };
}

const stopsOf = ({ edges }: Route, offset: number): [string, number][] =>
  edges.map((edge, i) => [edge, offset + i + 1]);

export const walkOf = (route: Route): Walk => walkAlong(route.path, stopsOf(route, 0));

export function strategyWalks(triangle: Triangle, { start, fleets }: Solution, strategy: Strategy): Walk[] {
  if (strategy === "both-routes") {
    const [short, long] = [...fleets[1]!.routes].sort((p, q) => p.length - q.length) as [Route, Route];
    const outAndBack = [...short.path, ...short.path.slice(1, -1).reverse()];
    return [walkAlong([...outAndBack, ...long.path], [...stopsOf(short, 0), ...stopsOf(long, outAndBack.length)])];
  }
  const corner = strategy === "largest-angle" ? widestCorner(triangle) : STRATEGIES[strategy].corner;
  const foot = nearestOnSegment(edgeOf(triangle, corner), start);
  const atVertex = (i: number): [string, number][] => [
    [EDGE_NAMES[previous(corner)], i],
    [EDGE_NAMES[next(corner)], i],
  ];
  return strategy === "largest-angle"
    ? [walkAlong([start, triangle[corner]], atVertex(1)), walkAlong([start, foot], [[EDGE_NAMES[corner], 1]])]
    : [walkAlong([start, foot, start, triangle[corner]], [[EDGE_NAMES[corner], 1], ...atVertex(3)])];
}

/** Whether a route goes straight through the line of its k-th edge, as it may where whole lines count. */
function passesThrough(shape: Polygon, { edges, path, length }: Route, k: number): boolean {
  const line = lineThrough(...edgeAt(shape, edgeNumber(edges[k]!)));
  const heights = path.map((p) => signedDistance(line, p));
  const onward = heights.slice(k + 2).find((height) => Math.abs(height) > SAME_COST * length) ?? 0;
  return onward * Math.sign(firstOf(heights)) < 0;
}

/** Flips the shape, and what is left of the route with it, over each edge that the route goes on from. A round trip goes on from all. */
export function unfoldRoute(shape: Polygon, route: Route, walk: number, wholeLines = false): Unfolding | null {
  const { edges, path } = route;
  const sheets = [shape];
  const paths: Path[] = [path];
  for (const [k, edge] of edges.entries()) {
    if (path.slice(k + 1).every((p) => samePoint(p, lastOf(path)))) break;
    if (wholeLines && passesThrough(shape, route, k)) continue;
    const sheet = lastOf(sheets);
    const hinge = edgeAt(sheet, edgeNumber(edge));
    const mirror = lineThrough(...hinge);
    sheets.push(sheet.map((vertex) => (hinge.includes(vertex) ? vertex : reflect(mirror, vertex))));
    paths.push(lastOf(paths).map((p, i) => (i > k + 1 ? reflect(mirror, p) : p)));
  }
  return sheets.length > 1 ? { walk, sheets, paths } : null;
}
