import { scale } from "./geometry/point.ts";
import { inradius, longestSide, perCorner, rootArea, type Triangle } from "./geometry/triangle.ts";
import type { Case, Scale } from "./model.ts";

const MEASURES: Record<Scale, (t: Triangle) => number> = {
  saved: () => 1,
  side: longestSide,
  area: rootArea,
  inradius,
};

/** The case resized so that the chosen measure is 1. */
export function normalise<T extends Case>(given: T, by: Scale): T {
  const factor = 1 / MEASURES[by](given.triangle);
  return { ...given, triangle: perCorner((i) => scale(given.triangle[i], factor)), start: scale(given.start, factor) };
}
