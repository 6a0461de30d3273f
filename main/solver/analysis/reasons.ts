// Why a triangle's routes are optimal, in plain words.

import { samePoint } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { VERTEX_NAMES } from "../../../shared/geometry/triangle.ts";
import { formatPercent } from "../../../shared/notation/format.ts";
import { criticalRoute, type Fleet, type Route, type Solution } from "../../../shared/problem/results.ts";

function vertexAt(triangle: Polygon, { path }: Route, stop: number): string | undefined {
  return VERTEX_NAMES[triangle.findIndex((vertex) => samePoint(vertex, path[stop]!))];
}

/** What the best route for one order of the three edges does, and why nothing in that order is shorter. */
export function explainOrder(triangle: Polygon, route: Route): string {
  const [first, second, last] = route.edges;
  const [bend, middle, end] = [1, 2, 3].map((stop) => vertexAt(triangle, route, stop));
  if (bend && bend === middle) {
    const onward = end ? `goes on to ${end}, the nearest point of ${last}` : `follows the altitude to ${last}`;
    return `The robot touches ${first} and ${second} at once at vertex ${bend}, then ${onward}: unfolded, the way is pulled taut around ${bend}.`;
  }
  if (bend)
    return `The robot turns at vertex ${bend} and goes on to ${second} and ${last}: unfolded, the way is pulled taut around ${bend}.`;
  if (end && end === middle) {
    return `The robot bounces off ${first} like light into vertex ${end}, which touches ${second} and ${last} at once: unfolded, that is a straight line.`;
  }
  const finish = end ? `ends at vertex ${end}` : `meets ${last} at a right angle`;
  return `The robot bounces off ${first} and ${second} like light and ${finish}: unfolded, that is a straight line.`;
}

function explainOne({ shape: triangle, orders }: Solution, fleet: Fleet): string {
  const slower = Object.values(orders ?? {}).filter((cost) => cost > fleet.makespan * (1 + SAME_COST));
  const margin =
    slower.length > 0
      ? `the next best takes ${formatPercent(Math.min(...slower) / fleet.makespan - 1)} longer`
      : "here all six tie";
  return `${explainOrder(triangle, firstOf(fleet.routes))} No order is faster; ${margin}.`;
}

function explainTwo({ shape: triangle }: Solution, fleet: Fleet): string {
  const [pair, lone] = fleet.routes as [Route, Route];
  const vertex = vertexAt(triangle, pair, 1);
  const both =
    vertex && vertex === vertexAt(triangle, pair, 2)
      ? `touches ${pair.edges.join(" and ")} at once at vertex ${vertex}`
      : `bounces off ${pair.edges[0]} to reach ${pair.edges[1]}`;
  const why =
    criticalRoute(fleet) === lone
      ? `Some robot has to reach ${lone.edges[0]}, and that alone takes this long.`
      : "Some robot has to take two edges, and no other way of sharing them is faster.";
  return `One robot ${both}, while the other goes straight to ${lone.edges[0]}. ${why}`;
}

function explainThree(fleet: Fleet): string {
  const farthest = fleet.routes
    .filter(({ length }) => length >= fleet.makespan * (1 - SAME_COST))
    .map(({ edges }) => edges[0]);
  const which =
    farthest.length === 3
      ? "All three are equally far"
      : `${farthest.join(" and ")} ${farthest.length > 1 ? "are" : "is"} farthest`;
  return `Each robot goes straight to its own edge. ${which}, and nobody could get there sooner.`;
}

export function explainFleet(solution: Solution, fleet: Fleet): string {
  if (fleet.robots === 1) return explainOne(solution, fleet);
  return fleet.robots === 2 ? explainTwo(solution, fleet) : explainThree(fleet);
}
