import { edgeNumber, type Polygon } from "../../../shared/geometry/polygon.ts";
import { nearestOnSegment, type Path, pathLength } from "../../../shared/geometry/segment.ts";
import { edgeOf, next, previous, type Triangle, widestCorner } from "../../../shared/geometry/triangle.ts";
import type { Unfolding, Walk } from "../../../shared/problem/analysis.ts";
import type { Route, Solution } from "../../../shared/problem/results.ts";
import { EDGE_NAMES, STRATEGIES, type Strategy } from "../../../shared/problem/triangle-only.ts";
import { unfoldPath } from "../../../shared/problem/unfolding.ts";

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

export const unfoldRoute = (
  shape: Polygon,
  { path, edges }: Route,
  walk: number,
  wholeLines = false,
): Unfolding | null => unfoldPath(shape, path, edges.map(edgeNumber), walk, wholeLines);
