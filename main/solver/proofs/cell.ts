// One cell of a proof: the fleet's plan for it, and which of the rival's orders are slow all over it.
import { lerp, type Point } from "../../../shared/geometry/point.ts";
import { meanOf } from "../../../shared/geometry/polygon.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { bestTimes, type Cheapest, cheapestVisits, shareOut } from "../routes/fleets.ts";
import type { Prepared } from "../routes/prepared.ts";
import { costOf, type Visit } from "../routes/unfolding.ts";
import { boundAt, stopsFrom, type Tangent, tangentAt } from "./tangents.ts";

/** The claim that R(fleet) ≤ `factor` × R(rival). */
export interface Claim {
  prepared: Prepared;
  fleet: number;
  rival: number;
  factor: number;
}

/** A start, with the cheapest visit of each set of edges from there. */
export interface Probe extends Cheapest {
  at: Point;
}

export const probeAt = ({ prepared }: Claim, at: Point): Probe => ({ at, ...cheapestVisits(prepared, at[0], at[1]) });

/** A generous bound, in local units, on how far the doubles here may be from the checker's exact values. */
export const ROUNDING_MARGIN = 4e-14;

/** The best plan from a start, as a visit for each robot that moves. */
export const planAt = ({ prepared, fleet }: Claim, probe: Probe): Visit[] =>
  shareOut(probe, bestTimes(prepared, probe)[fleet - 1]! * (1 + 1e-15));

export interface Cell {
  corners: Point[];
  centre: Point;
  plan: Visit[];
  /** The plan's stops, as fractions of the way along their edges, indexed by corner, robot and edge. */
  stops: number[][][];
  /** For each corner, the cost from which an order counts as slow there. */
  thresholds: number[];
}

/**
 * A cell's centre. It is kept strictly inside the shape, even for a cell along the border, so that every route's first
 * leg has a direction.
 */
export const centreOf = ({ prepared }: Claim, corners: readonly Point[]): Point =>
  lerp(meanOf(corners), meanOf(prepared.frame.local), 1e-15);

export function cellWith({ prepared, factor }: Claim, corners: Point[], centre: Point, plan: Visit[]): Cell {
  const routes = corners.map((corner) => plan.map((visit) => stopsFrom(prepared.frame, visit, corner)));
  return {
    corners,
    centre,
    plan,
    stops: routes.map((fleet) => fleet.map(({ fractions }) => fractions)),
    thresholds: routes.map((fleet) => Math.max(...fleet.map(({ length }) => length)) / factor + ROUNDING_MARGIN),
  };
}

export interface Slowness extends Tangent {
  /** By how much the bound clears the threshold at the worst corner. It is negative if the order is not shown to be slow. */
  slack: number;
}

function slownessAt({ corners, thresholds }: Cell, visit: Visit, at: Point): Slowness {
  const { directions, constant } = tangentAt(visit, at);
  const found = { directions, constant, slack: Infinity };
  for (let c = 0; c < corners.length; c++)
    found.slack = Math.min(found.slack, boundAt(found, corners[c]!) - thresholds[c]!);
  return found;
}

/** How far the point of tangency is moved, in turn, towards the corner that fails. */
const TANGENT_STEPS = [0.9, 0.4, 0.2];

/** The tangent plane that shows an order to be slow all over the cell, or null if none is found. */
export function slownessOf(cell: Cell, visit: Visit): Slowness | null {
  const { corners, thresholds } = cell;
  if (corners.some(([x, y], c) => costOf(visit, x, y) < thresholds[c]!)) return null;
  let at = cell.centre;
  let found = slownessAt(cell, visit, at);
  for (const fraction of TANGENT_STEPS) {
    if (found.slack > 0) break;
    const tangent = found;
    const worst = least([...corners.keys()], (c) => boundAt(tangent, corners[c]!) - thresholds[c]!);
    at = lerp(at, corners[worst]!, fraction);
    found = slownessAt(cell, visit, at);
  }
  return found.slack > 0 ? found : null;
}

export interface Sorting {
  /** The slow orders that contain no shorter slow one. */
  slow: Map<Visit, Slowness>;
  /** For each set of edges, the order that is cheapest from the centre among those that contain no slow order. */
  fast: (Visit | undefined)[];
}

/** The same order without the edge at `index`. */
function without(prepared: Prepared, visit: Visit, index: number): Visit | null {
  if (index === 0) return visit.next;
  return prepared.before(visit.edge.index, without(prepared, visit.next as Visit, index - 1));
}

/** Goes through the orders from short to long, as the checker does, and tries only those whose subsequences are all fast. */
export function sortOrders({ prepared }: Claim, cell: Cell): Sorting {
  const sorting: Sorting = { slow: new Map(), fast: [] };
  const fast = new Set<Visit | null>([null]);
  const [x, y] = cell.centre;
  for (const rest of fast)
    for (const { index } of prepared.edges) {
      if (rest && rest.set & (1 << index)) continue;
      const visit = prepared.before(index, rest);
      let isOpen = true;
      for (let i = 1; isOpen && i < visit.size; i++) isOpen = fast.has(without(prepared, visit, i));
      if (!isOpen) continue;
      const slowness = slownessOf(cell, visit);
      if (slowness) {
        sorting.slow.set(visit, slowness);
        continue;
      }
      fast.add(visit);
      const known = sorting.fast[visit.set];
      if (!known || costOf(visit, x, y) < costOf(known, x, y)) sorting.fast[visit.set] = visit;
    }
  return sorting;
}

/**
 * For each set of edges, an order that is too cheap at some corner to be slow. This is far quicker than sorting every
 * order.
 */
export function plainlyFast({ thresholds }: Cell, corners: readonly Probe[]): Sorting["fast"] {
  return corners[0]!.costs.map((_, set) => {
    let [fast, lowest]: [Visit | undefined, number] = [undefined, 0];
    for (let c = 0; c < corners.length; c++) {
      const slack = corners[c]!.costs[set]! - thresholds[c]!;
      if (slack < lowest) [fast, lowest] = [corners[c]!.visits[set], slack];
    }
    return fast;
  });
}

/** The rival's quickest way from the centre to touch every edge by fast orders. Null if it has none, so that the cell is closed. */
export function fastSplit({ prepared, rival }: Claim, { centre }: Cell, fast: Sorting["fast"]): Visit[] | null {
  const visits = Array.from({ length: 2 ** prepared.edges.length }, (_, set) => fast[set]);
  const cheapest = { visits, costs: visits.map((visit) => (visit ? costOf(visit, centre[0], centre[1]) : Infinity)) };
  const time = bestTimes(prepared, cheapest)[rival - 1]!;
  return time === Infinity ? null : shareOut(cheapest, time);
}
