import type { Point } from "../../shared/geometry/point.ts";
import type { Triangle } from "../../shared/geometry/triangle.ts";
import { requireStart, requireTriangle } from "../../shared/geometry/validate.ts";
import {
  type Fleet,
  type FleetSize,
  ORDERS,
  type Quantity,
  quantityFrom,
  recordOf,
  type Solution,
} from "../../shared/problem.ts";
import { chooserFor } from "./choice.ts";
import { makespan, type Prepared, prepare, TRIPLES, visitCost } from "./costs.ts";
import { roundingAllowance, toLocal } from "./frame.ts";
import { routeOf } from "./route.ts";

/** R1, R2 and R3 of a valid start. */
function makespansAt({ frame, table }: Prepared, start: Point): [number, number, number] {
  const [x, y] = toLocal(frame, start);
  const r3 = makespan(table, 3, x, y) * frame.unit;
  // Where two fleets are equally fast, rounding must not put the smaller one ahead.
  const r2 = Math.max(r3, makespan(table, 2, x, y) * frame.unit);
  return [Math.max(r2, makespan(table, 1, x, y) * frame.unit), r2, r3];
}

export const makespansOf = ({ triangle, start }: { triangle: Triangle; start: Point }): [number, number, number] =>
  makespansAt(prepare(triangle), start);

export function quantityAt(prepared: Prepared, quantity: Quantity, start: Point): number {
  return quantityFrom(makespansAt(prepared, start), quantity);
}

export function solvePrepared(prepared: Prepared, start: Point): Solution {
  const { frame, table, visits } = prepared;
  const [x, y] = toLocal(frame, start);
  const costs = visits.map((_, visit) => visitCost(table, visit, x, y));
  const [r1, r2, r3] = makespansAt(prepared, start);
  const fleet = (robots: FleetSize, time: number): Fleet => {
    const choice = chooserFor(prepared, robots)(costs, roundingAllowance(frame, x, y, time / frame.unit));
    const routes = choice.visits.map((visit) => {
      const route = routeOf(prepared, visit, start);
      return { ...route, length: visit === choice.critical ? time : Math.min(time, route.length) };
    });
    return { robots, makespan: time, routes };
  };
  return {
    triangle: frame.triangle,
    start,
    fleets: [fleet(1, r1), fleet(2, r2), fleet(3, r3)],
    orders: recordOf(ORDERS, (_, i) => Math.max(r1, costs[TRIPLES + i]! * frame.unit)),
    ratios: { "R1/R3": r1 / r3, "R2/R3": r2 / r3, "R1/R2": r1 / r2 },
  };
}

/** The optimal fleets of one, two and three robots from `start`, the six ordered costs and the three ratios. */
export function solve(triangle: Triangle, start: Point): Solution {
  const valid = requireTriangle(triangle);
  return solvePrepared(prepare(valid), requireStart(valid, start));
}
