// Encloses the greatest value of a ratio by branch and bound: halve every cell that might still beat the best start.
import { requireOneOf, requireWholeNumber } from "../../shared/errors.ts";
import { altitudeMidpoint } from "../../shared/geometry/named-points.ts";
import { norm } from "../../shared/geometry/point.ts";
import {
  bisectorFoot,
  CORNERS,
  incenter,
  inradius,
  next,
  previous,
  type Triangle,
} from "../../shared/geometry/triangle.ts";
import { requireTriangle } from "../../shared/geometry/validate.ts";
import { type FleetSize, fleetsOf, RATIOS, type Ratio, recordOf, type WorstStart } from "../../shared/problem.ts";
import { CellBound, RATIO, SAMPLE } from "./cell-bound.ts";
import { makespan, type Prepared, prepare } from "./costs.ts";
import { roundingAllowance, toWorld } from "./frame.ts";
import { quantityAt } from "./solve.ts";
import { requireTolerance } from "./tolerance.ts";

export interface WorstOptions {
  /** The widest gap wanted between `lower` and `upper`: 1e-6 unless given. */
  tolerance?: number;
  /** The work limit, in cells. */
  maxCells?: number;
  /** False keeps the incenter, the bisectors and the altitude's midpoint out of the search. */
  seeds?: boolean;
}

const NAMED = [
  ["incenter", incenter],
  ["altitude-midpoint", altitudeMidpoint],
] as const;

/** One robot can walk the shorter of two routes out and back and then the longer, so R1/R2 ≤ 3 in any triangle. */
const ceilingOf = (ratio: Ratio): number => (ratio === "R1/R2" ? 3 : Infinity);

/** Searches run one at a time and most are small, so they share this; a sweep then leaves no buffers to collect. */
const FIRST_SAMPLES = new Float64Array(SAMPLE * 4096);

/** The starts tried so far, each known by its offset in `data`. */
class Samples {
  data = FIRST_SAMPLES;
  best = 0;
  readonly bound: CellBound;
  private used = 0;
  private readonly table: Float64Array;
  private readonly below: FleetSize;

  constructor(prepared: Prepared, ratio: Ratio) {
    const [above, below] = fleetsOf(ratio) as [FleetSize, FleetSize];
    this.bound = new CellBound(prepared, above, below);
    this.table = prepared.table;
    this.below = below;
  }

  get lower(): number {
    return this.data[this.best + RATIO]!;
  }

  add(x: number, y: number): number {
    if (this.used === this.data.length) {
      const larger = new Float64Array(2 * this.used);
      larger.set(this.data);
      this.data = larger;
    }
    const { data, used: k } = this;
    this.used += SAMPLE;
    data[k] = x;
    data[k + 1] = y;
    data[k + RATIO] = this.bound.measure(data, k) / makespan(this.table, this.below, x, y);
    // A gain within rounding is no reason to leave a named point for another on the same ridge.
    if (data[k + RATIO]! > this.lower * (1 + 1e-13)) this.best = k;
    return k;
  }

  private squaredLength(p: number, q: number): number {
    const { data } = this;
    return (data[p]! - data[q]!) ** 2 + (data[p + 1]! - data[q + 1]!) ** 2;
  }

  /** Halves the cell's longest side, and adds the two halves to `cells`. */
  split(a: number, b: number, c: number, cells: number[]): void {
    const ab = this.squaredLength(a, b);
    const bc = this.squaredLength(b, c);
    const ca = this.squaredLength(c, a);
    const apex = ab >= bc && ab >= ca ? c : bc >= ca ? a : b;
    const p = apex === a ? b : a;
    const q = apex === c ? b : c;
    const middle = this.add((this.data[p]! + this.data[q]!) / 2, (this.data[p + 1]! + this.data[q + 1]!) / 2);
    cells.push(apex, p, middle, apex, middle, q);
  }
}

/** Seeded cells meet along the bisectors, where R3 has its creases and the ratios their ridges. */
function firstCells(samples: Samples, local: Triangle, seeds: boolean): number[] {
  if (!seeds) return local.map((vertex) => samples.add(...vertex));
  const [centre] = NAMED.map(([, locate]) => samples.add(...locate(local))) as [number];
  const vertices = local.map((vertex) => samples.add(...vertex));
  return CORNERS.flatMap((i) => {
    const foot = samples.add(...bisectorFoot(local, i));
    return [centre, vertices[next(i)]!, foot, centre, foot, vertices[previous(i)]!];
  });
}

export function searchWorst(
  prepared: Prepared,
  ratio: Ratio,
  { tolerance = 1e-6, maxCells = 4_000_000, seeds = true }: WorstOptions,
): WorstStart {
  const { frame } = prepared;
  const samples = new Samples(prepared, ratio);
  const ceiling = ceilingOf(ratio);
  // No denominator is below the inradius, so no gap narrower than this can be proved.
  const radius = inradius(frame.local);
  const noise = (6 * roundingAllowance(frame, norm(incenter(frame.local)), 0, 2 * radius)) / radius;
  // A little of the tolerance is kept for rounding the start to the caller's coordinates.
  const gap = Math.max(0.95 * tolerance, 1.25 * noise);

  let open = firstCells(samples, frame.local, seeds);
  let cells = 0;
  while (open.length > 0 && samples.lower + gap < ceiling && cells + open.length / 3 <= maxCells) {
    const halves: number[] = [];
    for (let i = 0; i < open.length; i += 3, cells++) {
      const a = open[i]!;
      const b = open[i + 1]!;
      const c = open[i + 2]!;
      if (!samples.bound.closes(samples.data, a, b, c, samples.lower + gap)) samples.split(a, b, c, halves);
    }
    open = halves;
  }

  // If the work ran out, widen the gap until it covers the cells that are left.
  let proved = gap;
  for (let i = 0; i < open.length; i += 3) {
    const closes = (): boolean =>
      samples.bound.closes(samples.data, open[i]!, open[i + 1]!, open[i + 2]!, samples.lower + proved);
    // Going to each edge and back shows that no ratio exceeds 5.
    while (samples.lower + proved < Math.min(ceiling, 5) && !closes()) proved *= 1.1;
  }

  const start = toWorld(frame, [samples.data[samples.best]!, samples.data[samples.best + 1]!]);
  const lower = quantityAt(prepared, ratio, start);
  const upper = Math.max(lower, Math.min(ceiling, 5, samples.lower + proved));
  const attains = NAMED.filter(
    ([, locate]) => quantityAt(prepared, ratio, locate(frame.triangle)) >= lower - tolerance,
  );
  const limit = upper - lower <= tolerance ? null : proved > gap ? "work" : "rounding";
  return { start, lower, upper, limit, attainedAt: limit === "work" ? [] : attains.map(([name]) => name), cells };
}

/** The start at which a ratio is greatest, and an enclosure [lower, upper] of that greatest value. */
export function worstStart(triangle: Triangle, ratio: Ratio, options: WorstOptions = {}): WorstStart {
  const prepared = prepare(requireTriangle(triangle));
  if (options.tolerance !== undefined) requireTolerance(options.tolerance, 1e-15);
  if (options.maxCells !== undefined) requireWholeNumber(options.maxCells, 1, 20_000_000, "maxCells");
  return searchWorst(prepared, requireOneOf(ratio, RATIOS, "ratio"), options);
}

export const worstStarts = (triangle: Triangle, tolerance: number): Record<Ratio, WorstStart> =>
  recordOf(RATIOS, (ratio) => worstStart(triangle, ratio, { tolerance }));
