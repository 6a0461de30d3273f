// The optimal fleets from one start. The few splits of the paper's triangle are simply listed; any others are found in `fleets.ts`.
import type { Point } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { type Measured, measure, ratioNamed, ratiosFor } from "../../../shared/problem/quantities.ts";
import { type Fleet, recordOf, type Solution } from "../../../shared/problem/results.ts";
import { type Problem, type RulesOption, requireProblem, requireStartIn } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { edgesOfOrder, ORDERS } from "../../../shared/problem/triangle-only.ts";
import { bestTimes, cheapestVisits, fleetsOf } from "./fleets.ts";
import { roundingAllowance, toLocal } from "./frame.ts";
import { makespanOf, optimalVisits, triangleSplits } from "./makespan.ts";
import { Prepared } from "./prepared.ts";
import { routeOf } from "./route.ts";
import { costOf } from "./unfolding.ts";

export const isPapersTriangle = ({ frame, rules }: Prepared): boolean =>
  isTriangle(frame.shape) && holds("papersTriangle", rules);

/** R1, R2 and so on, from a valid start. */
export function makespansAt(prepared: Prepared, start: Point): number[] {
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  if (!isPapersTriangle(prepared))
    return bestTimes(prepared, cheapestVisits(prepared, x, y)).map((time) => time * frame.unit);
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
      route.time = route.length;
      return route;
    });
    return { robots: i + 1, makespan, routes };
  });
}

const SIX_ORDERS = ORDERS.map(edgesOfOrder);

/** The first robot's times for a triangle's six orders, without any edges that do not count. Rounding puts none below `r1`. */
export function orderCosts(prepared: Prepared, start: Point, r1: number): number[] {
  const { frame } = prepared;
  const [x, y] = toLocal(frame, start);
  const speed = firstOf(prepared.effects.speeds);
  const visits = isPapersTriangle(prepared)
    ? firstOf(firstOf(triangleSplits(prepared, 1)))
    : SIX_ORDERS.map((order) => prepared.visit(order));
  return visits.map((visit) => Math.max(r1, (costOf(visit, x, y) / speed) * frame.unit));
}

/** `solve` for a prepared shape and a start that is known to be valid. */
export function solvePrepared(prepared: Prepared, start: Point): Solution {
  const { shape } = prepared.frame;
  const fleets = (isPapersTriangle(prepared) ? triangleFleets : fleetsOf)(prepared, start);
  const times = fleets.map(({ makespan }) => makespan);
  const ratios = recordOf(ratiosFor(shape.length), (name) => measure(times, ratioNamed(name)));
  const withRules = (solution: Solution): Solution =>
    prepared.rules ? { ...solution, rules: prepared.rules } : solution;
  if (!isTriangle(shape)) return withRules({ shape, start, fleets, ratios });
  const costs = orderCosts(prepared, start, firstOf(times));
  const orders = recordOf(ORDERS, (order) => costs[ORDERS.indexOf(order)]!);
  return withRules({ shape, start, fleets, orders, ratios });
}

/** Checks a caller's case, and prepares its problem for its start. */
export function prepareCase(given: Problem & { start: Point }): { prepared: Prepared; start: Point } {
  const problem = requireProblem(given.shape, given.rules);
  const start = requireStartIn(problem, given.start);
  return { prepared: new Prepared(problem.shape, problem.rules, start), start };
}

export function solveCase(given: Problem & { start: Point }): Solution {
  const { prepared, start } = prepareCase(given);
  return solvePrepared(prepared, start);
}

export const solve = (shape: Polygon, start: Point, { rules }: RulesOption = {}): Solution =>
  solveCase({ shape, start, rules });
