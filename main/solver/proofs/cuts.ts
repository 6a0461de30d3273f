// Where to cut a cell that is not closed. The rival has a split of the edges with no slow order, and the cut removes the reason for that.
import {
  cross,
  distance,
  dot,
  lerp,
  norm,
  type Point,
  perpendicular,
  rotate,
  sub,
  towards,
} from "../../../shared/geometry/point.ts";
import { edgeAt } from "../../../shared/geometry/polygon.ts";
import { least, pairsOf } from "../../../shared/geometry/sequence.ts";
import { headingOn } from "../routes/piece.ts";
import { costOf, pieceAt, type Visit } from "../routes/unfolding.ts";
import { type Cell, type Claim, type Probe, planAt } from "./cell.ts";
import { fixed, placesFor } from "./decimals.ts";

export interface Cut {
  from: [side: number, fraction: string];
  to: [side: number, fraction: string];
}

interface Line {
  through: Point;
  normal: Point;
}

const slowestOf = (plan: readonly Visit[], [x, y]: Point): Visit => least(plan, (visit) => -costOf(visit, x, y));
const timeOf = (plan: readonly Visit[], at: Point): number => costOf(slowestOf(plan, at), at[0], at[1]);
const headingOf = (visit: Visit, at: Point): Point => headingOn(pieceAt(visit, at[0], at[1]), at);

const BISECTIONS = 40;

/** The tangent to the curve on which two plans take equally long, where that crosses from `from` to `to`. */
function tieBetween(one: readonly Visit[], other: readonly Visit[], from: Point, to: Point): Line {
  const isAhead = (at: Point): boolean => timeOf(one, at) < timeOf(other, at);
  const atEnd = isAhead(to);
  let [near, far] = [from, to];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = lerp(near, far, 0.5);
    if (isAhead(middle) === atEnd) far = middle;
    else near = middle;
  }
  return { through: far, normal: sub(headingOf(slowestOf(one, far), far), headingOf(slowestOf(other, far), far)) };
}

function acrossLongestChord(corners: readonly Point[]): Line {
  const [p, q] = least(pairsOf(corners), ([one, other]) => -distance(one, other));
  return { through: lerp(p, q, 0.5), normal: sub(q, p) };
}

/**
 * A route that makes for a point has a cost that is linear along rays from there. So a cut along the middle ray brings the cost
 * nearer to its tangent plane just as well as two crossing cuts would.
 */
function alongMiddleRay(visit: Visit, { corners, centre }: Cell, precision: number): Line | null {
  const piece = pieceAt(visit, centre[0], centre[1]);
  if (piece.normal) return null;
  const ray = towards(piece.point, centre);
  // A corner that rounding alone keeps from the point has no angle to speak of.
  const angles = corners
    .map((corner) => sub(corner, piece.point))
    .filter((offset) => norm(offset) > 2 * precision)
    .map((offset) => Math.atan2(cross(ray, offset), dot(ray, offset)));
  const middle = (Math.min(...angles) + Math.max(...angles)) / 2;
  return { through: piece.point, normal: rotate(perpendicular(ray), middle) };
}

/** The line on which the plan or the split's slowest robot changes, if such a change is what keeps the cell open. */
function tieLine(claim: Claim, cell: Cell, corners: readonly Probe[], split: readonly Visit[]): Line | null {
  const { centre, plan, thresholds } = cell;
  const worstCorner = (rival: readonly Visit[]): { corner: Probe; slack: number } =>
    least(
      corners.map((corner, c) => ({ corner, slack: timeOf(rival, corner.at) - thresholds[c]! })),
      ({ slack }) => slack,
    );
  const beaten = worstCorner(split);
  if (beaten.slack < 0) return tieBetween(plan, planAt(claim, beaten.corner), centre, beaten.corner.at);
  if (split.some((visit) => worstCorner([visit]).slack >= 0)) return null;
  const slowest = [slowestOf(split, centre)];
  const { at } = worstCorner(slowest).corner;
  return tieBetween(slowest, [slowestOf(split, at)], centre, at);
}

/**
 * The cut of a cell along a line, or null unless each part has more than `thinnest` of the cell's width. The cut's ends
 * are rounded so as to move it by less than `precision`.
 */
function cutAlong(corners: readonly Point[], line: Line | null, precision: number, thinnest: number): Cut | null {
  if (!line) return null;
  const heights = corners.map((corner) => dot(sub(corner, line.through), line.normal));
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  if (!(Math.min(-low, high) > thinnest * (high - low))) return null;
  const crossings = heights.flatMap((height, i): Cut["from"][] => {
    const next = heights[(i + 1) % heights.length]!;
    if (height < 0 === next < 0) return [];
    const places = placesFor(Math.min(0.01, precision / distance(...edgeAt(corners, i))));
    return [[i, fixed(height / (height - next), places)]];
  });
  const [from, to] = [crossings[0], crossings.at(-1)];
  return from && to ? { from, to } : null;
}

/**
 * The most cuts in a row that may follow a tie between two plans. A tie may be curved, so that straight cuts along it
 * remove only slivers; the cell is then halved instead.
 */
const MOST_TIES = 3;

export function chooseCut(
  claim: Claim,
  cell: Cell,
  corners: readonly Probe[],
  split: readonly Visit[],
  ties: number,
  precision: number,
): { cut: Cut | null; isTie: boolean } {
  const tie = tieLine(claim, cell, corners, split);
  const onTie = ties < MOST_TIES && cutAlong(cell.corners, tie, precision, 1e-9);
  if (onTie) return { cut: onTie, isTie: true };
  // No tie keeps the cell open. So some order is slow at every corner, but its cost curves too much for one tangent
  // plane to show it.
  const margin = (visit: Visit): number =>
    Math.min(...corners.map(({ at }, c) => costOf(visit, at[0], at[1]) - cell.thresholds[c]!));
  const curved = tie
    ? null
    : alongMiddleRay(
        least(split, (visit) => -margin(visit)),
        cell,
        precision,
      );
  const cut =
    cutAlong(cell.corners, curved, precision, 1e-3) ?? cutAlong(cell.corners, acrossLongestChord(cell.corners), 1, 0);
  return { cut, isTie: false };
}
