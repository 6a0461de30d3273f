// What a table's row shows of a case: its numbers, without the routes that take most of the time to make.
import type { Point } from "../../../shared/geometry/point.ts";
import { edgeNameIn, type Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import type { Summary } from "../../../shared/problem/results.ts";
import { lettersOf } from "../../../shared/problem/triangle-only.ts";
import { bestTimes, cheapestVisits } from "./fleets.ts";
import { roundingAllowance, toLocal } from "./frame.ts";
import { optimumOf, triangleSplits } from "./makespan.ts";
import { Prepared } from "./prepared.ts";
import { makespansAt, orderCosts } from "./solve.ts";
import { costOf, orderOfVisit, type Visit } from "./unfolding.ts";

/** For a shape and a start that are known to be valid. Its numbers are those of `solve`, to the last digit. */
export function summaryOf(shape: Polygon, start: Point): Summary {
  const prepared = new Prepared(shape);
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  if (!isTriangle(shape)) {
    const cheapest = cheapestVisits(prepared, x, y);
    const order = orderOfVisit(cheapest.visits.at(-1) as Visit).map((edge) => edgeNameIn(shape.length, edge));
    return { times: bestTimes(cheapest).map((time) => time * frame.unit), order: order.join(" "), costs: [] };
  }
  const times = makespansAt(prepared, start);
  const tie = roundingAllowance(frame, x, y, firstOf(times) / frame.unit);
  const { critical } = optimumOf(triangleSplits(prepared, 1), (visit) => costOf(visit, x, y), tie);
  return { times, order: lettersOf(orderOfVisit(critical)), costs: orderCosts(prepared, start, firstOf(times)) };
}

export const makespansOf = ({ shape, start }: { shape: Polygon; start: Point }): number[] =>
  makespansAt(new Prepared(shape), start);
