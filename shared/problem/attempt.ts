// The user's own routes. They are held by their places on the edges, so that they follow the shape when it is dragged.

import { lineThrough, signedDistance } from "../geometry/line.ts";
import { distance, dot, lerp, type Point, sub, towards } from "../geometry/point.ts";
import { edgeAt, edgeNameIn, longestSide, type Polygon, vertexName } from "../geometry/polygon.ts";
import { distanceToSegment, nearestOnSegment, pathLength } from "../geometry/segment.ts";
import { cyclic, firstOf, least } from "../geometry/sequence.ts";
import { ON_BOUNDARY } from "../geometry/tolerances.ts";
import type { Play, Touch, Unfolding, Walk } from "./analysis.ts";
import { atSpeed, durationOfWalk, playOf } from "./analysis.ts";
import { effectsOf, type Problem } from "./rules.ts";
import { unfoldPath } from "./unfolding.ts";

/** A share of the way along an edge. At 0 or 1 it is a vertex, which touches two edges. Where whole lines count, it may be beyond either. */
export interface Stop {
  edge: number;
  along: number;
}

export interface Attempt {
  /** The stops of each robot, in order. */
  routes: Stop[][];
  /** Whether the optimal fleet is on show beside it. */
  revealed: boolean;
  /** The user has put the routes away. They are kept, and the case is shown as if it had none. */
  hidden?: boolean;
}

/** The makespan of the user's routes after each kind of mistake in turn has been put right. */
export interface Review {
  /** The same orders, with the best places: for each robot a stop on each of its edges. */
  tight: Stop[][];
  tightTime: number;
  /** The same edges for each robot, in their best order. */
  orderedTime: number;
  optimalTime: number;
}

/** The most stops that one robot may have. */
export const MOST_STOPS = 32;

export const emptyAttempt = (robots: number): Attempt => ({
  routes: Array.from({ length: robots }, () => []),
  revealed: false,
});

/** The number of the vertex that a stop is at, or null. */
export const vertexAt = (edges: number, { edge, along }: Stop): number | null =>
  along === 0 || along === 1 ? (edge + along) % edges : null;

export function edgesAt(edges: number, stop: Stop): number[] {
  const vertex = vertexAt(edges, stop);
  return vertex === null ? [stop.edge] : [(vertex + edges - 1) % edges, vertex];
}

export function nameOfStop(edges: number, stop: Stop): string {
  const vertex = vertexAt(edges, stop);
  return vertex === null ? edgeNameIn(edges, stop.edge) : vertexName(vertex);
}

export const placeOfStop = (shape: Polygon, { edge, along }: Stop): Point =>
  along === 1 ? cyclic(shape, edge + 1) : lerp(...edgeAt(shape, edge), along);

/** The stop nearest to `p` on any of these edges. Within `snap` of a vertex, it is that vertex. */
export function stopNear(shape: Polygon, p: Point, snap = 0, edges: readonly number[] = [...shape.keys()]): Stop {
  const edge = least(edges, (one) => distanceToSegment(edgeAt(shape, one), p));
  const [from, to] = edgeAt(shape, edge);
  const foot = nearestOnSegment([from, to], p);
  const [behind, ahead] = [distance(from, foot), distance(foot, to)];
  return { edge, along: Math.min(behind, ahead) > snap ? behind / (behind + ahead) : Number(ahead < behind) };
}

/** The same for a problem: on an edge that counts, and anywhere on its line if whole lines do. */
export function stopUnder(
  problem: Problem,
  p: Point,
  snap = 0,
  edges: readonly number[] = effectsOf(problem).counted,
): Stop {
  const { shape } = problem;
  if (!effectsOf(problem).wholeLines) return stopNear(shape, p, snap, edges);
  const edge = least(edges, (one) => Math.abs(signedDistance(lineThrough(...edgeAt(shape, one)), p)));
  const [from, to] = edgeAt(shape, edge);
  const [reach, length] = [dot(sub(p, from), towards(from, to)), distance(from, to)];
  const isAtVertex = Math.min(Math.abs(reach), Math.abs(reach - length)) <= snap;
  return { edge, along: isAtVertex ? Number(reach > length / 2) : reach / length };
}

/** The attempt with this many robots. The last takes over the stops of any that are removed. */
export function withRobots({ routes, ...rest }: Attempt, robots: number): Attempt {
  const own = (robot: number): Stop[] =>
    robot < robots - 1 ? (routes[robot] ?? []) : routes.slice(robot).flat().slice(0, MOST_STOPS);
  return { routes: Array.from({ length: robots }, (_, robot) => own(robot)), ...rest };
}

