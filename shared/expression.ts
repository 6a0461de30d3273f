// Numbers as people type them: sqrt(3)/2, 1/3, 60°, 0,5. The text is parsed into a tree, never run.
import jsep from "jsep";
import { InputError, quote } from "./errors.ts";
import { cosDegrees, sinDegrees } from "./geometry/angle.ts";

export type Measure = "length" | "angle";

const LONGEST = 200;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

jsep.addBinaryOp("^", 11, true);

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["^", (a, b) => a ** b],
]);

/** `_` stands for plain brackets, which the parser would otherwise forget. */
const FUNCTIONS = new Map<string, [(x: number) => number, Measure?]>([
  ["_", [(x) => x]],
  ["sqrt", [Math.sqrt]],
  ["sin", [sinDegrees, "angle"]],
  ["cos", [cosDegrees, "angle"]],
  ["tan", [(x) => sinDegrees(x) / cosDegrees(x), "angle"]],
]);

/** Other ways of writing minus, times and digits. */
export const plainSigns = (text: string): string =>
  text
    .replace(/[−–‐‑‒﹣]/g, "-")
    .replace(/[º˚]/g, "°")
    .replace(/[０-９．，＋－]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .trim();

function rewrite(text: string): string {
  return text
    .replace(/(\d),(?=\d)/g, "$1.")
    .replace(/°|deg(?:rees?)?/g, " ")
    .replace(/[×·]/g, "*")
    .replace(/[÷⁄]/g, "/")
    .replace(/\*\*/g, "^")
    .replace(/²/g, "^2")
    .replace(/π/g, "pi")
    .replace(/√\s*([\d.]+)/g, "sqrt($1)")
    .replace(/√/g, "sqrt")
    .replace(/([\d)])\s*(?=sqrt|pi|sin|cos|tan|\()/g, "$1*")
    .replace(/([a-z]*)\s*\(/g, (_, name: string) => `${name || "_"}(`);
}

function evaluate(tree: jsep.Expression, measure: Measure): number {
  const node = tree as jsep.CoreExpression;
  if (node.type === "Literal" && typeof node.value === "number") return node.value;
  if (node.type === "Identifier" && node.name === "pi") {
    if (measure === "angle") throw new InputError("angles are in degrees, so write 60 rather than pi/3");
    return Math.PI;
  }
  if (node.type === "UnaryExpression" && (node.operator === "-" || node.operator === "+")) {
    return (node.operator === "-" ? -1 : 1) * evaluate(node.argument, measure);
  }
  if (node.type === "BinaryExpression" && OPERATORS.has(node.operator)) {
    const left = node.left as jsep.CoreExpression;
    // −2^2 is −(2^2), as in mathematics.
    if (node.operator === "^" && left.type === "UnaryExpression") {
      return evaluate({ ...left, argument: { ...node, left: left.argument } }, measure);
    }
    return OPERATORS.get(node.operator)!(evaluate(left, measure), evaluate(node.right, measure));
  }
  if (node.type === "CallExpression" && node.arguments.length === 1) {
    const [apply, inner = measure] = FUNCTIONS.get(String(node.callee.name)) ?? [];
    if (apply) return apply(evaluate(node.arguments[0]!, inner));
  }
  throw new InputError("use digits, + - * / ^, brackets, sqrt, sin, cos, tan and pi");
}

export function parseNumber(input: string, measure: Measure = "length"): number {
  if (input.length > LONGEST)
    throw new InputError(`${quote(input)} is too long for a number; the limit is ${LONGEST} characters.`);
  const text = plainSigns(input).toLowerCase();
  if (text === "") throw new InputError("A number is missing.");
  if (measure === "length" && /°|deg/.test(text) && !/sin|cos|tan/.test(text)) {
    throw new InputError(`${quote(input)} is an angle, but a length is wanted here.`);
  }
  let value: number;
  try {
    value = PLAIN_NUMBER.test(text) ? Number(text) : evaluate(jsep(rewrite(text)), measure);
  } catch (error) {
    const why = error instanceof InputError ? error.message : "write it like 0.5, 1/3 or sqrt(3)/2";
    throw new InputError(`${quote(input)} is not a number: ${why}.`);
  }
  if (!Number.isFinite(value)) throw new InputError(`${quote(input)} is not a finite number.`);
  return value + 0;
}
