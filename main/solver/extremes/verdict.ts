// Whether a conjecture fails in a case, and by how much.
import type { Verdict } from "../../../shared/documents/refutation.ts";
import { toDegrees } from "../../../shared/geometry/angle.ts";
import type { Point } from "../../../shared/geometry/point.ts";
import { longestSide, thickness } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { COST_ROUNDING, USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { type Expression, OPERATIONS } from "../../../shared/notation/compile.ts";
import { type Interval, rangeOf } from "../../../shared/notation/intervals.ts";
import { bestFleetIn, isOrder, valueOfName, worstRatioIn } from "../../../shared/problem/case-quantities.ts";
import { type Conjecture, roundingIn } from "../../../shared/problem/conjecture.ts";
import type { Formula } from "../../../shared/problem/formula.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { meaningOf } from "../../../shared/problem/quantity-names.ts";
import type { Prepared } from "../routes/prepared.ts";
import { makespansAt, orderCosts } from "../routes/solve.ts";
import { searchBest } from "../worst/best-start.ts";
import { searchWorst } from "../worst/worst-start.ts";

/** The values of a formula's names at a start. One that only a search can find is undefined. */
export function plainValuesOf({ names }: Formula): (prepared: Prepared, start: Point) => (number | undefined)[] {
  const hasOrders = names.some(isOrder);
  const isTimed = hasOrders || names.some((name) => meaningOf(name)?.kind === "makespan");
  return (prepared, start) => {
    const times = isTimed ? makespansAt(prepared, start) : [];
    const numbers = { times, costs: hasOrders ? orderCosts(prepared, start, firstOf(times)) : [] };
    const given = { shape: prepared.frame.shape, start, startName: null, rules: prepared.rules };
    return names.map((name) => {
      const value = valueOfName(name, given, numbers);
      return value === null ? Number.NaN : value;
    });
  };
}

export interface Effort {
  tolerance: number;
  maxCells: number;
}

/** The enclosure of a worst or a best value, with the start that was found and the value there. */
export function enclose(prepared: Prepared, name: string, effort: Effort): Interval & { start: Point; value: number } {
  const robots = bestFleetIn(name);
  const found = robots
    ? searchBest(prepared, robots, effort.tolerance * thickness(prepared.frame.shape), effort.maxCells)
    : searchWorst(prepared, ratioNamed(worstRatioIn(name) as Ratio), effort);
  return { ...found, value: robots ? found.upper : found.lower };
}

/**
 * A formula's value as a fraction of what it would be if none of its terms cancelled. Unlike the value itself, this does not fall
 * towards 0 merely because a shape grows thin, and it is the same however the terms are shared between the sides.
 */
export function relativeValue({ expression, names }: Formula, values: readonly number[]): number {
  function sized(part: Expression): [value: number, size: number] {
    if (typeof part === "number" || "name" in part) {
      const value = typeof part === "number" ? part : values[names.indexOf(part.name)]!;
      return [value, Math.abs(value)];
    }
    if ("apply" in part) {
      const [of, size] = sized(part.of);
      const value = part.apply(of);
      return [value, part.power === undefined ? Math.max(1, Math.abs(value)) : Math.abs(part.apply(size))];
    }
    const [[left, leftSize], [right, rightSize]] = [sized(part.left), sized(part.right)];
    const { operation } = part;
    const value = OPERATIONS[operation](left, right);
    if (operation === "+" || operation === "-") return [value, leftSize + rightSize];
    if (operation === "*") return [value, leftSize * rightSize];
    if (operation === "/") return [value, leftSize / Math.abs(right)];
    if (operation === "^") return [value, right > 0 ? leftSize ** right : Math.abs(value)];
    return [value, value === left ? leftSize : rightSize];
  }
  const [value, size] = sized(expression);
  return value === 0 ? 0 : value / size;
}

const JUDGING: Effort = { tolerance: USUAL_GAP / 10, maxCells: 20_000 };

/** Judges the starts of one shape. Its worst and best values are searched for once. */
export function judgeIn(conjecture: Conjecture, prepared: Prepared, effort = JUDGING): (start: Point) => Verdict {
  const { excess } = conjecture;
  const { shape, steepest } = prepared.frame;
  const size = longestSide(shape);
  const valuesAt = plainValuesOf(excess);
  const enclosures = valuesAt(prepared, firstOf(shape)).map((value, i) =>
    value === undefined ? enclose(prepared, excess.names[i]!, effort) : null,
  );
  return (start) => {
    const values = valuesAt(prepared, start).map((value, i) => value ?? enclosures[i]!.value);
    const named = (name: string): number => values[excess.names.indexOf(name)]!;
    function rangeOfName(name: string): Interval {
      const [value, meaning] = [named(name), meaningOf(name)];
      const { lower, upper } = enclosures[excess.names.indexOf(name)] ?? { lower: value, upper: value };
      const unit = meaning?.isAngle ? toDegrees(1) : size ** (meaning?.degree ?? 0);
      const error = COST_ROUNDING * (Math.max(1, steepest) * unit + Math.abs(value));
      return { lower: lower - error, upper: upper + error };
    }
    const [left, right] = [conjecture.left, conjecture.right].map((side) => side.at(side.names.map(named))) as [
      number,
      number,
    ];
    // The second bound is the one by which the stage shades, so a counterexample's start is always a shaded one.
    const refuted =
      rangeOf(excess.expression, rangeOfName).lower > 0 &&
      excess.at(values) > roundingIn(conjecture, left, right, size);
    return { left, right, refuted, failure: relativeValue(excess, values) };
  };
}
