// The optimal fleets from one start, by dynamic programming over subsets of the edges. A set of edges is a number with
// a bit for each.
//
// First each set gets the cost of its cheapest visit. Then the best time for a set with n robots is the least, over the
// subsets that one robot could take, of the later of that robot and the best n − 1 for the rest. It is the min–max–min of
// `makespan.ts`, without listing the splits. Where speeds differ, the robot that takes a subset is robot n, and it may take none.

import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { lastOf, least } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import type { Fleet, Route } from "../../../shared/problem/results.ts";
import type { Effects } from "../../../shared/problem/rules.ts";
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
  // No fleet takes longer than its two fastest robots, and in that time the faster of them goes this far.
  const lead = greatestLead(prepared.effects.speeds);
  let byTwo = lead === 1 ? Infinity : costs[all]!;
  for (let set = 1; set < all; set++) byTwo = Math.min(byTwo, Math.max(costs[set]!, lead * costs[all - set]!));
  // One more edge never makes a visit cheaper, so one that is already longer need not grow.
  eachVisit(prepared, (visit) => price(visit) <= byTwo);
  return { costs, visits };
}

/** The fastest robot's speed over the next fastest's, in the fleet where that is greatest. */
function greatestLead(speeds: readonly number[]): number {
  let first = speeds[0]!;
  let second = 0;
  let lead = 1;
  for (let robot = 1; robot < speeds.length; robot++) {
    second = Math.max(second, Math.min(first, speeds[robot]!));
    first = Math.max(first, speeds[robot]!);
    lead = Math.max(lead, first / second);
  }
  return lead;
}

const haveUnitSpeed = ({ speeds }: Effects): boolean => speeds.every((speed) => speed === 1);

/** R1, R2 and so on, up to one robot for each edge of the shape. Rounding never puts a smaller fleet ahead. */
export function bestTimes({ effects }: Prepared, cheapest: Cheapest): number[] {
  if (!haveUnitSpeed(effects)) return bestTimesAt(effects.speeds, cheapest);
  const times = bestTimesOfEquals(cheapest);
  // Robots beyond one for each edge that counts stay put.
  while (times.length < effects.speeds.length) times.push(lastOf(times));
  return times;
}

function bestTimesAt(speeds: readonly number[], { costs }: Cheapest): number[] {
  const all = costs.length - 1;
  const best = costs.map((_, set): number => (set === 0 ? 0 : Infinity));
  return speeds.map((speed) => {
    const without = best.slice();
    for (let share = 1; share <= all; share++) {
      const own = costs[share]! / speed;
      if (own >= best[all]!) continue;
      const rest = all - share;
      for (let others = rest, more = true; more; more = others > 0, others = (others - 1) & rest) {
        const time = Math.max(own, without[others]!);
        if (time < best[share + others]!) best[share + others] = time;
      }
    }
    return best[all]!;
  });
}

function bestTimesOfEquals({ costs }: Cheapest): number[] {
  const all = costs.length - 1;
  const times = [costs[all]!];
  // The least time for each set, with as many robots as have been counted.
  const best = costs.slice();
  for (let robots = 2; 1 << robots <= costs.length; robots++) {
    // Of the sets with the first edge, only the whole is needed, since a robot that takes that edge leaves a set without it.
    for (let set = all; set > 0; set -= set === all ? 1 : 2) {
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
  // Whoever takes the first edge leaves a set without it, so no other set with that edge is needed.
  for (let set = 1; set < costs.length; set++) {
    if (set & 1 && set < costs.length - 1) {
      weights.push(Infinity);
      firsts.push(set);
      continue;
    }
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

/**
 * The same for robots with these speeds, each of which may go as far as `rangeAt` its speed: each one's visit, or none. Of equal
 * choices, the earlier robot goes.
 */
function assign(
  { costs, visits }: Cheapest,
  speeds: readonly number[],
  rangeAt: (speed: number) => number,
): (Visit | undefined)[] {
  const all = costs.length - 1;
  const robot = 2 * MOST_EDGES * Math.max(...speeds.map((speed) => rangeAt(speed) / speed)) || 1;
  const weights = costs.map((_, set): number => (set === 0 ? 0 : Infinity));
  const taken = speeds.map((speed) => {
    const without = weights.slice();
    const shares = costs.map(() => 0);
    const range = rangeAt(speed);
    for (let share = 1; share <= all; share++) {
      if (costs[share]! > range) continue;
      const own = costs[share]! / speed;
      const rest = all - share;
      for (let others = rest, more = true; more; more = others > 0, others = (others - 1) & rest) {
        const weight = robot + own + without[others]!;
        if (weight >= weights[share + others]! * (1 - SAME_COST)) continue;
        weights[share + others] = weight;
        shares[share + others] = share;
      }
    }
    return shares;
  });
  const chosen: (Visit | undefined)[] = [];
  for (let i = speeds.length - 1, left = all; i >= 0; left -= taken[i--]![left]!) chosen[i] = visits[taken[i]![left]!];
  return chosen;
}

export function fleetsOf(prepared: Prepared, start: Point): Fleet[] {
  const { frame, effects } = prepared;
  const { speeds } = effects;
  const [x, y] = toLocal(frame, start);
  const cheapest = cheapestVisits(prepared, x, y);
  let chosen = [cheapest.visits.at(-1)];
  return bestTimes(prepared, cheapest).map((time, i) => {
    // Each robot is allowed the rounding of its own length. A slow robot's, as a time, would let a fast one go visibly farther.
    const rangeAt = (speed: number): number => time * speed + roundingAllowance(frame, x, y, time * speed);
    if (chosen.some((visit, robot) => visit && cheapest.costs[visit.set]! > rangeAt(speeds[robot]!)))
      chosen = haveUnitSpeed(effects)
        ? shareOut(cheapest, rangeAt(1))
        : assign(cheapest, speeds.slice(0, i + 1), rangeAt);
    const makespan = time * frame.unit;
    const routes: Route[] = [];
    for (let robot = 0; robot <= i; robot++) {
      const visit = chosen[robot];
      // A robot that is not needed stays put.
      const route = visit ? routeOf(frame, visit, start) : { edges: [], path: [start], length: 0, time: 0 };
      route.time = route.length / speeds[robot]!;
      routes.push(route);
    }
    const last = least(routes, (route) => (route.edges.length > 0 ? -route.time : 1));
    routes.forEach((route, robot) => {
      if (route !== last && route.time <= makespan) return;
      route.time = makespan;
      route.length = makespan * speeds[robot]!;
    });
    return { robots: i + 1, makespan, routes };
  });
}
