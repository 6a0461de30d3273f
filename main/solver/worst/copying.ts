// A second bound for a polygon's cell: the smaller fleet copies the larger one's routes, with at most a short detour.
//
// Where the ratio is 1 or nearly so over a wide area, as beside a very short edge, both makespans curve alike. Planes ignore
// that, and would need millions of cells. Here each pair of costs is compared directly.
import { distance, type Point } from "../../../shared/geometry/point.ts";
import { meanOf } from "../../../shared/geometry/polygon.ts";
import type { Triangle } from "../../../shared/geometry/triangle.ts";
import { type Frame, roundingAllowance } from "../routes/frame.ts";
import { makespanOf, type Splits } from "../routes/makespan.ts";
import { type Piece, sameLength } from "../routes/piece.ts";
import { hasWalls, paceOf, pieceOver, type Visit } from "../routes/unfolding.ts";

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

/** Whether some split of the smaller fleet is within λ times this split of the larger one, all over the cell. */
export function canCopy(frame: Frame, corners: Triangle, above: Splits, split: Visit[][], lambda: number): boolean {
  const centre = meanOf(corners);
  const radius = Math.max(...corners.map((corner) => distance(corner, centre)));
  const spare = (lambda - 1) * Math.max(0, makespanOf([split], centre[0], centre[1]) - frame.steepest * radius);
  // A visit of only some of the other's edges, in the best order, is no longer.
  const keepsUp = (own: Visit[], share: Visit[]): boolean =>
    share.every((other) =>
      own.some((visit) => {
        const [pace, otherPace] = [paceOf(visit), paceOf(other)];
        if (pace > lambda * otherPace) return false;
        if (!(visit.set & ~other.set)) return true;
        const extra = detour(frame, corners, visit, other);
        return extra <= 0 || (pace <= otherPace && pace * extra <= spare);
      }),
    );
  return above.some((mine) => mine.every((own) => split.some((share) => keepsUp(own, share))));
}
