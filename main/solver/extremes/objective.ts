// What a search minimises, as a function of a coded shape.
//
// For a greatest value the start is part of the code, so a trial is one solve. A least value is a minimum of maxima, so a trial
// is a whole search for the worst start. It is the enclosure's upper end that counts: the lower would reward a search cut short.
import type { Goal } from "../../../shared/documents/search.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import { nearestInside, type Polygon } from "../../../shared/geometry/polygon.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import type { RulesOption } from "../../../shared/problem/rules.ts";
import { Prepared } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { searchWorst } from "../worst/worst-start.ts";
import { decode, ORIGIN } from "./coding.ts";
import type { Cost } from "./evolution.ts";

export interface Objective extends RulesOption {
  ratio: Compared;
  goal: Goal;
  angles: readonly [Degrees, Degrees];
}

/** The weight of a code's `repair` in its cost. */
export const REPAIR_WEIGHT = 0.01;
/** The cost of a code that gives no valid shape. It is above any ratio, at any speeds. */
export const REFUSED = 1e8;

/** The effort of the search for a worst or a best start within one trial. */
export const trialEffort = (edges: number): { tolerance: number; maxCells: number } => ({
  tolerance: edges === 3 ? 1e-6 : 5e-4,
  maxCells: 150,
});

/** The cost of a code, from the price of the shape that it gives. */
export const costOfCodes =
  (
    angles: readonly [Degrees, Degrees],
    trial: "solve" | "search",
    priceOf: (shape: Polygon, cutoff: number) => number,
  ): Cost =>
  (code, cutoff) => {
    const { shape, repair } = decode(code, angles);
    if (trial === "search" && !isShape(shape)) return REFUSED;
    const cost = priceOf(shape, cutoff) + REPAIR_WEIGHT * repair;
    // Checking a shape costs as much as solving it, and only those that may be kept need it.
    return trial === "search" || cost > cutoff || isShape(shape) ? cost : REFUSED;
  };

export function costFor({ ratio, goal, angles, rules }: Objective): Cost {
  let lastWorst = ORIGIN;
  function worstOf(shape: Polygon, cutoff: number): number {
    const prepared = new Prepared(shape, rules);
    // The last worst start is usually enough to show that a shape is no good.
    const there = quantityIn(prepared, ratio)(nearestInside(shape, lastWorst));
    if (there > cutoff) return there;
    const effort = trialEffort(shape.length);
    const { start, upper } = searchWorst(prepared, ratio, { ...effort, giveUpAt: cutoff + 2 * effort.tolerance });
    lastWorst = start;
    return upper;
  }
  if (goal === "min") return costOfCodes(angles, "search", worstOf);
  return costOfCodes(angles, "solve", (shape) => -quantityIn(new Prepared(shape, rules), ratio)(ORIGIN));
}
