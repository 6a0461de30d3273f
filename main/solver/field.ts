import { InputError, requireOneOf, requireWholeNumber } from "../../shared/errors.ts";
import { type Bounds, boundsOf, heightOf, widthOf } from "../../shared/geometry/box.ts";
import type { Line } from "../../shared/geometry/line.ts";
import { wallsOf } from "../../shared/geometry/polygon.ts";
import type { Triangle } from "../../shared/geometry/triangle.ts";
import { requireTriangle } from "../../shared/geometry/validate.ts";
import { type Field, fleetsOf, QUANTITIES, type Quantity } from "../../shared/problem.ts";
import { BRANCHES, prepare, visitCost, visitCosts } from "./costs.ts";
import { toLocal } from "./frame.ts";

export interface FieldOptions {
  /** Samples across and down: 256 each unless given. */
  width?: number;
  height?: number;
  /** The rectangle sampled: the triangle's bounding box unless given. */
  bounds?: Bounds;
}

const MOST_SAMPLES = 100_000_000;

/** The stretch of x, at height y, that lies to the left of every wall. */
export function spanAt(walls: readonly Line[], y: number): [number, number] {
  let [from, to] = [-Infinity, Infinity];
  for (const { through, direction } of walls) {
    const [dx, dy] = direction;
    const height = dx * (y - through[1]);
    if (dy > 0) to = Math.min(to, through[0] + height / dy);
    else if (dy < 0) from = Math.max(from, through[0] + height / dy);
    else if (height < 0) to = -Infinity;
  }
  return [from, to];
}

const BLOCK = 64;
const middleCosts = new Float64Array(15);
const branchCosts = new Float64Array(6);
const otherBranch = new Float64Array(BLOCK);
const otherVisit = new Float64Array(BLOCK);

/**
 * A makespan at `count` starts along a row, written to `out`. No cost changes faster than the start moves, so the costs
 * at the middle rule out most visits for the whole block.
 */
function fillBlock(
  out: Float64Array,
  count: number,
  table: Float64Array,
  branches: number[][],
  x: number,
  dx: number,
  y: number,
): void {
  const span = count * dx;
  let least = Infinity;
  for (let b = 0; b < branches.length; b++) {
    branchCosts[b] = 0;
    for (const visit of branches[b]!) {
      middleCosts[visit] = visitCost(table, visit, x + span / 2, y);
      branchCosts[b] = Math.max(branchCosts[b]!, middleCosts[visit]!);
    }
    least = Math.min(least, branchCosts[b]!);
  }
  let branchesDone = 0;
  for (let b = 0; b < branches.length; b++) {
    if (branchCosts[b]! > least + span) continue;
    const branch = branchesDone++ === 0 ? out : otherBranch;
    let visitsDone = 0;
    for (const visit of branches[b]!) {
      if (middleCosts[visit]! < branchCosts[b]! - span) continue;
      const costs = visitsDone++ === 0 ? branch : otherVisit;
      visitCosts(costs, count, table, visit, x, dx, y);
      if (costs !== branch) for (let i = 0; i < count; i++) if (costs[i]! > branch[i]!) branch[i] = costs[i]!;
    }
    if (branch !== out) for (let i = 0; i < count; i++) if (branch[i]! < out[i]!) out[i] = branch[i]!;
  }
}

/** A makespan or a ratio at every cell centre of a grid. */
export function field(triangle: Triangle, quantity: Quantity, options: FieldOptions = {}): Field {
  const { frame, table } = prepare(requireTriangle(triangle));
  const [above, below] = fleetsOf(requireOneOf(quantity, QUANTITIES, "quantity"));
  const width = requireWholeNumber(options.width ?? 256, 1, MOST_SAMPLES, "The width");
  const height = requireWholeNumber(
    options.height ?? 256,
    1,
    Math.floor(MOST_SAMPLES / width),
    "At that width, the height",
  );
  const bounds = options.bounds ?? boundsOf(frame.triangle);
  const [dx, dy] = [widthOf(bounds) / frame.unit / width, heightOf(bounds) / frame.unit / height];
  if (!(dx > 0 && dy > 0 && dx + dy < Infinity)) {
    throw new InputError("The bounds must be finite, with minX below maxX and minY below maxY.");
  }
  const [left, bottom] = toLocal(frame, [bounds.minX, bounds.minY]);
  const walls = wallsOf(frame.local);
  const values = new Float64Array(width * height).fill(Number.NaN);
  const numerators = new Float64Array(BLOCK);
  const denominators = new Float64Array(BLOCK).fill(1 / frame.unit);
  for (let j = 0; j < height; j++) {
    const y = bottom + (j + 0.5) * dy;
    const [from, to] = spanAt(walls, y);
    const first = Math.max(0, Math.ceil((from - left) / dx - 0.5 - 1e-9));
    const last = Math.min(width - 1, Math.floor((to - left) / dx - 0.5 + 1e-9));
    for (let i = first; i <= last; i += BLOCK) {
      const count = Math.min(BLOCK, last + 1 - i);
      const x = left + (i + 0.5) * dx;
      fillBlock(numerators, count, table, BRANCHES[above!], x, dx, y);
      if (below) fillBlock(denominators, count, table, BRANCHES[below], x, dx, y);
      for (let k = 0; k < count; k++) values[j * width + i + k] = numerators[k]! / denominators[k]!;
    }
  }
  return { values, width, height, bounds };
}
