// Interval arithmetic on an expression: the range of its value, given the ranges of its names, with its own rounding included.
import { type Expression, OPERATIONS } from "./compile.ts";

export interface Interval {
  lower: number;
  upper: number;
}

const ANYTHING: Interval = { lower: -Infinity, upper: Infinity };
/** The relative error allowed for one constant, operation or function. */
const ROUNDING = 8 * Number.EPSILON;
/** Where the grammar's functions and powers turn round or stop being defined. Sines turn too, but within rounding over so short a range. */
const TURNS = [-1, 0, 1];

function hullOf(values: readonly number[]): Interval {
  const defined = values.filter((value) => !Number.isNaN(value));
  if (defined.length === 0 || !defined.every(Number.isFinite)) return ANYTHING;
  const [lower, upper] = [Math.min(...defined), Math.max(...defined)];
  return { lower: lower - ROUNDING * Math.abs(lower), upper: upper + ROUNDING * Math.abs(upper) };
}

const samplesOf = ({ lower, upper }: Interval): number[] => [
  lower,
  upper,
  ...TURNS.filter((turn) => lower < turn && turn < upper),
];

/** The ranges must be as narrow as errors are, since a function is only sampled in them. */
export function rangeOf(expression: Expression, ofName: (name: string) => Interval): Interval {
  if (typeof expression === "number")
    return Number.isInteger(expression) ? { lower: expression, upper: expression } : hullOf([expression]);
  if ("name" in expression) return ofName(expression.name);
  if ("apply" in expression) {
    const of = rangeOf(expression.of, ofName);
    return of === ANYTHING ? of : hullOf(samplesOf(of).map((x) => expression.apply(x)));
  }
  const [left, right] = [rangeOf(expression.left, ofName), rangeOf(expression.right, ofName)];
  if (left === ANYTHING || right === ANYTHING) return ANYTHING;
  const operate = OPERATIONS[expression.operation];
  return hullOf(samplesOf(left).flatMap((x) => samplesOf(right).map((y) => operate(x, y))));
}
