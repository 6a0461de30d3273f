// A makespan at evenly spaced starts along a short row: the hot loop of every field.
//
// It is the min–max–min of `makespan.ts` again, with an array in place of each cost. A cost changes at a bounded rate as the start
// moves, so the costs at the middle of the row show which few visits can matter anywhere along it. Only those are evaluated,
// a piece at a time.

import type { Point } from "../../../shared/geometry/point.ts";
import type { Splits } from "../routes/makespan.ts";
import { type Homeward, type Piece, passesGatesAlike } from "../routes/piece.ts";
import { costOf, paceOf, pieceAt, type Visit } from "../routes/unfolding.ts";

export const LONGEST_ROW = 64;

/** The starts (x + i · step, y), for i below `count`. */
export interface Row {
  x: number;
  y: number;
  step: number;
  count: number;
}

const ofVisit = new Float64Array(LONGEST_ROW);
const ofShare = new Float64Array(LONGEST_ROW);
const ofSplit = new Float64Array(LONGEST_ROW);

const startIn = ({ x, y, step }: Row, i: number): Point => [x + i * step, y];

function fillRoundTrip(
  out: Float64Array,
  { point, rest }: Piece,
  homeward: Homeward,
  row: Row,
  from: number,
  to: number,
): void {
  const { x, y, step } = row;
  if (homeward.unfolding) {
    const { origin, xAxis, yAxis } = homeward.unfolding;
    const [slopeX, slopeY] = [xAxis[0] - 1, xAxis[1]];
    const [baseX, baseY] = [origin[0] + y * yAxis[0], origin[1] + y * (yAxis[1] - 1)];
    for (let i = from; i <= to; i++) {
      const dx = baseX + (x + i * step) * slopeX;
      const dy = baseY + (x + i * step) * slopeY;
      out[i] = Math.sqrt(dx * dx + dy * dy);
    }
    return;
  }
  const [outY, backY] = [y - point[1], y - homeward.from[1]];
  for (let i = from; i <= to; i++) {
    const outX = x + i * step - point[0];
    const backX = x + i * step - homeward.from[0];
    out[i] = Math.sqrt(outX * outX + outY * outY) + rest + Math.sqrt(backX * backX + backY * backY);
  }
}

function fillOpenRoute(out: Float64Array, { point, normal, rest }: Piece, row: Row, from: number, to: number): void {
  const { step } = row;
  const dx = row.x - point[0];
  const dy = row.y - point[1];
  if (normal) {
    const first = normal[0] * dx + normal[1] * dy;
    const slope = normal[0] * step;
    for (let i = from; i <= to; i++) out[i] = Math.abs(first + i * slope);
  } else for (let i = from; i <= to; i++) out[i] = Math.sqrt((dx + i * step) * (dx + i * step) + dy * dy) + rest;
}

/**
 * Whether a visit that is on `piece` at one start of the row stays on it up to another. A piece holds on a convex set, so if it holds
 * at two starts it holds between them. A round trip's must also pass its gates alike.
 */
const staysOn = (piece: Piece, visit: Visit, row: Row, from: number, to: number): boolean =>
  pieceAt(visit, row.x + to * row.step, row.y) === piece &&
  (!piece.homeward || passesGatesAlike(piece.homeward, [startIn(row, from), startIn(row, to)]));

/** Writes a visit's costs along the row, and finds where each piece ends by bisection. */
function fillVisit(out: Float64Array, visit: Visit, row: Row): void {
  const { x, y, step, count } = row;
  for (let from = 0, to = 0; from < count; from = ++to) {
    const piece = pieceAt(visit, x + from * step, y);
    for (let beyond = count, tried = count - 1; tried > to; tried = (to + beyond) >> 1)
      if (staysOn(piece, visit, row, from, tried)) to = tried;
      else beyond = tried;
    const { homeward, pace } = piece;
    if (homeward) fillRoundTrip(out, piece, homeward, row, from, to);
    else fillOpenRoute(out, piece, row, from, to);
    if (pace !== 1) for (let i = from; i <= to; i++) out[i] = pace * out[i]!;
  }
}

function keepLesser(out: Float64Array, other: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) if (other[i]! < out[i]!) out[i] = other[i]!;
}

function keepGreater(out: Float64Array, other: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) if (other[i]! > out[i]!) out[i] = other[i]!;
}

export class RowFiller {
  private readonly splits: { cost: number; shares: { cost: number; visits: { cost: number; visit: Visit }[] }[] }[];

  /** The greatest slope of any of the costs. */
  private readonly steepest: number;

  constructor(splits: Splits, returns: boolean) {
    let slowest = 0;
    for (const split of splits)
      for (const share of split) for (const visit of share) slowest = Math.max(slowest, paceOf(visit));
    this.steepest = (returns ? 2 : 1) * slowest;
    this.splits = splits.map((split) => ({
      cost: 0,
      shares: split.map((share) => ({ cost: 0, visits: share.map((visit) => ({ cost: 0, visit })) })),
    }));
  }

  /** Returns the makespan from (x, y), and notes every cost of the splits that are within `span` of it. */
  private price(x: number, y: number, span: number): number {
    let makespan = Infinity;
    for (const split of this.splits) {
      split.cost = 0;
      for (const share of split.shares) {
        share.cost = Infinity;
        for (const entry of share.visits) {
          entry.cost = costOf(entry.visit, x, y);
          if (entry.cost < share.cost) share.cost = entry.cost;
        }
        if (share.cost > split.cost) split.cost = share.cost;
        if (split.cost > makespan + span) break;
      }
      if (split.cost < makespan) makespan = split.cost;
    }
    return makespan;
  }

  /** Writes the makespan at each of the row's starts to `out`. */
  fill(out: Float64Array, row: Row): void {
    const { count } = row;
    const length = (count - 1) * row.step;
    const span = length * this.steepest;
    const makespan = this.price(row.x + length / 2, row.y, span);
    let splitsDone = 0;
    for (const split of this.splits) {
      if (split.cost > makespan + span) continue;
      const splitCosts = splitsDone++ === 0 ? out : ofSplit;
      let sharesDone = 0;
      for (const share of split.shares) {
        if (share.cost < split.cost - span) continue;
        const shareCosts = sharesDone++ === 0 ? splitCosts : ofShare;
        let visitsDone = 0;
        for (const { visit, cost } of share.visits) {
          if (cost > share.cost + span) continue;
          fillVisit(visitsDone === 0 ? shareCosts : ofVisit, visit, row);
          if (visitsDone++ > 0) keepLesser(shareCosts, ofVisit, count);
        }
        if (sharesDone > 1) keepGreater(splitCosts, ofShare, count);
      }
      if (splitsDone > 1) keepLesser(out, ofSplit, count);
    }
  }
}
