import { followPoint, type PointName } from "../geometry/named-points.ts";
import type { PlanePoint } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import type { Attempt } from "./attempt.ts";

/** A shape with a start in it. */
export interface Case {
  shape: Polygon;
  start: PlanePoint;
  /** A start placed by name follows its point as the shape changes. */
  startName: PointName | null;
  /** The user's own routes, while they are trying some. */
  attempt?: Attempt;
}

export const caseOf = (shape: Polygon, start: PlanePoint, startName: PointName | null = null): Case => ({
  shape,
  start,
  startName,
});

export const namedCase = (shape: Polygon, startName: PointName): Case =>
  caseOf(shape, followPoint(shape, startName), startName);

export const shownAttempt = ({ attempt }: Pick<Case, "attempt">): Attempt | undefined =>
  attempt?.hidden ? undefined : attempt;

/** The case alone as it is shown, out of a record that has more. */
export const justCase = ({ shape, start, startName, attempt }: Case): Case =>
  attempt && !attempt.hidden ? { shape, start, startName, attempt } : { shape, start, startName };
