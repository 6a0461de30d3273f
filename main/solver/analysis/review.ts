// Reviews the user's own routes. Their makespan exceeds the optimum for three reasons, which are taken off in turn: the places
// of the stops, the order of each robot's edges, and the sharing of the edges among the robots.

import { requireShape } from "../../../shared/geometry/convex.ts";
import { edgeNumber, longestSide } from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { ON_BOUNDARY } from "../../../shared/geometry/tolerances.ts";
import { requireStart } from "../../../shared/geometry/validate.ts";
import { edgesAt, type Review, type Stop, stopNear } from "../../../shared/problem/attempt.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { toLocal } from "../routes/frame.ts";
import { eachVisit } from "../routes/orders.ts";
import { Prepared } from "../routes/prepared.ts";
import { routeOf } from "../routes/route.ts";
import { makespansAt } from "../routes/solve.ts";
import { costOf, type Visit } from "../routes/unfolding.ts";

/** The orders in which some stops touch their edges. A vertex allows either order, and an edge counts only the first time. */
function ordersOf(edges: number, stops: readonly Stop[]): number[][] {
  let orders: number[][] = [[]];
  for (const stop of stops) {
    const fresh = edgesAt(edges, stop).filter((edge) => !orders[0]?.includes(edge));
    const ways = fresh.length === 2 ? [fresh, [...fresh].reverse()] : [fresh];
    orders = orders.flatMap((order) => ways.map((way) => [...order, ...way]));
  }
  return orders;
}

export function review(given: Pick<Case, "shape" | "start"> & { routes: Stop[][] }): Review {
  const shape = requireShape(given.shape);
  const start = requireStart(shape, given.start);
  const prepared = new Prepared(shape);
  const { frame } = prepared;
  const cost = (visit: Visit): number => costOf(visit, ...toLocal(frame, start)) * frame.unit;
  const visits = given.routes.map((stops) =>
    stops.length === 0
      ? null
      : least(
          ordersOf(shape.length, stops).map((order) => prepared.visit(order)),
          cost,
        ),
  );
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
    return edges.map((edge, i) => stopNear(shape, path[i + 1]!, ON_BOUNDARY * longestSide(shape), [edgeNumber(edge)]));
  }
  const slowest = (time: (visit: Visit) => number): number =>
    Math.max(...visits.map((visit) => (visit ? time(visit) : 0)));
  return {
    tight: visits.map((visit) => (visit ? stopsOf(visit) : [])),
    tightTime: slowest(cost),
    orderedTime: slowest(inBestOrder),
    optimalTime: makespansAt(prepared, start)[given.routes.length - 1] ?? 0,
  };
}
