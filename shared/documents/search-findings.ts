import { distance } from "../geometry/point.ts";
import { anglesAround, longestSide, type Polygon, sidesAround, thickness } from "../geometry/polygon.ts";
import { COST_ROUNDING } from "../geometry/tolerances.ts";
import type { Degrees } from "../geometry/units.ts";
import { simpleFormOf } from "../problem/simple-forms.ts";
import {
  angleMargin,
  angleRange,
  type Entry,
  type Goal,
  type Search,
  type ShapeClass,
  type Witness,
} from "./search.ts";
import { progressOf } from "./search-runs.ts";

/** The end of the enclosure that is a true bound on the class's extreme. */
export const boundOf = (goal: Goal, { lower, upper }: Witness): number => (goal === "max" ? lower : upper);
export const gainOf = (goal: Goal, value: number, over: number): number =>
  goal === "max" ? value - over : over - value;

/** Values this near may differ only by the width of an enclosure. */
export const SAME_VALUE = 1e-6;
/** Runs agree if their values are this near. Least values are searched more coarsely. */
const AGREEMENT = { max: 1e-4, min: 5e-3 };

const shortestEdge = (shape: Polygon): number => Math.min(...sidesAround(shape).map((side) => distance(...side)));

/** How round a witness's shape is. It is near 0 for a shape that is thin or has almost lost an edge. */
const roundness = ({ shape }: Witness): number => Math.min(thickness(shape), shortestEdge(shape)) / longestSide(shape);

/** Often a whole family of shapes has the best value. The roundest of them is kept. */
export function withRun(entry: Entry, found: Witness): Entry {
  const { goal, best } = entry;
  const values = [...entry.values, boundOf(goal, found)];
  const isLevel = (one: Witness): boolean =>
    values.every((value) => gainOf(goal, value, boundOf(goal, one)) <= SAME_VALUE);
  const better = !best || (isLevel(found) && (!isLevel(best) || roundness(found) > roundness(best)));
  return { ...entry, values, best: better ? found : best };
}

export type Limit = "smallest angle" | "largest angle" | "shortest edge";

export interface ExtremeShape extends Witness {
  /** A simple expression that fits the digits found. It is a guess. */
  closedForm: string | null;
  runs: number;
  /** How many of them reached this value. */
  agreed: number;
  /** What the shape lies against. */
  against: Limit[];
  /** Whether one of the limits in `against` is the search's own, so that more degenerate shapes may go further. */
  approached: boolean;
}

/** An angle within this many margins of a limit lies against it, as does an edge with less than this fraction of the longest. */
const AGAINST_MARGINS = 0.5;
const VANISHING_EDGE = 1e-3;
const ON_BOUND: Degrees = 0.01;

export function findingOf({ goal, values, best }: Entry, shapes: ShapeClass): ExtremeShape | null {
  if (!best) return null;
  const angles = anglesAround(best.shape);
  const [low, high] = angleRange(shapes);
  const margin = angleMargin(shapes.edges);
  const [ownLow, ownHigh] = [low === margin, high === 180 - margin];
  const near = (own: boolean): Degrees => (own ? Math.max(ON_BOUND, AGAINST_MARGINS * margin) : ON_BOUND);
  const shortest = shortestEdge(best.shape) / longestSide(best.shape);
  const limits: [Limit, isAgainst: boolean, isOwn: boolean][] = [
    ["smallest angle", Math.min(...angles) < low + near(ownLow), ownLow],
    ["largest angle", Math.max(...angles) > high - near(ownHigh), ownHigh],
    ["shortest edge", shapes.edges > 3 && shortest < VANISHING_EDGE, true],
  ];
  const against = limits.filter(([, isAgainst]) => isAgainst);
  const value = boundOf(goal, best);
  return {
    ...best,
    closedForm: simpleFormOf(best)?.text ?? null,
    runs: values.length,
    // The run that found the shape may have been cut from the values by `finishedPartOf`.
    agreed: Math.max(1, values.filter((other) => Math.abs(other - value) <= AGREEMENT[goal]).length),
    against: against.map(([limit]) => limit),
    approached: against.some(([, , isOwn]) => isOwn),
  };
}

/** Five decimals, rounded towards the side on which the value stays a true bound. */
export function formatBound(goal: Goal, found: Witness): string {
  const round = goal === "max" ? Math.floor : Math.ceil;
  return (round(boundOf(goal, found) * 1e5) / 1e5).toFixed(5);
}

/** The witness's guessed closed form, in plain text and in TeX: "≈" if its enclosure holds it, and "approaches" if it stops short. */
export function spellGuess(found: Witness): { text: string; tex: string } | null {
  const form = simpleFormOf(found);
  if (!form) return null;
  return form.value >= found.lower - COST_ROUNDING && form.value <= found.upper + COST_ROUNDING
    ? { text: `≈ ${form.text}`, tex: `\\approx ${form.tex}` }
    : { text: `approaches ${form.text}`, tex: `\\to ${form.tex}` };
}

/** A warning that the search has runs left to make, or null if it has none. */
export function describeUnfinished(search: Pick<Search, "options" | "entries">): string | null {
  const { done, runs } = progressOf(search);
  return done < runs ? `The search is unfinished: ${done} of its ${runs} runs have been made.` : null;
}

export function describeLimits({ against, approached }: ExtremeShape): string | null {
  if (against.length === 0) return null;
  const limits = against.join(" and ");
  return approached
    ? `It lies against the limit on the ${limits}, so its value may only be approached.`
    : `It lies on the bound set for the ${limits}.`;
}

export const WHAT_IS_KNOWN =
  "Each shape is a witness: the supremum is at least the greatest value, and the infimum at most the least. Neither is proved to be the extreme.";
