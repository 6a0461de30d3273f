// The value of a parsed number. The only difficulty is whether an angle is in degrees or in radians:
//
//   - A unit says so: 60°, 1 rad. Such a value is held in degrees from then on.
//   - A multiple of π is in radians, and so is whatever NumPy's, Python's or Mathematica's functions take or give.
//   - So is a formula in a parameter whose range is in radians.
//   - Anything else is in degrees. So is the result of asin, acos and atan, unless the formula has π in it.
//
// A formula for which these rules give no answer, or two, is refused. So is sin(1), which few would mean in degrees.
//
// A tree with names in it, such as R1/sin(A), has no one value. It gives an expression in them, with every unit converted.
import { cosDegrees, sinDegrees, toDegrees, toRadians } from "../geometry/angle.ts";
import { type Expression, OPERATIONS, type Operation } from "./compile.ts";
import { formatShort } from "./format.ts";
import { type Call, holds, isRatioName, PLAIN_FUNCTIONS, type RatioName, type Tree } from "./grammar.ts";
import { type Context, refuseAmbiguous } from "./numerals.ts";
import { MixedUnits, Unreadable } from "./unreadable.ts";

export interface Amount {
  /** NaN if it depends on names. It then has an `expression`. */
  value: number;
  expression?: Expression;
  /** How far the rounding of its digits may have moved it; 0 for a whole number or a formula. */
  slack: number;
  /** The power of π in it, which tells pi/3 from 180/pi. NaN if it has no one power, as in 1 + pi. */
  pi: number;
  /** Why it is known to be in degrees: it had a unit, or is the result of an inverse function. */
  degrees: "by unit" | "by function" | null;
}

export interface Setting extends Context {
  /** Inverse functions give radians. */
  inversesInRadians: boolean;
  /** This is inside a function that takes radians. */
  bareIsRadians?: boolean;
  /** Whether a name stands for an angle, which is in degrees. */
  isAngle?: (name: string) => boolean;
}

export const expressionOf = ({ value, expression }: Amount): Expression => expression ?? value;

/** A function's result. Give `power` if multiplying the argument by k > 0 multiplies the result by that power of k. */
function applied(apply: (x: number) => number, given: Amount, power?: number): Expression {
  const of = expressionOf(given);
  return typeof of === "number" ? apply(of) : { apply, of, power };
}

function joined(one: Amount, operation: Operation, other: Amount): Expression {
  const [left, right] = [expressionOf(one), expressionOf(other)];
  return typeof left === "number" && typeof right === "number"
    ? OPERATIONS[operation](left, right)
    : { operation, left, right };
}

const amount = (of: Expression, more: Partial<Amount> = {}): Amount => ({
  ...(typeof of === "number" ? { value: of } : { value: Number.NaN, expression: of }),
  slack: 0,
  pi: 0,
  degrees: null,
  ...more,
});

export const fromRadians = (angle: Amount): Amount =>
  // Fifteen digits, so that pi/3 is 60 and not a hair under.
  amount(angle.expression ? applied(toDegrees, angle, 1) : Number(toDegrees(angle.value).toPrecision(15)), {
    slack: toDegrees(angle.slack),
    degrees: "by unit",
  });

export const hasPi = (tree: Tree): boolean => holds(tree, ({ kind }) => kind === "pi");

/** As in 1.05*180/pi. */
const convertsToDegrees = (angle: Amount, tree: Tree): boolean =>
  angle.pi === -1 && holds(tree, (part) => part.kind === "number" && part.value % 180 === 0);

/** An amount where an angle is wanted, in degrees. `tree` is what it came from. */
export function asDegrees(angle: Amount, tree: Tree): Amount {
  if (angle.pi === 1 && !angle.degrees) return fromRadians(angle);
  if (angle.pi !== 0 && !convertsToDegrees(angle, tree)) throw new MixedUnits();
  return angle;
}

/** Powers, roots and inverse functions of an angle would depend on its unit. */
function requireNoUnit(given: Amount): Amount {
  if (given.degrees)
    throw new Unreadable("an angle can only be added, multiplied by a number, or given to sin, cos or tan");
  return given;
}

