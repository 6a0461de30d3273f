// Reviews the user's own routes. Their makespan exceeds the optimum for three reasons, which are taken off in turn: the places
// of the stops, the order of each robot's edges, and the sharing of the edges among the robots.

import { groups } from "d3-array";
import { edgeNumber, longestSide } from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { ON_BOUNDARY } from "../../../shared/geometry/tolerances.ts";
import type { Touch } from "../../../shared/problem/analysis.ts";
import { type Review, type Stop, stopUnder, walkOfStops } from "../../../shared/problem/attempt.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { toLocal } from "../routes/frame.ts";
import { eachVisit } from "../routes/orders.ts";
import { routeOf } from "../routes/route.ts";
import { makespansAt, prepareCase } from "../routes/solve.ts";
import { costOf, type Visit } from "../routes/unfolding.ts";

/** The orders in which a walk touches its edges. Two at one point allow either order, and an edge counts only the first time. */
function ordersOf(touches: readonly Touch[]): number[][] {
  let orders: number[][] = [[]];
  for (const [, together] of groups(touches, ({ time }) => time)) {
    const fresh = [...new Set(together.map(({ index }) => index))].filter((edge) => !orders[0]?.includes(edge));
    const ways = fresh.length === 2 ? [fresh, [...fresh].reverse()] : [fresh];
    orders = orders.flatMap((order) => ways.map((way) => [...order, ...way]));
  }
  return orders;
}

export function review(given: Pick<Case, "shape" | "start" | "rules"> & { routes: Stop[][] }): Review {
  const { prepared, start } = prepareCase(given);
  const { frame, rules, effects } = prepared;
  const place = { shape: frame.shape, start, rules };
  const cost = (visit: Visit): number => costOf(visit, ...toLocal(frame, start)) * frame.unit;
  const visits = given.routes.map((stops, robot) => {
    const { touches } = walkOfStops(place, stops, robot);
    if (stops.length === 0 || touches.length === 0) return null;
    return least(
      ordersOf(touches).map((order) => prepared.visit(order)),
      cost,
    );
  });
  function inBestOrder(own: Visit): number {
    let best = cost(own);
    eachVisit(prepared, (visit) => {
      if (visit.set === own.set) best = Math.min(best, cost(visit));
      return !(visit.set & ~own.set);
    });
    return best;
  }
  function stopsOf(visit: Visit): Stop[] {
    const { edges, path } = routeOf(frame, visit, start);
    return edges.map((edge, i) =>
      stopUnder(place, path[i + 1]!, ON_BOUNDARY * longestSide(frame.shape), [edgeNumber(edge)]),
    );
  }
  const slowest = (length: (visit: Visit) => number): number =>
    Math.max(...visits.map((visit, robot) => (visit ? length(visit) / (effects.speeds[robot] ?? 1) : 0)));
  return {
    tight: visits.map((visit) => (visit ? stopsOf(visit) : [])),
    tightTime: slowest(cost),
    orderedTime: slowest(inBestOrder),
    optimalTime: makespansAt(prepared, start)[given.routes.length - 1] ?? 0,
  };
}
