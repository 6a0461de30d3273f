// What F4 to F6 prove of round trips in non-obtuse triangles. Shown beside computed values, and never used to compute them.
import type { Radians } from "../geometry/units.ts";
import type { Rules } from "./rules.ts";
import type { TriangleRatio } from "./triangle-only.ts";

export const ROUND_TRIPS: Rules = { roundTrip: true };

/** The worst start's ratio, from the largest angle `a` and the next largest `b`. R1/R2 has no known formula. */
export const ROUND_TRIP_FORMULAS = {
  "R1/R3": {
    tex: String.raw`\sqrt{3+2\cos A+2\cos B+2\cos(A-B)}`,
    value: (a: Radians, b: Radians): number => Math.sqrt(3 + 2 * (Math.cos(a) + Math.cos(b) + Math.cos(a - b))),
  },
  "R2/R3": { tex: String.raw`2\cos(A/2)`, value: (a: Radians): number => 2 * Math.cos(a / 2) },
};

/** The infimum and the supremum over non-obtuse triangles, where they are known. */
export const ROUND_TRIP_EXTREMES: Record<TriangleRatio, { min?: string; max: string }> = {
  "R1/R3": { min: "√5", max: "√7" },
  "R2/R3": { min: "√2", max: "√3" },
  "R1/R2": { max: "2" },
};
