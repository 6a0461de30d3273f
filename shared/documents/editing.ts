// Changes to a case that always leave it valid.

import { InputError } from "../errors.ts";
import { isShape } from "../geometry/convex.ts";
import { followPoint, NAMED_POINTS, POINT_NAMES, pointNamesFor } from "../geometry/named-points.ts";
import { distance, type PlanePoint, type Point } from "../geometry/point.ts";
import { contains, type Polygon, sameShape } from "../geometry/polygon.ts";
import { carryAcross, keepConvex, type Limit } from "../geometry/reshaping.ts";
import { keepNonObtuse, nearestSnap, snapVertex } from "../geometry/snap.ts";
import { CORNERS, type Corner, edgeOf, isObtuse, isTriangle } from "../geometry/triangle.ts";
import { formatShort } from "../notation/format.ts";
import { type Case, caseOf, namedCase, nearestStart, type StartName } from "../problem/case.ts";
import { worstRatioIn } from "../problem/case-quantities.ts";
import { THEOREMS } from "../problem/paper.ts";
import { effectsOf, rulesAfter } from "../problem/rules.ts";
import { holds } from "../problem/shortcuts.ts";
import type { TriangleRatio } from "../problem/triangle-only.ts";
import { isSearchedStart, isStartOf } from "./start-names.ts";

/** A vertex by its number, or the start. */
export type Handle = number | "start";

export interface Rules {
  /** How near a special place must be to attract the handle; 0 for none. */
  snapRadius: number;
  nonObtuse: boolean;
}

export interface Move {
  moved: Case;
  /** The special place that it went to. */
  snapped: string | null;
  /** What held it back. */
  limit?: Limit | null;
}

export const positionOf = (given: Case, handle: Handle): Point =>
  handle === "start" ? given.start : given.shape[handle]!;

/** A start that must be searched for stays where it is until that is done. A triangle's worst starts are named points. */
export function withNamedStart({ shape, start, rules }: Case, name: StartName): Case {
  if (!isSearchedStart(name)) return namedCase(shape, name, rules);
  const point =
    isTriangle(shape) && holds("closedForms", rules) && THEOREMS[worstRatioIn(name) as TriangleRatio]?.start;
  return caseOf(shape, point ? followPoint(shape, point) : start, name, rules);
}

/** The start keeps its name, or else its place relative to the vertices. If those are others, it stays where it is if it can. */
export function reshape({ shape: old, start, startName, rules: oldRules }: Case, shape: Polygon): Case {
  const rules = rulesAfter({ shape: old, rules: oldRules }, shape);
  const problem = { shape, rules };
  const moved =
    old.length === shape.length
      ? caseOf(
          shape,
          sameShape(old, shape) ? start : nearestStart(problem, carryAcross(old, shape)(start)),
          null,
          rules,
        )
      : contains(shape, start) || effectsOf(problem).wholeLines
        ? caseOf(shape, start, null, rules)
        : namedCase(shape, "centroid", rules);
  return startName && isStartOf(problem, startName) ? withNamedStart(moved, startName) : moved;
}

function moveStart(given: Case, to: Point, snapRadius: number): Move {
  const { shape, rules } = given;
  const start = nearestStart(given, to);
  const places = pointNamesFor(shape)
    .map((name) => ({ name, at: followPoint(shape, name) }))
    .filter(({ name, at }) => !isTriangle(shape) || distance(at, NAMED_POINTS[name].locate(shape)) <= snapRadius / 100);
  const name = POINT_NAMES.find((one) => snapRadius > 0 && one === nearestSnap(places, start, snapRadius)?.name);
  return name
    ? { moved: namedCase(shape, name, rules), snapped: NAMED_POINTS[name].title }
    : { moved: caseOf(shape, start, null, rules), snapped: null };
}

/** The case with a handle moved as near to `to` as the rules allow. Null if that leaves no shape. */
export function moveHandle(given: Case, handle: Handle, to: PlanePoint, { snapRadius, nonObtuse }: Rules): Move | null {
  const shape = given.shape;
  if (handle === "start") return moveStart(given, to, snapRadius);
  const withVertex = (p: Point): Polygon => shape.map((vertex, i) => (i === handle ? p : vertex));
  const result = (at: Point, more: Omit<Move, "moved">): Move | null =>
    isShape(withVertex(at)) ? { moved: reshape(given, withVertex(at)), ...more } : null;
  if (!isTriangle(shape)) {
    const { at, limit } = keepConvex(shape, handle, to);
    return result(at, { snapped: null, limit });
  }
  const base = edgeOf(shape, handle as Corner);
  const allowed = nonObtuse ? keepNonObtuse(base, to) : to;
  const snap = snapRadius > 0 ? snapVertex(base, allowed, snapRadius) : null;
  const usable = snap && !(nonObtuse && isObtuse([snap.at, ...base])) && result(snap.at, { snapped: snap.name });
  return usable || result(allowed, { snapped: null });
}

/** Makes the angles that were not typed fill up 180°. The one typed last time stays if it can, so typing one and then another gives both. */
export function completeAngles(given: readonly number[], typed: readonly number[], lastTyped?: number): number[] {
  const angles = [...given];
  const free = CORNERS.filter((corner) => !typed.includes(corner));
  if (free.length === 0) return angles;
  let spare = typed.reduce((left, corner) => left - angles[corner]!, 180);
  if (spare <= 0)
    throw new InputError(`Impossible angles: ${formatShort(180 - spare)}° leaves nothing of 180° for the rest.`);
  const kept = free.length > 1 ? (free.find((corner) => corner === lastTyped) ?? free[1]) : undefined;
  if (kept !== undefined) {
    if (angles[kept]! >= spare) angles[kept] = spare / 2;
    spare -= angles[kept]!;
  }
  angles[free.find((corner) => corner !== kept)!] = spare;
  return angles;
}
