// Any quantities of a case, those that need a search included.

import { longestSide } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import {
  bestFleetIn,
  type Value,
  valueFrom,
  valueOfName,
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
  quantities: readonly string[],
  tolerance = USUAL_GAP,
  maxCells?: number,
): Value[] {
  const summary = summaryOf(given.shape, given.start, given.rules);
  let prepared: Prepared | undefined;
  function compute(name: string): Value {
    if (name === "loss" && given.question?.ask)
      return markOf(given, valuesOf(given, neededToMark(given), tolerance, maxCells))?.loss ?? null;
    const value = valueOfName(name, given, summary);
    if (value !== undefined) return value;
    prepared ??= new Prepared(given.shape, given.rules);
    const robots = bestFleetIn(name);
    if (robots) return searchBest(prepared, robots, tolerance * Math.min(1, longestSide(given.shape))).upper;
    return searchWorst(prepared, ratioNamed(worstRatioIn(name) as Ratio), { tolerance, maxCells }).lower;
  }
  const known = new Map<string, Value>();
  function once(name: string): Value {
    if (!known.has(name)) known.set(name, compute(name));
    return known.get(name) ?? null;
  }
  return quantities.map((quantity) => valueFrom<never>(quantity, once));
}
