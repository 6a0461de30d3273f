// The start from which a fleet is quickest, by the branch and bound that finds the worst ratio.
//
// A visit's cost is convex, so it is nowhere below its tangent plane. A start that beats a time must therefore, for some split,
// lie where each share has a visit whose plane is below that time. A cell with no such place is closed.
import { requireWholeNumber } from "../../../shared/errors.ts";
import { requireShape } from "../../../shared/geometry/convex.ts";
import { type Point, perpendicular, scale, step } from "../../../shared/geometry/point.ts";
import { clipRing, longestSide, meanOf, type Polygon } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import type { BestStart } from "../../../shared/problem/results.ts";
import { roundingAllowance, toWorld } from "../routes/frame.ts";
import { makespanOf } from "../routes/makespan.ts";
import { headingOn, pieceCost } from "../routes/piece.ts";
import { Prepared } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { requireTolerance } from "../routes/tolerance.ts";
import { pieceAt, type Visit } from "../routes/unfolding.ts";
import { branchAndBound, type CellSearch } from "./branch-and-bound.ts";
import { firstCellsOf, type PolygonCell } from "./polygon-cells.ts";

export interface BestOptions {
  /** The widest gap wanted between `lower` and `upper`. It is 1e-6 unless given, or that fraction of a shape smaller than 1. */
  tolerance?: number;
}

const MOST_CELLS = 200_000;
/** The most ways of choosing a visit for each share that are tried in one cell. A cell with more is cheaper to halve. */
const MOST_CLIPS = 400;

/** The part of `ring` in which the visit's tangent plane at `centre` is at most `time`. */
function quickPart(ring: Path, visit: Visit, centre: Point, time: number): Path {
  const piece = pieceAt(visit, ...centre);
  const downhill = headingOn(piece, centre);
  const through = step(centre, downhill, pieceCost(piece, ...centre) - time);
  return clipRing(ring, [{ through, direction: scale(perpendicular(downhill), -1) }]);
}

/** A part of the cell in which a start may be quicker than `time`, or null if none can be. */
function hopefulPart(cell: PolygonCell, robots: number, time: number): Path | null {
  const centre = meanOf(cell.corners);
  let clips = 0;
  function within(ring: Path, shares: readonly Visit[][]): Path | null {
    const [share, ...others] = shares;
    if (!share || clips > MOST_CLIPS) return ring;
    for (const visit of share) {
      clips++;
      const part = quickPart(ring, visit, centre, time);
      const found = part.length > 0 && within(part, others);
      if (found) return found;
    }
    return null;
  }
  for (const split of cell.splitsFor(robots)) {
    const found = within(cell.corners, split);
    if (found) return found;
  }
  return null;
}

export function searchBest(prepared: Prepared, robots: number, tolerance?: number): BestStart {
  const { frame } = prepared;
  const wanted = tolerance ?? USUAL_GAP * Math.min(1, longestSide(frame.shape));
  const rounding = roundingAllowance(frame, 2, 2, 2 * frame.shape.length);
  const gap = Math.max((0.9 * wanted) / frame.unit, 4 * rounding);
  // The search maximises, so it is given minus the makespan.
  const best = { x: 0, y: 0, ratio: -Infinity };
  const search: CellSearch<PolygonCell> = {
    best: () => best,
    first: firstCellsOf(prepared, true),
    staysBelow: (cell, lambda) => hopefulPart(cell, robots, rounding - lambda) === null,
    refine(cell, lambda, open) {
      const part = hopefulPart(cell, robots, Math.min(rounding - lambda, 4 * frame.shape.length));
      if (!part) return;
      for (const [x, y] of [...cell.corners, meanOf(part)]) {
        const ratio = -makespanOf(cell.splitsFor(robots), x, y);
        if (ratio > best.ratio + rounding) Object.assign(best, { x, y, ratio });
      }
      open.push(...cell.halves());
    },
  };
  const { proved } = branchAndBound(search, gap, Infinity, MOST_CELLS);
  const start = toWorld(frame, [best.x, best.y]);
  const upper = quantityIn(prepared, { over: robots })(start);
  const lower = Math.min(upper, (-best.ratio - proved) * frame.unit);
  return { start, lower, upper, limit: upper - lower <= wanted ? null : proved > gap ? "work" : "rounding" };
}

/**
 * The start from which a fleet is quickest. `upper` is its makespan from there, and from no start is it below `lower`.
 *
 * @example
 * bestStart(fromSides([4, 5, 3]), 3, { tolerance: 1e-9 }).upper; // → 1
 */
export function bestStart(given: Polygon, robots: number, { tolerance }: BestOptions = {}): BestStart {
  const shape = requireShape(given);
  requireWholeNumber(robots, 1, shape.length, "The number of robots");
  if (tolerance !== undefined) requireTolerance(tolerance, 1e-15);
  return searchBest(new Prepared(shape), robots, tolerance);
}
