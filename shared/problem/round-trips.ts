// What F4 to F6 prove of round trips in non-obtuse triangles. Shown beside computed values, and never used to compute them.
import { interiorAngle, vertexName } from "../geometry/polygon.ts";
import { CORNERS, isObtuse, type Triangle } from "../geometry/triangle.ts";
import type { Radians } from "../geometry/units.ts";
import { namesIn, type Rules } from "./rules.ts";
import type { TriangleRatio } from "./triangle-only.ts";

export const ROUND_TRIPS: Rules = { roundTrip: true };

/** Whole lines change nothing inside a non-obtuse triangle. */
export const hasRoundTripFormulas = (rules: Rules | undefined): boolean =>
  !!rules?.roundTrip && namesIn(rules).every((name) => name === "roundTrip" || name === "lines");

/** The worst start's ratio, from the largest angle `a` and the next largest `b`. `text` takes their names. R1/R2 has no known formula. */
export const ROUND_TRIP_FORMULAS = {
  "R1/R3": {
    tex: String.raw`\sqrt{3+2\cos A+2\cos B+2\cos(A-B)}`,
    text: (A: string, B: string): string => `√(3 + 2 cos ${A} + 2 cos ${B} + 2 cos(${A} − ${B}))`,
    value: (a: Radians, b: Radians): number => Math.sqrt(3 + 2 * (Math.cos(a) + Math.cos(b) + Math.cos(a - b))),
  },
  "R2/R3": {
    tex: String.raw`2\cos(A/2)`,
    text: (A: string): string => `2 cos(${A}/2)`,
    value: (a: Radians): number => 2 * Math.cos(a / 2),
  },
};

/** The formula that holds for this triangle with round trips, if one does. */
export function worstRoundTrip(triangle: Triangle, ratio: TriangleRatio): { value: number; formula: string } | null {
  if (ratio === "R1/R2" || isObtuse(triangle)) return null;
  const angleAt = (corner: number): Radians => interiorAngle(triangle, corner);
  const [widest = 0, second = 1] = [...CORNERS].sort((p, q) => angleAt(q) - angleAt(p));
  const { value, text } = ROUND_TRIP_FORMULAS[ratio];
  return { value: value(angleAt(widest), angleAt(second)), formula: text(vertexName(widest), vertexName(second)) };
}

/** The infimum and the supremum over non-obtuse triangles, where they are known. */
export const ROUND_TRIP_EXTREMES: Record<TriangleRatio, { min?: string; max: string }> = {
  "R1/R3": { min: "√5", max: "√7" },
  "R2/R3": { min: "√2", max: "√3" },
  "R1/R2": { max: "2" },
};
