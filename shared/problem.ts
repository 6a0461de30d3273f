// The problem's vocabulary, and the shapes of the solver's answers.
import type { Bounds } from "./geometry/box.ts";
import type { Line } from "./geometry/line.ts";
import type { Point } from "./geometry/point.ts";
import type { Corner, Triangle } from "./geometry/triangle.ts";

/** Indexed by the opposite vertex. */
export const EDGE_NAMES = ["BC", "CA", "AB"] as const;
export const EDGE_LETTERS = ["D", "R", "L"] as const;
export const ORDERS = ["LRD", "LDR", "RLD", "RDL", "DLR", "DRL"] as const;
export const FLEET_SIZES = [1, 2, 3] as const;
export const RATIOS = ["R1/R3", "R2/R3", "R1/R2"] as const;
export const QUANTITIES = ["R1", "R2", "R3", ...RATIOS] as const;

export type Edge = (typeof EDGE_NAMES)[number];
export type Order = (typeof ORDERS)[number];
export type FleetSize = (typeof FLEET_SIZES)[number];
export type Ratio = (typeof RATIOS)[number];
export type Quantity = (typeof QUANTITIES)[number];

export const cornersOfOrder = (letters: string): Corner[] =>
  [...letters].map((letter) => (EDGE_LETTERS as readonly string[]).indexOf(letter) as Corner);

export const cornerOfEdge = (edge: Edge): Corner => EDGE_NAMES.indexOf(edge) as Corner;

/** The fleet sizes that a quantity names: [1, 3] for "R1/R3". */
export const fleetsOf = (quantity: Quantity): FleetSize[] =>
  quantity.split("/").map((name) => Number(name[1]) as FleetSize);

export const recordOf = <K extends string, V>(keys: readonly K[], make: (key: K, index: number) => V): Record<K, V> =>
  Object.fromEntries(keys.map((key, i) => [key, make(key, i)])) as Record<K, V>;

export interface Route {
  /** In the order they are touched. */
  edges: Edge[];
  /** The start, then one point for each edge. A vertex that serves two edges is there twice. */
  path: Point[];
  length: number;
}

export interface Fleet {
  robots: number;
  makespan: number;
  routes: Route[];
}

export interface Solution {
  triangle: Triangle;
  start: Point;
  fleets: [Fleet, Fleet, Fleet];
  orders: Record<Order, number>;
  ratios: Record<Ratio, number>;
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
  attainedAt: ("incenter" | "altitude-midpoint")[];
  /** How many cells the search examined. */
  cells: number;
}

export interface Field {
  /** Row by row from `bounds.minY`, sampled at the centres of the cells; NaN outside the triangle. */
  values: Float64Array;
  width: number;
  height: number;
  bounds: Bounds;
}

export interface Region {
  label: string;
  /** The label in plain words. */
  description: string;
  /** For one robot: every order that describes the optimal route here. Otherwise empty. */
  orders: Order[];
  /** For two robots: the edge that one robot takes alone. For three: the farthest edge. */
  edge?: Edge;
  /** The edges of the route that sets the makespan, in order. */
  critical: Edge[];
  /** Rings, filled by the even-odd rule. */
  outlines: Point[][];
}

export type Curve =
  { kind: "line" } | { kind: "parabola"; focus: Point; directrix: Line } | { kind: "hyperbola"; foci: [Point, Point] };

export interface Border {
  /** The labels of the regions on its two sides. */
  between: [string, string];
  curve: Curve;
  path: Point[];
}

export interface RegionMap {
  triangle: Triangle;
  robots: FleetSize;
  regions: Region[];
  borders: Border[];
}

/** From the makespans R1, R2 and R3. */
export function quantityFrom(makespans: readonly number[], quantity: Quantity): number {
  const [above, below] = fleetsOf(quantity).map((robots) => makespans[robots - 1]!);
  return above! / (below ?? 1);
}

export const quantityOf = ({ fleets }: Solution, quantity: Quantity): number =>
  quantityFrom(
    fleets.map(({ makespan }) => makespan),
    quantity,
  );

/** The first route that is as long as the makespan. */
export const criticalRoute = ({ routes, makespan }: Fleet): Route =>
  routes.find((route) => route.length >= makespan * (1 - 1e-12))!;

/** The letters of a route that touches all three edges. */
export const orderOf = ({ edges }: Route): Order =>
  edges.map((edge) => EDGE_LETTERS[cornerOfEdge(edge)]).join("") as Order;
