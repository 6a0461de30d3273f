// Where one straight cut across the triangle passes from region to region, found exactly from the pieces' equations.
import { distance, lerp, type Point, step, towards } from "../../shared/geometry/point.ts";
import { type Corner, inradius } from "../../shared/geometry/triangle.ts";
import type { FleetSize } from "../../shared/problem.ts";
import { type Chooser, chooserFor, VISITS_OF } from "./choice.ts";
import { isLine, PIECE, PIECES, type Prepared, pieceAt, pieceCost } from "./costs.ts";
import { roundingAllowance } from "./frame.ts";
import { distinctPieces, type Piece, pushTies } from "./pieces.ts";
import { labelOf } from "./region-labels.ts";

export const OUTSIDE = -1;

/** A point where the cut passes from one label to the next: over an edge, or where two pieces cost the same. */
export interface Crossing {
  at: Point;
  before: number;
  after: number;
  cause: Corner | readonly [Piece, Piece];
}

/** A stretch of the cut with one label, and the pieces that set the cost at its two ends. */
interface Run {
  from: number;
  to: number;
  label: number;
  first: Piece;
  last: Piece;
}

/** Keeps a short list sorted, leaving out a value that is not between its ends. */
function insertBetween(sorted: number[], value: number): void {
  let i = sorted.length - 1;
  if (!(value > sorted[0]! && value < sorted[i]!)) return;
  for (; sorted[i]! > value; i--) sorted[i + 1] = sorted[i]!;
  sorted[i + 1] = value;
}

function extend(runs: Run[], run: Run): void {
  const previous = runs[runs.length - 1];
  if (previous?.label === run.label) {
    previous.to = run.to;
    previous.last = run.last;
  } else runs.push(run);
}

/** The sweep's height at the triangle's middle vertex. Irrational, so that no border runs along a cut. */
export const KNEE = 1 / Math.E;

/** Cuts sweep from vertex `low` (0) over `middle` (KNEE) to `high` (1), parallel to each other. */
export class Scanner {
  readonly prepared: Prepared;
  readonly low: Corner;
  readonly middle: Corner;
  readonly high: Corner;
  private readonly robots: FleetSize;
  private readonly visits: readonly number[];
  private readonly choose: Chooser;
  private readonly pieces: Piece[];
  /** Pieces that touch differ by less than rounding in a band √ε wide, which a needle's cuts cross at a slant. */
  private readonly blur: number;
  private readonly costs = new Float64Array(15);
  private readonly current: Piece[] = [];
  private readonly numbers = new Int32Array(15);

  constructor(prepared: Prepared, robots: FleetSize, [low, middle, high]: readonly [Corner, Corner, Corner]) {
    this.prepared = prepared;
    this.robots = robots;
    this.visits = VISITS_OF[robots];
    [this.low, this.middle, this.high] = [low, middle, high];
    this.blur = (8 * Math.sqrt(Number.EPSILON)) / inradius(prepared.frame.local);
    this.choose = chooserFor(prepared, robots);
    this.pieces = distinctPieces(prepared, this.visits);
  }

  crossings(height: number): Crossing[] {
    if (height <= 0 || height >= 1) return [];
    const { low, middle, high } = this;
    const t = this.prepared.frame.local;
    const from = lerp(t[low], t[high], height);
    const to =
      height < KNEE ? lerp(t[low], t[middle], height / KNEE) : lerp(t[middle], t[high], (height - KNEE) / (1 - KNEE));
    const along = towards(from, to);
    const runs = this.runs(from, along, distance(from, to));
    const crossings: Crossing[] = [{ at: from, before: OUTSIDE, after: runs[0]!.label, cause: middle }];
    for (let i = 1; i < runs.length; i++) {
      const [p, q] = [runs[i - 1]!, runs[i]!];
      crossings.push({
        at: step(from, along, (p.to + q.from) / 2),
        before: p.label,
        after: q.label,
        cause: [p.last, q.first],
      });
    }
    crossings.push({ at: to, before: runs.at(-1)!.label, after: OUTSIDE, cause: height < KNEE ? high : low });
    return crossings;
  }

