// A conjecture is an inequality of two quantities, such as R1 <= R2 + 2*R3. Like them, it is stored and sent as its text.
import { InputError, quote } from "../errors.ts";
import { ANY_EDGES, type Edges, type Formula, readFormula, remembering } from "./formula.ts";

export interface Conjecture {
  /** The spelling that is stored and shown. */
  text: string;
  left: Formula;
  relation: "<=" | "<" | ">=" | ">";
  right: Formula;
  /**
   * The side that should be the smaller, less the other: it is positive where the conjecture fails. Its `names` are those of
   * both sides, and its `degree` is NaN unless they scale alike.
   */
  excess: Formula;
}

const RELATIONS: [Conjecture["relation"], string][] = [
  ["<=", String.raw`< ?=|=<|[≤⩽≦]|\\le(?:q(?:slant)?)?(?![a-z])`],
  [">=", String.raw`> ?=|[≥⩾≧]|\\ge(?:q(?:slant)?)?(?![a-z])`],
  ["<", String.raw`[<＜]|\\lt(?![a-z])`],
  [">", String.raw`[>＞]|\\gt(?![a-z])`],
];
const RELATION = new RegExp(`(${RELATIONS.map(([, pattern]) => pattern).join("|")})`);

/** Whether the text is meant as a conjecture, and not as a quantity. It may still be a faulty one. */
export const isInequality = (text: string): boolean => RELATION.test(text);

export function readConjecture(typed: string, edges: Edges = ANY_EDGES): Conjecture {
  const [before = "", sign = "", after = "", ...more] = typed.split(RELATION);
  const [relation] = RELATIONS.find(([, pattern]) => new RegExp(pattern).test(sign)) ?? [];
  if (more.length > 0) throw new InputError(`${quote(typed)} has more than one inequality. Give them one at a time.`);
  if (!relation || !before.trim() || !after.trim())
    throw new InputError(`${quote(typed)} is not an inequality of two quantities. Write it like R1 <= R2 + 2*R3.`);
  // In acos(R3/R2) <= pi/3 the π on the right puts the left in radians too.
  const hasPi = [before, after].some((side) => readFormula(side, edges, typed).inversesInRadians);
  const [left, right] = [readFormula(before, edges, typed, hasPi), readFormula(after, edges, typed, hasPi)];
  const text = `${left.text} ${relation} ${right.text}`;
  const [small, large] = relation.startsWith("<") ? [left, right] : [right, left];
  const excess = readFormula(`(${small.text}) - (${large.text})`, edges, text);
  if (excess.names.length === 0) throw new InputError(`${quote(typed)} names no number of a case, such as R1.`);
  return { text, left, relation, right, excess };
}

export const conjectureNamed = remembering((text) => readConjecture(text));

/** Sides that differ by this fraction of their size may differ only by rounding. */
const ROUNDING = 1e-9;

/**
 * How great an excess may be rounding alone, given the sides' values and the shape's longest side. The shape counts because a
 * side such as R1 - R2 can be far smaller than its terms.
 */
export const roundingIn = ({ excess }: Conjecture, left: number, right: number, size: number): number =>
  ROUNDING * Math.max(Math.abs(left), Math.abs(right), size ** (excess.degree || 0));
