// A second bound for a polygon's cell: the smaller fleet copies the larger one's routes, with at most a short detour.
//
// Where the ratio is 1 or nearly so over a wide area, as beside a very short edge, both makespans curve alike. Planes ignore
// that, and would need millions of cells. Here each pair of costs is compared directly.
import { distance, type Point } from "../../../shared/geometry/point.ts";
import { meanOf } from "../../../shared/geometry/polygon.ts";
import { isTriangle, type Triangle } from "../../../shared/geometry/triangle.ts";
import { type Frame, roundingAllowance, timeAllowance } from "../routes/frame.ts";
import { makespanOf, type Splits } from "../routes/makespan.ts";
import { type Piece, pieceCost, sameLength, slopeOn } from "../routes/piece.ts";
import { costOf, hasWalls, paceOf, pieceAt, pieceOver, type Visit } from "../routes/unfolding.ts";

/** The distance to `point`, plus `rest`. */
type Cone = { point: Point; rest: number };

/** The same for round trips: moving the first or the last turn lengthens a leg by at most as much. */
function roundTripDetour(p: Piece, q: Piece): number {
  const [own, other] = [p.homeward?.from, q.homeward?.from];
  if (!own || !other) return Infinity;
  const forwards = distance(p.point, q.point) + distance(own, other);
  return Math.min(forwards, distance(p.point, other) + distance(own, q.point)) + p.rest - q.rest;
}

/** The most by which one visit's route can be longer than another's in the cell, or infinity if that is not plain. */
export function detour(frame: Frame, corners: Triangle, own: Visit, other: Visit): number {
  const [p, q] = [pieceOver(own, corners), pieceOver(other, corners)];
  if (p && q && sameLength(frame, p, q)) return 0;
  // A route by way of an end of its first edge is always possible, and an edge is no nearer than its end less its length. That is
  // so only of routes that stay in the shape and do not return.
  if (!hasWalls(own) && (!p || !q || p.normal || q.normal)) return Infinity;
  const above: Cone = p && !p.normal ? p : own.near.piece;
  const below: Cone = q && !q.normal ? q : { point: other.edge.near, rest: -other.edge.length };
  const excess =
    p?.homeward && q ? roundTripDetour(p, q) : distance(above.point, below.point) + above.rest - below.rest;
  return excess + 4 * roundingAllowance(frame, above.point[0], above.point[1], above.rest + 1);
}

/** Whether one visit's cost, which is convex, stays under λ times the other's tangent plane all over the cell. */
function staysUnder(frame: Frame, corners: Triangle, own: Visit, other: Visit, lambda: number): boolean {
  const [x, y] = meanOf(corners);
  const piece = pieceAt(other, x, y);
  const cost = pieceCost(piece, x, y);
  return corners.every((corner) => {
    const [dx, dy] = [corner[0] - x, corner[1] - y];
    const most = costOf(own, corner[0], corner[1]);
    const rounding = timeAllowance(frame, x, y, most + cost + frame.steepest * (Math.abs(dx) + Math.abs(dy)));
    return most + (lambda + 1) * rounding <= lambda * (cost + slopeOn(piece, x, y, dx, dy));
  });
}

/** Whether some split of the smaller fleet is within λ times this split of the larger one, all over the cell. */
export function canCopy(frame: Frame, corners: Triangle, above: Splits, split: Visit[][], lambda: number): boolean {
  const centre = meanOf(corners);
  const radius = Math.max(...corners.map((corner) => distance(corner, centre)));
  const spare = (lambda - 1) * Math.max(0, makespanOf([split], centre[0], centre[1]) - frame.steepest * radius);
  function copies(visit: Visit, other: Visit): boolean {
    const pace = paceOf(visit);
    if (pace > lambda * paceOf(other)) return false;
    // A visit of only some of the other's edges, in the best order, is no longer.
    if (!(visit.set & ~other.set)) return true;
    const extra = detour(frame, corners, visit, other);
    return extra <= 0 || (pace <= paceOf(other) && pace * extra <= spare);
  }
  // Often only the last robot's route is copied, and the others are simply quicker than it. In a polygon, pruning
  // has left most such robots out, and the test costs more than it saves.
  const isQuicker = (visit: Visit, other: Visit): boolean =>
    isTriangle(frame.shape) && staysUnder(frame, corners, visit, other, lambda);
  const keepsUp = (own: Visit[], share: Visit[]): boolean =>
    share.every((other) => own.some((visit) => copies(visit, other) || isQuicker(visit, other)));
  return above.some((mine) => mine.every((own) => split.some((share) => keepsUp(own, share))));
}
