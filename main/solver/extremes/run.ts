// One run of a search for an extreme shape. It depends only on its own description, so runs can be made in any order, on any thread.
//
// A run searches coarsely from a few beginnings, and then refines the best. The beginnings vary from run to run: the regular
// polygon, whose peak can be narrow; shapes with a mirror, which have half as many numbers to find; a good shape with an edge
// fewer; and any shape at all.
import { randomLcg, randomNormal } from "d3-random";
import { angleRange, type Goal, type ShapeClass, type Witness } from "../../../shared/documents/search.ts";
import {
  cross,
  distance,
  dot,
  lerp,
  type Point,
  perpendicular,
  scale,
  step,
  sub,
  towards,
} from "../../../shared/geometry/point.ts";
import { edgeAt, interiorAngle, type Polygon } from "../../../shared/geometry/polygon.ts";
import { cyclic, least } from "../../../shared/geometry/sequence.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { carryRules, type Rules, type RulesOption } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { worstStart } from "../worst/worst-start.ts";
import { decode, encode, mirrorPlaces } from "./coding.ts";
import { evolve, type Trial } from "./evolution.ts";
import { costFor, type Objective, ORIGIN } from "./objective.ts";

export interface RunSpec extends ShapeClass, RulesOption {
  ratio: Ratio;
  goal: Goal;
  seed: number;
  run: number;
}

/** The best shape so far in a run that has not ended, with its approximate value. */
export interface Interim {
  shape: Polygon;
  start: Point;
  value: number;
}

