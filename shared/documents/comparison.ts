import { MOST_EDGES } from "../geometry/convex.ts";
import { scale } from "../geometry/point.ts";
import { largestInradius, longestSide, type Polygon, rootArea } from "../geometry/polygon.ts";
import { inradius, isTriangle } from "../geometry/triangle.ts";
import type { Case } from "../problem/case.ts";
import type { Quantity } from "../problem/quantities.ts";
import type { Stamp } from "./session.ts";
import type { Layer } from "./view.ts";

export const SCALES = {
  saved: "As saved",
  side: "Same longest side",
  area: "Same area",
  inradius: "Same inradius",
} as const;
export type Scale = keyof typeof SCALES;

/** It holds copies of its cases, so that editing or deleting a session leaves it whole. */
export interface ComparisonContent {
  name: string;
  cases: (Case & { name: string })[];
  baseline: number;
  scale: Scale;
  robots: number;
  layers: Layer[];
  heat: Quantity | null;
}

export interface Comparison extends ComparisonContent, Stamp {}

const MEASURES: Record<Scale, (shape: Polygon) => number> = {
  saved: () => 1,
  side: longestSide,
  area: rootArea,
  inradius: (shape) => (isTriangle(shape) ? inradius(shape) : largestInradius(shape)),
};

/** The case resized so that the chosen measure is 1. */
export function normalise<T extends Case>(given: T, by: Scale): T {
  const factor = 1 / MEASURES[by](given.shape);
  return {
    ...given,
    shape: given.shape.map((vertex) => scale(vertex, factor)),
    start: scale(given.start, factor),
  };
}

export function edgesIn(cases: readonly Case[]): { fewest: number; most: number } {
  const counts = cases.map((one) => one.shape.length);
  return { fewest: Math.min(MOST_EDGES, ...counts), most: Math.max(3, ...counts) };
}
