// Arithmetic on named numbers, compiled to closures. A closure computes a whole row of values in one call, so that the cost of
// calling it is shared by the row. No text is ever run.

export const OPERATIONS = {
  "+": (left: number, right: number): number => left + right,
  "-": (left: number, right: number): number => left - right,
  "*": (left: number, right: number): number => left * right,
  "/": (left: number, right: number): number => left / right,
  "^": (left: number, right: number): number => left ** right,
  min: Math.min,
  max: Math.max,
};
export type Operation = keyof typeof OPERATIONS;

export type Expression =
  | number
  | { name: string }
  /** Multiplying the argument by k > 0 multiplies the result by k to the `power`, if there is one. */
  | { apply: (x: number) => number; of: Expression; power: number | undefined }
  | { operation: Operation; left: Expression; right: Expression };

/** Takes a row of values for each name, and computes the first `count` results. The next call overwrites them. */
export type RowFunction = (rows: readonly Float64Array[], count: number) => Float64Array;

type Loop = (out: Float64Array, left: Float64Array, right: Float64Array, count: number) => void;

/** Computed numbers that differ by less than this fraction differ only by rounding. */
const CANCELLED = 1e-13;

/** It is exactly zero for two numbers that are the same but for rounding, so that R2 - R3 has no sign where they tie. */
const difference = (left: number, right: number): number =>
  Math.abs(left - right) < CANCELLED * Math.abs(left) ? 0 : left - right;

/** Each common operation has its own loop, since one loop that calls any of them is several times slower. */
const LOOPS: Partial<Record<Operation, Loop>> = {
  "+": (out, left, right, count) => {
    for (let i = 0; i < count; i++) out[i] = difference(left[i]!, -right[i]!);
  },
  "-": (out, left, right, count) => {
    for (let i = 0; i < count; i++) out[i] = difference(left[i]!, right[i]!);
  },
  "*": (out, left, right, count) => {
    for (let i = 0; i < count; i++) out[i] = left[i]! * right[i]!;
  },
  "/": (out, left, right, count) => {
    for (let i = 0; i < count; i++) out[i] = left[i]! / right[i]!;
  },
};

const loopOf =
  (operate: (left: number, right: number) => number): Loop =>
  (out, left, right, count) => {
    for (let i = 0; i < count; i++) out[i] = operate(left[i]!, right[i]!);
  };

/** `names` gives the order of the rows, and `longest` the greatest `count`. */
export function compile(expression: Expression, names: readonly string[], longest: number): RowFunction {
  if (typeof expression === "object" && "name" in expression) {
    const index = names.indexOf(expression.name);
    return (rows) => rows[index]!;
  }
  const out = new Float64Array(longest);
  if (typeof expression === "number") {
    out.fill(expression);
    return () => out;
  }
  if ("apply" in expression) {
    const [{ apply }, of] = [expression, compile(expression.of, names, longest)];
    return (rows, count) => {
      const given = of(rows, count);
      for (let i = 0; i < count; i++) out[i] = apply(given[i]!);
      return out;
    };
  }
  const [left, right] = [compile(expression.left, names, longest), compile(expression.right, names, longest)];
  const loop = LOOPS[expression.operation] ?? loopOf(OPERATIONS[expression.operation]);
  return (rows, count) => {
    loop(out, left(rows, count), right(rows, count), count);
    return out;
  };
}

/** The names in an expression, each once, in the order in which they first appear. */
export function namesIn(expression: Expression): string[] {
  if (typeof expression === "number") return [];
  if ("name" in expression) return [expression.name];
  if ("apply" in expression) return namesIn(expression.of);
  return [...new Set([...namesIn(expression.left), ...namesIn(expression.right)])];
}

/** Degrees such as 1/3 + 2/3 and 1 differ only by rounding. */
const SAME_DEGREE = 1e-9;

/** The degree of homogeneity, given that of each name: 2 for x·y if both have 1. It is NaN if there is none, as for x + 1. */
export function degreeOf(expression: Expression, ofName: (name: string) => number): number {
  if (typeof expression === "number") return 0;
  if ("name" in expression) return ofName(expression.name);
  if ("apply" in expression) {
    const degree = degreeOf(expression.of, ofName);
    return Math.abs(degree) < SAME_DEGREE ? 0 : degree * (expression.power ?? Number.NaN);
  }
  const { operation, left, right } = expression;
  const [first, second] = [degreeOf(left, ofName), degreeOf(right, ofName)];
  if (operation === "*") return first + second;
  if (operation === "/") return first - second;
  if (operation === "^") {
    if (typeof right === "number") return first * right;
    return Math.abs(first) + Math.abs(second) < SAME_DEGREE ? 0 : Number.NaN;
  }
  // Zero has every degree.
  if (left === 0) return second;
  return right === 0 || Math.abs(first - second) < SAME_DEGREE ? first : Number.NaN;
}
