// Places along a line that have no simple equation, found numerically: where two costs are equal, if they are round trips or have
// different paces; and where a visit that has no walls changes piece.
import { dot, type Point, step } from "../../../shared/geometry/point.ts";
import { descentOn, type Piece, passesGatesAlike, pieceCost } from "../routes/piece.ts";
import { pieceAt, type Visit } from "../routes/unfolding.ts";

/** Two costs at the distance `t` along a line: their difference, and the slope of each. */
interface Sample {
  t: number;
  gap: number;
  own: number;
  other: number;
}

/** Roots that are closer together than the stretch over 2 to this power may go unseen, in pairs. */
const MOST_HALVINGS = 10;
const MOST_STEPS = 60;
/** In local units. */
const CONVERGED = 1e-15;

/** Adds each t within ±half at which the two pieces cost the same at `from` + t · `along`. */
export function pushEqualCosts(p: Piece, q: Piece, from: Point, along: Point, half: number, roots: number[]): void {
  function sample(t: number): Sample {
    const at = step(from, along, t);
    const gap = pieceCost(p, at[0], at[1]) - pieceCost(q, at[0], at[1]);
    return { t, gap, own: -dot(descentOn(p, at), along), other: -dot(descentOn(q, at), along) };
  }

  /** Newton's method, which falls back on bisection if it leaves the bracket. */
  function rootBetween(first: Sample, last: Sample): number {
    let low = first.t;
    let high = last.t;
    let t = low + ((high - low) * first.gap) / (first.gap - last.gap);
    for (let i = 0; i < MOST_STEPS && high - low > CONVERGED; i++) {
      const { gap, own, other } = sample(t);
      const next = t - gap / (own - other);
      if (gap === 0 || Math.abs(next - t) <= CONVERGED) break;
      if (gap < 0 === first.gap < 0) low = t;
      else high = t;
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }

  function search(first: Sample, last: Sample, halvings: number): void {
    // Each cost is convex, so its slope only grows, and the difference's slope lies between these.
    const falling = first.own - last.other;
    const rising = last.own - first.other;
    const crosses = first.gap < 0 !== last.gap < 0;
    if (falling >= 0 || rising <= 0 || halvings === MOST_HALVINGS) {
      if (crosses) roots.push(rootBetween(first, last));
      return;
    }
    const toZeroAndBack =
      first.gap < 0 ? -first.gap / rising + last.gap / falling : -first.gap / falling + last.gap / rising;
    if (!crosses && toZeroAndBack > last.t - first.t) return;
    const middle = sample((first.t + last.t) / 2);
    search(first, middle, halvings + 1);
    search(middle, last, halvings + 1);
  }

  search(sample(-half), sample(half), 0);
}

/** Calls `take` with each distance between `begin` and `end` at which a visit changes piece, to within `precision`. */
export function eachPieceChange(
  visit: Visit,
  [from, along]: readonly [Point, Point],
  [begin, end]: readonly [number, number],
  precision: number,
  take: (t: number) => void,
): void {
  const pieceOn = (t: number): Piece => pieceAt(visit, from[0] + t * along[0], from[1] + t * along[1]);
  function search(low: number, first: Piece, high: number, last: Piece): void {
    const middle = (low + high) / 2;
    if (high - low <= precision) {
      if (first !== last) take(middle);
    } else if (
      first !== last ||
      (first.homeward && !passesGatesAlike(first.homeward, [step(from, along, low), step(from, along, high)]))
    ) {
      const piece = pieceOn(middle);
      search(low, first, middle, piece);
      search(middle, piece, high, last);
    }
  }
  // On the boundary itself, several pieces may serve.
  const [low, high] = [begin + precision, end - precision];
  if (low < high) search(low, pieceOn(low), high, pieceOn(high));
}