const strongerUnit = (left: Amount, right: Amount): Amount["degrees"] =>
  left.degrees === "by unit" ? left.degrees : (right.degrees ?? left.degrees);

/** Two terms that must have one unit, combined. */
function combined(leftTree: Tree, operation: Operation, rightTree: Tree, setting: Setting): Amount {
  let [left, right] = [evaluate(leftTree, setting), evaluate(rightTree, setting)];
  const saysRad = (tree: Tree): boolean => holds(tree, ({ kind }) => kind === "radians");
  // In pi/3 + 0.1 rad both terms are in radians.
  if (saysRad(rightTree) && left.pi === 1 && !left.degrees) left = fromRadians(left);
  if (saysRad(leftTree) && right.pi === 1 && !right.degrees) right = fromRadians(right);
  if (!left.degrees !== !right.degrees) {
    const [bare, angleTree] = left.degrees ? [right, leftTree] : [left, rightTree];
    if (saysRad(angleTree)) throw new Unreadable("only one of its terms has a unit", "30° + 1 rad or (1 + 2) rad");
    if (bare.pi !== 0 || setting.bareIsRadians) throw new MixedUnits();
  }
  return amount(joined(left, operation, right), {
    pi: left.pi === right.pi ? left.pi : Number.NaN,
    degrees: strongerUnit(left, right),
  });
}

/** Whoever divides a named angle by π, as in 2A/pi, takes it for radians, and it is in degrees. */
function requireNoAngleOverPi(given: Amount): Amount {
  if (given.degrees && given.expression && given.pi < 0) throw new MixedUnits();
  return given;
}

function product(left: Amount, right: Amount): Amount {
  if (left.degrees) requireNoUnit(right);
  return amount(joined(left, "*", right), { pi: left.pi + right.pi, degrees: strongerUnit(left, right) });
}

function quotient(left: Amount, right: Amount, rightTree: Tree): Amount {
  const [value, pi] = [joined(left, "/", right), left.pi - right.pi];
  // In 1/2° the sign belongs to the whole fraction.
  if (!left.degrees && rightTree.kind === "degrees") return amount(value, { pi, degrees: "by unit" });
  if (!left.degrees) requireNoUnit(right);
  return amount(value, { pi, degrees: right.degrees ? null : left.degrees });
}

function power(base: Amount, exponent: Amount): Amount {
  const [b, e] = [requireNoUnit(base).value, requireNoUnit(exponent).value];
  // 10^-3 by repeated division is not quite 0.001.
  const value = b === 10 && Number.isInteger(e) ? Number(`1e${e}`) : joined(base, "^", exponent);
  return amount(value, { pi: exponent.pi === 0 ? base.pi * (exponent.expression ? 1 : e) : Number.NaN });
}

/** A full turn in radians, rounded up. A smaller number could well be meant in radians. */
export const MOST_LIKELY_RADIANS = 6.3;

/** The argument of sin, cos or tan, in degrees. */
function angleIn({ argument, argumentSource, source, fromProgram }: Call, setting: Setting): Amount {
  const varies = holds(argument, ({ kind }) => kind === "parameter");
  const inRadians = varies && !!setting.parameter?.radians;
  const given = evaluate(argument, { ...setting, bareIsRadians: fromProgram || inRadians });
  if (fromProgram) {
    // To such a function, the result of degrees(…) is one more number of radians.
    if (given.degrees && holds(argument, (part) => part.kind === "call" && part.name === "degrees"))
      throw new MixedUnits();
    if (!given.degrees && given.pi !== 1 && !varies && !given.expression)
      setting.note?.(`${source} took ${formatShort(given.value)} as radians.`);
    return given.degrees ? given : fromRadians(given);
  }
  if (inRadians && !given.degrees && !convertsToDegrees(given, argument)) return fromRadians(given);
  const inDegrees = asDegrees(given, argument);
  const { value, degrees, expression } = inDegrees;
  if (degrees || convertsToDegrees(given, argument)) return inDegrees;
  if (varies) setting.parameter?.onBareAngle?.(value);
  else if (expression || (value !== 0 && Math.abs(value) <= MOST_LIKELY_RADIANS)) {
    const angle = /^[\d.,]+$/.test(argumentSource) ? argumentSource : `(${argumentSource})`;
    const reason = `${argumentSource} could be in degrees or in radians`;
    refuseAmbiguous(setting, reason, `${source}(${angle}°)`, `${source}(${angle} rad)`);
  }
  return inDegrees;
}

