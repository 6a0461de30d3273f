// What a search minimises, as a function of a coded shape.
//
// For a greatest value the start is part of the code, so a trial is one solve. A least value is a minimum of maxima, so a trial
// is a whole search for the worst start. It is the enclosure's upper end that counts: the lower would reward a search cut short.
import type { Goal } from "../../../shared/documents/search.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { nearestInside, type Polygon } from "../../../shared/geometry/polygon.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import type { RulesOption } from "../../../shared/problem/rules.ts";
import { Prepared } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { searchWorst } from "../worst/worst-start.ts";
import { decode } from "./coding.ts";

export interface Objective extends RulesOption {
  ratio: Compared;
  goal: Goal;
  angles: readonly [Degrees, Degrees];
}

export const ORIGIN: Point = [0, 0];
/** The weight of a code's `repair` in its cost. */
const REPAIR_WEIGHT = 0.01;
/** The cost of a code that gives no valid shape. It is above any ratio, at any speeds. */
const REFUSED = 1e8;
const TRIAL_GAP = { triangle: 1e-6, polygon: 5e-4 };
const TRIAL_CELLS = 150;

export function costFor({
  ratio,
  goal,
  angles,
  rules,
}: Objective): (code: readonly number[], cutoff: number) => number {
  let lastWorst = ORIGIN;
  function worstOf(shape: Polygon, cutoff: number): number {
    const prepared = new Prepared(shape, rules);
    // The last worst start is usually enough to show that a shape is no good.
    const there = quantityIn(prepared, ratio)(nearestInside(shape, lastWorst));
    if (there > cutoff) return there;
    const tolerance = TRIAL_GAP[shape.length === 3 ? "triangle" : "polygon"];
    const { start, upper } = searchWorst(prepared, ratio, {
      tolerance,
      maxCells: TRIAL_CELLS,
      giveUpAt: cutoff + 2 * tolerance,
    });
    lastWorst = start;
    return upper;
  }
  return (code, cutoff) => {
    const { shape, repair } = decode(code, angles);
    if (goal === "min") return isShape(shape) ? worstOf(shape, cutoff) + REPAIR_WEIGHT * repair : REFUSED;
    const cost = REPAIR_WEIGHT * repair - quantityIn(new Prepared(shape, rules), ratio)(ORIGIN);
    // Checking a shape costs as much as pricing it, and only those that may be kept need it.
    return cost > cutoff || isShape(shape) ? cost : REFUSED;
  };
}
