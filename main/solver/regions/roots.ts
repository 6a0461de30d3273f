// Places along a line that have no simple equation, found numerically: where two costs are equal, if they are round trips or have
// different paces; and where a visit that has no walls changes piece.
import { type Point, step } from "../../../shared/geometry/point.ts";
import { type Piece, passesGatesAlike, pieceCost, slopeOn } from "../routes/piece.ts";
import { pieceAt, type Visit } from "../routes/unfolding.ts";

/** The starts (x + t · ux, y + t · uy). */
export interface Ray {
  x: number;
  y: number;
  ux: number;
  uy: number;
}

/** A piece's cost at the distance `t` along a ray, and its slope there. */
export interface Sample {
  piece: Piece;
  t: number;
  cost: number;
  slope: number;
}

/** Roots that are closer together than the stretch over 2 to this power may go unseen, in pairs. */
const MOST_HALVINGS = 10;
const MOST_STEPS = 60;
const MOST_SECANTS = 12;
/** In local units. */
const CONVERGED = 1e-15;

const costAt = (piece: Piece, { x, y, ux, uy }: Ray, t: number): number => pieceCost(piece, x + t * ux, y + t * uy);
const slopeAt = (piece: Piece, { x, y, ux, uy }: Ray, t: number): number =>
  slopeOn(piece, x + t * ux, y + t * uy, ux, uy);

export const sampleOf = (piece: Piece, ray: Ray, t: number): Sample => ({
  piece,
  t,
  cost: costAt(piece, ray, t),
  slope: slopeAt(piece, ray, t),
});

/** Newton's method, which falls back on bisection if it leaves the bracket. */
function rootBetween(
  ray: Ray,
  p: Piece,
  q: Piece,
  from: number,
  to: number,
  firstGap: number,
  lastGap: number,
): number {
  let low = from;
  let high = to;
  let t = low + ((high - low) * firstGap) / (firstGap - lastGap);
  for (let i = 0; i < MOST_STEPS && high - low > CONVERGED; i++) {
    const gap = costAt(p, ray, t) - costAt(q, ray, t);
    const next = t - gap / (slopeAt(p, ray, t) - slopeAt(q, ray, t));
    if (gap === 0 || Math.abs(next - t) <= CONVERGED) break;
    if (gap < 0 === firstGap < 0) low = t;
    else high = t;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** Adds each t at which two pieces cost the same, given the samples of each at the two ends of a stretch. */
export function pushEqualCosts(
  ray: Ray,
  p0: Sample,
  p1: Sample,
  q0: Sample,
  q1: Sample,
  roots: number[],
  halvings = 0,
): void {
  const first = p0.cost - q0.cost;
  const last = p1.cost - q1.cost;
  const crosses = first < 0 !== last < 0;
  // Each cost is convex, so its slope only grows, and the difference's slope lies between these.
  const falling = p0.slope - q1.slope;
  const rising = p1.slope - q0.slope;
  if (falling >= 0 || rising <= 0 || halvings === MOST_HALVINGS) {
    if (crosses) roots.push(rootBetween(ray, p0.piece, q0.piece, p0.t, p1.t, first, last));
    return;
  }
  const toZeroAndBack = first < 0 ? -first / rising + last / falling : -first / falling + last / rising;
  if (!crosses && toZeroAndBack > p1.t - p0.t) return;
  const p = sampleOf(p0.piece, ray, (p0.t + p1.t) / 2);
  const q = sampleOf(q0.piece, ray, p.t);
  pushEqualCosts(ray, p0, p, q0, q, roots, halvings + 1);
  pushEqualCosts(ray, p, p1, q, q1, roots, halvings + 1);
}

/**
 * A guess, by the secant method, at where two pieces have the same slope, as neighbouring pieces of one visit do where they meet.
 * NaN if the ends do not bracket that.
 */
function tangencyOf(ray: Ray, p: Piece, q: Piece, from: number, to: number, precision: number): number {
  const gapAt = (t: number): number => slopeAt(p, ray, t) - slopeAt(q, ray, t);
  let [older, olderGap, t, gap] = [from, gapAt(from), to, gapAt(to)];
  if (olderGap > 0 === gap > 0) return Number.NaN;
  for (let i = 0; i < MOST_SECANTS && gap !== 0 && Math.abs(t - older) > precision; i++) {
    const next = t - (gap * (t - older)) / (gap - olderGap);
    older = t;
    olderGap = gap;
    t = next;
    gap = gapAt(t);
  }
  return t;
}

/** Calls `take` with each distance between `begin` and `end` at which a visit changes piece, to within `precision`. */
export function eachPieceChange(
  visit: Visit,
  ray: Ray,
  begin: number,
  end: number,
  precision: number,
  take: (t: number) => void,
): void {
  const pointAt = (t: number): Point => step([ray.x, ray.y], [ray.ux, ray.uy], t);
  const pieceOn = (t: number): Piece => pieceAt(visit, ray.x + t * ray.ux, ray.y + t * ray.uy);
  /** It bisects, but first tries the place where the two pieces touch, which is far cheaper to find. */
  function search(low: number, first: Piece, high: number, last: Piece, mayGuess: boolean): void {
    const middle = (low + high) / 2;
    if (high - low <= precision) {
      if (first !== last) take(middle);
      return;
    }
    if (first === last && (!first.homeward || passesGatesAlike(first.homeward, [pointAt(low), pointAt(high)]))) return;
    const guess = mayGuess && first !== last ? tangencyOf(ray, first, last, low, high, precision / 2) : Number.NaN;
    const [before, after] = [guess - precision / 3, guess + precision / 3];
    if (before > low && after < high) {
      const [p, q] = [pieceOn(before), pieceOn(after)];
      search(low, first, before, p, p !== last);
      search(before, p, after, q, false);
      search(after, q, high, last, q !== first);
    } else {
      const piece = pieceOn(middle);
      search(low, first, middle, piece, true);
      search(middle, piece, high, last, true);
    }
  }
  // On the boundary itself, several pieces may serve.
  const [low, high] = [begin + precision, end - precision];
  if (low < high) search(low, pieceOn(low), high, pieceOn(high), true);
}