/** The effort of a run, by its goal. `trials` is multiplied by the length of the code. */
const BUDGETS = {
  max: {
    coarseSearches: 3,
    draws: 20,
    coarse: { precision: 2e-3, trials: 90, patience: Infinity },
    refining: { precision: 1e-7, trials: 1200, patience: Infinity },
    refinements: 1,
  },
  min: {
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
 * The precision of a triangle's least value. It is finer than a polygon's, since a triangle's worst start is cheap to
 * find.
 */
const FINER_IN_TRIANGLES = 2e-4;

/**
 * The kinds of first shape, which successive runs take in turn. A search for a least value makes few runs, so most of
 * them begin with the cheapest kind.
 */
const KINDS = {
  max: ["grown", "mirrored", "any"],
  min: ["grown", "mirrored", "mirrored", "any", "mirrored", "mirrored"],
};

/** The evolution strategy's first step sizes, in the units of `coding.ts`. */
const STEPS = { coarse: 0.2, grown: 0.05, refining: 0.02 };

function randomFor({ seed, run, ratio, goal }: RunSpec): () => number {
  // FNV-1a, since the generator's first draws from neighbouring seeds are alike.
  let hash = 0x811c9dc5;
  for (const letter of `${seed} ${ratio} ${goal} ${run} `.repeat(2))
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return randomLcg((hash >>> 0) / 2 ** 32);
}

/** The longest edge becomes BC, from (0, 0) to (1, 0), with the shape above it and the larger angle at B. If only some edges count, the vertices keep their names instead. */
function tidied(shape: Polygon, start: Point, rules: Rules | undefined): { shape: Polygon; start: Point } {
  const keepsNames = !holds("symmetry", rules);
  const edge = keepsNames ? 1 : least([...shape.keys()], (i) => -distance(...edgeAt(shape, i)));
  const way = keepsNames || interiorAngle(shape, edge) >= interiorAngle(shape, edge + 1) ? 1 : -1;
  const first = way === 1 ? edge : edge + 1;
  const [b, c] = [cyclic(shape, first), cyclic(shape, first + way)];
  const axis = scale(towards(b, c), 1 / distance(b, c));
  const placed = (p: Point): Point =>
    p === b ? [0, 0] : p === c ? [1, 0] : [dot(axis, sub(p, b)), way * cross(axis, sub(p, b))];
  const vertices = shape.map((_, i) => placed(cyclic(shape, first + way * (i - 1))));
  return { shape: vertices.map(([x, y]) => [Math.abs(x) < Number.EPSILON ? 0 : x, y]), start: placed(start) };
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

/** Yields after each generation, with a shape if it has a new one to show. */
export function* makeRun(spec: RunSpec): Generator<Interim | null, Witness> {
  const { edges, goal, run, rules } = spec;
  const objective: Objective = { ratio: ratioNamed(spec.ratio), goal, angles: angleRange(spec), rules };
  const budget = BUDGETS[goal];
  const random = randomFor(spec);
  const normal = randomNormal.source(random)();
  const cost = costFor(objective);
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
    const from = least(Array.from({ length: budget.draws }, draw), (short) => costOf(whole(short), Infinity));
    const steps = evolve({
      ...coarse(from.length),
      from,
      stepSize: STEPS.coarse,
      cost: (short, cutoff) => costOf(whole(short), cutoff),
    });
    for (;;) {
      const { value, done } = steps.next();
      const trial = { point: whole(value.point), cost: value.cost };
      if (done) return trial;
      yield trial;
    }
  }

  function* grow(): Generator<Trial, Trial> {
    const under = Math.min(objective.ratio.under, edges - 1);
    const smaller: Objective = {
      // The edges are renamed when one is added, so all of them count here.
      rules: carryRules({ ...rules, touch: undefined }, edges - 1),
      goal,
      ratio: { over: Math.min(objective.ratio.over, under - 1), under },
      angles: angleRange({ edges: edges - 1, smallestAngle: null, largestAngle: null }),
    };
    const found = yield* searchCoarsely(edges - 1, random() < 0.5 ? anyAxis() : null, costFor(smaller));
    const codes = withAnotherEdge(decode(found.point, smaller.angles).shape).map((shape) => encode(shape, ORIGIN));
    const from = least(codes, (code) => cost(code, Infinity));
    return yield* evolve({ ...coarse(from.length), from, stepSize: STEPS.grown, cost });
  }

  function* trials(): Generator<Trial, Trial> {
    const regular = Array<number>(2 * edges).fill(0);
    const ends =
      run === 0 ? [yield* evolve({ ...coarse(regular.length), from: regular, stepSize: STEPS.refining, cost })] : [];
    const kinds = KINDS[goal];
    const kind = kinds[run % kinds.length];
    // From five edges on, the highest peak is often narrow, and beside lower ones that are wide.
    const searches = budget.coarseSearches * (goal === "max" && edges > 4 ? 2 : 1);
    for (let i = 0; run > 0 && i < searches; i++)
      ends.push(
        yield* kind === "grown" && edges > 3
          ? grow()
          : searchCoarsely(edges, kind === "mirrored" ? (run + i) % 2 : null),
      );
    const finer = goal === "min" && edges === 3 ? FINER_IN_TRIANGLES : 1;
    const refining = {
      ...budget.refining,
      precision: finer * budget.refining.precision,
      trials: 2 * edges * budget.refining.trials,
    };
    let best = least(ends, (trial) => trial.cost);
    for (let i = 0, gain = Infinity; i < budget.refinements && gain > finer * WORTH_ANOTHER; i++) {
      // No ratio is below 1.
      if (goal === "min" && best.cost < 1 + refining.precision) break;
      const refined = yield* evolve({ ...refining, from: best.point, stepSize: STEPS.refining / 4 ** i, normal, cost });
      [gain, best] = [best.cost - refined.cost, refined];
    }
    return best;
  }

  const steps = trials();
  for (let shown: number | undefined; ; ) {
    const { value: trial, done } = steps.next();
    if (!done && (trial.point.length !== 2 * edges || trial.cost === shown)) {
      yield null;
      continue;
    }
    shown = trial.cost;
    const { shape, start } = tidied(decode(trial.point, objective.angles).shape, ORIGIN, rules);
    if (!done) yield { shape, start, value: Math.abs(trial.cost) };
    else {
      const { start: worst, lower, upper } = worstStart(shape, spec.ratio, { rules });
      return { shape, start: worst, lower, upper };
    }
  }
}
