import {
  EQUALITY,
  edgesIn,
  type Refutation,
  type RefutationOptions,
  requireRefutation,
  type Verdict,
} from "../../../shared/documents/refutation.ts";
import { InputError, quote } from "../../../shared/errors.ts";
import { isShape, requireShape } from "../../../shared/geometry/convex.ts";
import { usualStart } from "../../../shared/geometry/named-points.ts";
import { firstOf, least } from "../../../shared/geometry/sequence.ts";
import { type Case, namedCase } from "../../../shared/problem/case.ts";
import { isSearched } from "../../../shared/problem/case-quantities.ts";
import { followsStart } from "../../../shared/problem/quantity-names.ts";
import { requireRules } from "../../../shared/problem/rules.ts";
import { searchedCase } from "../quantities/starts.ts";
import { costOfFailure } from "./conjecture-objective.ts";
import { type Domain, oddnessOf, shapesOf, startsOf } from "./domains.ts";
import type { Trial } from "./evolution.ts";
import { trialEffort } from "./objective.ts";

/** A case that is judged, with its code unless it is one of the simplest. */
type Found = { case: Refutation; code?: readonly number[] };

const judged = (domain: Domain, given: Case): Refutation => ({ ...given, ...domain.judge(given.shape)(given.start) });
const hasValue = ({ left, right }: Verdict): boolean => Number.isFinite(left - right);

/** A run's length is not known beforehand. After this many generations it is shown as half done. */
const HALF_A_RUN = 100;

/** Runs the trials to their end. After each generation it yields a fraction that grows from `from` towards `to`. */
function* reporting(trials: Generator<Trial, Trial>, from: number, to: number): Generator<number, number[]> {
  for (let generation = 0; ; generation++) {
    const { done, value } = trials.next();
    if (done) return value.point;
    yield from + ((to - from) * generation) / (generation + HALF_A_RUN);
  }
}

/** The first counterexample that a run ends with, or else the closest case of all runs. */
function* searched(domain: Domain): Generator<number, Found | null> {
  let best = null as Found | null;
  function consider(given: Case, code?: readonly number[]): void {
    const next = isShape(given.shape) && judged(domain, given);
    if (!next || !hasValue(next)) return;
    // Of cases that come equally close, the simplest is kept.
    const isSimpler = best?.code && (!code || oddnessOf(next.shape) < oddnessOf(best.case.shape));
    const lead = isSimpler ? -EQUALITY / 5 : EQUALITY;
    const isBetter =
      !best || (next.refuted === best.case.refuted ? next.failure > best.case.failure + lead : next.refuted);
    if (isBetter) best = { case: next, code };
  }
  for (const given of domain.simplest) consider(given);
  for (let run = 0; run < domain.runs && !best?.case.refuted; run++) {
    const code = yield* reporting(domain.run(run), run / domain.runs, (run + 1) / domain.runs);
    consider(domain.caseAt(code), code);
  }
  for (const given of best?.case.refuted ? [] : domain.familiar) consider(given);
  return best;
}

/** What a counterexample keeps of its failure at each step: a share of it, or this much if that is less. */
const KEPT = { rounder: { share: 0.75, enough: 0.09 }, rounded: { share: 0.6, enough: 0.05 } };

/** The least failure of a simpler case. One for a closest case must come as close. */
const failureToKeep = ({ refuted, failure }: Verdict, { share, enough } = KEPT.rounded): number =>
  refuted ? Math.min(share * failure, enough) : Math.min(0, failure) - EQUALITY / 50;

const serves = (simpler: Verdict, found: Verdict): boolean =>
  hasValue(simpler) && (found.refuted ? simpler.refuted : simpler.refuted || simpler.failure >= failureToKeep(found));

/** A case that serves as well, with a rounder shape and then with round coordinates, where there is one. */
function* simplified(
  domain: Domain,
  first: Refutation,
  code: readonly number[],
  movesWithStart: boolean,
): Generator<number, Refutation> {
  let found = first;
  if (domain.rounder) {
    const rounder = domain.caseAt(yield* reporting(domain.rounder(code, failureToKeep(found, KEPT.rounder)), 1, 1));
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
  return {
    ...answer,
    ...(name ? searchedCase(shape, name, undefined, rules) : namedCase(shape, usualStart(shape), rules)),
  };
}
