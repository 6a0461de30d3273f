// What a search for a counterexample minimises, as a function of a coded shape and start.
//
// A worst or a best value takes a search of its own in each trial, unless it has a closed form, or the coded start can stand in
// for the worst start. It can in worst:R1/R3 <= 4, since any start that refutes R1/R3 <= 4 refutes that too.
import { randomNormal } from "d3-random";
import { angleRange } from "../../../shared/documents/search.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { nearestInside, type Polygon } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";
import { bestFleetIn, worstRatioIn } from "../../../shared/problem/case-quantities.ts";
import type { Formula } from "../../../shared/problem/formula.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { followsStart } from "../../../shared/problem/quantity-names.ts";
import type { Rules } from "../../../shared/problem/rules.ts";
import { Prepared } from "../routes/prepared.ts";
import { quantityIn } from "../routes/solve.ts";
import { decode, ORIGIN } from "./coding.ts";
import { costOfCodes, REFUSED, trialEffort } from "./objective.ts";
import { type RunPlan, randomFor } from "./trials.ts";
import { enclose, plainValuesOf, relativeValue } from "./verdict.ts";

/** A run's precisions are for ratios near 3, and a change in such a ratio is six times the change in its relative failure. */
const AS_A_RATIO = 6;
/** A failure of this fraction is plain to see. A run goes no further, since that leads to needles in which rounding decides. */
const PLAIN_FAILURE = 0.1;
const PROBES = 8;

export const costOfFailure = (failure: number): number => (Number.isNaN(failure) ? REFUSED : -AS_A_RATIO * failure);

/** The ratio or the makespan of a worst or a best value, at one start. */
function standIn(prepared: Prepared, name: string, start: Point): number {
  const robots = bestFleetIn(name);
  return quantityIn(prepared, robots ? { over: robots } : ratioNamed(worstRatioIn(name) as Ratio))(start);
}

/** A name that needs a search. `slope` is the sign of the excess's change as it grows, or 0 if that varies. */
interface Searched {
  index: number;
  name: string;
  slope: number;
}

/** The slopes are only seen in a few shapes. A wrong one misleads the search, but not the verdict. */
function searchedIn(excess: Formula, edges: number, rules: Rules | undefined): Searched[] {
  const normal = randomNormal.source(randomFor("slopes"))(0, 0.3);
  const angles = angleRange({ edges, smallestAngle: 20, largestAngle: 170 });
  const probes = Array.from({ length: PROBES }, () => {
    const prepared = new Prepared(decode(Array.from({ length: 2 * edges }, normal), angles).shape, rules);
    const plain = plainValuesOf(excess)(prepared, ORIGIN);
    return { plain, values: plain.map((value, i) => value ?? standIn(prepared, excess.names[i]!, ORIGIN)) };
  });
  return excess.names.flatMap((name, index) => {
    if (firstOf(probes).plain[index] !== undefined) return [];
    const signs = probes.flatMap(({ values }) =>
      [0.5, 1, 2].map((factor) => {
        const at = (by: number): number => excess.at(values.map((value, i) => (i === index ? by * value : value)));
        return Math.sign(at(1.01 * factor) - at(factor));
      }),
    );
    return { index, name, slope: Number(signs.includes(1)) - Number(signs.includes(-1)) };
  });
}

/** 1 if the excess is greater with the searched value than with its stand-in, −1 if it is less, and 0 if that varies. */
const gainBySearch = ({ name, slope }: Searched): number => (bestFleetIn(name) ? -slope : slope);

export function objectiveFor(
  excess: Formula,
  edges: number,
  angles: readonly [Degrees, Degrees],
  rules: Rules | undefined,
): Pick<RunPlan, "trial" | "cost" | "floor"> & { priceOf: (shape: Polygon, cutoff: number) => number } {
  const valuesAt = plainValuesOf(excess);
  const searched = searchedIn(excess, edges, rules);
  const startStandsIn =
    searched.length === 1 && gainBySearch(firstOf(searched)) > 0 && !excess.names.some(followsStart);
  const trial = searched.length === 0 || startStandsIn ? "solve" : "search";
  const standInsBound = searched.every((one) => gainBySearch(one) < 0);
  const starts = searched.map(() => ORIGIN);

  function priceOf(shape: Polygon, cutoff: number): number {
    const prepared = new Prepared(shape, rules);
    const values = valuesAt(prepared, ORIGIN) as number[];
    const price = (): number => costOfFailure(relativeValue(excess, values));
    if (trial === "solve" || standInsBound) {
      for (const [i, { index, name }] of searched.entries())
        values[index] = standIn(prepared, name, trial === "solve" ? ORIGIN : nearestInside(shape, starts[i]!));
      // The last starts that were found are usually enough to show that a shape is no good.
      const estimate = price();
      if (trial === "solve" || estimate > cutoff) return estimate;
    }
    for (const [i, { index, name, slope }] of searched.entries()) {
      const { lower, upper, value, start } = enclose(prepared, name, trialEffort(edges));
      // The end that favours the conjecture counts, since the other would reward a search cut short.
      values[index] = slope > 0 ? lower : slope < 0 ? upper : value;
      starts[i] = start;
    }
    return price();
  }

  const priced = costOfCodes(angles, trial, priceOf);
  const floor = costOfFailure(PLAIN_FAILURE);
  return { trial, priceOf, floor, cost: (code, cutoff) => Math.max(floor, priced(code, cutoff)) };
}
