// The worst start for a ratio, and how much of its enclosure has been proved.

import { InputError, requireOneOf, requireWholeNumber } from "../../../shared/errors.ts";
import { followPoint } from "../../../shared/geometry/named-points.ts";
import { norm, type Point } from "../../../shared/geometry/point.ts";
import { meanOf, type Polygon, thickness } from "../../../shared/geometry/polygon.ts";
import { distanceToSegment } from "../../../shared/geometry/segment.ts";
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
import { branchAndBound, type CellSearch } from "./branch-and-bound.ts";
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
  /** False makes the search do without `ceilingOf`, so that it can check a statement about that bound. */
  assumeCeiling?: boolean;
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

interface Outcome {
  best: { x: number; y: number; ratio: number };
  proved: number;
  cells: number;
}

/** The cells allowed to the first two tries of `byEitherSearch`. */
const FIRST_TRIES = { triangle: 100, polygon: 1500 };

/**
 * For a triangle under other rules. Its own search ends at once if the worst start is a named point; the polygons' needs far
 * fewer cells on a curved ridge; and on a wide level one the triangle's cheaper cells win again.
 */
function byEitherSearch(
  run: (byPolygonCells: boolean, most: number) => Outcome,
  gap: number,
  maxCells: number,
): Outcome {
  let outcome = run(false, Math.min(FIRST_TRIES.triangle, maxCells / 4));
  for (const byPolygonCells of [true, false]) {
    if (outcome.proved === gap) break;
    const next = run(
      byPolygonCells,
      Math.min(byPolygonCells ? FIRST_TRIES.polygon : Infinity, maxCells - outcome.cells),
    );
    outcome = { ...(next.proved < outcome.proved ? next : outcome), cells: outcome.cells + next.cells };
  }
  return outcome;
}

export function searchWorst(prepared: Prepared, ratio: Compared, options: SearchOptions): WorstStart {
  const { frame, rules, effects } = prepared;
  const { local, shape } = frame;
  const refusal = rules && whyNoWorstStart({ shape, rules });
  if (refusal) throw new InputError(refusal);
  const triangular = isTriangle(local);
  const { tolerance = USUAL_GAP, maxCells = triangular ? 4_000_000 : 200_000, seeds = true } = options;
  const greatest = ceilingOf(ratio, effects);
  const ceiling = options.assumeCeiling !== false && holds("routesInTurn", rules) ? greatest : Infinity;
  // No denominator is below this time, so no gap narrower than this can be proved.
  const radius = leastReach(prepared) / Math.max(...effects.speeds.slice(0, ratio.under));
  const allowance = timeAllowance(frame, norm(triangular ? incenter(local) : meanOf(local)), 0, 2 * radius);
  // A little of the tolerance is kept for rounding the start to the caller's coordinates.
  const gap = Math.max(0.95 * tolerance, (1.25 * Math.max(6, greatest + 1) * allowance) / radius);
  const giveUpAt = Math.min(ceiling, options.giveUpAt ?? Infinity);
  function run(byPolygonCells: boolean, most: number): Outcome {
    const search: CellSearch<unknown> = byPolygonCells
      ? polygonSearch(prepared, ratio, seeds, gap)
      : triangleSearch(prepared, ratio, seeds);
    return { ...branchAndBound(search, gap, giveUpAt, most), best: search.best() };
  }
  // The polygons' search is right for triangles too, but five to ten times slower on the paper's, and a sweep runs millions of those.
  const { best, proved, cells } =
    triangular && !holds("papersTriangle", rules) ? byEitherSearch(run, gap, maxCells) : run(!triangular, maxCells);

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
