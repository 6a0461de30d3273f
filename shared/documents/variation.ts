// A case that depends on one parameter: its fields hold formulas in a letter, which runs over a range.

import { InputError } from "../errors.ts";
import { fromAngles, fromSides } from "../geometry/construct.ts";
import { requireShape } from "../geometry/convex.ts";
import { namedPoint, type PointName, pointNamesFor, usualStart } from "../geometry/named-points.ts";
import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { carryAcross } from "../geometry/reshaping.ts";
import { type Measure, parseNumber } from "../notation/number.ts";
import type { Note, Parameter } from "../notation/numerals.ts";
import { type Case, caseOf, namedCase, nearestStart } from "../problem/case.ts";
import { type CaseQuantity, quantityGroups, type SearchedQuantity } from "../problem/case-quantities.ts";
import { type RuleName, type Rules, requireRules, requireStartIn } from "../problem/rules.ts";
import { evaluated, ruleFormulas, type VariedRules, withFormulas } from "./varied-rules.ts";

/** A number, or a formula in the letter. */
export type Field = number | string;

export type Form = "vertices" | "sides" | "angles";

export type StartRule =
  | { kind: "fields"; fields: Field[] }
  /** A named point, such as "incenter" or a polygon's "midpoint-de". */
  | { kind: "named"; name: string }
  | { kind: "searched"; quantity: SearchedQuantity }
  /** It keeps the place relative to the vertices that it has `within` this shape. */
  | { kind: "carried"; within: Polygon; at: Point };

export interface Variation {
  letter: string;
  from: number;
  to: number;
  /** The range is in radians, and so is an argument of sin, cos or tan that has the letter in it. */
  radians?: boolean;
  /** Where the slider stands. */
  value: number;
  form: Form;
  /** Each vertex's x and y; or the sides a, b, c; or the angles A, B, C and the length of BC. A null angle fills up 180°. */
  fields: (Field | null)[];
  start: StartRule;
  /** Absent under the paper's rules. */
  rules?: VariedRules;
  plotted: CaseQuantity[];
}

export const isFormula = (field: Field | null | undefined): field is string => typeof field === "string";

export const startFormulas = ({ start }: Variation): string[] =>
  start.kind === "fields" ? start.fields.filter(isFormula) : [];

export const shapeVaries = ({ fields }: Variation): boolean => fields.some(isFormula);

/** Every field that has the letter in it. Without any, nothing varies. */
export const formulasOf = (variation: Variation): string[] => [
  ...variation.fields.filter(isFormula),
  ...startFormulas(variation),
  ...ruleFormulas(variation.rules),
];

/** The variation under its session's rules. The formulas for the rules `kept` stay, which unless given is all of them. */
export function underRules(
  { rules: old, ...variation }: Variation,
  fixed: Rules | undefined,
  kept?: RuleName[],
): Variation {
  const rules = withFormulas(fixed, old, kept);
  return { ...variation, ...(rules && { rules }) };
}

export const searchedStartOf = ({ start }: Variation): SearchedQuantity | null =>
  start.kind === "searched" ? start.quantity : null;

export const measureIn = (form: Form, index: number): Measure => (form === "angles" && index < 3 ? "angle" : "length");

const numberAt = (field: Field, measure: Measure, parameter: Parameter, note?: Note): number =>
  isFormula(field) ? parseNumber(field, measure, { parameter, note, firstReading: true }) : field;

type Formulas = Pick<Variation, "letter" | "radians" | "form" | "fields">;

/** The value of each of the shape's fields. */
export function numbersAt({ letter, radians, form, fields }: Formulas, value: number, note?: Note): number[] {
  const numbers = fields.map((field, i) =>
    field === null ? 0 : numberAt(field, measureIn(form, i), { letter, value, radians }, note),
  );
  const spare = numbers.slice(0, 3).reduce((left, angle) => left - angle, 180);
  return numbers.map((number, i) => (fields[i] === null ? spare : number));
}

export function shapeAt(formulas: Formulas, value: number, note?: Note): Polygon {
  const numbers = numbersAt(formulas, value, note);
  if (formulas.form === "sides") return fromSides(numbers);
  if (formulas.form === "angles") return fromAngles(numbers.slice(0, 3), numbers[3]);
  const vertices = Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
  const shape = requireShape(vertices);
  if (shape.length < vertices.length) throw new InputError("Repeated vertex: the last is the same point as the first.");
  return shape;
}

/** Throws where a formula gives no valid rule. */
export function rulesAt(variation: Variation, value: number, note?: Note): Rules | undefined {
  const { letter, radians, rules } = variation;
  const numberFor = (formula: string): number => numberAt(formula, "length", { letter, value, radians }, note);
  return rules && requireRules(evaluated(rules, numberFor), edgesOfVariation(variation));
}

/** Throws where there is no case. A start that must be searched for is left at the shape's usual one. */
export function caseAt(variation: Variation, value: number, note?: Note): Case {
  const { letter, radians, start } = variation;
  const shape = shapeAt(variation, value, note);
  const rules = rulesAt(variation, value, note);
  const problem = { shape, rules };
  if (start.kind === "searched") return namedCase(shape, usualStart(shape), rules);
  if (start.kind === "carried")
    return caseOf(shape, nearestStart(problem, carryAcross(start.within, shape)(start.at)), null, rules);
  if (start.kind === "fields") {
    const point = start.fields.map((field) => numberAt(field, "length", { letter, value, radians }, note));
    return caseOf(shape, requireStartIn(problem, point), null, rules);
  }
  const name = pointNamesFor(shape).find((one) => one === start.name) as PointName | undefined;
  // The circumcenter and the orthocenter leave an obtuse triangle, which makes a gap unless whole lines count.
  return caseOf(shape, requireStartIn(problem, namedPoint(shape, start.name)), name ?? null, rules);
}

function caseOrReason(variation: Variation, value: number): Case | string {
  try {
    return caseAt(variation, value);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Null in a gap. */
export function caseIfAny(variation: Variation, value: number): Case | null {
  const found = caseOrReason(variation, value);
  return typeof found === "string" ? null : found;
}

export function whyNoCase(variation: Variation, value: number): string | null {
  const found = caseOrReason(variation, value);
  // The formula itself is sound, so advice on how to write one is beside the point.
  return typeof found === "string" ? found.replace(/ Write it like .*/, "") : null;
}

export const edgesOfVariation = ({ form, fields }: Pick<Variation, "form" | "fields">): number =>
  form === "vertices" ? fields.length / 2 : 3;

/** Own routes keep their places on the edges, so their time along a curve would mean little. */
export const plottable = (edges: number): CaseQuantity[] =>
  quantityGroups(edges)
    .filter(({ ofOwnRoutes }) => !ofOwnRoutes)
    .flatMap(({ quantities, ofTriangles }) => (ofTriangles && edges > 3 ? [] : quantities))
    .filter((quantity) => quantity !== "edges");

/** Evenly spaced values, from the first of the range to the last. */
export const valuesOver = ({ from, to }: Pick<Variation, "from" | "to">, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));

/** The cases at some even values, without those in gaps. */
export const casesOver = (variation: Variation, steps: number): { value: number; given: Case }[] =>
  valuesOver(variation, steps).flatMap((value) => {
    const given = caseIfAny(variation, value);
    return given ? { value, given } : [];
  });
