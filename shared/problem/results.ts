// The shapes of the solver's answers.

import type { Bounds } from "../geometry/box.ts";
import type { Line } from "../geometry/line.ts";
import type { PointName } from "../geometry/named-points.ts";
import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { firstOf, least } from "../geometry/sequence.ts";
import { COST_ROUNDING } from "../geometry/tolerances.ts";
import { measure, type Quantity, quantityNamed, type Ratio } from "./quantities.ts";
import type { Rules } from "./rules.ts";
import type { Order } from "./triangle-only.ts";

export function recordOf<K extends string, V>(keys: readonly K[], make: (key: K) => V): Record<K, V> {
  const record = {} as Record<K, V>;
  for (const key of keys) record[key] = make(key);
  return record;
}

/** A robot that is not needed has a route with no edges, and stays at the start. */
export interface Route {
  /** In the order they are touched. */
  edges: string[];
  /** The start, then one point for each edge. A vertex that serves two edges is there twice. A round trip ends with the start. */
  path: Point[];
  length: number;
  /** The length over the robot's speed. */
  time: number;
}

export interface Fleet {
  robots: number;
  makespan: number;
  /** Route i is robot i's. */
  routes: Route[];
}

export interface Solution {
  shape: Polygon;
  start: Point;
  /** For one robot, for two, and so on up to one for each edge. */
  fleets: Fleet[];
  /** In a triangle, the cost of each of the six orders. */
  orders?: Record<Order, number>;
  /** NaN where both makespans are 0. */
  ratios: Record<Ratio, number>;
  /** Absent under the paper's rules, here and in every other result. */
  rules?: Rules;
}

export interface WorstStart {
  start: Point;
  /** The ratio at `start`. */
  lower: number;
  /** No start has a greater ratio. */
  upper: number;
  /** What left the enclosure wider than the tolerance, if anything did. */
  limit: "work" | "rounding" | null;
  /** The named points whose ratio is within the tolerance of `lower`. */
  attainedAt: ("incenter" | "altitude-midpoint" | "centroid")[];
  /** How many cells the search examined. */
  cells: number;
  rules?: Rules;
}

export interface BestStart {
  start: Point;
  /** From no start is the makespan less. */
  lower: number;
  /** The makespan at `start`. */
  upper: number;
  limit: WorstStart["limit"];
  rules?: Rules;
}

export interface ExplainedWorst extends WorstStart {
  /** A named point that is as bad as any. */
  named: (PointName & (WorstStart["attainedAt"][number] | "minimax")) | null;
  /** In a polygon, the routes that tie there, in words. */
  ties: string | null;
}

export interface Field {
  /** Row by row from `bounds.minY`, sampled at the centres of the cells; NaN outside the shape. */
  values: Float64Array;
  width: number;
  height: number;
  bounds: Bounds;
  rules?: Rules;
}

export interface Region {
  label: string;
  /** The label in plain words. */
  description: string;
  /** For one robot in a triangle under the paper's rules: every order that describes the optimal route here. Otherwise empty. */
  orders: Order[];
  /** Likewise, for two robots: the edge that one robot takes alone. For three: the farthest edge. */
  edge?: string;
  /** The edges of the route that sets the makespan, in order. */
  critical: string[];
  /** Rings, filled by the even-odd rule. */
  outlines: Point[][];
}

/** A border is "other" if it is not known to be one of the three kinds that the paper's rules give. */
export type Curve =
  | { kind: "line" }
  | { kind: "parabola"; focus: Point; directrix: Line }
  | { kind: "hyperbola"; foci: [Point, Point] }
  | { kind: "other" };

export interface Border {
  /** The labels of the regions on its two sides. */
  between: [string, string];
  curve: Curve;
  path: Point[];
}

export interface RegionMap {
  shape: Polygon;
  robots: number;
  regions: Region[];
  borders: Border[];
  rules?: Rules;
}

export const quantityOf = ({ fleets }: Solution, quantity: Quantity): number =>
  measure(
    fleets.map(({ makespan }) => makespan),
    quantityNamed(quantity),
  );

/** The first route that takes as long as the makespan. */
export const criticalRoute = ({ routes, makespan }: Fleet): Route =>
  least(routes, ({ edges, time }) => (edges.length > 0 && time >= makespan * (1 - COST_ROUNDING) ? 0 : 1));

/** The route of the fleet of one. */
export const loneRoute = ({ fleets }: Solution): Route => firstOf(firstOf(fleets).routes);

/** What a table shows of a solution: no routes, which take most of the time. */
export interface Summary {
  /** R1, R2 and so on. */
  times: number[];
  /** One robot's: a triangle's letters, or a polygon's edges. */
  order: string;
  /** Of a triangle's six orders; none for a polygon. */
  costs: number[];
}
