// What only triangles have: the paper's letters and orders, its simple strategies, and its constructions. Everything else
// in this folder holds for any convex shape.
import type { Line } from "../geometry/line.ts";
import type { Point } from "../geometry/point.ts";
import { edgeNumber } from "../geometry/polygon.ts";
import type { Path } from "../geometry/segment.ts";
import { cyclic } from "../geometry/sequence.ts";
import type { Corner } from "../geometry/triangle.ts";

export const TRIANGLE_FLEETS = [1, 2, 3] as const;
/** In the paper's order. */
export const TRIANGLE_RATIOS = ["R1/R3", "R2/R3", "R1/R2"] as const;
export const TRIANGLE_QUANTITIES = ["R1", "R2", "R3", ...TRIANGLE_RATIOS] as const;
export type TriangleFleet = (typeof TRIANGLE_FLEETS)[number];
export type TriangleRatio = (typeof TRIANGLE_RATIOS)[number];
export type TriangleQuantity = (typeof TRIANGLE_QUANTITIES)[number];

/** The edges and the paper's letters for them, by the opposite vertex. */
export const EDGE_NAMES = ["BC", "CA", "AB"] as const;
export const EDGE_LETTERS = ["D", "R", "L"] as const;
export const ORDERS = ["LRD", "LDR", "RLD", "RDL", "DLR", "DRL"] as const;

export type TriangleEdge = (typeof EDGE_NAMES)[number];
export type Order = (typeof ORDERS)[number];

// These take edges by their numbers, which run from AB round the shape.
export const cornerOpposite = (edge: number): Corner => ((edge + 2) % 3) as Corner;
export const edgeName = (edge: number): TriangleEdge => cyclic(EDGE_NAMES, edge + 2);
export const edgesOfOrder = (letters: string): number[] => [...letters].map((letter) => "LDR".indexOf(letter));
export const lettersOf = (edges: readonly number[]): string => edges.map((edge) => "LDR"[edge]).join("");

/** The letters of a route that touches all three edges. */
export const orderOf = ({ edges }: { edges: string[] }): Order => lettersOf(edges.map(edgeNumber)) as Order;

/** The simple strategies behind the paper's upper bounds. */
export const STRATEGIES = {
  TA: { robots: 1, corner: 0, title: "Strategy TA", hint: "To BC and back, then to vertex A" },
  TB: { robots: 1, corner: 1, title: "Strategy TB", hint: "To CA and back, then to vertex B" },
  TC: { robots: 1, corner: 2, title: "Strategy TC", hint: "To AB and back, then to vertex C" },
  "both-routes": {
    robots: 1,
    title: "Both routes of two",
    hint: "One robot walks the shorter of two robots' routes out and back, then the longer",
  },
  "largest-angle": {
    robots: 2,
    title: "By the largest angle",
    hint: "One robot goes to the vertex of the largest angle, the other to the opposite edge",
  },
} as const;

export type Strategy = keyof typeof STRATEGIES;
export const STRATEGY_NAMES = Object.keys(STRATEGIES) as Strategy[];

/** Something to play beside the optimum. */
export type Rival = Order | Strategy;
export const RIVALS: readonly Rival[] = [...ORDERS, ...STRATEGY_NAMES];

export interface CaseBorder {
  path: Path;
  /** What the route does on the side that `side` points to. */
  route: "via" | "into";
  vertex: string;
  side: Point;
}

export interface Constructions {
  subcones: Path[];
  /** The paper's two lines for each order. They hold only in a non-obtuse triangle, and are left out of any other. */
  indicators: Record<Order, { bounce?: Line; subopt?: Line }>;
  /** In an obtuse triangle, what stands in for them: where an order's route begins to turn at a vertex, or to end in one. */
  caseBorders: Record<Order, CaseBorder[]>;
  /** The R2 hexagon separator and its refinement, which only a non-obtuse triangle has. */
  separator: { hexagon: Path; refined: Path } | null;
}
