// A search for the extreme shapes of a class of polygons: what it is asked for, and what is stored of it.

import { InputError, requireOneOf, requireWholeNumber } from "../errors.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import type { Point } from "../geometry/point.ts";
import { nounFor, type Polygon } from "../geometry/polygon.ts";
import { regularPolygon } from "../geometry/polygon-presets.ts";
import type { Degrees } from "../geometry/units.ts";
import { capitalised, formatShort } from "../notation/format.ts";
import { type Ratio, ratiosFor } from "../problem/quantities.ts";
import { type RulesOption, requireRules, whyNoWorstStart } from "../problem/rules.ts";
import type { Activity, Job } from "./job.ts";

export const GOALS = ["max", "min"] as const;
export type Goal = (typeof GOALS)[number];

export interface ShapeClass {
  edges: number;
  smallestAngle: Degrees | null;
  largestAngle: Degrees | null;
}

export interface SearchOptions extends ShapeClass, RulesOption {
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

export function requireEffort({ seed, effort }: Pick<SearchOptions, "seed" | "effort">): void {
  requireWholeNumber(seed, 0, 2 ** 32 - 1, "The seed");
  requireWholeNumber(effort, 1, MOST_EFFORT, "The effort");
}

export function requireClass({ edges, smallestAngle, largestAngle }: ShapeClass): void {
  requireWholeNumber(edges, 3, MOST_EDGES, "The number of edges");
  for (const bound of [smallestAngle, largestAngle])
    if (bound !== null && !(typeof bound === "number" && bound >= 0 && bound <= 180))
      throw new InputError(`A bound on the angles must be from 0° to 180°, not ${String(bound)}.`);
  const mean = 180 - 360 / edges;
  const refusal = (bound: string): InputError =>
    new InputError(`No ${nounFor(edges)} has all its angles ${bound}°, since they average ${formatShort(mean, 7)}°.`);
  if ((smallestAngle ?? 0) > mean + TYPED_ANGLE) throw refusal(`at least ${formatShort(smallestAngle ?? 0, 7)}`);
  if ((largestAngle ?? 180) < mean - TYPED_ANGLE) throw refusal(`at most ${formatShort(largestAngle ?? 180, 7)}`);
}

export function requireSearch(options: SearchOptions): SearchOptions {
  const { edges, ratio, goal } = options;
  requireClass(options);
  if (ratio !== null) requireOneOf(ratio, ratiosFor(edges), "ratio");
  if (goal !== null) requireOneOf(goal, GOALS, "goal");
  requireEffort(options);
  const obstacle = whyNoWorstStart({ shape: regularPolygon(edges), rules: requireRules(options.rules, edges) });
  if (obstacle) throw new InputError(obstacle);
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

export interface Search extends Job<SearchOptions> {
  entries: Entry[];
  /** While a finished search is being made longer: what it goes back to if that is cancelled. */
  shorter?: Pick<Search, "options" | "entries">;
}

export interface SearchStatus extends Search, Activity {
  /** By entry: a better shape that an unfinished run has reached. */
  leading: (Pick<Witness, "shape" | "start"> | null)[];
}

export const emptyEntries = ({ edges, ratio, goal }: SearchOptions): Entry[] =>
  (ratio ? [ratio] : ratiosFor(edges)).flatMap((each) =>
    (goal ? [goal] : GOALS).map((end) => ({ ratio: each, goal: end, values: [], best: null })),
  );

export function describeClass({ edges, smallestAngle, largestAngle }: ShapeClass): string {
  const bounds = [
    smallestAngle !== null && `at least ${formatShort(smallestAngle)}°`,
    largestAngle !== null && `at most ${formatShort(largestAngle)}°`,
  ].filter(Boolean);
  return `${capitalised(nounFor(edges))}s${bounds.length > 0 ? ` with angles of ${bounds.join(" and ")}` : ""}`;
}
