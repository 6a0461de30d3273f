// Where a search for a counterexample looks. Over a class it makes the runs of the search for extreme shapes, with the conjecture's
// failure as their objective. In one shape the same evolution strategy moves the start alone.
import { randomNormal } from "d3-random";
import type { RefutationOptions, Verdict } from "../../../shared/documents/refutation.ts";
import { angleRange, type ShapeClass } from "../../../shared/documents/search.ts";
import { runsFor } from "../../../shared/documents/search-runs.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import { pointNamesFor, usualStart } from "../../../shared/geometry/named-points.ts";
import { distance, dot, lerp, type Point, perpendicular, step, sub } from "../../../shared/geometry/point.ts";
import {
  anglesAround,
  centroid,
  edgeAt,
  lengthwiseOf,
  longestSide,
  nearestInside,
  type Polygon,
  sidesAround,
  thickness,
} from "../../../shared/geometry/polygon.ts";
import { SHAPE_PRESETS } from "../../../shared/geometry/polygon-presets.ts";
import { cyclic, least } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import type { Conjecture } from "../../../shared/problem/conjecture.ts";
import { type Formula, fitsEdges, readFormula } from "../../../shared/problem/formula.ts";
import { followsStart } from "../../../shared/problem/quantity-names.ts";
import { carryRules, type Rules } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { Prepared } from "../routes/prepared.ts";
import { decode, encode, ORIGIN } from "./coding.ts";
import { costOfFailure, objectiveFor } from "./conjecture-objective.ts";
import { evolve, type Trial } from "./evolution.ts";
import { REFUSED, REPAIR_WEIGHT } from "./objective.ts";
import { type Rounding, roundShapes, roundStarts } from "./rounded.ts";
import { tidied } from "./run.ts";
import { randomFor, trialsOf } from "./trials.ts";
import { type Effort, judgeIn } from "./verdict.ts";

/** Where a search looks: the starts of one shape, or a class. */
export interface Domain {
  /** Simple cases, which are judged before any run, and are preferred to others that do no better. */
  simplest: Case[];
  /** Cases that are judged after the runs, and are preferred to theirs likewise. */
  familiar: Case[];
  runs: number;
  run(run: number): Generator<Trial, Trial>;
  /** A search from `code` for the roundest shape that still fails by `failure`. */
  rounder?(code: readonly number[], failure: number): Generator<Trial, Trial>;
  caseAt(code: readonly number[]): Case;
  judge(shape: Polygon, effort?: Effort): (start: Point) => Verdict;
  roundings(shape: Polygon, start: Point): Rounding[];
}

type Setting = Pick<RefutationOptions, "seed" | "effort"> & { conjecture: Conjecture; rules: Rules | undefined };

const START_RUNS = { count: 12, draws: 100, stepSize: 0.05, precision: 1e-9, trials: 600 };

export function startsOf(shape: Polygon, { conjecture, rules, seed, effort }: Setting): Domain {
  const judge = judgeIn(conjecture, new Prepared(shape, rules));
  // A code runs from −1 to 1 along the shape and across it, so a thin shape is searched as well as a round one.
  const [centre, along] = [centroid(shape), lengthwiseOf(shape)];
  const axes = [along, perpendicular(along)].map((direction) => ({
    direction,
    reach: Math.max(...shape.map((vertex) => Math.abs(dot(sub(vertex, centre), direction)))),
  }));
  const pointAt = (code: readonly number[]): Point =>
    axes.reduce((p, { direction, reach }, i) => step(p, direction, reach * code[i]!), centre);
  function cost(code: readonly number[]): number {
    const wanted = pointAt(code);
    const start = nearestInside(shape, wanted);
    return costOfFailure(judge(start).failure) + REPAIR_WEIGHT * (distance(wanted, start) / longestSide(shape)) ** 2;
  }
  const named = pointNamesFor(shape).map((name) => namedCase(shape, name, rules));
  return {
    simplest: named,
    familiar: [],
    runs: conjecture.excess.names.some(followsStart) ? START_RUNS.count * effort : 0,
    run(run) {
      const random = randomFor(`${seed} ${run}`);
      const draws = Array.from({ length: START_RUNS.draws }, () => axes.map(() => 2 * random() - 1));
      const ofNamed = named.map(({ start }) =>
        axes.map(({ direction, reach }) => dot(sub(start, centre), direction) / reach),
      );
      const from = least(run === 0 ? ofNamed : draws, cost);
      return evolve({ ...START_RUNS, from, normal: randomNormal.source(random)(), cost });
    },
    caseAt: (code) => caseOf(shape, nearestInside(shape, pointAt(code)), null, rules),
    judge: () => judge,
    roundings: roundStarts,
  };
}

/** The search keeps this far inside a class's bounds, so that rounding takes no needle out of the class. */
const INSIDE_BOUNDS: Degrees = 1e-7;
/** A right angle between whole coordinates may be computed this far from 90°. */
const ANGLE_ROUNDING: Degrees = 1e-12;

/** The excess for shapes with an edge fewer, in which the largest fleet has a robot fewer. Null if they lack one of its names. */
function withFewerEdges(excess: Formula, edges: number): Formula | null {
  const text = excess.text.replaceAll(`worst:R${edges - 1}/R${edges}`, "(1)").replaceAll(`R${edges}`, `R${edges - 1}`);
  const formula = edges > 3 ? readFormula(text) : null;
  return formula && formula.names.length > 0 && fitsEdges(formula, edges - 1) ? formula : null;
}

