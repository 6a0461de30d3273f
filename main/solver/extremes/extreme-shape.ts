import { DEFAULT_SEARCH, emptyEntries, type Goal, requireSearch } from "../../../shared/documents/search.ts";
import { type ExtremeShape, findingOf, withRun } from "../../../shared/documents/search-findings.ts";
import { runsFor } from "../../../shared/documents/search-runs.ts";
import { InputError, requireOneOf } from "../../../shared/errors.ts";
import { regularPolygon } from "../../../shared/geometry/polygon-presets.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import { type Ratio, ratiosFor } from "../../../shared/problem/quantities.ts";
import { type RulesOption, requireRules, rulesField, whyNoWorstStart } from "../../../shared/problem/rules.ts";
import { makeRun } from "./run.ts";

export interface ExtremeOptions extends RulesOption {
  /** Whether the worst start's ratio is to be greatest, which is the default, or least. */
  goal?: Goal;
  smallestAngle?: Degrees;
  largestAngle?: Degrees;
  /** One seed gives one result: 1 unless given. */
  seed?: number;
  /** A whole number: 1 unless given. The time is in proportion to it. */
  effort?: number;
}

/**
 * Searches a class of polygons for the shape whose worst ratio is greatest or least. The result is a witness, and no proof.
 *
 * @example
 * extremeShape(3, "R2/R3", { goal: "max" }).closedForm; // → "2"
 */
export function extremeShape(edges: number, ratio: Ratio, given: ExtremeOptions = {}): ExtremeShape & RulesOption {
  const {
    goal = "max",
    smallestAngle = null,
    largestAngle = null,
    seed = DEFAULT_SEARCH.seed,
    effort = DEFAULT_SEARCH.effort,
  } = given;
  const options = requireSearch({ edges, ratio, goal, smallestAngle, largestAngle, seed, effort });
  requireOneOf(ratio, ratiosFor(edges), "ratio");
  const rules = requireRules(given.rules, edges);
  const refusal = whyNoWorstStart({ shape: regularPolygon(edges), rules });
  if (refusal) throw new InputError(refusal);
  let entry = firstOf(emptyEntries(options));
  for (let run = 0; run < runsFor(goal, options); run++) {
    const steps = makeRun({ ...options, ratio, goal, run, rules });
    let step = steps.next();
    while (!step.done) step = steps.next();
    entry = withRun(entry, step.value);
  }
  return { ...(findingOf(entry, options) as ExtremeShape), ...rulesField(rules) };
}
