// Why a polygon's fleet is optimal, or a triangle's under other rules, in plain words.

import { distance } from "../../../shared/geometry/point.ts";
import { anglesAround, longestSide, type Polygon } from "../../../shared/geometry/polygon.ts";
import { lastOf } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE, SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { altitudeFoot, CORNERS, isTriangle } from "../../../shared/geometry/triangle.ts";
import { criticalRoute, type Fleet, type Route, type Solution } from "../../../shared/problem/results.ts";
import { effectsOf } from "../../../shared/problem/rules.ts";
import { spellStops, stopsOf } from "../routes/route.ts";

/** In longest sides: a search places the best start only so nearly, since the time is flat around it. */
const NEAR_FOOT = 2e-3;

/** Whether the route touches a triangle's three edges at the feet of its altitudes. */
const goesByFeet = (shape: Polygon, { path }: Route): boolean =>
  isTriangle(shape) &&
  Math.max(...anglesAround(shape)) < 90 - SAME_ANGLE &&
  CORNERS.every((corner) =>
    path.slice(1, -1).some((p) => distance(p, altitudeFoot(shape, corner)) <= NEAR_FOOT * longestSide(shape)),
  );

export function explainPolygonFleet(solution: Solution, fleet: Fleet): string {
  const { shape, fleets } = solution;
  const { returns, wholeLines, speeds, counted } = effectsOf(solution);
  const edge = `${wholeLines ? "line" : "edge"}${counted.length < shape.length ? " that counts" : ""}`;
  if (fleet.makespan === 0) return `The start is on every ${edge} already, so no robot has to move.`;
  const route = criticalRoute(fleet);
  const stops = stopsOf(shape, route).map((stop) => (wholeLines && stop.length > 1 ? `line ${stop}` : stop));
  const way = `${spellStops(stops)}${returns ? ", and back to the start" : ""}`;
  if (fleet.robots === 1 && returns && goesByFeet(shape, route))
    return "The robot goes round the triangle of the altitudes' feet. By Fagnano's theorem, no round trip to the three edges is shorter than that triangle, from any start.";
  if (fleet.robots === 1)
    return counted.length === 1
      ? `The robot goes straight to ${way}.`
      : `The robot goes to ${way}: unfolded, that is pulled taut. No other order is faster.`;
  const idle = fleet.routes.filter(({ edges }) => edges.length === 0).length;
  // Where speeds differ, the farthest edge need not be the one that takes longest.
  const why =
    new Set(speeds).size === 1 && fleet.makespan <= lastOf(fleets).makespan * (1 + SAME_COST)
      ? `The farthest ${edge} takes that long to reach${returns ? " and come back from" : ""}, so no fleet is faster.`
      : "No other way of sharing the edges is faster.";
  const spare =
    idle === 0
      ? ""
      : ` ${idle === 1 ? "One robot is not needed, and stays" : `${idle} robots are not needed, and stay`} put.`;
  return `Robot ${fleet.routes.indexOf(route) + 1} is last: it goes to ${way}. ${why}${spare}`;
}
