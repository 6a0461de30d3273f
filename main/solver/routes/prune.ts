// Prunes the visits and splits that cannot set a fleet's makespan anywhere in a convex part of a polygon. Fields, regions and
// the worst-start search all subdivide the polygon, and prune each part's candidates from those of its parent.
//
// Input: the candidates of a larger part, and the corners of this one. Output: candidates with the same makespan all over it.
//
// Every visit's cost is convex in the start. So it lies above its tangent plane at the part's centre, and below the plane
// through its values at any three corners. If one visit's tangent plane exceeds another's cost at every corner, the first
// is therefore dearer all over the part.
import { type Bounds, cornersOf } from "../../../shared/geometry/box.ts";
import { clipRing, meanOf, wallsOf } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { withoutReorderings } from "./crossed.ts";
import { type Frame, timeAllowance, type Workspace } from "./frame.ts";
import { descentOn, pieceCost } from "./piece.ts";
import { asTerms, quickestSplit, timeByRank } from "./ranks.ts";
import type { Candidates, Share, Unassigned } from "./shares.ts";
import { costOf, pieceAt, type Visit } from "./unfolding.ts";

/** Beyond this many splits, comparing each with each costs more than it saves. */
const FEW_SPLITS = 48;

/** Whether one share is never the later of two, because it has only some of the other's edges and is no slower. */
function isPartOf(part: Share, whole: Share): boolean {
  const own = part.term;
  const other = whole.term;
  if (!own || !other) return !(part.set & ~whole.set);
  return own.pace <= other.pace && other.sets.every((set) => own.sets.some((subset) => !(subset & ~set)));
}

/** Those of a split's terms that are no part of another. Of equal terms the first stays. */
const withoutParts = (split: number[], shares: Share[]): number[] =>
  split.filter(
    (part, i) =>
      !split.some(
        (whole, j) =>
          j !== i && isPartOf(shares[part]!, shares[whole]!) && (j < i || !isPartOf(shares[whole]!, shares[part]!)),
      ),
  );

/** Drops each split that is no better than another, because each share of the other is a subset of one of its own. */
function withoutDominated(splits: number[][], shares: Share[]): number[][] {
  if (splits.length < 2 || splits.length > FEW_SPLITS) return splits;
  function dominates(other: number[], split: number[]): boolean {
    for (const part of other) {
      let whole = 0;
      while (whole < split.length && !isPartOf(shares[part]!, shares[split[whole]!]!)) whole++;
      if (whole === split.length) return false;
    }
    return other !== split;
  }
  // Splits of terms can dominate each other, and then the first stays.
  return splits.filter(
    (split, i) => !splits.some((other, j) => dominates(other, split) && (j < i || !dominates(split, other))),
  );
}

const atLeast = (space: Float64Array<ArrayBuffer>, length: number): Float64Array<ArrayBuffer> =>
  space.length >= length ? space : new Float64Array(length);

/** Whether a row of `tangents` is above a row of `upperBounds` at every corner. */
function exceeds({ tangents, upperBounds }: Workspace, visit: number, share: number, corners: number): boolean {
  for (let i = 0; i < corners; i++)
    if (tangents[visit * corners + i]! <= upperBounds[share * corners + i]!) return false;
  return true;
}

interface Priced {
  /** The row in `tangents` of the share's first visit. Its other visits follow. */
  row: number;
  /** The cost of the share's cheapest visit at the centre. */
  cost: number;
}

