// What typing a letter into a field does.

import { batch } from "@preact/signals";
import { readNumberItems } from "../../../shared/documents/rules-text.ts";
import {
  caseAt,
  edgesOfVariation,
  type Field,
  type Form,
  formulasOf,
  isFormula,
  measureIn,
  shapeVaries,
  type Variation,
} from "../../../shared/documents/variation.ts";
import { listOf, NUMERIC_RULES } from "../../../shared/documents/varied-rules.ts";
import {
  constantVariation,
  standsForAngle,
  startRuleOf,
  turnsInDegrees,
  usualPlotted,
  withSuggestedRange,
  withValidValue,
} from "../../../shared/documents/varying.ts";
import { InputError } from "../../../shared/errors.ts";
import { anglesAround } from "../../../shared/geometry/polygon.ts";
import { CORNERS, sidesOf, type Triangle } from "../../../shared/geometry/triangle.ts";
import { type Measure, parseNumber } from "../../../shared/notation/number.ts";
import type { Context } from "../../../shared/notation/numerals.ts";
import { fieldsOfList, lettersIn, lettersInList, requireLetter } from "../../../shared/notation/parameter.ts";
import { isSeveral, readPointItems } from "../../../shared/notation/points.ts";
import { SHAPE_FIELDS } from "../../../shared/notation/triangles.ts";
import { TwoReadings } from "../../../shared/notation/unreadable.ts";
import { isOfShape, isUsual, MOST_CHOSEN } from "../../../shared/problem/case-quantities.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import type { RuleName } from "../../../shared/problem/rules.ts";
import type { Entry } from "../../controls/NumberFields.tsx";
import { currentCase, edges, editVariation, editView, rules, shape, variation } from "../../state/session.ts";
import { formulas } from "./parameter.ts";

type Group = Form | "start";

/** The group's fields as they stand, with formulas where they have some. */
export function fieldsIn(group: Group): (Field | null)[] {
  const now = variation.value;
  if (group === "start") return now?.start.kind === "fields" ? now.start.fields : [...currentCase.value.start];
  if (now?.form === group && shapeVaries(now)) return now.fields;
  if (group === "vertices") return shape.value.flat();
  const sides = sidesOf(shape.value as Triangle);
  return group === "sides" ? [...sides] : [...anglesAround(shape.value), sides[0]];
}

const measureOf = (group: Group, index: number): Measure => (group === "start" ? "length" : measureIn(group, index));

/** Throws if the text cannot be read whatever the letter's value. Some values may still give no number. */
function requireFormula(text: string, measure: Measure, letter: string): void {
  const failures = [0.37, 1.7, 37, -0.37].map((value) => {
    try {
      return void parseNumber(text, measure, { parameter: { letter, value } });
    } catch (error) {
      return error;
    }
  });
  if (failures.every(Boolean)) throw failures[0];
}

function fieldFrom(text: string, measure: Measure, context: Context): Field {
  const [letter, other] = lettersIn(text);
  if (/^\s*[-+\d.]*[en]\s*$/i.test(text) && !/\de/i.test(text)) requireLetter(text.trim().slice(-1));
  if (!letter) return parseNumber(text, measure, context);
  if (!other) requireFormula(text, measure, letter);
  return text.trim();
}

/** One angle must fill up 180°. It is one that has no formula, and if possible one that was not just typed. */
function withSpareAngle(fields: (Field | null)[], typed: readonly number[]): (Field | null)[] {
  if (fields.includes(null)) return fields;
  const plain = CORNERS.filter((corner) => !isFormula(fields[corner]));
  const spare = plain.find((corner) => !typed.includes(corner)) ?? plain[0];
  return fields.map((field, i) => (i === spare ? null : field));
}

/** The fields that hold the letter, each by a name of its own. */
const placesOfLetter = ({ form, fields, start, rules }: Variation): string[] => [
  ...fields.flatMap((field, i) => (isFormula(field) ? `${form} ${i}` : [])),
  ...NUMERIC_RULES.flatMap((name) =>
    listOf(rules, name).flatMap((field, i) => (isFormula(field) ? `${name} ${i}` : [])),
  ),
  ...(start.kind === "fields" ? start.fields : []).flatMap((field, i) => (isFormula(field) ? `start ${i}` : [])),
];

const roleOfLetter = (given: Variation): string =>
  standsForAngle(given) ? "angle" : turnsInDegrees({ ...given, radians: false }) ? "turn" : "number";

/** Whether the letter has left all its fields, or has become or ceased to be an angle. Its range then means nothing. */
const hasMoved = (old: Variation, next: Variation): boolean =>
  roleOfLetter(old) !== roleOfLetter(next) ||
  !placesOfLetter(old).some((place) => placesOfLetter(next).includes(place));

