// The trials of one run, for any cost of a coded shape and start.
//
// A run searches coarsely from a few beginnings, and then refines the best. The beginnings vary from run to run: the regular
// polygon, whose peak can be narrow; shapes with a mirror, which have half as many numbers to find; a good shape with an edge
// fewer; and any shape at all.
import { randomLcg, randomNormal } from "d3-random";
import { angleRange } from "../../../shared/documents/search.ts";
import { lerp, type Point, perpendicular, step, sub } from "../../../shared/geometry/point.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { cyclic, least } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import { decode, encode, mirrorPlaces, ORIGIN } from "./coding.ts";
import { type Cost, evolve, type Trial } from "./evolution.ts";

export interface RunPlan {
  edges: number;
  run: number;
  random: () => number;
  /** What one trial takes: one solve, or a whole search for a worst or a best start. */
  trial: "solve" | "search";
  cost: Cost;
  /** The nearest thing to `cost` for shapes with an edge fewer, if there is one. */
  costWithFewer: ((angles: readonly [Degrees, Degrees]) => Cost) | null;
  /** Draws a code to begin at, in place of the usual beginnings. */
  drawCode?: () => number[];
  /** No cost is below this. */
  floor: number;
}

/** The effort of a run, by what one trial takes. `trials` is multiplied by the length of the code. */
const BUDGETS = {
  solve: {
    coarseSearches: 3,
    draws: 20,
    coarse: { precision: 2e-3, trials: 90, patience: Infinity },
    refining: { precision: 1e-7, trials: 1200, patience: Infinity },
    refinements: 1,
  },
  search: {
    coarseSearches: 2,
    draws: 8,
    coarse: { precision: 1e-2, trials: 40, patience: 8 },
    refining: { precision: 6e-4, trials: 50, patience: 15 },
    refinements: 2,
  },
};
/** A refinement can stall on a ridge, so one that has gained more than this is followed by a fresh one. */
const WORTH_ANOTHER = 2e-2;
/**
 * The precision of a triangle's searched value. It is finer than a polygon's, since a triangle's worst start is cheap to
 * find.
 */
const FINER_IN_TRIANGLES = 2e-4;

/**
 * The kinds of first shape, which successive runs take in turn. Where a trial is a search there are few runs, so most of
 * them begin with the cheapest kind.
 */
const KINDS = {
  solve: ["grown", "mirrored", "any"],
  search: ["grown", "mirrored", "mirrored", "any", "mirrored", "mirrored"],
};

/** The evolution strategy's first step sizes, in the units of `coding.ts`. */
export const STEPS = { coarse: 0.2, grown: 0.05, refining: 0.02 };

/** Random numbers that depend on `name` alone. */
export function randomFor(name: string): () => number {
  // FNV-1a, since the generator's first draws from neighbouring seeds are alike.
  let hash = 0x811c9dc5;
  for (const letter of `${name} `.repeat(2)) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return randomLcg((hash >>> 0) / 2 ** 32);
}

/** How much of a corner is cut off, or how far a new vertex stands out, as a fraction of an edge. */
const NEW_EDGE = 0.02;

/** Every way to add an edge with little change: by cutting off a corner, or by bending an edge. */
const withAnotherEdge = (shape: Polygon): Polygon[] =>
  shape.flatMap((vertex, i) => {
    const [before, after] = [cyclic(shape, i - 1), cyclic(shape, i + 1)];
    const replaced = (...points: Point[]): Polygon => [...shape.slice(0, i), ...points, ...shape.slice(i + 1)];
    const bent = (fraction: number): Polygon =>
      replaced(vertex, step(lerp(vertex, after, fraction), perpendicular(sub(vertex, after)), NEW_EDGE / 10));
    return [replaced(lerp(vertex, before, NEW_EDGE), lerp(vertex, after, NEW_EDGE)), bent(0.25), bent(0.5), bent(0.75)];
  });

/** Yields the best trial of the present search after each generation, and returns the best of the run. */
export function* trialsOf(plan: RunPlan): Generator<Trial, Trial> {
  const { edges, run, random, trial, cost, costWithFewer, drawCode, floor } = plan;
  const budget = BUDGETS[trial];
  const normal = randomNormal.source(random)();
  const coarse = (length: number) => ({
    ...budget.coarse,
    trials: budget.coarse.trials * length,
    normal,
  });

  /** A mirror goes through a vertex or through an edge. */
  const anyAxis = (): number => Math.floor(2 * random());

  /** A coarse search. It begins at the best of some random codes, to avoid the wide plateaus where a ratio is 1. */
  function* searchCoarsely(count: number, axis: number | null, costOf = cost): Generator<Trial, Trial> {
    const places = axis !== null ? mirrorPlaces(count, axis) : [...Array(2 * count).keys()];
    const whole = (short: readonly number[]): number[] => places.map((place) => short[place]!);
    const spreads = [0.1 + 0.8 * random(), 0.4 * random()] as const;
    const draw = (): number[] =>
      Array.from(new Set(places), (place) => normal() * spreads[places.indexOf(place) < count ? 0 : 1]);
    const from = least(Array.from({ length: budget.draws }, drawCode ?? draw), (short) =>
      costOf(whole(short), Infinity),
    );
    const steps = evolve({
      ...coarse(from.length),
      from,
      stepSize: STEPS.coarse,
      cost: (short, cutoff) => costOf(whole(short), cutoff),
    });
    for (;;) {
      const { value, done } = steps.next();
      const full = { point: whole(value.point), cost: value.cost };
      if (done) return full;
      yield full;
    }
  }

  function* grow(costFor: NonNullable<RunPlan["costWithFewer"]>): Generator<Trial, Trial> {
    const angles = angleRange({ edges: edges - 1, smallestAngle: null, largestAngle: null });
    const found = yield* searchCoarsely(edges - 1, random() < 0.5 ? anyAxis() : null, costFor(angles));
    const codes = withAnotherEdge(decode(found.point, angles).shape).map((shape) => encode(shape, ORIGIN));
    const from = least(codes, (code) => cost(code, Infinity));
    return yield* evolve({ ...coarse(from.length), from, stepSize: STEPS.grown, cost });
  }

  const regular = Array<number>(2 * edges).fill(0);
  const ends =
    run === 0 ? [yield* evolve({ ...coarse(regular.length), from: regular, stepSize: STEPS.refining, cost })] : [];
  const kind = drawCode ? "any" : cyclic(KINDS[trial], run);
  // From five edges on, the highest peak is often narrow, and beside lower ones that are wide.
  const searches = budget.coarseSearches * (trial === "solve" && edges > 4 ? 2 : 1);
  for (let i = 0; run > 0 && i < searches; i++)
    ends.push(
      yield* kind === "grown" && edges > 3 && costWithFewer
        ? grow(costWithFewer)
        : searchCoarsely(edges, kind === "mirrored" ? (run + i) % 2 : null),
    );
  const finer = trial === "search" && edges === 3 ? FINER_IN_TRIANGLES : 1;
  const refining = {
    ...budget.refining,
    precision: finer * budget.refining.precision,
    trials: 2 * edges * budget.refining.trials,
  };
  let best = least(ends, (end) => end.cost);
  for (let i = 0, gain = Infinity; i < budget.refinements && gain > finer * WORTH_ANOTHER; i++) {
    if (best.cost < floor + refining.precision) break;
    const refined = yield* evolve({ ...refining, from: best.point, stepSize: STEPS.refining / 4 ** i, normal, cost });
    [gain, best] = [best.cost - refined.cost, refined];
  }
  return best;
}
