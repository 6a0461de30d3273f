// Any quantities of a case, those that need a search included.
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { type CaseQuantity, plainValue, type Value, worstRatioIn } from "../../../shared/problem/case-quantities.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import { Prepared } from "../routes/prepared.ts";
import { summaryOf } from "../routes/summary.ts";
import { worstStartsIn } from "../worst/worst-start.ts";

/** A polygon's worst ratio is the lower end of an enclosure that is `tolerance` wide. */
export function valuesOf(given: Case, quantities: readonly CaseQuantity[], tolerance = USUAL_GAP): Value[] {
  const summary = summaryOf(given.shape, given.start);
  let search: ReturnType<typeof worstStartsIn> | undefined;
  return quantities.map((quantity) => {
    const value = plainValue(quantity, given, summary);
    if (value !== undefined) return value;
    search ??= worstStartsIn(new Prepared(given.shape), { tolerance });
    return search(worstRatioIn(quantity) as Ratio).lower;
  });
}