/** Fills `tangents` with each visit's tangent plane, and `upperBounds` with each share's cheapest visit, at the corners. */
function price(shares: Share[], frame: Frame, corners: Path): Priced[] {
  const centre = meanOf(corners);
  const x = centre[0];
  const y = centre[1];
  const count = corners.length;
  const { workspace } = frame;
  workspace.tangents = atLeast(workspace.tangents, count * shares.reduce((sum, { visits }) => sum + visits.length, 0));
  workspace.upperBounds = atLeast(workspace.upperBounds, count * (shares.length + 1));
  const { tangents, upperBounds } = workspace;
  let row = 0;
  return shares.map(({ visits }, share) => {
    const priced = { row, cost: Infinity };
    let cheapest: Visit | undefined;
    for (const visit of visits) {
      const piece = pieceAt(visit, x, y);
      const cost = pieceCost(piece, x, y);
      const descent = descentOn(piece, centre);
      for (let i = 0; i < count; i++)
        tangents[row * count + i] = cost + (descent[0] * (x - corners[i]![0]) + descent[1] * (y - corners[i]![1]));
      row++;
      if (cost < priced.cost) {
        cheapest = visit;
        priced.cost = cost;
      }
    }
    for (let i = 0; cheapest && i < count; i++) {
      const corner = corners[i]!;
      const cost = costOf(cheapest, corner[0], corner[1]);
      upperBounds[share * count + i] = cost + 4 * timeAllowance(frame, corner[0], corner[1], cost + 1);
    }
    return priced;
  });
}

function slowestShare(split: number[], priced: Priced[]): number {
  let slowest = split[0]!;
  for (const share of split) if (priced[share]!.cost > priced[slowest]!.cost) slowest = share;
  return slowest;
}

/** Unassigned candidates become terms once their splits hold no more than this many. */
const FEW_TERMS = 150;

/** For robots of unequal speeds. A split is dropped if its shares cannot all have a robot that is fast enough. */
function pruneUnassigned(
  { shares, splits }: Candidates,
  unassigned: Unassigned,
  frame: Frame,
  corners: Path,
): Candidates {
  const { paces } = unassigned;
  const count = corners.length;
  const priced = price(shares, frame, corners);
  const { workspace } = frame;
  const { tangents, upperBounds } = workspace;
  const lengths = priced.map(({ cost }) => cost);
  // One assignment has a convex cost, so its values at the corners bound the makespan in between.
  const byRank = [...quickestSplit(splits, lengths, paces).split].sort((p, q) => lengths[q]! - lengths[p]!);
  const makespans = corners.map((_, i) =>
    Math.max(...byRank.map((share, rank) => upperBounds[share * count + i]! * paces[rank]!)),
  );

  const shortestOf: number[] = [];
  const longestOf: number[] = [];
  /** For each share, how many robots are fast enough for it. */
  const able: number[] = [];
  const sharesLeft = shares.map(({ set, code, visits }, share): Share => {
    let robots = 0;
    let shortest = Infinity;
    const kept = visits.filter((_, i) => {
      const row = priced[share]!.row + i;
      if (exceeds(workspace, row, share, count)) return false;
      let own = 0;
      let lowest = Infinity;
      for (let corner = 0; corner < count; corner++) {
        const length = tangents[row * count + corner]!;
        lowest = Math.min(lowest, length);
        while (own < paces.length && length * paces[own]! <= makespans[corner]!) own++;
      }
      robots = Math.max(robots, own);
      if (own > 0) shortest = Math.min(shortest, lowest);
      return own > 0;
    });
    able.push(robots);
    shortestOf.push(shortest);
    let longest = 0;
    for (let i = 0; i < count; i++) longest = Math.max(longest, upperBounds[share * count + i]!);
    longestOf.push(longest);
    return { set, code, visits: kept };
  });
  function canBeAssigned(split: number[]): boolean {
    for (const share of split) {
      let rivals = 0;
      for (const other of split) if (able[other]! <= able[share]!) rivals++;
      if (rivals > able[share]!) return false;
    }
    return true;
  }
  // A split is no better than a finer one if its fastest idle robot could take an edge off another robot and still be in time.
  const singles = [...shares.keys()].filter((share) => !(shares[share]!.set & (shares[share]!.set - 1)));
  const nearestEdgeOf = shares.map(({ set }) => {
    let nearest = Infinity;
    for (const single of singles)
      if (set & shares[single]!.set && set !== shares[single]!.set) nearest = Math.min(nearest, longestOf[single]!);
    return nearest;
  });
  function wastesRobot(split: number[]): boolean {
    let time = Infinity;
    for (const share of split) time = Math.min(time, nearestEdgeOf[share]! * (paces[split.length] ?? Infinity));
    return time < Infinity && timeByRank(split, shortestOf, paces, time) >= time;
  }
  const splitsLeft = splits.filter((split) => canBeAssigned(split) && !wastesRobot(split));
  const places: number[] = shares.map(() => -1);
  for (const split of splitsLeft) for (const share of split) places[share] = 0;
  const used = [...shares.keys()].filter((share) => places[share] === 0);
  for (const [place, share] of used.entries()) places[share] = place;
  const ofUsed = <T>(values: T[]): T[] => used.map((share) => values[share]!);
  const left = { ...unassigned, least: ofUsed(shortestOf), most: ofUsed(longestOf) };
  const candidates = {
    shares: ofUsed(sharesLeft),
    splits:
      used.length === shares.length ? splitsLeft : splitsLeft.map((split) => split.map((share) => places[share]!)),
    unassigned: left,
  };
  const terms = asTerms(candidates, left, FEW_TERMS);
  return terms ? prune(terms, frame, corners) : candidates;
}

