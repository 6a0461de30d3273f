// A polygon's worst start, by branch and bound with domain reduction.
//
// The bound is the triangle's, on the candidates that each cell has left. It also says where in the cell a better start could
// still be. When that part is small, the cell shrinks to it instead of being halved. So the search homes in on a peak in a few
// steps, and on a ridge its cells become strips along the ridge.

import { polygonArea, polygonHull } from "d3-polygon";
import type { Point } from "../../../shared/geometry/point.ts";
import { meanOf, thickness } from "../../../shared/geometry/polygon.ts";
import { legsOf } from "../../../shared/geometry/segment.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { perCorner, type Triangle } from "../../../shared/geometry/triangle.ts";
import type { Compared } from "../../../shared/problem/quantities.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { branchCost, branchesOf, optimalVisits, type Splits } from "../routes/makespan.ts";
import type { Prepared } from "../routes/prepared.ts";
import type { Visit } from "../routes/unfolding.ts";
import { type CellSearch, NO_GAIN } from "./branch-and-bound.ts";
import { type Cell, type FeasibleSet, feasibleSetOf } from "./cell-bound.ts";
import { canCopy } from "./copying.ts";
import { firstCellsOf, type PolygonCell } from "./polygon-cells.ts";
import { distinctEdges } from "./symmetry.ts";

/** The most branches of the numerator that a cell's bound uses. */
const FEW_BRANCHES = 16;
/**
 * The bound in `copying.ts` tries each split of one fleet against each of the other, so it is used only with this few
 * pairs.
 */
const FEW_PAIRS = 256;
/** A cell shrinks to its feasible set if that has at most this fraction of its area, and at most this many corners. */
const SHRINKS_TO = 0.3;
const MOST_CORNERS = 5;

/** A point of a cell, by the barycentric weights of its second and third corners. */
type Weights = [number, number];

const branchCount = (split: Visit[][]): number => split.reduce((count, share) => count * share.length, 1);

/** A cell with some of the numerator's branches. Any of them bounds the numerator from above, so not all are needed. */
function boundingCell(corners: Triangle, above: Splits): Cell {
  const branches =
    above.reduce((count, split) => count + branchCount(split), 0) <= FEW_BRANCHES
      ? branchesOf(above)
      : [meanOf(corners), ...corners].map(([x, y]) => optimalVisits(above, x, y, 0).visits);
  const [a, b, c] = perCorner((i) => {
    const [x, y] = corners[i];
    return { x, y, ratio: 0, branches: branches.map((branch) => branchCost(branch, x, y)) };
  });
  return { a, b, c };
}

