// Any quantities of a case, those that need a search included.

import { longestSide } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import {
  bestFleetIn,
  type CaseQuantity,
  plainValue,
  type Value,
  worstRatioIn,
} from "../../../shared/problem/case-quantities.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { type Asking, markOf, neededToMark } from "../../../shared/problem/question.ts";
import { Prepared } from "../routes/prepared.ts";
import { summaryOf } from "../routes/summary.ts";
import { searchBest } from "../worst/best-start.ts";
import { searchWorst } from "../worst/worst-start.ts";

/** A value that is searched for is that of the start that was found, and is within `tolerance` of the true one. */
export function valuesOf(
  given: Asking,
  quantities: readonly CaseQuantity[],
  tolerance = USUAL_GAP,
  maxCells?: number,
): Value[] {
  const summary = summaryOf(given.shape, given.start, given.rules);
  let prepared: Prepared | undefined;
  return quantities.map((quantity) => {
    if (quantity === "loss" && given.question?.ask)
      return markOf(given, valuesOf(given, neededToMark(given), tolerance, maxCells))?.loss ?? null;
    const value = plainValue(quantity, given, summary);
    if (value !== undefined) return value;
    prepared ??= new Prepared(given.shape, given.rules);
    const robots = bestFleetIn(quantity);
    if (robots) return searchBest(prepared, robots, tolerance * Math.min(1, longestSide(given.shape))).upper;
    return searchWorst(prepared, ratioNamed(worstRatioIn(quantity) as Ratio), { tolerance, maxCells }).lower;
  });
}