/** When a vertex comes or goes, each stop moves to the nearest place on the new shape. */
export function carryAttempt(attempt: Attempt, from: Polygon, to: Polygon): Attempt {
  if (from.length === to.length) return attempt;
  const moved = (stop: Stop): Stop => stopNear(to, placeOfStop(from, stop), ON_BOUNDARY * longestSide(to));
  return withRobots(
    { ...attempt, routes: attempt.routes.map((stops) => stops.map(moved)) },
    Math.min(attempt.routes.length, to.length),
  );
}

type Place = Problem & { start: Point };

/** The first time that a path reaches an edge's line, if it does. */
function touchOfLine(shape: Polygon, path: Point[], index: number): Touch[] {
  const line = lineThrough(...edgeAt(shape, index));
  const slack = ON_BOUNDARY * Math.max(longestSide(shape), pathLength(path));
  const side = Math.sign(signedDistance(line, firstOf(path)));
  const heights = path.map((p) => side * signedDistance(line, p));
  const i = heights.findIndex((height) => height <= slack);
  if (i < 0) return [];
  const [from = 0, to] = [heights[i - 1], heights[i]!];
  const at = to >= -slack ? path[i]! : lerp(path[i - 1]!, path[i]!, from / (from - to));
  return [{ edge: edgeNameIn(shape.length, index), index, at, time: pathLength([...path.slice(0, i), at]) }];
}

/** A robot's own route. It touches a whole line by crossing it too, and a round trip goes straight home from its last stop. */
export function walkOfStops(place: Place, stops: readonly Stop[], robot: number): Walk {
  const { shape, start } = place;
  const { returns, wholeLines, speeds, counted } = effectsOf(place);
  const out = [start, ...stops.map((stop) => placeOfStop(shape, stop))];
  const touchesAt = (stop: Stop, i: number): Touch[] =>
    edgesAt(shape.length, stop)
      .filter((index) => counted.includes(index))
      .map((index) => ({
        edge: edgeNameIn(shape.length, index),
        index,
        at: out[i + 1]!,
        time: pathLength(out.slice(0, i + 2)),
      }));
  const touches = wholeLines
    ? counted.flatMap((index) => touchOfLine(shape, out, index)).sort((p, q) => p.time - q.time)
    : stops.flatMap(touchesAt);
  const path = returns && stops.length > 0 ? [...out, start] : out;
  return atSpeed({ path, length: pathLength(path), touches }, speeds[robot] ?? 1);
}

/** The edges that count and that nobody has touched. */
export function untouchedEdges(place: Place, { routes }: Attempt): number[] {
  const { shape, start } = place;
  const touched = routes.flatMap((stops, robot) => walkOfStops(place, stops, robot).touches.map(({ index }) => index));
  const holdsStart = (edge: number): boolean =>
    distanceToSegment(edgeAt(shape, edge), start) <= ON_BOUNDARY * longestSide(shape);
  return effectsOf(place).counted.filter((edge) => !touched.includes(edge) && !holdsStart(edge));
}

/** The slowest walk that bounces anywhere, unfolded. A stop at a vertex is no bounce, and stays a bend. */
function unfoldingOf(place: Place, { routes }: Attempt, walks: readonly Walk[]): Unfolding | null {
  const { shape } = place;
  const unfolded = routes.flatMap((stops, robot) => {
    const edges = stops.map((stop) => (vertexAt(shape.length, stop) === null ? stop.edge : null));
    return unfoldPath(shape, walks[robot]!.path, edges, robot, effectsOf(place).wholeLines) ?? [];
  });
  return unfolded.length > 0 ? least(unfolded, ({ walk }) => -durationOfWalk(walks[walk]!)) : null;
}

export function playOfAttempt(place: Place, attempt: Attempt): Play {
  const walks = attempt.routes.map((stops, robot) => walkOfStops(place, stops, robot));
  // A play with a reason is headed with how much slower it is than the best.
  const reason = attempt.revealed && untouchedEdges(place, attempt).length === 0 ? "Your own routes." : "";
  const play = playOf(walks.length === 1 ? "Your route" : "Your routes", walks.length, walks, reason);
  return { ...play, unfolding: unfoldingOf(place, attempt, walks) };
}