export function prune(candidates: Candidates, frame: Frame, corners: Path): Candidates {
  const { shares, splits, unassigned } = candidates;
  if (unassigned) return pruneUnassigned(candidates, unassigned, frame, corners);
  const count = corners.length;
  const priced = price(shares, frame, corners);
  const { workspace } = frame;
  const { upperBounds } = workspace;

  // One more row, after those of the shares, bounds the makespan from above by the split that is best at the centre.
  const makespan = shares.length;
  const bestSplit = least(splits, (split) => priced[slowestShare(split, priced)]!.cost);
  for (let i = 0; i < count; i++) {
    let most = -Infinity;
    for (const share of bestSplit) most = Math.max(most, upperBounds[share * count + i]!);
    upperBounds[makespan * count + i] = most;
  }

  // A visit is dropped if it is dearer than the makespan, or than its share's cheapest visit.
  const rowsLeft = shares.map(({ visits }, share) => {
    const rows: number[] = [];
    for (let row = priced[share]!.row, end = row + visits.length; row < end; row++)
      if (!exceeds(workspace, row, makespan, count) && !exceeds(workspace, row, share, count)) rows.push(row);
    return rows;
  });

  const visitsLeft = (share: number): Visit[] =>
    rowsLeft[share]!.map((row) => shares[share]!.visits[row - priced[share]!.row]!);
  // A term is compared with others by the shares that it has left.
  const hasTerms = !!shares[0]!.term;
  const narrowed = hasTerms
    ? shares.map(({ set, code, visits, term }, share) => ({
        set,
        code,
        visits,
        term: { pace: term!.pace, sets: visitsLeft(share).map((visit) => visit.set) },
      }))
    : shares;

  // A split is dropped if one of its shares has no visit left. A split that stays omits the shares that always finish
  // before its slowest.
  const distinct = new Map<number | string, number[]>();
  for (const split of splits) {
    if (split.some((share) => rowsLeft[share]!.length === 0)) continue;
    const slowest = rowsLeft[slowestShare(split, priced)]!;
    const mayBeLast = split.filter((share) => !slowest.every((row) => exceeds(workspace, row, share, count)));
    const listed = hasTerms ? withoutParts(mayBeLast, narrowed).sort() : mayBeLast;
    distinct.set(hasTerms ? listed.join() : listed.reduce((sum, share) => sum + shares[share]!.code, 0), listed);
  }

  const sharesLeft: Share[] = [];
  const places: number[] = new Array(shares.length);
  function keep(share: number): number {
    const { set, code, term } = narrowed[share]!;
    sharesLeft.push({ set, code, visits: withoutReorderings(visitsLeft(share), corners), term });
    places[share] = sharesLeft.length - 1;
    return places[share];
  }
  const splitsLeft = withoutDominated([...distinct.values()], narrowed);
  return { shares: sharesLeft, splits: splitsLeft.map((split) => split.map((share) => places[share] ?? keep(share))) };
}

/** The part of the shape in a box, which is empty if they do not meet. */
export const partIn = ({ local }: Frame, box: Bounds): Path => clipRing(local, wallsOf(cornersOf(box)));
