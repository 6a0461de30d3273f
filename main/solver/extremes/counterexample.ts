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
import { isShape } from "../../../shared/geometry/convex.ts";
import { followPoint, pointNamesFor, usualStart } from "../../../shared/geometry/named-points.ts";
import { distance, dot, type Point, perpendicular, step, sub } from "../../../shared/geometry/point.ts";
import { anglesAround, centroid, lengthwiseOf, longestSide, nearestInside, type Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf, least } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import { isSearched } from "../../../shared/problem/case-quantities.ts";
import type { Conjecture } from "../../../shared/problem/conjecture.ts";
import { fitsEdges, type Formula, readFormula } from "../../../shared/problem/formula.ts";
import { followsStart } from "../../../shared/problem/quantity-names.ts";
import { carryRules, type Rules, requireRules } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { searchedCase } from "../quantities/starts.ts";
import { Prepared } from "../routes/prepared.ts";
import { decode, ORIGIN } from "./coding.ts";
import { costOfFailure, objectiveFor } from "./conjecture-objective.ts";
import { evolve, type Trial } from "./evolution.ts";
import { REPAIR_WEIGHT, trialEffort } from "./objective.ts";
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
      const ofNamed = named.map(({ start }) => axes.map(({ direction, reach }) => dot(sub(start, centre), direction) / reach));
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
    caseAt,
    judge: (shape, searching) => judgeIn(conjecture, new Prepared(shape, rules), searching),
    roundings: (shape, start) => roundShapes(shape, start).filter((rounding) => isInClass(rounding.shape)),
  };
}

/** A round counterexample must keep this share of the failure that was found, or else fail by this fraction. */
const KEPT_FAILURE = { share: 0.25, enough: 0.02 };

/** Yields the fraction of the runs that is done. A search ends at the first run that refutes the conjecture. */
export function* findCounterexample(options: RefutationOptions): Generator<number, Refutation> {
  const conjecture = requireRefutation(options);
  const { over } = options;
  const { names } = conjecture.excess;
  const edges = edgesIn(over);
  const rules = requireRules(options.rules, edges);
  const setting = { ...options, conjecture, rules };
  const domain = "shape" in over ? startsOf(over.shape, setting) : shapesOf(over, setting);
  const judged = (given: Case): Refutation => ({ ...given, ...domain.judge(given.shape)(given.start) });

  let best = null as Refutation | null;
  function consider(given: Case): void {
    const next = isShape(given.shape) && judged(given);
    if (!next || !Number.isFinite(next.left - next.right) || (best?.refuted && !next.refuted)) return;
    if (!best || next.refuted !== best.refuted || next.failure > best.failure + EQUALITY) best = next;
  }
  domain.simplest.forEach(consider);
  for (let run = 0; run < domain.runs && !best?.refuted; run++) {
    const trials = domain.run(run);
    let trial = trials.next();
    for (; !trial.done; trial = trials.next()) yield run / domain.runs;
    consider(domain.caseAt(trial.value.point));
  }
  if (!best) throw new InputError(`${quote(conjecture.text)} has no value in any case that was tried.`);

  const found = best;
  const wanted = found.refuted
    ? Math.min(KEPT_FAILURE.share * found.failure, KEPT_FAILURE.enough)
    : Math.min(0, found.failure) - EQUALITY;
  const movesWithStart = names.some(followsStart);
  // A named point is as simple as a round one.
  for (const { shape, starts } of found.startName ? [] : domain.roundings(found.shape, found.start)) {
    yield 1;
    const judge = domain.judge(shape, trialEffort(edges));
    const tried = (movesWithStart ? starts : [firstOf(shape)]).filter((start) => judge(start).failure >= wanted);
    const start = tried.length > 0 && least(tried, (one) => -judge(one).failure);
    const round = start && judged(caseOf(shape, start, null, rules));
    if (!round || !Number.isFinite(round.left - round.right) || (found.refuted && !round.refuted)) continue;
    best = round;
    break;
  }
  if (movesWithStart) return best;
  // The conjecture leaves the start free, so it is put where the routes show what the conjecture is about.
  const searched = names.find(isSearched);
  const name = usualStart(best.shape);
  return searched
    ? { ...best, ...searchedCase(best.shape, searched, undefined, rules) }
    : { ...best, start: followPoint(best.shape, name), startName: name };
}