const WHOLE_CELL: Weights[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

function cornersOf(feasible: FeasibleSet): Weights[] {
  const corners: Weights[] = [];
  for (let i = 0; i < feasible.length; i += 3) corners.push([feasible[i + 1]!, feasible[i + 2]!]);
  return corners;
}

const isSmall = (ring: Weights[]): boolean => 2 * Math.abs(polygonArea(ring)) <= SHRINKS_TO;

/** Points whose convex hull holds every start of the cell at which the ratio may exceed λ. */
function feasibleIn(
  { frame, rules }: Prepared,
  cell: PolygonCell,
  { over, under }: Compared,
  lambda: number,
): Weights[] {
  const above = cell.splitsFor(over);
  const below = cell.splitsFor(under);
  const bounding = boundingCell(cell.corners, above);
  const closes = (visit: Visit): boolean => !feasibleSetOf(bounding, frame, [visit], lambda);
  const mayCopy = above.length * below.length <= FEW_PAIRS && holds("copying", rules);
  const isCopied = (split: Visit[][]): boolean => mayCopy && canCopy(frame, cell.corners, above, split, lambda);
  function setsOf(split: Visit[][]): Weights[][] {
    if (branchCount(split) > FEW_BRANCHES) return split.some((share) => share.every(closes)) ? [] : [WHOLE_CELL];
    const hasTerms = split.some((share) => share.some(({ set }) => set !== firstOf(share).set));
    const sets: Weights[][] = [];
    for (const branch of branchesOf([split])) {
      const feasible = feasibleSetOf(bounding, frame, branch, lambda);
      // A term's visits are of different edges, so the smaller fleet may need another split to copy each.
      if (feasible && !(hasTerms && isCopied(branch.map((visit) => [visit])))) sets.push(cornersOf(feasible));
    }
    return sets;
  }
  const points: Weights[] = [];
  for (const split of below) {
    const sets = setsOf(split);
    if (sets.length === 0 || isCopied(split)) continue;
    // The cell will be halved, whatever the other splits leave.
    if (!sets.every(isSmall)) return WHOLE_CELL;
    for (const feasible of sets) points.push(...feasible);
  }
  return points;
}

/**
 * A shape counts as symmetric if its vertices are within NEARLY_SYMMETRIC × gap × h of a symmetric shape's, where h is
 * half its width. Moving the vertices by δ changes a cost by at most 17δ. A ratio is at most 15, so it changes by at
 * most 16 × 17δ / h, which is then under 3% of the gap.
 */
const NEARLY_SYMMETRIC = 1e-4;
const ASYMMETRY_ALLOWANCE = 0.03;

/**
 * How many times more a ratio may change under the rules. Unequal speeds widen both the ratio and the change in a cost. A line
 * swings with its edge's ends, by more the shorter the edge, and no route from inside goes farther than 16 longest sides.
 */
function sensitivityOf({ effects: { speeds, wholeLines }, edges }: Prepared): number {
  const spread = Math.max(...speeds) / Math.min(...speeds);
  return spread ** 2 * (wholeLines ? 1 + 40 / Math.min(...edges.map(({ length }) => length)) : 1);
}

export function polygonSearch(
  prepared: Prepared,
  ratio: Compared,
  seeds: boolean,
  gap: number,
): CellSearch<PolygonCell> {
  const { frame } = prepared;
  const best = { x: 0, y: 0, ratio: 0 };

  function tryStart(cell: PolygonCell, [x, y]: Point): void {
    const value = cell.makespanAt(ratio.over, x, y) / cell.makespanAt(ratio.under, x, y);
    if (value > best.ratio * (1 + NO_GAIN)) Object.assign(best, { x, y, ratio: value });
  }

  const feasibleAbove = (cell: PolygonCell, lambda: number): Weights[] =>
    feasibleIn(prepared, cell, ratio, lambda - ASYMMETRY_ALLOWANCE * gap);

  function refine(cell: PolygonCell, lambda: number, open: PolygonCell[]): void {
    const feasible =
      cell.isCrowded(ratio.over) || cell.isCrowded(ratio.under) ? WHOLE_CELL : feasibleAbove(cell, lambda);
    if (feasible.length === 0) return;
    const [a, b, c] = cell.corners;
    const place = ([u, v]: Point): Point => [
      a[0] + u * (b[0] - a[0]) + v * (c[0] - a[0]),
      a[1] + u * (b[1] - a[1]) + v * (c[1] - a[1]),
    ];
    tryStart(cell, place(meanOf(feasible)));
    const hull = polygonHull(feasible) ?? [];
    if (hull.length >= 3 && hull.length <= MOST_CORNERS && isSmall(hull)) {
      const ring = hull.map(place);
      for (const side of legsOf(ring.slice(1))) open.push(cell.part([firstOf(ring), ...side]));
    } else open.push(...cell.halves());
  }

  const fan = firstCellsOf(prepared, seeds);
  const first =
    seeds && holds("symmetry", prepared.rules)
      ? distinctEdges(frame.local, (NEARLY_SYMMETRIC * gap * thickness(frame.local)) / sensitivityOf(prepared)).map(
          (edge) => fan[edge]!,
        )
      : fan;
  for (const cell of first) for (const corner of cell.corners) tryStart(cell, corner);
  return {
    best: () => best,
    first,
    staysBelow: (cell, lambda) => feasibleAbove(cell, lambda).length === 0,
    refine,
  };
}
