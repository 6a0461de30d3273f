// The fifteen visits of a triangle packed into one flat table, and their costs. Everything that needs a cost reads it here.
import { dot, perpendicular, scale } from "../../shared/geometry/point.ts";
import type { Corner, Triangle } from "../../shared/geometry/triangle.ts";
import { cornersOfOrder, type FleetSize, ORDERS } from "../../shared/problem.ts";
import { type Frame, frameOf } from "./frame.ts";
import { type Bend, unfold, type Visit } from "./unfolding.ts";

// Visit numbers: SINGLES + e is edge e alone, PAIRS + 2e and PAIRS + 2e + 1 are the two ways round the other two,
// and TRIPLES + i is ORDERS[i].
export const SINGLES = 0;
export const PAIRS = 3;
export const TRIPLES = 9;
const VISITS = ["D", "R", "L", "LR", "RL", "LD", "DL", "RD", "DR", ...ORDERS].map(cornersOfOrder);

/** A makespan is the least of its branches, and a branch the greatest of its visits, one for each robot. */
export const BRANCHES: Record<FleetSize, number[][]> = {
  1: ORDERS.map((_, i) => [TRIPLES + i]),
  2: ORDERS.map((_, i) => [SINGLES + (i >> 1), PAIRS + i]),
  3: [[SINGLES, SINGLES + 1, SINGLES + 2]],
};

export const visitNumber = (edges: readonly Corner[]): number =>
  VISITS.findIndex((visit) => visit.length === edges.length && visit.every((edge, i) => edge === edges[i]));

// A visit has five pieces. The first four are "distance to a point, plus a constant": its two bends and the target's two
// ends. Each holds in a half-plane, and the first that holds is the cost. Elsewhere it is the distance to the target's line.
// A piece is six numbers: normal x, y, threshold, point x, y, constant.
export const PIECES = 5;
export const PIECE = 6;
const LINE = PIECES - 1;
const NO_BEND: Bend = { normal: [0, 0], threshold: 1, vertex: [0, 0], rest: 0 };

export const isLine = (piece: number): boolean => piece % PIECES === LINE;

export interface Prepared {
  frame: Frame;
  visits: Visit[];
  table: Float64Array;
}

function piecesOf({ bends, target: { through, end, direction, length } }: Visit): Bend[] {
  const back = scale(direction, -1);
  return [
    bends[0] ?? NO_BEND,
    bends[1] ?? NO_BEND,
    { normal: back, threshold: length > 0 ? dot(back, through) : -Infinity, vertex: through, rest: 0 },
    { normal: direction, threshold: dot(direction, end), vertex: end, rest: 0 },
    { normal: perpendicular(direction), threshold: 0, vertex: through, rest: 0 },
  ];
}

export function prepare(triangle: Triangle): Prepared {
  const frame = frameOf(triangle);
  const visits = VISITS.map((edges) => unfold(frame, edges));
  const table = new Float64Array(visits.length * PIECES * PIECE);
  visits.flatMap(piecesOf).forEach(({ normal, threshold, vertex, rest }, piece) => {
    table.set([normal[0], normal[1], threshold, vertex[0], vertex[1], rest], piece * PIECE);
  });
  return { frame, visits, table };
}

/** The piece that gives a visit's cost at (x, y). Each piece holds on a convex set. */
export function pieceAt(table: Float64Array, visit: number, x: number, y: number): number {
  const first = visit * PIECES;
  for (let piece = first; piece < first + LINE; piece++) {
    const k = piece * PIECE;
    if (table[k]! * x + table[k + 1]! * y > table[k + 2]!) return piece;
  }
  return first + LINE;
}

const toLine = (nx: number, ny: number, dx: number, dy: number): number => Math.abs(nx * dx + ny * dy);
const toPoint = (dx: number, dy: number, rest: number): number => Math.sqrt(dx * dx + dy * dy) + rest;

export function pieceCost(table: Float64Array, piece: number, x: number, y: number): number {
  const k = piece * PIECE;
  const dx = x - table[k + 3]!;
  const dy = y - table[k + 4]!;
  return isLine(piece) ? toLine(table[k]!, table[k + 1]!, dx, dy) : toPoint(dx, dy, table[k + 5]!);
}

export const visitCost = (table: Float64Array, visit: number, x: number, y: number): number =>
  pieceCost(table, pieceAt(table, visit, x, y), x, y);

/** A visit's cost at the starts (x + i · step, y), for i below `count`. */
export function visitCosts(
  out: Float64Array,
  count: number,
  table: Float64Array,
  visit: number,
  x: number,
  step: number,
  y: number,
): void {
  const piece = pieceAt(table, visit, x, y);
  if (piece !== pieceAt(table, visit, x + (count - 1) * step, y)) {
    for (let i = 0; i < count; i++) out[i] = visitCost(table, visit, x + i * step, y);
    return;
  }
  const k = piece * PIECE;
  const nx = table[k]!;
  const ny = table[k + 1]!;
  const dx = x - table[k + 3]!;
  const dy = y - table[k + 4]!;
  const rest = table[k + 5]!;
  if (isLine(piece)) for (let i = 0; i < count; i++) out[i] = toLine(nx, ny, dx + i * step, dy);
  else for (let i = 0; i < count; i++) out[i] = toPoint(dx + i * step, dy, rest);
}

/** Writes a piece's gradient, which is minus the direction of the route's first leg, to out[0] and out[1]. */
export function pieceGradient(out: Float64Array, table: Float64Array, piece: number, x: number, y: number): void {
  const k = piece * PIECE;
  const dx = x - table[k + 3]!;
  const dy = y - table[k + 4]!;
  const line = isLine(piece);
  const factor = line ? Math.sign(table[k]! * dx + table[k + 1]! * dy) : 1 / (toPoint(dx, dy, 0) || 1);
  out[0] = factor * (line ? table[k]! : dx);
  out[1] = factor * (line ? table[k + 1]! : dy);
}

export function makespan(table: Float64Array, robots: FleetSize, x: number, y: number): number {
  let least = Infinity;
  for (const branch of BRANCHES[robots]) {
    let greatest = 0;
    for (const visit of branch) greatest = Math.max(greatest, visitCost(table, visit, x, y));
    least = Math.min(least, greatest);
  }
  return least;
}