const ROUNDER = {
  steps: Array.from({ length: 16 }, (_, i) => 2 ** -(i + 1)),
  stepSize: 0.1,
  precision: 1e-2,
  barrier: 100,
  trials: { solve: 400, search: 40 },
};

/** Large for a thin shape, and for one with a short edge. */
export const oddnessOf = (shape: Polygon): number =>
  Math.log(
    longestSide(shape) ** 2 / thickness(shape) / Math.min(...sidesAround(shape).map((side) => distance(...side))),
  );

/**
 * A long shape with its start at a vertex, on an edge or anywhere, by `kind`. A ratio is greatest near the middle of a shape, where
 * the usual beginnings are, but a conjecture may fail only far from there.
 */
function outlyingCode(
  edges: number,
  angles: readonly [Degrees, Degrees],
  kind: number,
  random: () => number,
): number[] {
  const normal = randomNormal.source(random)();
  const code = Array.from({ length: 2 * edges }, (_, i) => (i < edges ? 0.7 * normal() : Math.exp(normal()) - 1));
  const { shape } = decode(code, angles);
  const [from, to] = edgeAt(shape, Math.floor(edges * random()));
  const onEdge = lerp(from, to, random());
  return encode(shape, cyclic([lerp(onEdge, ORIGIN, random()), from, onEdge], kind));
}

export function shapesOf(shapeClass: ShapeClass, { conjecture, rules, seed, effort }: Setting): Domain {
  const { edges, smallestAngle, largestAngle } = shapeClass;
  const { excess } = conjecture;
  const [low, high] = angleRange(shapeClass);
  const angles = [low + INSIDE_BOUNDS, high - INSIDE_BOUNDS] as const;
  const isInClass = (shape: Polygon): boolean =>
    anglesAround(shape).every(
      (angle) => angle >= (smallestAngle ?? 0) - ANGLE_ROUNDING && angle <= (largestAngle ?? 180) + ANGLE_ROUNDING,
    );
  const keepsNames = !holds("symmetry", rules) || excess.names.some((name) => /[A-HL]|^[abc]$/.test(name));
  const objective = objectiveFor(excess, edges, angles, rules);
  const fewer = withFewerEdges(excess, edges);
  const fewerRules = edges > 3 ? carryRules({ ...rules, touch: undefined }, edges - 1) : undefined;
  function caseAt(code: readonly number[]): Case {
    const { shape, start } = tidied(decode(code, angles).shape, ORIGIN, keepsNames);
    return caseOf(shape, nearestInside(shape, start), null, rules);
  }
  let last: { shape: Polygon; judge: (start: Point) => Verdict } | undefined;
  const regular = caseAt(Array<number>(2 * edges).fill(0)).shape;
  return {
    simplest: [namedCase(regular, usualStart(regular), rules)],
    familiar: SHAPE_PRESETS.filter(({ shape }) => shape.length === edges && isInClass(shape)).flatMap(({ shape }) =>
      (excess.names.some(followsStart) ? pointNamesFor(shape) : [usualStart(shape)]).map((name) =>
        namedCase(shape, name, rules),
      ),
    ),
    runs: 2 * runsFor(objective.trial === "solve" ? "max" : "min", { edges, effort }),
    run(run) {
      const random = randomFor(`${seed} ${run}`);
      const half = Math.ceil(run / 2);
      return trialsOf({
        ...objective,
        edges,
        run: half,
        random,
        costWithFewer: fewer && ((wider) => objectiveFor(fewer, edges - 1, wider, fewerRules).cost),
        drawCode: run % 2 === 1 ? () => outlyingCode(edges, angles, half, random) : undefined,
      });
    },
    rounder(found, failure) {
      const most = costOfFailure(failure);
      function cost(code: readonly number[]): number {
        const { shape } = decode(code, angles);
        const shortfall = isShape(shape) ? objective.priceOf(shape, most) - most : REFUSED;
        // Any shape that fails by enough costs less than any that does not.
        return shortfall > 0 ? ROUNDER.barrier + shortfall / ROUNDER.precision : oddnessOf(shape);
      }
      // A needle has little room, so the first step is as long as one towards the regular polygon can be.
      const code = encode(decode(found, angles).shape, ORIGIN);
      const moved = (fraction: number): number[] =>
        least(
          // Moving the angles alone leaves a start at its vertex.
          [edges, 2 * edges].map((count) => code.map((value, i) => (i < count ? value * (1 - fraction) : value))),
          cost,
        );
      const room = ROUNDER.steps.find((fraction) => cost(moved(fraction)) < ROUNDER.barrier);
      return evolve({
        from: room ? moved(room) : found,
        stepSize: Math.min(room ?? 1, ROUNDER.stepSize),
        precision: ROUNDER.precision,
        trials: ROUNDER.trials[objective.trial] * edges,
        normal: randomNormal.source(randomFor(`${seed} rounder`))(),
        cost,
      });
    },
    caseAt,
    judge(shape, searching) {
      if (searching) return judgeIn(conjecture, new Prepared(shape, rules), searching);
      if (last?.shape !== shape) last = { shape, judge: judgeIn(conjecture, new Prepared(shape, rules)) };
      return last.judge;
    },
    roundings: (shape, start) => roundShapes(shape, start).filter((rounding) => isInClass(rounding.shape)),
  };
}
