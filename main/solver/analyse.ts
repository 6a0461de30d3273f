import { type Analysis, type Play, STRATEGIES, STRATEGY_NAMES, type Strategy } from "../../shared/analysis.ts";
import { fleetTitle } from "../../shared/format.ts";
import { distance, type Point } from "../../shared/geometry/point.ts";
import { pathLength } from "../../shared/geometry/segment.ts";
import type { Triangle } from "../../shared/geometry/triangle.ts";
import { requireStart, requireTriangle } from "../../shared/geometry/validate.ts";
import {
  criticalRoute,
  type FleetSize,
  ORDERS,
  type Order,
  orderOf,
  type Route,
  recordOf,
  type Solution,
} from "../../shared/problem.ts";
import { constructionsOf } from "./constructions.ts";
import { prepare, TRIPLES } from "./costs.ts";
import { explainFleet, explainOrder } from "./reasons.ts";
import { routeOf } from "./route.ts";
import { solvePrepared } from "./solve.ts";
import { strategyWalks, unfoldRoute, walkOf } from "./walks.ts";

function namesOf({ path }: Route, ordered: Record<Order, Route>): string {
  const near = 1e-9 * pathLength(path);
  return ORDERS.filter((order) => ordered[order].path.every((p, i) => distance(p, path[i]!) <= near))
    .slice(0, 2)
    .join(" = ");
}

function optimalPlay(solution: Solution, robots: FleetSize, ordered: Record<Order, Route>): Play {
  const fleet = solution.fleets[robots - 1]!;
  return {
    title: fleetTitle(robots),
    robots,
    makespan: fleet.makespan,
    walks: fleet.routes.map(walkOf),
    critical: fleet.routes.indexOf(criticalRoute(fleet)),
    order: robots === 1 ? orderOf(fleet.routes[0]!) : null,
    orderNames: robots === 1 ? namesOf(fleet.routes[0]!, ordered) : null,
    unfolding: unfoldRoute(solution.triangle, fleet.routes[0]!, 0),
    reason: explainFleet(solution, robots),
  };
}

function orderPlay({ triangle, orders }: Solution, order: Order, route: Route): Play {
  return {
    title: `Order ${order}`,
    robots: 1,
    makespan: orders[order],
    walks: [walkOf(route)],
    critical: 0,
    order,
    orderNames: order,
    unfolding: unfoldRoute(triangle, route, 0),
    reason: explainOrder(triangle, route),
  };
}

function strategyPlay(solution: Solution, strategy: Strategy): Play {
  const { title, robots, hint } = STRATEGIES[strategy];
  const walks = strategyWalks(solution, strategy);
  const lengths = walks.map(({ length }) => length);
  const makespan = Math.max(...lengths);
  return {
    title,
    robots,
    makespan,
    walks,
    critical: lengths.indexOf(makespan),
    order: null,
    orderNames: null,
    unfolding: null,
    reason: `${hint}.`,
  };
}

/** Everything the stage and the panels show of one case. */
export function analyse(triangle: Triangle, start: Point): Analysis {
  const prepared = prepare(requireTriangle(triangle));
  const solution = solvePrepared(prepared, requireStart(triangle, start));
  const ordered = recordOf(ORDERS, (_, i) => routeOf(prepared, TRIPLES + i, solution.start));
  const optimal = (robots: FleetSize): Play => optimalPlay(solution, robots, ordered);
  return {
    solution,
    optimal: { 1: optimal(1), 2: optimal(2), 3: optimal(3) },
    rivals: {
      ...recordOf(ORDERS, (order) => orderPlay(solution, order, ordered[order])),
      ...recordOf(STRATEGY_NAMES, (strategy) => strategyPlay(solution, strategy)),
    },
    constructions: constructionsOf(prepared),
  };
}
