import { distance, type Point } from "../../../shared/geometry/point.ts";
import { anglesAround, contains, type Polygon } from "../../../shared/geometry/polygon.ts";
import { pathLength } from "../../../shared/geometry/segment.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE, SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { isTriangle, type Triangle } from "../../../shared/geometry/triangle.ts";
import { fleetTitle } from "../../../shared/notation/format.ts";
import type { Analysis, Play } from "../../../shared/problem/analysis.ts";
import { atSpeed, playOf } from "../../../shared/problem/analysis.ts";
import { criticalRoute, type Fleet, type Route, recordOf, type Solution } from "../../../shared/problem/results.ts";
import { effectsOf, type Rules } from "../../../shared/problem/rules.ts";
import {
  edgesOfOrder,
  ORDERS,
  type Order,
  orderOf,
  STRATEGIES,
  STRATEGY_NAMES,
  type Strategy,
} from "../../../shared/problem/triangle-only.ts";
import type { Prepared } from "../routes/prepared.ts";
import { routeOf } from "../routes/route.ts";
import { isPapersTriangle, prepareCase, solvePrepared } from "../routes/solve.ts";
import { constructionsOf } from "./constructions.ts";
import { explainPolygonFleet } from "./polygon-reasons.ts";
import { explainFleet, explainOrder } from "./reasons.ts";
import { strategyWalks, unfoldRoute, walkOf } from "./walks.ts";

/** The orders that give this very route, as in "LRD = LDR". */
function namesOf({ path }: Route, ordered: Record<Order, Route>): string {
  const near = SAME_COST * pathLength(path);
  return ORDERS.filter((order) => ordered[order].path.every((p, i) => distance(p, path[i]!) <= near))
    .slice(0, 2)
    .join(" = ");
}

/** `unfolded` is the route whose unfolding is shown. */
function fleetPlay(solution: Solution, fleet: Fleet, unfolded: Route, reason: string): Play {
  const { robots, makespan, routes } = fleet;
  const { speeds, wholeLines } = effectsOf(solution);
  const walks = routes.map((route, robot) => atSpeed(walkOf(route), speeds[robot]!));
  return {
    ...playOf(fleetTitle(robots), robots, walks, reason),
    makespan,
    critical: routes.indexOf(criticalRoute(fleet)),
    unfolding: unfoldRoute(solution.shape, unfolded, routes.indexOf(unfolded), wholeLines),
  };
}

const byRobots = (plays: Play[]): Analysis["optimal"] => Object.fromEntries(plays.map((play) => [play.robots, play]));

function noteOn(solution: Solution): Pick<Analysis, "note"> {
  const { shape, start } = solution;
  const isNonObtuse = (): boolean => isTriangle(shape) && Math.max(...anglesAround(shape)) <= 90 + SAME_ANGLE;
  if (!effectsOf(solution).wholeLines || !isNonObtuse() || !contains(shape, start)) return {};
  return {
    note: "Whole lines change nothing from inside a non-obtuse triangle: moving each point of a route to the triangle's nearest point never lengthens it.",
  };
}

/** For a polygon, and for a triangle under other rules. */
function analysePolygon(solution: Solution): Analysis {
  const plays = solution.fleets.map((fleet) =>
    fleetPlay(solution, fleet, criticalRoute(fleet), explainPolygonFleet(solution, fleet)),
  );
  return { solution, optimal: byRobots(plays), ...noteOn(solution) };
}

function analyseTriangle(prepared: Prepared, triangle: Triangle, solution: Solution): Analysis {
  const ordered = recordOf(ORDERS, (order) =>
    routeOf(prepared.frame, prepared.visit(edgesOfOrder(order)), solution.start),
  );
  function optimalPlay(fleet: Fleet): Play {
    const first = firstOf(fleet.routes);
    const play = fleetPlay(solution, fleet, first, explainFleet(solution, fleet));
    return fleet.robots === 1 ? { ...play, order: orderOf(first), orderNames: namesOf(first, ordered) } : play;
  }
  const orderPlay = (order: Order): Play => ({
    ...playOf(`Order ${order}`, 1, [walkOf(ordered[order])], explainOrder(triangle, ordered[order])),
    makespan: solution.orders?.[order] ?? ordered[order].length,
    order,
    orderNames: order,
    unfolding: unfoldRoute(triangle, ordered[order], 0),
  });
  function strategyPlay(strategy: Strategy): Play {
    const { title, robots, hint } = STRATEGIES[strategy];
    return playOf(title, robots, strategyWalks(triangle, solution, strategy), `${hint}.`);
  }
  return {
    solution,
    optimal: byRobots(solution.fleets.map(optimalPlay)),
    rivals: { ...recordOf(ORDERS, orderPlay), ...recordOf(STRATEGY_NAMES, strategyPlay) },
    constructions: constructionsOf(prepared, triangle),
  };
}

/** Everything the stage and the panels show of one case. */
export function analyse(shape: Polygon, given: Point, rules?: Rules): Analysis {
  const { prepared, start } = prepareCase({ shape, start: given, rules });
  const solution = solvePrepared(prepared, start);
  return isPapersTriangle(prepared)
    ? analyseTriangle(prepared, solution.shape as Triangle, solution)
    : analysePolygon(solution);
}
