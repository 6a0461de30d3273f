// Why a polygon's fleet is optimal, or a triangle's under other rules, in plain words.

import { lastOf } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { criticalRoute, type Fleet, type Solution } from "../../../shared/problem/results.ts";
import { effectsOf } from "../../../shared/problem/rules.ts";
import { spellStops, stopsOf } from "../routes/route.ts";

export function explainPolygonFleet(solution: Solution, fleet: Fleet): string {
  const { shape, fleets } = solution;
  const { returns, wholeLines, speeds, counted } = effectsOf(solution);
  const edge = `${wholeLines ? "line" : "edge"}${counted.length < shape.length ? " that counts" : ""}`;
  if (fleet.makespan === 0) return `The start is on every ${edge} already, so no robot has to move.`;
  const route = criticalRoute(fleet);
  const stops = stopsOf(shape, route).map((stop) => (wholeLines && stop.length > 1 ? `line ${stop}` : stop));
  const way = `${spellStops(stops)}${returns ? ", and back to the start" : ""}`;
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
