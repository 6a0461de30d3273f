// Looks for a counterexample to a conjecture. Over a class this is the search for extreme shapes, with the conjecture's failure
// as its objective. In one shape the same evolution strategy moves the start alone.
import { randomNormal } from "d3-random";
import {
  EQUALITY,
  edgesIn,
  type Refutation,
  type RefutationOptions,
  requireRefutation,
  type Verdict,
} from "../../../shared/documents/refutation.ts";
import { angleRange, type ShapeClass } from "../../../shared/documents/search.ts";
import { runsFor } from "../../../shared/documents/search-runs.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import { isShape, requireShape } from "../../../shared/geometry/convex.ts";
import { pointNamesFor, usualStart } from "../../../shared/geometry/named-points.ts";
import { distance, dot, type Point, perpendicular, step, sub } from "../../../shared/geometry/point.ts";
import {
  anglesAround,
  centroid,
  lengthwiseOf,
  longestSide,
  nearestInside,
  type Polygon,
  sidesAround,
  thickness,
} from "../../../shared/geometry/polygon.ts";
import { firstOf, least } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import { isSearched } from "../../../shared/problem/case-quantities.ts";
import type { Conjecture } from "../../../shared/problem/conjecture.ts";
import { type Formula, fitsEdges, readFormula } from "../../../shared/problem/formula.ts";
import { followsStart } from "../../../shared/problem/quantity-names.ts";
import { carryRules, type Rules, requireRules } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { searchedCase } from "../quantities/starts.ts";
import { Prepared } from "../routes/prepared.ts";
import { decode, ORIGIN } from "./coding.ts";
import { costOfFailure, objectiveFor } from "./conjecture-objective.ts";
import { evolve, type Trial } from "./evolution.ts";
import { REFUSED, REPAIR_WEIGHT, trialEffort } from "./objective.ts";
import { type Rounding, roundShapes, roundStarts } from "./rounded.ts";
import { tidied } from "./run.ts";
import { randomFor, trialsOf } from "./trials.ts";
import { type Effort, judgeIn } from "./verdict.ts";

