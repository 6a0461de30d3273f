// The shortest route that touches some edges in a given order (a *visit*), by unfolding: the method of reflections, as in the
// last-step maps of Dror, Efrat, Lubiw and Mitchell, "Touring a sequence of polygons" (2003).
//
// Input: a visit and a start. Output: the *piece*, a simple formula, that gives the visit's cost from there.
//
// A shortest route either bounces off the inside of its first edge at equal angles, or turns at an end of that edge. If it
// bounces, mirroring the start in the edge straightens the bounce, and what is left is the rest of the visit from the mirror
// image. If it turns, its cost is the distance to that end plus a constant. It turns exactly when the straightened route
// would miss the edge, which `turnsAt` tests by two angles.

import {
  cross,
  dot,
  norm,
  type Point,
  perpendicular,
  scale,
  step,
  sub,
  towards,
} from "../../../shared/geometry/point.ts";
import { windingOf } from "../../../shared/geometry/polygon.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";
import type { Frame } from "./frame.ts";
import { mirrorPoint, mirrorVector } from "./isometry.ts";
import { headingOn, type Piece, passesGatesAlike, pieceCost } from "./piece.ts";

/**
 * Edge i runs from vertex i to the next. Distances are measured from its end nearer the origin, so that small costs
 * keep their digits.
 */
export interface LocalEdge {
  index: number;
  /** Its number among the edges that count, in the cyclic order of their normals. */
  place: number;
  near: Point;
  far: Point;
  /** Unit vectors: from `near` to `far`, the opposite, and into the shape. */
  along: Point;
  back: Point;
  inward: Point;
  length: number;
}

/** An end of a visit's first edge: the cost by way of it, and the angle β from the edge to the way on. */
export interface End {
  piece: Piece;
  cos: number;
  sin: number;
}

/** How a visit is priced if it returns, may leave the shape, or is not at unit speed: see `tracing.ts` and `paced.ts`. */
export interface Course {
  pace: number;
  /** Whether `wallsBetweenPieces` holds for it. */
  hasWalls: boolean;
  pieceAt(visit: Visit, x: number, y: number): Piece;
  costOf(visit: Visit, x: number, y: number): number;
}

export interface Visit {
  edge: LocalEdge;
  /** What follows the first edge. */
  next: Visit | null;
  near: End;
  far: End;
  /** The visit's edges, as a bit mask. */
  set: number;
  size: number;
  /** A cache of its pieces that begin with a bounce, by the number of the next visit's piece that they mirror. */
  pieces: Piece[] | null;
  /** A cache of the visits that touch one edge and then do this one, by that edge. */
  earlier: Visit[] | null;
  course: Course | null;
}

export function edgesOf({ shape, local }: Frame): LocalEdge[] {
  const turn = windingOf(local);
  return local.map((from, index) => {
    const to = cyclic(local, index + 1);
    // The direction comes from the caller's own coordinates, since moving the origin may have rounded a short edge.
    const direction = towards(shape[index]!, cyclic(shape, index + 1));
    const inward = scale(perpendicular(direction), turn);
    const opposite = scale(direction, -1);
    const length = norm(sub(to, from));
    return norm(from) <= norm(to)
      ? { index, place: index, near: from, far: to, along: direction, back: opposite, inward, length }
      : { index, place: index, near: to, far: from, along: opposite, back: direction, inward, length };
  });
}

const mirrorPiece = (edge: LocalEdge, { point, normal, rest, bounces, number }: Piece): Piece => ({
  point: mirrorPoint(edge, point),
  normal: normal && mirrorVector(edge, normal),
  rest,
  bounces: bounces + 1,
  number: number + 2,
  pace: 1,
  homeward: null,
});

/** The route turns at an end when the start's angle from the edge there, plus β, is at least 180°. */
export const turnsAt = ({ cos, sin }: End, along: number, up: number): boolean =>
  // Rounding can put a start on the edge just outside the shape, where its angle would wrap round.
  (up > 0 ? up * cos : 0) + along * sin < 0 || (cos < 0 && sin === 0);

/** The piece that gives a visit's cost from (x, y). Each piece holds on a convex set, except for a round trip's. */
export function pieceAt(visit: Visit, x: number, y: number): Piece {
  const { edge, next, course } = visit;
  if (course) return course.pieceAt(visit, x, y);
  const dx = x - edge.near[0];
  const dy = y - edge.near[1];
  const along = dx * edge.along[0] + dy * edge.along[1];
  const up = dx * edge.inward[0] + dy * edge.inward[1];
  if (turnsAt(visit.near, along, up)) return visit.near.piece;
  if (turnsAt(visit.far, edge.length - along, up)) return visit.far.piece;
  // An array that grows takes room for sixteen more, and a table of cases makes millions.
  visit.pieces ??= new Array(2 * visit.size - 1);
  const { pieces } = visit;
  if (!next) {
    pieces[0] ??= { point: edge.near, normal: edge.inward, rest: 0, bounces: 0, number: 2, pace: 1, homeward: null };
    return pieces[0];
  }
  const onward = pieceAt(next, x - 2 * up * edge.inward[0], y - 2 * up * edge.inward[1]);
  const piece = pieces[onward.number] ?? mirrorPiece(edge, onward);
  pieces[onward.number] = piece;
  return piece;
}