const RATIOS: Record<RatioName, (degrees: number) => number> = {
  sin: sinDegrees,
  cos: cosDegrees,
  tan: (degrees) => sinDegrees(degrees) / cosDegrees(degrees),
  cot: (degrees) => cosDegrees(degrees) / sinDegrees(degrees),
  sec: (degrees) => 1 / cosDegrees(degrees),
  csc: (degrees) => 1 / sinDegrees(degrees),
};

function call(tree: Call, setting: Setting): Amount {
  const { name, source, fromProgram, argument } = tree;
  if (isRatioName(name)) return amount(applied(RATIOS[name], angleIn(tree, setting)));
  const given = evaluate(argument, setting);
  switch (name) {
    case "sqrt":
    case "cbrt": {
      const index = name === "sqrt" ? 2 : 3;
      return amount(applied(Math[name], requireNoUnit(given), 1 / index), { pi: given.pi / index });
    }
    case "asin":
    case "acos":
    case "atan": {
      const angle = amount(applied(Math[name], requireNoUnit(given)), { pi: 1 });
      return fromProgram || setting.inversesInRadians ? angle : { ...fromRadians(angle), degrees: "by function" };
    }
    case "degrees":
      if (given.degrees === "by unit") throw new MixedUnits();
      return {
        ...(given.degrees ? given : fromRadians(given)),
        degrees: holds(argument, isInverse) ? "by function" : "by unit",
      };
    case "radians":
      return amount(applied(toRadians, given, 1), { pi: given.pi + 1 });
    case "int":
      if (!Number.isInteger(given.value))
        throw new Unreadable(
          `${source} would cut off the decimals of ${given.expression ? tree.argumentSource : formatShort(given.value)}`,
        );
      return given;
    case "float":
      return given;
    case "abs":
      return amount(applied(Math.abs, given, 1), { slack: given.slack, pi: given.pi, degrees: given.degrees });
    default:
      return amount(applied(PLAIN_FUNCTIONS[name], requireNoUnit(given), name === "sign" ? 0 : undefined));
  }
}

const isInverse = (part: Tree): boolean => part.kind === "call" && ["asin", "acos", "atan"].includes(part.name);

export function evaluate(tree: Tree, setting: Setting): Amount {
  const of = (part: Tree): Amount => evaluate(part, setting);
  switch (tree.kind) {
    case "number":
      return amount(tree.value, { slack: tree.slack });
    case "pi":
      return amount(Math.PI, { pi: 1 });
    case "parameter":
      return amount(tree.value);
    case "name":
      return amount({ name: tree.name }, { degrees: setting.isAngle?.(tree.name) ? "by function" : null });
    case "bracket":
      return of(tree.of);
    case "negative": {
      const inner = of(tree.of);
      return amount(
        applied((x) => -x, inner, 1),
        { slack: inner.slack, pi: inner.pi, degrees: inner.degrees },
      );
    }
    case "degrees": {
      const inner = of(tree.of);
      if (inner.degrees === "by unit") throw new Unreadable("it has two units");
      return { ...inner, pi: 0, degrees: "by unit" };
    }
    case "radians": {
      const inner = evaluate(tree.of, { ...setting, inversesInRadians: true });
      if (inner.degrees) throw new Unreadable("it has two units");
      return fromRadians(inner);
    }
    case "+":
    case "-":
    case "min":
    case "max":
      return combined(tree.left, tree.kind, tree.right, setting);
    case "*":
      return requireNoAngleOverPi(product(of(tree.left), of(tree.right)));
    case "/":
      return requireNoAngleOverPi(quotient(of(tree.left), of(tree.right), tree.right));
    case "^":
      return power(of(tree.left), of(tree.right));
    case "call":
      return call(tree, setting);
  }
}
