// The definition of a makespan, as a min–max–min. A fleet takes the best *split* of the edges among its robots. A split takes
// as long as its slowest *share*, the edges of one robot. A share takes as long as its cheapest *visit*, one order of them.
import { edgesOfOrder, ORDERS } from "../../../shared/problem/triangle-only.ts";
import type { Prepared } from "./prepared.ts";
import { costOf, type Visit } from "./unfolding.ts";

/** A list of splits. Each split is a list of shares, and each share a list of visits. */
export type Splits<T = Visit> = T[][][];

export interface Optimum<T> {
  makespan: number;
  split: T[][];
  /** The visit that takes that long. */
  critical: T;
}

/** The min–max–min of `cost`. Costs within `tie` of each other count as equal, and of equals the first wins. */
export function optimumOf<T>(splits: Splits<T>, cost: (visit: T) => number, tie = 0): Optimum<T> {
  const best = { makespan: Infinity, split: splits[0], critical: undefined as T | undefined };
  for (const split of splits) {
    let critical: T | undefined;
    let makespan = -Infinity;
    for (const share of split) {
      let cheapest: T | undefined;
      let lowest = Infinity;
      for (const visit of share) {
        const own = cost(visit);
        if (own < lowest - tie) {
          cheapest = visit;
          lowest = own;
        }
      }
      if (lowest > makespan + tie) {
        critical = cheapest;
        makespan = lowest;
      }
      if (makespan >= best.makespan - tie) break;
    }
    if (makespan < best.makespan - tie) {
      best.makespan = makespan;
      best.split = split;
      best.critical = critical;
    }
  }
  return best as Optimum<T>;
}

/** The makespan from the local point (x, y). Every search calls it for each start, so unlike `optimumOf` it makes no objects. */
export function makespanOf(splits: Splits, x: number, y: number): number {
  let makespan = Infinity;
  for (const split of splits) {
    let slowest = -Infinity;
    for (let i = 0; i < split.length && slowest < makespan; i++) {
      const share = split[i]!;
      let lowest = Infinity;
      for (let j = 0; j < share.length && lowest > slowest; j++) lowest = Math.min(lowest, costOf(share[j]!, x, y));
      slowest = Math.max(slowest, lowest);
    }
    makespan = Math.min(makespan, slowest);
  }
  return makespan;
}

/** What each robot of an optimal fleet does from the local point (x, y), and which of those visits takes longest. */
export function optimalVisits(splits: Splits, x: number, y: number, tie: number): { visits: Visit[]; critical: Visit } {
  const cost = (visit: Visit): number => costOf(visit, x, y);
  const { split, critical } = optimumOf(splits, cost, tie);
  return { visits: split.map((share) => optimumOf([[share]], cost, tie).critical), critical };
}

export function mapSplits<T, U>(splits: Splits<T>, change: (item: T) => U): Splits<U> {
  return splits.map((split) => split.map((share) => share.map(change)));
}

/** A *branch* is one visit for each robot. Its cost, that of its slowest visit, is convex; the makespan is the least of them. */
export function branchesOf(splits: Splits): Visit[][] {
  const branches: Visit[][] = [];
  function extend(split: Visit[][], chosen: Visit[], robot: number): void {
    const share = split[robot];
    if (!share) return void branches.push(chosen.slice());
    for (const visit of share) {
      chosen[robot] = visit;
      extend(split, chosen, robot + 1);
    }
  }
  for (const split of splits) extend(split, [], 0);
  return branches;
}

export function branchCost(branch: readonly Visit[], x: number, y: number): number {
  let slowest = 0;
  for (const visit of branch) slowest = Math.max(slowest, costOf(visit, x, y));
  return slowest;
}

const fromLetters = (...splits: string[][][]): Splits<number[]> => mapSplits(splits, edgesOfOrder);
const ONE_ROBOT = fromLetters([[...ORDERS]]);
/** A triangle's three splits for two robots, indexed by the vertex opposite the edge that one robot takes alone. */
const TWO_ROBOTS = fromLetters([["LR", "RL"], ["D"]], [["LD", "DL"], ["R"]], [["RD", "DR"], ["L"]]);
/**
 * The same splits in the order that breaks ties, indexed by the widest vertex. Splits tie over whole areas of an obtuse
 * triangle, and the one whose lone robot takes the longest edge should win there.
 */
const TWO_ROBOTS_BY_WIDEST = TWO_ROBOTS.map((first) => [first, ...TWO_ROBOTS.filter((split) => split !== first)]);
const THREE_ROBOTS = fromLetters([["L"], ["D"], ["R"]]);

/** Every split of a triangle's edges under the paper's rules, in the order that breaks ties. For any others, see `candidates.ts`. */
export function triangleSplits(prepared: Prepared, robots: number): Splits {
  const known = prepared.splits[robots];
  if (known) return known;
  const orders = robots === 2 ? TWO_ROBOTS_BY_WIDEST[prepared.frame.widest]! : robots === 1 ? ONE_ROBOT : THREE_ROBOTS;
  const splits = mapSplits(orders, (order) => prepared.visit(order));
  prepared.splits[robots] = splits;
  return splits;
}