/** The one piece that a visit is on all over a convex area with these corners, if there is one. */
export function pieceOver(visit: Visit, corners: readonly Point[]): Piece | null {
  let common: Piece | null = null;
  for (const corner of corners) {
    const piece = pieceAt(visit, corner[0], corner[1]);
    if (common && piece !== common) return null;
    common = piece;
  }
  return common?.homeward && !passesGatesAlike(common.homeward, corners) ? null : common;
}

export const costOf = (visit: Visit, x: number, y: number): number =>
  visit.course ? visit.course.costOf(visit, x, y) : pieceCost(pieceAt(visit, x, y), x, y);

export const hasWalls = ({ course }: Visit): boolean => course?.hasWalls ?? true;
export const paceOf = ({ course }: Visit): number => course?.pace ?? 1;

/** A sine this small is that of 180°, as two right angles give it. */
const STRAIGHT = 8 * Number.EPSILON;

/** An end after which nothing is left to do. */
export const endAt = (point: Point, number: number): End => ({
  piece: { point, normal: null, rest: 0, bounces: 0, number, pace: 1, homeward: null },
  cos: 0,
  sin: 1,
});

/** The end of the next visit's first edge that is this vertex, if one is. */
export const sharedEnd = (vertex: Point, next: Visit): End | null =>
  next.edge.near === vertex ? next.near : next.edge.far === vertex ? next.far : null;

/** At a vertex that touches the next edge too, β is the interior angle plus the next β, up to 180°. */
export function addAngles(end: End, away: Point, next: Visit, shared: End): void {
  const cos = dot(away, next.edge.along) * (shared === next.near ? 1 : -1);
  const sin = dot(away, next.edge.inward);
  const sinOfSum = sin * shared.cos + cos * shared.sin;
  end.piece.rest = shared.piece.rest;
  end.cos = sinOfSum <= STRAIGHT ? -1 : cos * shared.cos - sin * shared.sin;
  end.sin = sinOfSum <= STRAIGHT ? 0 : sinOfSum;
}

/** `away` points along the edge from this end. */
function endOf(vertex: Point, away: Point, number: number, next: Visit | null): End {
  const end = endAt(vertex, number);
  if (!next) return end;
  const shared = sharedEnd(vertex, next);
  if (shared) addAngles(end, away, next, shared);
  else {
    const piece = pieceAt(next, vertex[0], vertex[1]);
    const heading = headingOn(piece, vertex);
    end.piece.rest = pieceCost(piece, vertex[0], vertex[1]);
    end.cos = dot(away, heading);
    end.sin = Math.abs(cross(away, heading));
  }
  return end;
}

/** The visit that touches `edge` and then does `next`. */
export function visitFrom(edge: LocalEdge, next: Visit | null): Visit {
  const size = (next?.size ?? 0) + 1;
  return {
    edge,
    next,
    near: endOf(edge.near, edge.along, 0, next),
    far: endOf(edge.far, edge.back, 1, next),
    set: (next?.set ?? 0) | (1 << edge.place),
    size,
    pieces: null,
    earlier: null,
    course: null,
  };
}

export const orderOfVisit = ({ edge, next }: Visit): number[] => [edge.index, ...(next ? orderOfVisit(next) : [])];

/** Beyond a wall, where no earlier wall applies, the route makes for `vertex` after `bounces` bounces. */
export interface Wall extends Piece {
  normal: Point;
  vertex: Point;
}

/** The lines between a visit's pieces, in the order in which they apply. */
export function wallsBetweenPieces({ edge, next, near, far }: Visit): Wall[] {
  const own = ({ piece, cos, sin }: End, sign: number): Wall => ({
    ...piece,
    vertex: piece.point,
    normal: step(scale(edge.inward, -cos), edge.along, -sign * sin),
  });
  const mirrored = (wall: Wall): Wall => ({
    ...wall,
    ...mirrorPiece(edge, wall),
    normal: mirrorVector(edge, wall.normal),
  });
  return [own(near, 1), own(far, -1), ...(next ? wallsBetweenPieces(next).map(mirrored) : [])];
}
