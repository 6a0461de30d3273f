// What a table's row shows of a case: its numbers, without the routes that take most of the time to make.
import type { Point } from "../../../shared/geometry/point.ts";
import { edgeNameIn, edgeNumber, type Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import type { Summary } from "../../../shared/problem/results.ts";
import type { Problem, Rules } from "../../../shared/problem/rules.ts";
import { lettersOf } from "../../../shared/problem/triangle-only.ts";
import { bestTimes, cheapestVisits } from "./fleets.ts";
import { roundingAllowance, toLocal } from "./frame.ts";
import { optimumOf, triangleSplits } from "./makespan.ts";
import { Prepared } from "./prepared.ts";
import { routeOf } from "./route.ts";
import { isPapersTriangle, makespansAt, orderCosts } from "./solve.ts";
import { costOf, orderOfVisit, type Visit } from "./unfolding.ts";

/** For a shape, a start and rules that are known to be valid. Its numbers are those of `solve`, to the last digit. */
export function summaryOf(shape: Polygon, start: Point, rules?: Rules): Summary {
  const prepared = new Prepared(shape, rules, start);
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  if (!isPapersTriangle(prepared)) {
    const cheapest = cheapestVisits(prepared, x, y);
    const times = bestTimes(prepared, cheapest).map((time) => time * frame.unit);
    const visit = cheapest.visits.at(-1) as Visit;
    // Only the route says when it crosses a line at which it does not bend.
    const order = prepared.effects.wholeLines
      ? routeOf(frame, visit, start).edges.map(edgeNumber)
      : orderOfVisit(visit);
    if (isTriangle(shape))
      return { times, order: lettersOf(order), costs: orderCosts(prepared, start, firstOf(times)) };
    return { times, order: order.map((edge) => edgeNameIn(shape.length, edge)).join(" "), costs: [] };
  }
  const times = makespansAt(prepared, start);
  const tie = roundingAllowance(frame, x, y, firstOf(times) / frame.unit);
  const { critical } = optimumOf(triangleSplits(prepared, 1), (visit) => costOf(visit, x, y), tie);
  return { times, order: lettersOf(orderOfVisit(critical)), costs: orderCosts(prepared, start, firstOf(times)) };
}

export const makespansOf = ({ shape, start, rules }: Problem & { start: Point }): number[] =>
  makespansAt(new Prepared(shape, rules, start), start);
