// The start from which a fleet is quickest, by the branch and bound that finds the worst ratio.
//
// A visit's cost is convex, so it is nowhere below its tangent plane. A start that beats a time must therefore, for some split,
// lie where each share has a visit whose plane is below that time. A cell with no such place is closed.
import { bisector } from "d3-array";
import { requireWholeNumber } from "../../../shared/errors.ts";
import { altitudeMidpoint } from "../../../shared/geometry/named-points.ts";
import { clamp, norm, type Point, perpendicular, scale, step } from "../../../shared/geometry/point.ts";
import { centroid, clipRing, longestSide, meanOf, type Polygon } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { incenter, isTriangle } from "../../../shared/geometry/triangle.ts";
import type { BestStart } from "../../../shared/problem/results.ts";
import { type RulesOption, rulesField } from "../../../shared/problem/rules.ts";
import { timeAllowance, toWorld } from "../routes/frame.ts";
import { descentOn, pieceCost } from "../routes/piece.ts";
import { type Prepared, prepare } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { requireTolerance } from "../routes/tolerance.ts";
import { pieceAt, type Visit } from "../routes/unfolding.ts";
import { branchAndBound, type CellSearch } from "./branch-and-bound.ts";
import { firstCellsOf, type PolygonCell } from "./polygon-cells.ts";

export interface BestOptions extends RulesOption {
  /** The widest gap wanted between `lower` and `upper`. It is 1e-6 unless given, or that fraction of a shape smaller than 1. */
  tolerance?: number;
}

const MOST_CELLS = 200_000;
/** The most ways of choosing a visit for each share that are tried in one cell. A cell with more is cheaper to halve. */
const MOST_CLIPS = 400;

/** The part of `ring` in which the visit's tangent plane at `centre` is at most `time`. */
function quickPart(ring: Path, visit: Visit, centre: Point, time: number): Path {
  const piece = pieceAt(visit, ...centre);
  const descent = descentOn(piece, centre);
  const excess = pieceCost(piece, ...centre) - time;
  // An open route's cost always falls at its pace. A round trip's can be level.
  const slope = piece.homeward ? norm(descent) : piece.pace;
  if (slope === 0) return excess > 0 ? [] : ring;
  const downhill = scale(descent, 1 / slope);
  const through = step(centre, downhill, excess / slope);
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

export function searchBest(prepared: Prepared, robots: number, tolerance?: number, maxCells = MOST_CELLS): BestStart {
  const { frame } = prepared;
  const wanted = tolerance ?? USUAL_GAP * Math.min(1, longestSide(frame.shape));
  /** No makespan is longer. */
  const longest = 2 * frame.shape.length * frame.steepest;
  const rounding = timeAllowance(frame, 2, 2, longest);
  const gap = Math.max((0.9 * wanted) / frame.unit, 4 * rounding);
  // The search maximises, so it is given minus the makespan, which is at most 0.
  const best = { x: 0, y: 0, ratio: -Infinity };
  const search: CellSearch<PolygonCell> = {
    best: () => best,
    first: firstCellsOf(prepared, true),
    staysBelow: (cell, lambda) => hopefulPart(cell, robots, rounding - lambda) === null,
    refine(cell, lambda, open) {
      const part = cell.isCrowded(robots)
        ? cell.corners
        : hopefulPart(cell, robots, Math.min(rounding - lambda, 2 * longest));
      if (!part) return;
      for (const [x, y] of [...cell.corners, meanOf(part)]) {
        const ratio = -cell.makespanAt(robots, x, y);
        if (ratio > best.ratio + rounding) Object.assign(best, { x, y, ratio });
      }
      open.push(...cell.halves());
    },
  };
  const proved = branchAndBound(search, gap, 0, maxCells).proved();
  const start = toWorld(frame, [best.x, best.y]);
  const upper = quantityIn(prepared, { over: robots })(start);
  const lower = clamp((-best.ratio - proved) * frame.unit, 0, upper);
  const limit = upper - lower <= wanted ? null : proved > gap ? "work" : "rounding";
  return { start, lower, upper, limit, ...rulesField(prepared.rules) };
}

/** In longest sides: how near to the best time, and to the leftmost start that has it, the choice among ties goes. */
const TIES = { time: 1e-12, place: 1e-9, cells: 20_000 };
/** "Left" leans a little downwards, so that a vertical line of tied starts has a leftmost end too. */
const leftness = ([x, y]: Point): number => -(x + y / 128);

/** The leftmost start that is no slower than `time`, by trying the leftmost cell first. Null if the work runs out. */
function leftmostWithin(prepared: Prepared, robots: number, time: number): Point | null {
  const reach = ({ corners }: PolygonCell): number => Math.max(...corners.map(leftness));
  const open = [...firstCellsOf(prepared, true)].sort((p, q) => reach(p) - reach(q));
  for (let cells = 0, cell = open.pop(); cell && cells < TIES.cells; cells++, cell = open.pop()) {
    const part = cell.isCrowded(robots) ? cell.corners : hopefulPart(cell, robots, time / prepared.frame.unit);
    if (part && longestSide(cell.corners) < TIES.place) return toWorld(prepared.frame, meanOf(part));
    for (const half of part ? cell.halves() : []) open.splice(bisector(reach).right(open, reach(half)), 0, half);
  }
  return null;
}

/**
 * A search alone would end at any of several best starts, and at another after the least change of the shape. So the first of
 * these that is best is chosen: a triangle's incenter and the middle of its shortest altitude, or a polygon's centroid; a vertex;
 * the leftmost start.
 */
function chooseBest(prepared: Prepared, robots: number, tolerance?: number): BestStart {
  const { shape } = prepared.frame;
  const timeFrom = quantityIn(prepared, { over: robots });
  const slack = TIES.time * longestSide(shape);
  const named = [...(isTriangle(shape) ? [incenter(shape), altitudeMidpoint(shape)] : [centroid(shape)]), ...shape];
  const times = named.map(timeFrom);
  const movedTo = (found: BestStart, start: Point, upper: number): BestStart => ({
    ...found,
    start,
    upper,
    lower: Math.min(found.lower, upper),
  });

  const rough = searchBest(prepared, robots, tolerance);
  const first = times.findIndex((time) => time <= Math.min(rough.upper, ...times) + slack);
  if (first >= 0) return movedTo(rough, named[first]!, times[first]!);
  const fine = searchBest(prepared, robots, Math.min(tolerance ?? slack, slack), TIES.cells);
  const start = leftmostWithin(prepared, robots, Math.min(fine.upper, rough.upper) + slack);
  const upper = start ? timeFrom(start) : Infinity;
  return start && upper <= rough.upper + 4 * slack && upper - rough.lower <= (tolerance ?? Infinity)
    ? movedTo(rough, start, upper)
    : rough;
}

/**
 * The start from which a fleet is quickest. `upper` is its makespan from there, and from no start is it below `lower`.
 *
 * @example
 * bestStart(fromSides([4, 5, 3]), 3, { tolerance: 1e-9 }).upper; // → 1
 */
export function bestStart(given: Polygon, robots: number, { tolerance, rules }: BestOptions = {}): BestStart {
  const prepared = prepare(given, rules);
  requireWholeNumber(robots, 1, prepared.frame.shape.length, "The number of robots");
  if (tolerance !== undefined) requireTolerance(tolerance, 1e-15);
  return chooseBest(prepared, robots, tolerance);
}
