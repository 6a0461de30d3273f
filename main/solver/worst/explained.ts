// Worst starts with where they are in words. A ratio peaks where it has a crease, so a polygon's worst start is described by
// the routes that tie there. They are found by looking at which route is critical a little way off in each direction.

import { minimaxPoint } from "../../../shared/geometry/minimax.ts";
import { distance, type Point, rotate, step } from "../../../shared/geometry/point.ts";
import {
  centroid,
  contains,
  edgeAt,
  edgeNameIn,
  type Polygon,
  thickness,
  vertexName,
} from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatList } from "../../../shared/notation/format.ts";
import { type Compared, type Ratio, ratioNamed, ratiosFor } from "../../../shared/problem/quantities.ts";
import { type ExplainedWorst, recordOf, type WorstStart } from "../../../shared/problem/results.ts";
import type { RulesOption } from "../../../shared/problem/rules.ts";
import { timeAllowance, toLocal, toWorld } from "../routes/frame.ts";
import { makespanOf, optimalVisits, type Splits } from "../routes/makespan.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { routeOf, stopsOf } from "../routes/route.ts";
import { firstCellsOf } from "./polygon-cells.ts";
import { worstStartsIn } from "./worst-start.ts";

/**
 * How far from a worst start its neighbouring routes are sampled, as a fraction of half the shape's width. That is more
 * than the start's error, and small enough to stay in the regions that meet there.
 */
const NEARBY = 2e-3;
const DIRECTIONS = Array.from({ length: 32 }, (_, i) => rotate([1, 0], ((i + 0.3) * Math.PI) / 16));
const MOST_NAMED = 3;

const inWords = (names: string[]): string =>
  names.length > MOST_NAMED ? `${names.length} routes` : `the routes ${formatList(names)}`;

/** A fleet's candidate splits around a local point. */
function splitsAt(prepared: Prepared, robots: number, p: Point): Splits | undefined {
  const cell = firstCellsOf(prepared, true).find(({ corners }) => contains(corners, p));
  return cell?.around(p).splitsFor(robots);
}

function tiesAt(prepared: Prepared, { over, under }: Compared, start: Point): string {
  const { frame } = prepared;
  const { local, shape } = frame;
  const [centre, reach] = [toLocal(frame, start), NEARBY * thickness(local)];
  function criticalRoutes(robots: number): string[] {
    const names = DIRECTIONS.map((direction) => step(centre, direction, reach)).flatMap((p) => {
      const splits = splitsAt(prepared, robots, p);
      if (!splits) return [];
      const { critical } = optimalVisits(splits, ...p, timeAllowance(frame, ...p, 1));
      return stopsOf(shape, routeOf(frame, critical, toWorld(frame, p))).join("–");
    });
    return [...new Set(names)].sort();
  }
  const vertex = local.findIndex((corner) => distance(corner, centre) < reach);
  const edge = local.findIndex((_, i) => distanceToSegment(edgeAt(local, i), centre) < reach);
  const place =
    vertex >= 0 ? `at vertex ${vertexName(vertex)}, ` : edge >= 0 ? `on ${edgeNameIn(local.length, edge)}, ` : "";
  const facts = [over, under].map((robots) => {
    const names = criticalRoutes(robots);
    return names.length === 1 ? `the route ${names[0]} sets R${robots}` : `${inWords(names)} tie for R${robots}`;
  });
  return `${place}where ${facts.join(", and ")}`;
}

interface Asked extends RulesOption {
  tolerance: number;
  ratios?: readonly Ratio[];
  /** False leaves out the ties, which take a third of the time. */
  withTies?: boolean;
  onRatio?(ratio: Ratio): void;
}

export function explainedWorstStarts(
  given: Polygon,
  { tolerance, ratios = ratiosFor(given.length), withTies = true, onRatio, rules }: Asked,
): Record<Ratio, ExplainedWorst> {
  const prepared = prepare(given, rules);
  const { shape } = prepared.frame;
  const search = worstStartsIn(prepared, { tolerance });
  const minimax = isTriangle(shape) || !withTies ? null : toLocal(prepared.frame, minimaxPoint(shape));
  function isWorstAt(p: Point, { over, under }: Compared, { lower, limit }: WorstStart): boolean {
    const [above, below] = [over, under].map((robots) => splitsAt(prepared, robots, p));
    return (
      !!above && !!below && limit !== "work" && makespanOf(above, ...p) / makespanOf(below, ...p) >= lower - tolerance
    );
  }
  return recordOf(ratios, (name): ExplainedWorst => {
    onRatio?.(name);
    const found = search(name);
    const ratio = ratioNamed(name);
    const named = found.attainedAt[0] ?? (minimax && isWorstAt(minimax, ratio, found) ? "minimax" : null);
    if (!minimax || found.upper <= 1 + tolerance) return { ...found, named, ties: null };
    const shown = named === "minimax" ? toWorld(prepared.frame, minimax) : named ? centroid(shape) : found.start;
    return { ...found, named, ties: tiesAt(prepared, ratio, shown) };
  });
}
