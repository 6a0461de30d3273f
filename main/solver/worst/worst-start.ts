// The worst start for a ratio, and how much of its enclosure has been proved.

import { InputError, requireOneOf, requireWholeNumber } from "../../../shared/errors.ts";
import { followPoint } from "../../../shared/geometry/named-points.ts";
import { norm, type Point } from "../../../shared/geometry/point.ts";
import { meanOf, type Polygon, thickness } from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { incenter, inradius, isTriangle } from "../../../shared/geometry/triangle.ts";
import { type Compared, type Ratio, ratioNamed, ratiosFor } from "../../../shared/problem/quantities.ts";
import type { WorstStart } from "../../../shared/problem/results.ts";
import { type RulesOption, rulesField, whyNoWorstStart } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { timeAllowance, toWorld } from "../routes/frame.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { requireTolerance } from "../routes/tolerance.ts";
import { balancedSearch } from "./balanced-search.ts";
import { branchAndBound, type CellSearch, type Outcome } from "./branch-and-bound.ts";
import { ceilingOf } from "./ceiling.ts";
import { polygonSearch } from "./polygon-search.ts";
import { triangleSearch } from "./triangle-search.ts";

export interface WorstOptions extends RulesOption {
  /** The widest gap wanted between `lower` and `upper`: 1e-6 unless given. */
  tolerance?: number;
  /** The work limit, in cells. */
  maxCells?: number;
  /** False keeps the named points and the bisectors out of the search. */
  seeds?: boolean;
}

/** The narrowest gap that may be asked for. Rounding allows none so narrow, and the result then says so. */
const FINEST_ASKED = 1e-15;

interface SearchOptions extends Omit<WorstOptions, "rules"> {
  /** False makes the search do without `ceilingOf` and `balancedSearch`, so that it can check the statements that they rest on. */
  assumeTheorems?: boolean;
  /** The search ends as soon as a start comes within the tolerance of this. `upper` then means nothing. */
  giveUpAt?: number;
}

/** About the least length that the farthest edge is from any start, in local units. */
function leastReach({ frame: { local }, edges, rules }: Prepared): number {
  const radius = isTriangle(local) ? inradius(local) : thickness(local);
  if (holds("everyEdgeCounts", rules)) return radius;
  const farthestFrom = (p: Point): number =>
    Math.max(...edges.map(({ near, far }) => distanceToSegment([near, far], p)));
  return Math.min(radius, ...local.map((vertex) => farthestFrom(vertex) / 2));
}

/** In cells. The balanced search usually needs under a hundred, but up to tens of thousands if one robot is 10,000 times as fast as another. */
const FIRST_TRIES = { balanced: 50_000, triangle: 40, polygon: 1500 };

/** A search, and the most cells that it may use before the next is tried. */
type Try = [search: () => CellSearch<unknown>, most: number];

/** The searches that suit a problem, in the order in which they are tried. */
function triesFor(
  prepared: Prepared,
  ratio: Compared,
  gap: number,
  { seeds, assumeTheorems, maxCells }: Required<Pick<SearchOptions, "seeds" | "assumeTheorems" | "maxCells">>,
): Try[] {
  const byPolygonCells = (): CellSearch<unknown> => polygonSearch(prepared, ratio, seeds, gap);
  const byTriangleCells = (): CellSearch<unknown> => triangleSearch(prepared, ratio, seeds);
  if (!isTriangle(prepared.frame.local)) return [[byPolygonCells, Infinity]];
  // The polygons' search is right for triangles too, but five to ten times slower on the paper's, and a sweep runs millions of those.
  if (holds("papersTriangle", prepared.rules)) return [[byTriangleCells, Infinity]];
  // The balanced search fails to finish only where rounding is as wide as the gap. The triangle's search ends at once if the worst start
  // is a named point. The polygons' needs far fewer cells on a curved ridge, and on a wide level one the triangle's cheaper cells win.
  return [
    seeds && assumeTheorems && holds("movingEdgesOut", prepared.rules)
      ? [() => balancedSearch(prepared, ratio), Math.min(FIRST_TRIES.balanced, maxCells / 2)]
      : [byTriangleCells, Math.min(FIRST_TRIES.triangle, maxCells / 4)],
    [byPolygonCells, FIRST_TRIES.polygon],
    [byTriangleCells, Infinity],
  ];
}