  /** The places along the cut where some visit changes piece, with its two ends. */
  private pieceChanges([x, y]: Point, [ux, uy]: Point, length: number): number[] {
    const { table } = this.prepared;
    const changes = [0, length];
    for (const visit of this.visits) {
      for (let piece = visit * PIECES; !isLine(piece); piece++) {
        const k = piece * PIECE;
        const t = (table[k + 2]! - table[k]! * x - table[k + 1]! * y) / (table[k]! * ux + table[k + 1]! * uy);
        insertBetween(changes, t);
      }
    }
    return changes;
  }

  private runs(from: Point, along: Point, length: number): Run[] {
    const { current, numbers } = this;
    const [ux, uy] = along;
    const changes = this.pieceChanges(from, along, length);
    const shortest = Math.max(1e-3 * length, this.blur);
    const runs: Run[] = [];
    let doubtful: Run | undefined;
    for (let i = 1; i < changes.length; i++) {
      const half = (changes[i]! - changes[i - 1]!) / 2;
      if (half <= 1e-13 * length && length > 0) continue;
      const centre = changes[i - 1]! + half;
      const x = from[0] + centre * ux;
      const y = from[1] + centre * uy;
      for (const visit of this.visits) {
        numbers[visit] = pieceAt(this.prepared.table, visit, x, y);
        current[visit] = this.pieces[numbers[visit]!]!;
      }
      const central = this.classify(x, y);
      const stops = this.ties(x, y, ux, uy, half, central.makespan);
      for (let k = 1; k < stops.length; k++) {
        const t = (stops[k - 1]! + stops[k]!) / 2;
        const { label, piece, clear } = stops.length === 2 ? central : this.classify(x + t * ux, y + t * uy);
        const run = { from: centre + stops[k - 1]!, to: centre + stops[k]!, label, first: piece, last: piece };
        // A short stretch that only rounding tells from its neighbours would be speckle.
        if (!clear && run.to - run.from < shortest) doubtful = run;
        else extend(runs, run);
      }
    }
    // So would a run that is shorter than the doubt about where it ends.
    const sure: Run[] = [];
    runs.forEach((run, i) => {
      const doubt = Math.max(run.from - (runs[i - 1]?.to ?? run.from), (runs[i + 1]?.from ?? run.to) - run.to);
      if (run.to - run.from >= doubt) extend(sure, { ...run });
    });
    return sure.length > 0 ? sure : [runs[0] ?? doubtful!];
  }

  /** The offsets from the point just classified, within ±half and with both ends, at which the label may change. */
  private ties(x: number, y: number, ux: number, uy: number, half: number, makespan: number): number[] {
    // Costs change no faster than the start moves, which rules most visits out.
    const rivals: Piece[] = [];
    const roots: number[] = [];
    for (const visit of this.visits) {
      const piece = this.current[visit]!;
      if (Math.abs(this.costs[visit]! - makespan) > 2 * half || rivals.includes(piece)) continue;
      for (const rival of rivals) pushTies(piece, rival, x, y, ux, uy, roots);
      rivals.push(piece);
    }
    const stops = [-half, half];
    for (const root of roots) insertBetween(stops, root);
    return stops;
  }

  private classify(x: number, y: number): { label: number; piece: Piece; makespan: number; clear: boolean } {
    const { costs, current, visits } = this;
    let least = Infinity;
    for (const visit of visits) {
      costs[visit] = pieceCost(this.prepared.table, this.numbers[visit]!, x, y);
      if (costs[visit]! < least) least = costs[visit]!;
    }
    const noise = roundingAllowance(this.prepared.frame, x, y, least);
    const choice = this.choose(costs, noise);
    const piece = current[choice.critical]!;
    const makespan = costs[choice.critical]!;
    let clear = true;
    for (const visit of visits)
      if (current[visit] !== piece && Math.abs(costs[visit]! - makespan) <= 2 * noise) clear = false;
    return { label: labelOf(this.robots, choice, current), piece, makespan, clear };
  }
}