function putFields(group: Group, fields: (Field | null)[], context: Context): void {
  const [old, before] = [variation.value, currentCase.value];
  const base = old ?? constantVariation(before, "u");
  const keepsStart =
    old && old.start.kind !== "carried" && (group !== "vertices" || fields.length === 2 * before.shape.length);
  const changed: Variation =
    group === "start"
      ? { ...base, start: { kind: "fields", fields: fields as Field[] } }
      : { ...base, form: group, fields, start: keepsStart ? base.start : startRuleOf(before) };
  if (edgesOfVariation(changed) !== before.shape.length) changed.start = { kind: "named", name: "centroid" };
  putVariation(changed, context, group !== "start");
}

/** A letter that is new, or that has moved, gets a range of its own. */
function putVariation(changed: Variation, context: Context, reshapes: boolean): void {
  const [old, before] = [variation.value, currentCase.value];
  const letters = new Set(formulasOf(changed).flatMap(lettersIn));
  if (letters.size > 1)
    throw new InputError(`There can be one parameter, and ${[...letters].join(" and ")} would be ${letters.size}.`);
  const [letter = changed.letter] = letters;
  const isNew = !old || letter !== old.letter || edgesOfVariation(changed) !== before.shape.length;
  // The usual curves give way to those that suit the new letter. Typed ones stay if they can.
  const typed = changed.plotted.filter((one) => !isUsual(one) && isOfShape(one, edgesOfVariation(changed)));
  const plotted = isNew ? [...usualPlotted(changed), ...typed].slice(0, MOST_CHOSEN) : changed.plotted;
  const named = { ...changed, letter, plotted };
  const next =
    (isNew || hasMoved(old, named)) && letters.size > 0 ? withSuggestedRange(named, before) : withValidValue(named);
  caseAt(next, next.value, context.note);
  batch(() => {
    editVariation(next);
    editView({ frame: null, ...(reshapes && { nonObtuse: false }) });
  });
}

/** A pasted list, if it has a letter where a number should be. */
function listWithLetter(group: Group, text: string, context: Context): (Field | null)[] | null {
  const [letter, other] = lettersInList(text);
  if (!letter || other) return null;
  const read = (plain: string) =>
    group === "start" ? readPointItems(plain, context) : SHAPE_FIELDS[group](plain, context);
  try {
    const fields = fieldsOfList(text, { letter, from: 0, to: 1 }, read);
    return !fields.some(isFormula) ? null : group === "angles" ? [...fields, 1] : fields;
  } catch (error) {
    if (error instanceof TwoReadings) throw error;
    return null;
  }
}

function isOneFormula(text: string, measure: Measure): boolean {
  try {
    return isFormula(fieldFrom(text, measure, {}));
  } catch (error) {
    return error instanceof TwoReadings;
  }
}

/** Fields that take formulas as well. Whatever has no letter, in fields that hold none, goes to the `plain` entry. */
export const withFormulas = (group: Group, plain: Entry): Entry => ({
  apply(typed, context) {
    const read = new Map([...typed].map(([i, text]) => [i, fieldFrom(text, measureOf(group, i), context)]));
    const old = fieldsIn(group);
    if (![...old, ...read.values()].some(isFormula) && !(group === "start" && variation.value))
      return plain.apply(typed, context);
    const fields = old.map((field, i) => read.get(i) ?? field);
    putFields(group, group === "angles" ? withSpareAngle(fields, [...typed.keys()]) : fields, context);
  },
  applyList(text, index, context) {
    if (lettersIn(text).length === 1 && isOneFormula(text, measureOf(group, index))) return false;
    // A list of vertices is taken in any of the shape's fields.
    for (const form of group === "start" ? [group] : new Set([group, "vertices"] as const)) {
      const fields = listWithLetter(form, text, context);
      if (!fields) continue;
      putFields(form, fields, context);
      return true;
    }
    return isSeveral(text) && plain.applyList(text, index, context);
  },
});

/** The same for a rule's numbers, such as the speeds. */
export function ruleWithFormulas(name: RuleName, plain: Entry): { fields: Field[]; entry: Entry } {
  const given = listOf(formulas.value?.rules ?? rules.value, name);
  const fields = sizesFor(edges.value).map((robot) => given[robot - 1] ?? 1);
  function put(next: Field[], context: Context): void {
    const base = variation.value ?? constantVariation(currentCase.value, "u");
    putVariation({ ...base, rules: { ...base.rules, [name]: next } }, context, false);
  }
  const entry: Entry = {
    apply(typed, context) {
      const next = fields.map((field, i) =>
        typed.has(i) ? fieldFrom(typed.get(i)?.trim() || "1", "length", context) : field,
      );
      if (next.some(isFormula)) put(next, context);
      else plain.apply(typed, context);
    },
    applyList(text, index, context) {
      const [letter] = lettersInList(text);
      if (!letter) return plain.applyList(text, index, context);
      if (isOneFormula(text, "length")) return false;
      put(fieldsOfList(text, { letter, from: 0, to: 1 }, (list) => readNumberItems(list, context)) as Field[], context);
      return true;
    },
  };
  return { fields, entry };
}

/** Takes vertices with a letter that were pasted on the screen itself. */
export function pasteFormulas(text: string): boolean {
  const fields = listWithLetter("vertices", text, {});
  if (fields) putFields("vertices", fields, {});
  return fields !== null;
}
