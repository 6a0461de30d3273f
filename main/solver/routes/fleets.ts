// A polygon's optimal fleets from one start, by dynamic programming over subsets of the edges. A set of edges is a number with
// a bit for each.
//
// First each set gets the cost of its cheapest visit. Then the best time for a set with n robots is the least, over the
// subsets that one robot could take, of the later of that robot and the best n − 1 for the rest. It is the min–max–min of
// `makespan.ts`, without listing the splits.

import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import type { Fleet } from "../../../shared/problem/results.ts";
import { roundingAllowance, toLocal } from "./frame.ts";
import { eachUnbroken, eachVisit } from "./orders.ts";
import type { Prepared } from "./prepared.ts";
import { routeOf } from "./route.ts";
import { costOf, type Visit } from "./unfolding.ts";

/** The cheapest visit of each set of edges, and its cost, indexed by the set's bit mask. */
export interface Cheapest {
  costs: number[];
  visits: (Visit | undefined)[];
}

/** The cheapest visits from the local point (x, y). A set that no fleet of two or more would use may be left at infinity. */
export function cheapestVisits(prepared: Prepared, x: number, y: number): Cheapest {
  const all = 2 ** prepared.edges.length - 1;
  const costs: number[] = [];
  const visits: Cheapest["visits"] = [];
  for (let set = 0; set <= all; set++) {
    costs.push(Infinity);
    visits.push(undefined);
  }
  function price(visit: Visit): number {
    const cost = costOf(visit, x, y);
    if (cost < costs[visit.set]! * (1 - prepared.frame.rounding)) {
      costs[visit.set] = cost;
      visits[visit.set] = visit;
    }
    return cost;
  }
  eachUnbroken(prepared, price);
  let byTwo = Infinity;
  for (let set = 1; set < all; set += 2) byTwo = Math.min(byTwo, Math.max(costs[set]!, costs[all - set]!));
  // One more edge never makes a visit cheaper, so one that is already slower than two robots need not grow.
  eachVisit(prepared, (visit) => price(visit) <= byTwo);
  return { costs, visits };
}

/** R1, R2 and so on. Rounding never puts a smaller fleet ahead. */
export function bestTimes({ costs }: Cheapest): number[] {
  const all = costs.length - 1;
  const times = [costs[all]!];
  // The least time for each set, with as many robots as have been counted.
  const best = costs.slice();
  for (let robots = 2; 1 << robots <= costs.length; robots++) {
    for (let set = all; set > 0; set--) {
      // One robot takes the set's lowest edge. `others` runs through the subsets of the rest, which it leaves to the others.
      const rest = set & (set - 1);
      for (let others = rest; others > 0; others = (others - 1) & rest) {
        const time = Math.max(costs[set - others]!, best[others]!);
        if (time < best[set]!) best[set] = time;
      }
    }
    times.push(best[all]!);
  }
  return times;
}

/** The fewest visits that touch every edge within `time`, and of those the shortest in all. */
export function shareOut({ costs, visits }: Cheapest, time: number): Visit[] {
  // The weight to minimise is the total length, plus a price for each robot. That price exceeds any total length, so the
  // number of robots counts first.
  const robot = 2 * MOST_EDGES * time;
  const weights = [0];
  const firsts = [0];
  for (let set = 1; set < costs.length; set++) {
    const rest = set & (set - 1);
    let weight = Infinity;
    let first = set;
    for (let others = rest, more = true; more; more = others > 0, others = (others - 1) & rest) {
      const cost = costs[set - others]!;
      if (cost > time || robot + cost + weights[others]! >= weight * (1 - SAME_COST)) continue;
      weight = robot + cost + weights[others]!;
      first = set - others;
    }
    weights.push(weight);
    firsts.push(first);
  }
  const chosen: Visit[] = [];
  for (let left = costs.length - 1; left > 0; left -= firsts[left]!) chosen.push(visits[firsts[left]!] as Visit);
  return chosen;
}

export function polygonFleets(prepared: Prepared, start: Point): Fleet[] {
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  const cheapest = cheapestVisits(prepared, x, y);
  const times = bestTimes(cheapest);
  let chosen = [cheapest.visits.at(-1) as Visit];
  return times.map((time, i) => {
    const within = time + roundingAllowance(frame, x, y, time);
    if (chosen.some(({ set }) => cheapest.costs[set]! > within)) chosen = shareOut(cheapest, within);
    const makespan = time * frame.unit;
    const routes = chosen.map((visit) => routeOf(frame, visit, start));
    const last = least(routes, ({ length }) => -length);
    for (const route of routes) route.length = route === last ? makespan : Math.min(makespan, route.length);
    // A robot that is not needed stays put.
    while (routes.length <= i) routes.push({ edges: [], path: [start], length: 0 });
    return { robots: i + 1, makespan, routes };
  });
}
