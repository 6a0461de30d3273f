// The optimal fleets from one start. A triangle's few splits are simply listed; a polygon's are found in `fleets.ts`.
import { requireShape } from "../../../shared/geometry/convex.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { requireStart } from "../../../shared/geometry/validate.ts";
import { type Measured, measure, ratioNamed, ratiosFor } from "../../../shared/problem/quantities.ts";
import { type Fleet, recordOf, type Solution } from "../../../shared/problem/results.ts";
import { ORDERS } from "../../../shared/problem/triangle-only.ts";
import { bestTimes, cheapestVisits, polygonFleets } from "./fleets.ts";
import { roundingAllowance, toLocal } from "./frame.ts";
import { makespanOf, optimalVisits, triangleSplits } from "./makespan.ts";
import { Prepared } from "./prepared.ts";
import { routeOf } from "./route.ts";
import { costOf } from "./unfolding.ts";

/** R1, R2 and so on, from a valid start. */
export function makespansAt(prepared: Prepared, start: Point): number[] {
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  if (!isTriangle(frame.shape)) return bestTimes(cheapestVisits(prepared, x, y)).map((time) => time * frame.unit);
  const time = (robots: number): number => makespanOf(triangleSplits(prepared, robots), x, y) * frame.unit;
  const r3 = time(3);
  // Where two fleets are equally fast, rounding must not put the smaller one ahead.
  const r2 = Math.max(r3, time(2));
  return [Math.max(r2, time(1)), r2, r3];
}

/** A makespan or a ratio, as a function of the start. */
export const quantityIn =
  (prepared: Prepared, quantity: Measured) =>
  (start: Point): number =>
    measure(makespansAt(prepared, start), quantity);

function triangleFleets(prepared: Prepared, start: Point): Fleet[] {
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  return makespansAt(prepared, start).map((makespan, i) => {
    const tie = roundingAllowance(frame, x, y, makespan / frame.unit);
    const { visits, critical } = optimalVisits(triangleSplits(prepared, i + 1), x, y, tie);
    const routes = visits.map((visit) => {
      const route = routeOf(frame, visit, start);
      route.length = visit === critical ? makespan : Math.min(makespan, route.length);
      return route;
    });
    return { robots: i + 1, makespan, routes };
  });
}

/** The costs of a triangle's six orders. Rounding puts none below `r1`. */
export function orderCosts(prepared: Prepared, start: Point, r1: number): number[] {
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  const visits = firstOf(firstOf(triangleSplits(prepared, 1)));
  return visits.map((visit) => Math.max(r1, costOf(visit, x, y) * frame.unit));
}

/** `solve` for a prepared shape and a start that is known to be valid. */
export function solvePrepared(prepared: Prepared, start: Point): Solution {
  const { shape } = prepared.frame;
  const fleets = (isTriangle(shape) ? triangleFleets : polygonFleets)(prepared, start);
  const times = fleets.map(({ makespan }) => makespan);
  const ratios = recordOf(ratiosFor(shape.length), (name) => measure(times, ratioNamed(name)));
  if (!isTriangle(shape)) return { shape, start, fleets, ratios };
  const costs = orderCosts(prepared, start, firstOf(times));
  return { shape, start, fleets, orders: recordOf(ORDERS, (order) => costs[ORDERS.indexOf(order)]!), ratios };
}

export function solve(given: Polygon, start: Point): Solution {
  const shape = requireShape(given);
  return solvePrepared(new Prepared(shape), requireStart(shape, start));
}

export const solveCase = ({ shape, start }: { shape: Polygon; start: Point }): Solution => solve(shape, start);
