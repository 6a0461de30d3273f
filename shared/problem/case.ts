import { followPoint, type PointName } from "../geometry/named-points.ts";
import type { PlanePoint } from "../geometry/point.ts";
import { nearestInside, type Polygon } from "../geometry/polygon.ts";
import type { Attempt } from "./attempt.ts";
import type { Ratio } from "./quantities.ts";
import { effectsOf, type Problem, type Rules, rulesField } from "./rules.ts";

/** A named point, or the start at which a ratio is greatest or a makespan least. */
export type StartName = PointName | SearchedStart;
export type SearchedStart = `worst:${Ratio}` | `best:R${number}`;

/** A problem with a start. */
export interface Case extends Problem {
  start: PlanePoint;
  /** A start placed by name follows its point as the shape changes. */
  startName: StartName | null;
  /** The user's own routes, while they are trying some. */
  attempt?: Attempt;
}

export const caseOf = (shape: Polygon, start: PlanePoint, startName: StartName | null = null, rules?: Rules): Case => ({
  shape,
  start,
  startName,
  ...rulesField(rules),
});

export const namedCase = (shape: Polygon, startName: PointName, rules?: Rules): Case =>
  caseOf(shape, followPoint(shape, startName), startName, rules);

export const shownAttempt = ({ attempt }: Pick<Case, "attempt">): Attempt | undefined =>
  attempt?.hidden ? undefined : attempt;

/** The case alone as it is shown, out of a record that has more. */
export const justCase = ({ shape, start, startName, rules, attempt }: Case): Case => ({
  ...caseOf(shape, start, startName, rules),
  ...(attempt && !attempt.hidden && { attempt }),
});

/** The start nearest to a point that the rules allow. */
export const nearestStart = (problem: Problem, p: PlanePoint): PlanePoint =>
  effectsOf(problem).wholeLines ? p : nearestInside(problem.shape, p);
