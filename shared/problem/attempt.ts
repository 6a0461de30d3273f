// The user's own routes. They are held by their places on the edges, so that they follow the shape when it is dragged.

import { distance, lerp, type Point } from "../geometry/point.ts";
import { edgeAt, edgeNameIn, longestSide, type Polygon, vertexName } from "../geometry/polygon.ts";
import { distanceToSegment, nearestOnSegment, pathLength } from "../geometry/segment.ts";
import { cyclic, least } from "../geometry/sequence.ts";
import { ON_BOUNDARY } from "../geometry/tolerances.ts";
import type { Play, Walk } from "./analysis.ts";
import { playOf } from "./analysis.ts";

/** A share of the way along an edge. At 0 or 1 it is a vertex, which touches two edges. */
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

/** For each robot. */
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

/** On whichever of these edges is nearest. Within `snap` of a vertex, it is that vertex. */
export function stopNear(shape: Polygon, p: Point, snap = 0, edges: readonly number[] = [...shape.keys()]): Stop {
  const edge = least(edges, (one) => distanceToSegment(edgeAt(shape, one), p));
  const [from, to] = edgeAt(shape, edge);
  const foot = nearestOnSegment([from, to], p);
  const [behind, ahead] = [distance(from, foot), distance(foot, to)];
  return { edge, along: Math.min(behind, ahead) > snap ? behind / (behind + ahead) : Number(ahead < behind) };
}

/** With so many robots. The last takes over the stops of any that go. */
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

type Place = { shape: Polygon; start: Point };

export function untouchedEdges({ shape, start }: Place, { routes }: Attempt): number[] {
  const touched = routes.flat().flatMap((stop) => edgesAt(shape.length, stop));
  const holdsStart = (edge: number): boolean =>
    distanceToSegment(edgeAt(shape, edge), start) <= ON_BOUNDARY * longestSide(shape);
  return [...shape.keys()].filter((edge) => !touched.includes(edge) && !holdsStart(edge));
}

function walkOf({ shape, start }: Place, stops: readonly Stop[]): Walk {
  const path = [start, ...stops.map((stop) => placeOfStop(shape, stop))];
  const touches = stops.flatMap((stop, i) =>
    edgesAt(shape.length, stop).map((index) => ({
      edge: edgeNameIn(shape.length, index),
      index,
      at: path[i + 1]!,
      time: pathLength(path.slice(0, i + 2)),
    })),
  );
  return { path, length: pathLength(path), touches };
}

export function playOfAttempt(place: Place, attempt: Attempt): Play {
  const walks = attempt.routes.map((stops) => walkOf(place, stops));
  // A play with a reason is headed with how much slower it is than the best.
  const reason = attempt.revealed && untouchedEdges(place, attempt).length === 0 ? "Your own routes." : "";
  return playOf(walks.length === 1 ? "Your route" : "Your routes", walks.length, walks, reason);
}
