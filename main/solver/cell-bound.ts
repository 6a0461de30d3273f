// Proves that no start in a triangular cell has a ratio above λ.
//
// The numerator is the least of six convex branches, and each lies under the plane through its corner values. The
// denominator is the least of its branches, and each of those lies over the tangent planes of its visits. So the cell is
// beaten if, for every denominator branch, some (upper plane − λ · lower plane), or a mix of two, is ≤ 0 at all corners.
import type { FleetSize } from "../../shared/problem.ts";
import { BRANCHES, PAIRS, type Prepared, pieceAt, pieceCost, pieceGradient, TRIPLES, visitCost } from "./costs.ts";
import { ROUNDING, roundingAllowance } from "./frame.ts";

/** A sample is x, y, the six numerator branches, and the ratio. */
export const SAMPLE = 9;
export const RATIO = 8;

// Scratch space for one cell: the denominator's tangent planes at its corners, and the differences of planes with their signs.
const planes = new Float64Array(3 * TRIPLES);
const rows = new Float64Array(3 * 18);
const signs = new Uint8Array(18);
const gradient = new Float64Array(2);

/** Whether some mix of rows p and q, three numbers each, is ≤ 0 throughout. No column is positive in both. */
function mixCloses(p: number, q: number): boolean {
  let from = 0;
  let to = 1;
  for (let k = 0; k < 3; k++) {
    const a = rows[p + k]!;
    const b = rows[q + k]!;
    if (a > 0) from = Math.max(from, a / (a - b));
    else if (b > 0) to = Math.min(to, a / (a - b));
  }
  return from <= to;
}

export class CellBound {
  private readonly prepared: Prepared;
  private readonly above: FleetSize;
  private readonly branches: number[][];

  constructor(prepared: Prepared, above: FleetSize, below: FleetSize) {
    this.prepared = prepared;
    this.above = above;
    this.branches = BRANCHES[below];
  }

  /** Fills in the branches of the sample at offset k, and returns the numerator. */
  measure(samples: Float64Array, k: number): number {
    const { table } = this.prepared;
    const x = samples[k]!;
    const y = samples[k + 1]!;
    let least = Infinity;
    for (let i = 0; i < 6; i++) {
      let cost = 0;
      for (const visit of BRANCHES[this.above][i]!) cost = Math.max(cost, visitCost(table, visit, x, y));
      samples[k + 2 + i] = cost;
      if (cost < least) least = cost;
    }
    return least;
  }

  /** Whether the ratio is at most λ all over the cell whose corners are the samples at offsets a, b and c. */
  closes(samples: Float64Array, a: number, b: number, c: number, lambda: number): boolean {
    if (this.above === 2 && this.behindWidestVertex(samples, a, b, c)) return true;
    const { table, frame } = this.prepared;
    const x = (samples[a]! + samples[b]! + samples[c]!) / 3;
    const y = (samples[a + 1]! + samples[b + 1]! + samples[c + 1]!) / 3;
    const visits = this.branches.length === 1 ? PAIRS : TRIPLES;
    for (let visit = 0; visit < visits; visit++) {
      const piece = pieceAt(table, visit, x, y);
      const cost = pieceCost(table, piece, x, y);
      pieceGradient(gradient, table, piece, x, y);
      for (let corner = 0; corner < 3; corner++) {
        const k = corner === 0 ? a : corner === 1 ? b : c;
        const dx = samples[k]! - x;
        const dy = samples[k + 1]! - y;
        const height = cost + gradient[0]! * dx + gradient[1]! * dy;
        // One allowance for this plane's rounding, and as much again, over λ, for the numerator's.
        const slack = roundingAllowance(frame, x, y, cost + Math.abs(dx) + Math.abs(dy));
        planes[3 * visit + corner] = lambda * height - (lambda + 1) * slack;
      }
    }
    for (const branch of this.branches) if (!this.beats(samples, a, b, c, branch)) return false;
    return true;
  }

  /**
   * Where an edge's nearest point is the obtuse vertex, its robot touches two edges at once, and R2 = R3 exactly.
   * Planes would need millions of cells to see that in a flat triangle, whose maximum is barely above 1.
   */
  private behindWidestVertex(samples: Float64Array, a: number, b: number, c: number): boolean {
    for (const [x, y] of this.prepared.frame.local) {
      const behind = (k: number): boolean => samples[k]! * x + samples[k + 1]! * y <= 0;
      if ((x !== 0 || y !== 0) && behind(a) && behind(b) && behind(c)) return true;
    }
    return false;
  }

  private beats(samples: Float64Array, a: number, b: number, c: number, branch: number[]): boolean {
    const up = 1 + ROUNDING;
    let count = 0;
    let hopeless = 7;
    for (const visit of branch) {
      for (let i = 2; i < 8; i++) {
        const p = samples[a + i]! * up - planes[3 * visit]!;
        const q = samples[b + i]! * up - planes[3 * visit + 1]!;
        const r = samples[c + i]! * up - planes[3 * visit + 2]!;
        const positive = (p > 0 ? 1 : 0) | (q > 0 ? 2 : 0) | (r > 0 ? 4 : 0);
        if (positive === 0) return true;
        if (positive === 7) continue;
        hopeless &= positive;
        rows[3 * count] = p;
        rows[3 * count + 1] = q;
        rows[3 * count + 2] = r;
        signs[count++] = positive;
      }
    }
    if (hopeless !== 0) return false;
    // Along a ridge no one plane will do, but a mix of those on its two sides does.
    for (let p = 0; p < count; p++) {
      for (let q = p + 1; q < count; q++) if ((signs[p]! & signs[q]!) === 0 && mixCloses(3 * p, 3 * q)) return true;
    }
    return false;
  }
}