/** The result of the first search that finishes, or else of the one that proves the most, with the cells that all of them used. */
function firstToFinish(
  tries: Try[],
  gap: number,
  ceiling: number,
  maxCells: number,
): { best: Outcome["best"]; proved: number; cells: number } {
  const unfinished: Outcome[] = [];
  let cells = 0;
  for (const [search, most] of tries) {
    const outcome = branchAndBound(search(), gap, ceiling, Math.min(most, maxCells - cells));
    cells += outcome.cells;
    if (outcome.finished) return { best: outcome.best, proved: gap, cells };
    unfinished.push(outcome);
  }
  return least(
    unfinished.map(({ best, proved }) => ({ best, proved: proved(), cells })),
    ({ proved }) => proved,
  );
}

export function searchWorst(prepared: Prepared, ratio: Compared, options: SearchOptions): WorstStart {
  const { frame, rules, effects } = prepared;
  const { local, shape } = frame;
  const refusal = rules && whyNoWorstStart({ shape, rules });
  if (refusal) throw new InputError(refusal);
  const triangular = isTriangle(local);
  const {
    tolerance = USUAL_GAP,
    maxCells = triangular ? 4_000_000 : 200_000,
    seeds = true,
    assumeTheorems = true,
  } = options;
  const greatest = ceilingOf(ratio, effects);
  const ceiling = assumeTheorems && holds("routesInTurn", rules) ? greatest : Infinity;
  // No denominator is below this time, so no gap narrower than this can be proved.
  const radius = leastReach(prepared) / Math.max(...effects.speeds.slice(0, ratio.under));
  const allowance = timeAllowance(frame, norm(triangular ? incenter(local) : meanOf(local)), 0, 2 * radius);
  // A little of the tolerance is kept for rounding the start to the caller's coordinates.
  const gap = Math.max(0.95 * tolerance, (1.25 * Math.max(6, greatest + 1) * allowance) / radius);
  const giveUpAt = Math.min(ceiling, options.giveUpAt ?? Infinity);
  const tries = triesFor(prepared, ratio, gap, { seeds, assumeTheorems, maxCells });
  const { best, proved, cells } = firstToFinish(tries, gap, giveUpAt, maxCells);

  const ratioAt = quantityIn(prepared, ratio);
  const start = toWorld(frame, [best.x, best.y]);
  const lower = ratioAt(start);
  const upper = Math.max(lower, Math.min(ceiling, best.ratio + proved));
  const names = triangular ? (["incenter", "altitude-midpoint"] as const) : (["centroid"] as const);
  const attains = names.filter((name) => ratioAt(followPoint(shape, name)) >= lower - tolerance);
  const limit = upper - lower <= tolerance ? null : proved > gap ? "work" : "rounding";
  return { start, lower, upper, limit, attainedAt: limit === "work" ? [] : attains, cells, ...rulesField(rules) };
}

/** A function from a ratio to its worst start. The searches for one shape's ratios share much of their work. */
export function worstStartsIn(prepared: Prepared, options: Omit<WorstOptions, "rules">): (ratio: Ratio) => WorstStart {
  if (options.tolerance !== undefined) requireTolerance(options.tolerance, FINEST_ASKED);
  if (options.maxCells !== undefined) requireWholeNumber(options.maxCells, 1, 20_000_000, "maxCells");
  return (ratio) =>
    searchWorst(prepared, ratioNamed(requireOneOf(ratio, ratiosFor(prepared.frame.shape.length), "ratio")), options);
}

/** The start at which a ratio is greatest, and an enclosure [lower, upper] of that greatest value. */
export const worstStart = (shape: Polygon, ratio: Ratio, options: WorstOptions = {}): WorstStart =>
  worstStartsIn(prepare(shape, options.rules), options)(ratio);
