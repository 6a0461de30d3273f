// The bound of the branch and bound: proves that no start in a triangular cell has a ratio above λ.
//
// The numerator is the least of some convex branches, and each lies under the plane through its corner values. The
// denominator is the least of its own branches, and each of those lies over the tangent planes of its visits. A start
// that beats λ by some branch of the denominator must lie where every (upper plane − λ · tangent plane) is positive.

import type { Point } from "../../../shared/geometry/point.ts";
import { type Frame, timeAllowance } from "../routes/frame.ts";
import { descentOn, pieceCost } from "../routes/piece.ts";
import { pieceAt, type Visit } from "../routes/unfolding.ts";

/** A start that has been tried. */
export interface TriedStart {
  x: number;
  y: number;
  ratio: number;
  /** The cost of each branch of the numerator. */
  branches: number[];
}

export interface Cell {
  a: TriedStart;
  b: TriedStart;
  c: TriedStart;
}

/** A plane, by its heights at a cell's corners. */
interface Plane {
  a: number;
  b: number;
  c: number;
}

/** λ times a visit's tangent plane at the cell's centre, lowered by what rounding could have added. */
function lowerPlane({ a, b, c }: Cell, frame: Frame, visit: Visit, lambda: number): Plane {
  const x = (a.x + b.x + c.x) / 3;
  const y = (a.y + b.y + c.y) / 3;
  const piece = pieceAt(visit, x, y);
  const cost = pieceCost(piece, x, y);
  const descent = descentOn(piece, [x, y]);
  const size = Math.abs(a.x - b.x) + Math.abs(a.x - c.x) + Math.abs(a.y - b.y) + Math.abs(a.y - c.y);
  // The plane is lowered by one allowance for its own rounding, and by that allowance over λ for the numerator's.
  const level = lambda * cost - (lambda + 1) * timeAllowance(frame, x, y, cost + frame.steepest * size);
  const slopeX = -lambda * descent[0];
  const slopeY = -lambda * descent[1];
  return {
    a: level + slopeX * (a.x - x) + slopeY * (a.y - y),
    b: level + slopeX * (b.x - x) + slopeY * (b.y - y),
    c: level + slopeX * (c.x - x) + slopeY * (c.y - y),
  };
}

/** Two rings for clipping, which every search reuses. Making them for each shape took a tenth of a triangle's search. */
const RINGS = [new Float64Array(600), new Float64Array(600)] as const;

/**
 * The convex part of a cell in which a start may beat λ, as three barycentric weights for each corner. The next one
 * that is made overwrites it.
 */
export type FeasibleSet = Float64Array;

const WHOLE_CELL: FeasibleSet = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);

/** The part of the cell in which all these planes are positive, by Sutherland–Hodgman clipping with each in turn. */
function positivePart(planes: readonly Plane[]): FeasibleSet | null {
  let ring = WHOLE_CELL;
  let kept = RINGS[0];
  let length = WHOLE_CELL.length;
  for (const { a, b, c } of planes) {
    // With the buffer full, the remaining planes go unused.
    if (2 * length > kept.length) break;
    let count = 0;
    let p = length - 3;
    let from = ring[p]! * a + ring[p + 1]! * b + ring[p + 2]! * c;
    for (let q = 0; q < length; p = q, q += 3) {
      const to = ring[q]! * a + ring[q + 1]! * b + ring[q + 2]! * c;
      if (from > 0 !== to > 0) {
        const t = from / (from - to);
        for (let k = 0; k < 3; k++) kept[count++] = ring[p + k]! + t * (ring[q + k]! - ring[p + k]!);
      }
      if (to > 0) for (let k = 0; k < 3; k++) kept[count++] = ring[q + k]!;
      from = to;
    }
    if (count === 0) return null;
    ring = kept;
    kept = RINGS[kept === RINGS[0] ? 1 : 0];
    length = count;
  }
  return ring === WHOLE_CELL ? ring : ring.subarray(0, length);
}

/** The differences (upper plane − lower plane) that change sign in the cell, or null if one is nowhere positive. */
function crossingPlanes(cell: Cell, frame: Frame, branch: readonly Visit[], lambda: number): Plane[] | null {
  const raised = 1 + frame.rounding;
  const crossing: Plane[] = [];
  for (const visit of branch) {
    const lower = lowerPlane(cell, frame, visit, lambda);
    for (let i = 0; i < cell.a.branches.length; i++) {
      const a = (cell.a.branches[i] ?? Infinity) * raised - lower.a;
      const b = (cell.b.branches[i] ?? Infinity) * raised - lower.b;
      const c = (cell.c.branches[i] ?? Infinity) * raised - lower.c;
      if (a <= 0 && b <= 0 && c <= 0) return null;
      if (a <= 0 || b <= 0 || c <= 0) crossing.push({ a, b, c });
    }
  }
  return crossing;
}

/** The part of the cell in which every upper plane is above the lower plane of every visit of `branch`. */
export function feasibleSetOf(cell: Cell, frame: Frame, branch: readonly Visit[], lambda: number): FeasibleSet | null {
  const crossing = crossingPlanes(cell, frame, branch, lambda);
  return crossing && positivePart(crossing);
}

/** Whether `feasibleSetOf` would be empty. */
function isInfeasible(cell: Cell, frame: Frame, branch: readonly Visit[], lambda: number): boolean {
  const crossing = crossingPlanes(cell, frame, branch, lambda);
  if (!crossing) return true;
  if (crossing.every(({ a }) => a > 0) || crossing.every(({ b }) => b > 0) || crossing.every(({ c }) => c > 0))
    return false;
  // Along a ridge no one plane will do, but those on its two sides together leave nothing.
  return !positivePart(crossing);
}

/** Whether the ratio is at most λ all over the cell. `below` holds the denominator's branches, and is reordered. */
export function closes(
  cell: Cell,
  frame: Frame,
  below: Visit[][],
  lambda: number,
  isBoundedOtherwise: ((cell: Cell, branch: Visit[], lambda: number) => boolean) | null,
): boolean {
  const open = below.findIndex(
    (branch) => !isInfeasible(cell, frame, branch, lambda) && !isBoundedOtherwise?.(cell, branch, lambda),
  );
  // The next cell is a neighbour, so the same branch is the one to try first.
  if (open > 0) below.unshift(...below.splice(open, 1));
  return open < 0;
}

const isBehind = ({ x, y }: TriedStart, end: Point): boolean => x * end[0] + y * end[1] <= 0;

/**
 * Where an edge's nearest point is a triangle's obtuse vertex, its robot touches two edges at once, and R2 = R3 exactly.
 * Planes would need millions of cells to see that in a flat triangle, whose maximum is barely above 1.
 */
export const liesBehindOrigin = ({ a, b, c }: Cell, { local }: Frame): boolean =>
  local.some((end) => (end[0] !== 0 || end[1] !== 0) && isBehind(a, end) && isBehind(b, end) && isBehind(c, end));
