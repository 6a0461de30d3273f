// What a varied case gives at one value of its parameter.

import { caseIfAny, searchedStartOf, type Variation } from "../../../shared/documents/variation.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { type CaseQuantity, isOrder, type Value } from "../../../shared/problem/case-quantities.ts";
import { type Quantity, quantitiesFor, quantityNamed } from "../../../shared/problem/quantities.ts";
import { criticalRoute } from "../../../shared/problem/results.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { edgesOfOrder } from "../../../shared/problem/triangle-only.ts";
import { searchedCase } from "../quantities/starts.ts";
import { valuesOf } from "../quantities/values.ts";
import { Prepared } from "../routes/prepared.ts";
import { routeOf, stopsOf } from "../routes/route.ts";
import { solvePrepared } from "../routes/solve.ts";

/**
 * The work limit of each search on a curve, in cells. A nearly degenerate shape could take any amount of work, and a
 * curve has hundreds of shapes. The limit seldom changes the start that is found, only how tightly its value is
 * enclosed.
 */
const MOST_CELLS = 20_000;

export function valuesAt(
  variation: Variation,
  at: number,
  quantities: readonly CaseQuantity[],
  tolerance?: number,
): Value[] {
  const [given, rule] = [caseIfAny(variation, at), searchedStartOf(variation)];
  if (!given) return quantities.map(() => null);
  return valuesOf(
    rule ? searchedCase(given.shape, rule, tolerance, given.rules) : given,
    quantities,
    tolerance,
    MOST_CELLS,
  );
}

/**
 * The critical route by its stops, as in AB–C, and for a ratio those of both fleets. It is null where there is no one route:
 * at a start that was searched for several tie, and the search's error decides between them.
 */
export function routeAt(variation: Variation, at: number, quantity: CaseQuantity): string | null {
  const [given, rule] = [caseIfAny(variation, at), searchedStartOf(variation)];
  if (!given || (rule && !(rule.startsWith("worst") && isTriangle(given.shape) && holds("closedForms", given.rules))))
    return null;
  const { shape, start } = rule ? searchedCase(given.shape, rule) : given;
  const prepared = new Prepared(shape, given.rules, start);
  if (isOrder(quantity))
    return isTriangle(shape)
      ? stopsOf(shape, routeOf(prepared.frame, prepared.visit(edgesOfOrder(quantity)), start)).join("–")
      : null;
  if (!quantitiesFor(shape.length).includes(quantity as Quantity)) return null;
  const { fleets } = solvePrepared(prepared, start);
  return Object.values(quantityNamed(quantity as Quantity))
    .map((robots) => stopsOf(shape, criticalRoute(fleets[robots - 1]!)).join("–"))
    .join(" / ");
}