/** Where a search looks: the starts of one shape, or a class. */
interface Domain {
  /** Simple cases, which are judged before any run, and are preferred to others that do no better. */
  simplest: Case[];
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

function startsOf(shape: Polygon, { conjecture, rules, seed, effort }: Setting): Domain {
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

const ROUNDER = { stepSize: 0.1, precision: 1e-2, barrier: 100, trials: { solve: 400, search: 40 } };

/** Large for a thin shape, and for one with a short edge. */
const oddnessOf = (shape: Polygon): number =>
  Math.log(longestSide(shape) ** 2 / thickness(shape) / Math.min(...sidesAround(shape).map((side) => distance(...side))));

function shapesOf(shapeClass: ShapeClass, { conjecture, rules, seed, effort }: Setting): Domain {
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
  const regular = caseAt(Array<number>(2 * edges).fill(0)).shape;
  return {
    simplest: [namedCase(regular, usualStart(regular), rules)],
    runs: runsFor(objective.trial === "solve" ? "max" : "min", { edges, effort }),
    run: (run) =>
      trialsOf({
        ...objective,
        edges,
        run,
        random: randomFor(`${seed} ${run}`),
        costWithFewer: fewer && ((wider) => objectiveFor(fewer, edges - 1, wider, fewerRules).cost),
      }),
    rounder: (from, failure) =>
      evolve({
        ...ROUNDER,
        trials: ROUNDER.trials[objective.trial] * edges,
        from,
        normal: randomNormal.source(randomFor(`${seed} rounder`))(),
        cost(code) {
          const { shape } = decode(code, angles);
          const most = costOfFailure(failure);
          const shortfall = isShape(shape) ? objective.priceOf(shape, most) - most : REFUSED;
          // Any shape that fails by enough costs less than any that does not.
          return shortfall > 0 ? ROUNDER.barrier + shortfall / ROUNDER.precision : oddnessOf(shape);
        },
      }),
    caseAt,
    judge: (shape, searching) => judgeIn(conjecture, new Prepared(shape, rules), searching),
    roundings: (shape, start) => roundShapes(shape, start).filter((rounding) => isInClass(rounding.shape)),
  };
}

/** A case that is judged, with its code unless it is one of the simplest. */
type Found = { case: Refutation; code?: readonly number[] };

const judged = (domain: Domain, given: Case): Refutation => ({ ...given, ...domain.judge(given.shape)(given.start) });
const hasValue = ({ left, right }: Verdict): boolean => Number.isFinite(left - right);

/** Runs the trials to their end, and reports `fraction` after each generation. */
function* reporting(trials: Generator<Trial, Trial>, fraction: number): Generator<number, number[]> {
  for (;;) {
    const { done, value } = trials.next();
    if (done) return value.point;
    yield fraction;
  }
}

/** The first counterexample that a run ends with, or else the closest case of all runs. */
function* searched(domain: Domain): Generator<number, Found | null> {
  let best = null as Found | null;
  function consider(given: Case, code?: readonly number[]): void {
    const next = isShape(given.shape) && judged(domain, given);
    if (!next || !hasValue(next)) return;
    const isBetter =
      !best || (next.refuted === best.case.refuted ? next.failure > best.case.failure + EQUALITY : next.refuted);
    if (isBetter) best = { case: next, code };
  }
  for (const given of domain.simplest) consider(given);
  for (let run = 0; run < domain.runs && !best?.case.refuted; run++) {
    const code = yield* reporting(domain.run(run), run / domain.runs);
    consider(domain.caseAt(code), code);
  }
  return best;
}

/** What a counterexample keeps of its failure at each step: a share of it, or this much if that is less. */
const KEPT = { rounder: { share: 0.75, enough: 0.06 }, rounded: { share: 0.25, enough: 0.01 } };

/** The least failure of a simpler case. One for a closest case must come as close. */
const failureToKeep = ({ refuted, failure }: Verdict, { share, enough } = KEPT.rounded): number =>
  refuted ? Math.min(share * failure, enough) : Math.min(0, failure) - EQUALITY / 50;

const serves = (simpler: Verdict, found: Verdict): boolean =>
  hasValue(simpler) && (found.refuted ? simpler.refuted : simpler.refuted || simpler.failure >= failureToKeep(found));

/** A case that serves as well, with a rounder shape and then with round coordinates, where there is one. */
function* simplified(domain: Domain, first: Refutation, code: readonly number[], movesWithStart: boolean): Generator<number, Refutation> {
  let found = first;
  if (domain.rounder) {
    const rounder = domain.caseAt(yield* reporting(domain.rounder(code, failureToKeep(found, KEPT.rounder)), 1));
    const candidate = isShape(rounder.shape) && judged(domain, rounder);
    if (candidate && serves(candidate, found)) found = candidate;
  }
  for (const { shape, starts } of domain.roundings(found.shape, found.start)) {
    yield 1;
    const tried = movesWithStart ? starts : [firstOf(shape)];
    if (tried.length === 0) continue;
    const roughly = domain.judge(shape, trialEffort(shape.length));
    const start = least(tried, (one) => costOfFailure(roughly(one).failure));
    const candidate = roughly(start).failure >= failureToKeep(found) && judged(domain, { ...found, shape, start });
    if (candidate && serves(candidate, found)) return candidate;
  }
  return found;
}

/** Yields the fraction of the runs that is done. */
export function* findCounterexample(options: RefutationOptions): Generator<number, Refutation> {
  const conjecture = requireRefutation(options);
  const { over } = options;
  const { names } = conjecture.excess;
  const rules = requireRules(options.rules, edgesIn(over));
  const setting = { ...options, conjecture, rules };
  const domain = "shape" in over ? startsOf(requireShape(over.shape), setting) : shapesOf(over, setting);
  const found = yield* searched(domain);
  if (!found) throw new InputError(`${quote(conjecture.text)} has no value in any case that was tried.`);
  const movesWithStart = names.some(followsStart);
  const answer = found.code ? yield* simplified(domain, found.case, found.code, movesWithStart) : found.case;
  if (movesWithStart) return answer;
  // The conjecture leaves the start free, so it is put where the routes show what the conjecture is about.
  const [{ shape }, name] = [answer, names.find(isSearched)];
  return { ...answer, ...(name ? searchedCase(shape, name, undefined, rules) : namedCase(shape, usualStart(shape), rules)) };
}
