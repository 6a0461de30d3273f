// Why a polygon's fleet is optimal, in plain words.

import { lastOf } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { criticalRoute, type Fleet, type Solution } from "../../../shared/problem/results.ts";
import { spellStops, stopsOf } from "../routes/route.ts";

export function explainPolygonFleet({ shape, fleets }: Solution, fleet: Fleet): string {
  const route = criticalRoute(fleet);
  const way = spellStops(stopsOf(shape, route));
  if (fleet.robots === 1) return `The robot goes to ${way}: unfolded, that is pulled taut. No other order is faster.`;
  const idle = fleet.routes.filter(({ edges }) => edges.length === 0).length;
  const why =
    fleet.makespan <= lastOf(fleets).makespan * (1 + SAME_COST)
      ? "The farthest edge takes that long to reach, so no fleet is faster."
      : "No other way of sharing the edges is faster.";
  const spare =
    idle === 0
      ? ""
      : ` ${idle === 1 ? "One robot is not needed, and stays" : `${idle} robots are not needed, and stay`} put.`;
  return `Robot ${fleet.routes.indexOf(route) + 1} is last: it goes to ${way}. ${why}${spare}`;
}
