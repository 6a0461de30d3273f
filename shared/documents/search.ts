// A search for the extreme shapes of a class of polygons: what it is asked for, and what it has found.

import { InputError, requireOneOf, requireWholeNumber } from "../errors.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import type { Point } from "../geometry/point.ts";
import { distance } from "../geometry/point.ts";
import { anglesAround, longestSide, nounFor, type Polygon, sidesAround, thickness } from "../geometry/polygon.ts";
import type { Degrees } from "../geometry/units.ts";
import { capitalised, formatShort } from "../notation/format.ts";
import { type Ratio, ratiosFor } from "../problem/quantities.ts";
import { simpleFormOf } from "../problem/simple-forms.ts";

export const GOALS = ["max", "min"] as const;
export type Goal = (typeof GOALS)[number];

export interface ShapeClass {
  edges: number;
  smallestAngle: Degrees | null;
  largestAngle: Degrees | null;
}

export interface SearchOptions extends ShapeClass {
  /** Null asks for all. */
  ratio: Ratio | null;
  goal: Goal | null;
  seed: number;
  /** The number of runs is in proportion to this. */
  effort: number;
}

export const DEFAULT_SEARCH: SearchOptions = {
  edges: 4,
  smallestAngle: null,
  largestAngle: null,
  ratio: null,
  goal: null,
  seed: 1,
  effort: 1,
};
export const MOST_EFFORT = 100;

/** The search's own limit: how near an angle may come to 0° or 180°. Triangles are cheap to price however thin they are. */
export const angleMargin = (edges: number): Degrees => (edges === 3 ? 0.001 : 0.5);

/** The class's bounds, within the search's own limits. */
export const angleRange = ({ edges, smallestAngle, largestAngle }: ShapeClass): [Degrees, Degrees] => [
  Math.max(smallestAngle ?? 0, angleMargin(edges)),
  Math.min(largestAngle ?? 180, 180 - angleMargin(edges)),
];

/** An angle typed to a few decimals, such as a heptagon's 128.5714, may miss the mean by this much. */
const TYPED_ANGLE: Degrees = 1e-4;

export function requireSearch(options: SearchOptions): SearchOptions {
  const { edges, smallestAngle, largestAngle, ratio, goal, seed, effort } = options;
  requireWholeNumber(edges, 3, MOST_EDGES, "The number of edges");
  if (ratio !== null) requireOneOf(ratio, ratiosFor(edges), "ratio");
  if (goal !== null) requireOneOf(goal, GOALS, "goal");
  requireWholeNumber(seed, 0, 2 ** 32 - 1, "The seed");
  requireWholeNumber(effort, 1, MOST_EFFORT, "The effort");
  for (const bound of [smallestAngle, largestAngle])
    if (bound !== null && !(typeof bound === "number" && bound >= 0 && bound <= 180))
      throw new InputError(`A bound on the angles must be from 0° to 180°, not ${String(bound)}.`);
  const mean = 180 - 360 / edges;
  const refusal = (bound: string): InputError =>
    new InputError(`No ${nounFor(edges)} has all its angles ${bound}°, since they average ${formatShort(mean, 7)}°.`);
  if ((smallestAngle ?? 0) > mean + TYPED_ANGLE) throw refusal(`at least ${smallestAngle}`);
  if ((largestAngle ?? 180) < mean - TYPED_ANGLE) throw refusal(`at most ${largestAngle}`);
  return options;
}

/** A shape with its worst start, as `worstStart` gives it. */
export interface Witness {
  shape: Polygon;
  start: Point;
  lower: number;
  upper: number;
}

/** One cell of the table. */
export interface Entry {
  ratio: Ratio;
  goal: Goal;
  /** What each run reached. */
  values: number[];
  best: Witness | null;
}

export interface Search {
  id: number;
  name: string;
  createdAt: string;
  options: SearchOptions;
  entries: Entry[];
}

export interface SearchStatus extends Search {
  running: boolean;
  /** By entry: a better shape that an unfinished run has reached. */
  leading: (Pick<Witness, "shape" | "start"> | null)[];
  failure: string | null;
}

export const emptyEntries = ({ edges, ratio, goal }: SearchOptions): Entry[] =>
  (ratio ? [ratio] : ratiosFor(edges)).flatMap((each) =>
    (goal ? [goal] : GOALS).map((end) => ({ ratio: each, goal: end, values: [], best: null })),
  );

/** A search goes in rounds, more of them where there are more peaks. A trial for a least value costs dozens of those for a greatest, so it has a run in few of them. */
const roundsFor = ({ edges, effort }: Pick<SearchOptions, "edges" | "effort">): number => 6 * (edges - 2) * effort;
const ROUNDS_APART = { max: 1, min: 3 };

export const runsFor = (goal: Goal, options: Pick<SearchOptions, "edges" | "effort">): number =>
  roundsFor(options) / ROUNDS_APART[goal];

/** Every run, in the order in which they are stored. More effort only adds to the end. */
export function runsOf(options: SearchOptions): { entry: number; run: number }[] {
  const entries = emptyEntries(options);
  return Array.from({ length: roundsFor(options) }).flatMap((_, round) =>
    entries.flatMap(({ goal }, entry) =>
      round % ROUNDS_APART[goal] === 0 ? { entry, run: round / ROUNDS_APART[goal] } : [],
    ),
  );
}

export function progressOf({ options, entries }: Pick<Search, "options" | "entries">): { done: number; runs: number } {
  return {
    done: entries.reduce((sum, { values }) => sum + values.length, 0),
    runs: entries.reduce((sum, { goal }) => sum + runsFor(goal, options), 0),
  };
}

/** The end of the enclosure that is a true bound on the class's extreme. */
export const boundOf = (goal: Goal, { lower, upper }: Witness): number => (goal === "max" ? lower : upper);
export const gainOf = (goal: Goal, value: number, over: number): number =>
  goal === "max" ? value - over : over - value;

/** Values this near may differ only by the width of an enclosure. */
const SAME_VALUE = 1e-6;
/** Runs agree if their values are this near. Least values are searched more coarsely. */
const AGREEMENT = { max: 1e-4, min: 5e-3 };

const shortestEdge = (shape: Polygon): number => Math.min(...sidesAround(shape).map((side) => distance(...side)));

/** It is near 0 for a shape that is thin or has almost lost an edge. */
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
  /** One of those is the search's own limit, so that more degenerate shapes may go further. */
  approached: boolean;
}

/** An angle within this many margins of a limit lies against it, as does an edge with less than this share of the longest. */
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
    agreed: values.filter((other) => Math.abs(other - value) <= AGREEMENT[goal]).length,
    against: against.map(([limit]) => limit),
    approached: against.some(([, , isOwn]) => isOwn),
  };
}

/** Five decimals, rounded towards the side on which the value stays a true bound, give or take its enclosure. */
export function formatBound(goal: Goal, found: Witness): string {
  const { lower, upper } = found;
  return (
    goal === "max" ? Math.floor((upper + SAME_VALUE) * 1e5) / 1e5 : Math.ceil((lower - SAME_VALUE) * 1e5) / 1e5
  ).toFixed(5);
}

export function describeClass({ edges, smallestAngle, largestAngle }: ShapeClass): string {
  const bounds = [
    smallestAngle !== null && `at least ${formatShort(smallestAngle)}°`,
    largestAngle !== null && `at most ${formatShort(largestAngle)}°`,
  ].filter(Boolean);
  return `${capitalised(nounFor(edges))}s${bounds.length > 0 ? ` with angles of ${bounds.join(" and ")}` : ""}`;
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
