// Prunes the visits and splits that cannot set a fleet's makespan anywhere in a convex part of a polygon. Fields, regions and
// the worst-start search all subdivide the polygon, and prune each part's candidates from those of its parent.
//
// Input: the candidates of a larger part, and the corners of this one. Output: candidates with the same makespan all over it.
//
// Every visit's cost is convex in the start. So it lies above its tangent plane at the part's centre, and below the plane
// through its values at any three corners. If one visit's tangent plane exceeds another's cost at every corner, the first
// is therefore dearer all over the part.
import { type Bounds, cornersOf } from "../../../shared/geometry/box.ts";
import { dot, type Point, sub } from "../../../shared/geometry/point.ts";
import { clipRing, meanOf, wallsOf } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { type Frame, roundingAllowance } from "./frame.ts";
import type { Splits } from "./makespan.ts";
import { eachUnbroken, eachVisit } from "./orders.ts";
import { headingOn, pieceCost } from "./piece.ts";
import type { Prepared } from "./prepared.ts";
import { costOf, pieceAt, type Visit } from "./unfolding.ts";

export interface Share {
  /** Its edges, a bit for each. */
  set: number;
  /** For telling splits apart: distinct splits have distinct sums of their shares' codes. */
  code: number;
  /** Those that may be its cheapest. */
  visits: Visit[];
}

export interface Candidates {
  shares: Share[];
  /** Each lists, by their places in `shares`, those of its shares that may be the last to finish. */
  splits: number[][];
}

/** A hexadecimal digit for each edge of the set, which holds the number of the set's lowest edge, from 1. */
function codeOf(set: number): number {
  let code = 0;
  for (let edge = 0; 1 << edge <= set; edge++) if (set & (1 << edge)) code += 16 ** edge;
  return code * (32 - Math.clz32(set & -set));
}

/** Every way to divide a set into so many parts, none of them empty. */
function partitions(set: number, parts: number): number[][] {
  if (parts === 1) return [[set]];
  const withoutLowest = set & (set - 1);
  const found: number[][] = [];
  for (let others = withoutLowest; others > 0; others = (others - 1) & withoutLowest)
    for (const partition of partitions(others, parts - 1)) found.push([set - others, ...partition]);
  return found;
}

/** Every way to give each robot some edges, and every visit of those that can be optimal. */
export function allCandidates(prepared: Prepared, robots: number): Candidates {
  const count = prepared.edges.length;
  const shares = Array.from({ length: 2 ** count }, (_, set): Share => ({ set, code: codeOf(set), visits: [] }));
  // Each of the other robots takes at least one edge.
  const largestShare = count - (robots - 1);
  if (robots === 1)
    eachUnbroken(prepared, (visit) => {
      if (visit.size === count) shares[visit.set]!.visits.push(visit);
    });
  else
    eachVisit(prepared, (visit) => {
      shares[visit.set]!.visits.push(visit);
      return visit.size < largestShare;
    });
  return { shares, splits: partitions(2 ** count - 1, robots) };
}

export const splitsIn = ({ shares, splits }: Candidates): Splits =>
  splits.map((split) => split.map((share) => shares[share]!.visits));

/** How many costs a makespan takes to work out. */
export function sizeOf({ shares, splits }: Candidates): number {
  let size = 0;
  for (const split of splits) for (const share of split) size += shares[share]!.visits.length;
  return size;
}

/** A visit's cost at the part's centre, and the direction in which that falls fastest. */
interface Tangent {
  visit: Visit;
  cost: number;
  heading: Point;
}

/** Beyond this many splits, comparing each with each costs more than it saves. */
const FEW_SPLITS = 48;

/** Without any split that is no better than another, since each share of the other is part of one of its own. */
function withoutDominated(splits: number[][], shares: Share[]): number[][] {
  if (splits.length > FEW_SPLITS) return splits;
  const isPartOf = (part: number, whole: number): boolean => !(shares[part]!.set & ~shares[whole]!.set);
  const dominates = (other: number[], split: number[]): boolean =>
    other !== split && other.every((part) => split.some((whole) => isPartOf(part, whole)));
  return splits.filter((split) => !splits.some((other) => dominates(other, split)));
}

export function prune({ shares, splits }: Candidates, frame: Frame, corners: Path): Candidates {
  const centre = meanOf(corners);
  const offsets = corners.map((corner) => sub(centre, corner));
  const tangents = shares.map(({ visits }) =>
    visits.map((visit): Tangent => {
      const piece = pieceAt(visit, centre[0], centre[1]);
      return { visit, cost: pieceCost(piece, centre[0], centre[1]), heading: headingOn(piece, centre) };
    }),
  );
  const cheapest = tangents.map((some) => (some.length > 0 ? least(some, ({ cost }) => cost) : undefined));
  const slowestShare = (split: number[]): number => least(split, (share) => -cheapest[share]!.cost);

  const upperBounds: number[][] = [];
  /** The most that a share costs at each corner, with room for rounding. */
  function upperBoundOf(share: number): number[] {
    upperBounds[share] ??= corners.map(([x, y]) => {
      const cost = costOf(cheapest[share]!.visit, x, y);
      return cost + 4 * roundingAllowance(frame, x, y, cost + 1);
    });
    return upperBounds[share];
  }
  /** Whether the visit costs more than the bound all over the part. */
  function exceeds({ cost, heading }: Tangent, bound: number[]): boolean {
    for (let i = 0; i < offsets.length; i++) if (cost + dot(heading, offsets[i]!) <= bound[i]!) return false;
    return true;
  }

  // A visit goes if it is dearer than its share's cheapest, or than the whole of the split that is best at the centre.
  const bestSplit = least(splits, (split) => cheapest[slowestShare(split)]!.cost).map(upperBoundOf);
  const makespanBound = corners.map((_, i) => Math.max(...bestSplit.map((bound) => bound[i]!)));
  const visitsLeft = tangents.map((some, share) =>
    some.filter((one) => !exceeds(one, makespanBound) && !exceeds(one, upperBoundOf(share))),
  );

  // A split goes if one of its shares has no visit left. It forgets the shares that always finish before its slowest.
  const distinct = new Map<number, number[]>();
  for (const split of splits) {
    if (split.some((share) => visitsLeft[share]!.length === 0)) continue;
    const slowest = visitsLeft[slowestShare(split)]!;
    const mayBeLast = split.filter((share) => !slowest.every((one) => exceeds(one, upperBoundOf(share))));
    distinct.set(
      mayBeLast.reduce((sum, share) => sum + shares[share]!.code, 0),
      mayBeLast,
    );
  }

  const splitsLeft = withoutDominated([...distinct.values()], shares);
  const sharesLeft = [...new Set(splitsLeft.flat())];
  const places = new Map(sharesLeft.map((share, place) => [share, place]));
  return {
    shares: sharesLeft.map((share) => ({ ...shares[share]!, visits: visitsLeft[share]!.map(({ visit }) => visit) })),
    splits: splitsLeft.map((split) => split.map((share) => places.get(share)!)),
  };
}

/** The part of the shape in a box, which is empty if they do not meet. */
export const partIn = ({ local }: Frame, box: Bounds): Path => clipRing(local, wallsOf(cornersOf(box)));
