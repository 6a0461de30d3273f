// The solver's side of every claim. None of it uses a formula from the paper.

import type { Point } from "../../shared/geometry/point.ts";
import { longestSide } from "../../shared/geometry/polygon.ts";
import { FINEST } from "../../shared/geometry/tolerances.ts";
import type { Triangle } from "../../shared/geometry/triangle.ts";
import { ratioNamed } from "../../shared/problem/quantities.ts";
import type { RegionMap, Route, WorstStart } from "../../shared/problem/results.ts";
import type { Rules } from "../../shared/problem/rules.ts";
import { edgesOfOrder, type TriangleFleet, type TriangleRatio } from "../../shared/problem/triangle-only.ts";
import { regionMap } from "../solver/regions/regions.ts";
import { toLocal } from "../solver/routes/frame.ts";
import { Prepared } from "../solver/routes/prepared.ts";
import { routeOf } from "../solver/routes/route.ts";
import { makespansAt } from "../solver/routes/solve.ts";
import { costOf, type Visit } from "../solver/routes/unfolding.ts";
import { searchWorst } from "../solver/worst/worst-start.ts";

export interface Solver {
  /** The cost of visiting the edges with these letters, in that order. */
  cost(letters: string, from: Point): number;
  route(letters: string, from: Point): Route;
  makespan(robots: number, from: Point): number;
  regions(robots: TriangleFleet): RegionMap;
  worst(ratio: TriangleRatio): WorstStart;
  /** The same solver, in another triangle. */
  in(triangle: Triangle): Solver;
}

/** How finely regions are traced, as a fraction of BC, whichever side is the longest. */
const TRACING = 1e-5;

export function solverFor(triangle: Triangle, rules?: Rules): Solver {
  const prepared = new Prepared(triangle, rules);
  const { frame } = prepared;
  const visitOf = (letters: string): Visit => prepared.visit(edgesOfOrder(letters));
  return {
    cost: (letters, from) => costOf(visitOf(letters), ...toLocal(frame, from)) * frame.unit,
    route: (letters, from) => routeOf(frame, visitOf(letters), from),
    makespan: (robots, from) => makespansAt(prepared, from)[robots - 1]!,
    regions: (robots) => regionMap(triangle, robots, { tolerance: TRACING / longestSide(triangle), rules }),
    worst: (ratio) => searchWorst(prepared, ratioNamed(ratio), { tolerance: FINEST, assumeTheorems: false }),
    in: (other) => solverFor(other, rules),
  };
}

export function ratioAt(solver: Solver, ratio: TriangleRatio, from: Point): number {
  const { over, under } = ratioNamed(ratio);
  return solver.makespan(over, from) / solver.makespan(under, from);
}

/** The cheaper way to touch two edges. */
export const pairCost = (solver: Solver, letters: string, from: Point): number =>
  Math.min(solver.cost(letters, from), solver.cost([...letters].reverse().join(""), from));
