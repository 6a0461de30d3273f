// A k-d tree over a polygon, which has too many visits for one classifier. Each cell prunes its parent's candidates, and is
// halved until few are left. Cells are made only when a scanline first crosses them.
//
// The tree's axes run along and across the shape, and a cell's longer side is halved. A thin shape tries both, and keeps
// whichever leaves fewer candidates. It needs cuts along it, where a route turns at a vertex nearby, and across it, where routes differ by the square of its width.

import { type Bounds, boundsOf, centreOf, cornersOf, grow, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { cross, distance, dot, type Point, perpendicular, scale, step } from "../../../shared/geometry/point.ts";
import { clipRing, lengthwiseOf, sidesAround, wallsOf } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { SPECK } from "../../../shared/geometry/tolerances.ts";
import { allCandidates, sizeOf, splitsIn } from "../routes/candidates.ts";
import type { Frame } from "../routes/frame.ts";
import type { Piece } from "../routes/piece.ts";
import type { Prepared } from "../routes/prepared.ts";
import { prune } from "../routes/prune.ts";
import type { Candidates } from "../routes/shares.ts";
import { pieceOver } from "../routes/unfolding.ts";
import { Classifier, type ClassifiersAlong, type Interval } from "./classifier.ts";
import { distinctPieces } from "./pieces.ts";
import { routeNamer } from "./region-labels.ts";

interface KdCell {
  box: Bounds;
  /** The part of the shape that is in the box. */
  part: Path;
  candidates: Candidates;
  depth: number;
  inside?: Classifier | Halves;
}

interface Halves {
  axis: 0 | 1;
  low: KdCell;
  high: KdCell;
}

/**
 * A cell with at most this many candidates is not halved. A larger fleet is allowed more, since a split's costs are
 * counted once for each share. Other rules are allowed fewer, since their ties and changes of piece are found numerically.
 */
const fewVisitsFor = (robots: number, { rules }: Prepared): number => (robots <= 2 ? 12 : 18) / (rules ? 3 : 1);
/** A shape counts as thin if its length is this many times its width. */
const THIN = 4;
/** Where many visits tie, as at the centre of a regular polygon, halving stops after this many times. */
const DEEPEST = 12;

/** Drops each visit that costs the same as an earlier visit of its share all over the part, which pruning cannot do. */
function withoutRepeats({ shares, ...rest }: Candidates, part: Path, distinct: (piece: Piece) => Piece): Candidates {
  const firstOfEach = shares.map((share) => {
    if (share.visits.length < 2) return share;
    const pieces = share.visits.map((visit) => pieceOver(visit, part)).map((piece) => piece && distinct(piece));
    return { ...share, visits: share.visits.filter((_, i) => !pieces[i] || pieces.indexOf(pieces[i]) === i) };
  });
  return { shares: firstOfEach, ...rest };
}

/**
 * The length, in local units, below which an edge adds no more to the rounding allowance. Few routes bounce off so
 * short an edge, so it should not blur every border.
 */
const SHORTEST_MIRROR = 5e-5;

/**
 * The last digits of a short edge's ends decide its direction, and so the mirror images in it. Costs that differ by no more
 * than that are ties too: a thin rectangle that has been turned is still a rectangle.
 */
export function withInputRounding(frame: Frame): Frame {
  const shortest = Math.max(SHORTEST_MIRROR, Math.min(...sidesAround(frame.local).map((side) => distance(...side))));
  return { ...frame, rounding: Math.max(frame.rounding, Number.EPSILON / shortest) };
}

export function kdTreeOf(prepared: Prepared, robots: number, precision: number): ClassifiersAlong {
  const frame = withInputRounding(prepared.frame);
  const lengthwise = lengthwiseOf(frame.local);
  const turned = (p: Point): Point => [dot(lengthwise, p), cross(lengthwise, p)];
  const turnedBack = ([u, v]: Point): Point => step(scale(lengthwise, u), perpendicular(lengthwise), v);
  const distinct = distinctPieces(frame);
  const mapping = {
    frame,
    distinct,
    name: routeNamer(prepared),
    favoursBounces: true,
    returns: prepared.effects.returns,
    precision,
  };

  function cellOf(box: Bounds, wider: Candidates, depth: number): KdCell {
    // A little more than the box, since a scanline may graze it where rounding says that the shape does not.
    const part = clipRing(frame.local, wallsOf(cornersOf(grow(box, SPECK)).map(turnedBack)));
    const candidates = part.length > 2 ? withoutRepeats(prune(wider, frame, part), part, distinct) : wider;
    return { box, part, candidates, depth };
  }

  function open({ box, part, candidates, depth }: KdCell): Classifier | Halves {
    if (sizeOf(candidates) <= fewVisitsFor(robots, prepared) || depth === DEEPEST)
      return new Classifier(mapping, splitsIn(candidates), part);
    const [x, y] = centreOf(box);
    const half = (side: Partial<Bounds>): KdCell => cellOf({ ...box, ...side }, candidates, depth + 1);
    const cut = (axis: 0 | 1): Halves =>
      axis === 0
        ? { axis, low: half({ maxX: x }), high: half({ minX: x }) }
        : { axis, low: half({ maxY: y }), high: half({ minY: y }) };
    const longer = widthOf(box) >= heightOf(box) ? 0 : 1;
    if (widthOf(root.box) < THIN * heightOf(root.box)) return cut(longer);
    const ways = [cut(longer), cut(longer === 0 ? 1 : 0)];
    const load = (cell: KdCell): number => (cell.part.length > 2 ? sizeOf(cell.candidates) : 0);
    return least(ways, ({ low, high }) => load(low) + load(high));
  }

  const root: KdCell = cellOf(boundsOf(frame.local.map(turned)), allCandidates(prepared, robots), 0);
  return (start, direction, length) => {
    const [from, along] = [turned(start), turned(direction)];
    const intervals: Interval[] = [];
    function descend(cell: KdCell, begin: number, end: number): void {
      cell.inside ??= open(cell);
      if (cell.inside instanceof Classifier) return void intervals.push({ classifier: cell.inside, begin, end });
      const { axis, low, high } = cell.inside;
      const middle = (centreOf(cell.box)[axis] - from[axis]) / along[axis] || 0;
      const [first, second] = along[axis] < 0 ? [high, low] : [low, high];
      if (middle > begin) descend(first, begin, Math.min(middle, end));
      if (middle <= begin || middle < end) descend(second, Math.max(middle, begin), end);
    }
    descend(root, 0, length);
    return intervals;
  };
}
