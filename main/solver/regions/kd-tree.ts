// A k-d tree over a polygon, which has too many visits for one classifier. Each cell prunes its parent's candidates, and is
// halved until few are left. Cells are made only when a scanline first crosses them.
import { type Bounds, boundsOf, centreOf, grow, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { signedArea } from "../../../shared/geometry/polygon.ts";
import { SPECK } from "../../../shared/geometry/tolerances.ts";
import { allCandidates, type Candidates, partIn, prune, sizeOf, splitsIn } from "../routes/candidates.ts";
import type { Prepared } from "../routes/prepared.ts";
import { Classifier, type ClassifiersAlong, type Interval } from "./classifier.ts";
import { distinctPieces } from "./pieces.ts";
import { routeNamer } from "./region-labels.ts";

interface KdCell {
  box: Bounds;
  candidates: Candidates;
  /** A leaf's classifier, or the two halves. */
  inside?: Classifier | [KdCell, KdCell];
}

const FEW_VISITS = 10;
/** Where many visits tie, as at the centre of a regular polygon, halving stops at this share of the area. */
const SMALLEST = 2 ** -14;

export function kdTreeOf(prepared: Prepared, robots: number): ClassifiersAlong {
  const { frame } = prepared;
  const whole = boundsOf(frame.local);
  const distinct = distinctPieces(frame);
  const name = routeNamer(frame);
  const area = Math.abs(signedArea(frame.local));
  const root: KdCell = { box: whole, candidates: allCandidates(prepared, robots) };
  const axisOf = (box: Bounds): 0 | 1 => (widthOf(box) >= heightOf(box) ? 0 : 1);

  function open({ box, candidates: wider }: KdCell): NonNullable<KdCell["inside"]> {
    // A little more than the box, since a scanline may graze it where rounding says that the shape does not.
    const part = partIn(frame, grow(box, SPECK));
    const candidates = part.length > 2 ? prune(wider, frame, part) : wider;
    if (sizeOf(candidates) <= FEW_VISITS || widthOf(box) * heightOf(box) <= SMALLEST * area)
      return new Classifier(frame, splitsIn(candidates), part, distinct, name);
    const [x, y] = centreOf(box);
    const [low, high] = axisOf(box) === 0 ? [{ maxX: x }, { minX: x }] : [{ maxY: y }, { minY: y }];
    return [
      { box: { ...box, ...low }, candidates },
      { box: { ...box, ...high }, candidates },
    ];
  }

  return (from, along, length) => {
    const intervals: Interval[] = [];
    function cross(cell: KdCell, begin: number, end: number): void {
      cell.inside ??= open(cell);
      if (cell.inside instanceof Classifier) return void intervals.push({ classifier: cell.inside, begin, end });
      const axis = axisOf(cell.box);
      const middle = (centreOf(cell.box)[axis] - from[axis]) / along[axis] || 0;
      const [first, second] = along[axis] < 0 ? [cell.inside[1], cell.inside[0]] : cell.inside;
      if (middle > begin) cross(first, begin, Math.min(middle, end));
      if (middle <= begin || middle < end) cross(second, Math.max(middle, begin), end);
    }
    cross(root, 0, length);
    return intervals;
  };
}
