// A start as it is typed, under any rules. With whole lines it may lie outside the shape.
import { namedPoint } from "../geometry/named-points.ts";
import type { Point } from "../geometry/point.ts";
import { contains } from "../geometry/polygon.ts";
import type { Context, Note } from "../notation/numerals.ts";
import { readPoint } from "../notation/points.ts";
import { isPointText, parseStart, settleStart } from "../notation/triangles.ts";
import { type Case, caseOf } from "../problem/case.ts";
import { effectsOf, type Problem, requireStartIn } from "../problem/rules.ts";

export const settleStartIn = (problem: Problem, typed: Point, note?: Note): Point =>
  effectsOf(problem).wholeLines ? requireStartIn(problem, typed) : settleStart(problem.shape, typed, note);

/** The case with a start that is given as a point or by name. */
export function caseWithStart(problem: Problem, text: string, context: Context = {}): Case {
  const { shape, rules } = problem;
  if (effectsOf(problem).wholeLines) {
    const point = isPointText(text) ? readPoint(text, context) : namedPoint(shape, text);
    // A start that follows its name is kept inside the shape, so one outside goes by its coordinates alone.
    if (isPointText(text) || !contains(shape, point)) return caseOf(shape, requireStartIn(problem, point), null, rules);
  }
  const { start, startName } = parseStart(shape, text, context);
  return caseOf(shape, start, startName, rules);
}
