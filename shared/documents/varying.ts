// Making and changing a variation: from typed formulas, from a drag, and from the two shortcuts.

import { sum, tickStep } from "d3-array";
import { InputError } from "../errors.ts";
import { type Bounds, boundsOf, cornersOf, heightOf, widthOf } from "../geometry/box.ts";
import { clamp, distance, type Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { longestSide, sameShape } from "../geometry/polygon.ts";
import type { Segment } from "../geometry/segment.ts";
import { least } from "../geometry/sequence.ts";
import { MOST_LIKELY_RADIANS } from "../notation/evaluate.ts";
import { parseNumber } from "../notation/number.ts";
import type { Case } from "../problem/case.ts";
import { type CaseQuantity, worstOf } from "../problem/case-quantities.ts";
import { ratioName } from "../problem/quantities.ts";
import { effectsOf, RULE_NAMES, RULES, rulesField, wordsForRule } from "../problem/rules.ts";
import { formatPlace } from "./curve.ts";
import { type Handle, positionOf } from "./editing.ts";
import { isSearchedStart } from "./start-names.ts";
import {
  caseIfAny,
  casesOver,
  edgesOfVariation,
  type Field,
  formulasOf,
  isFormula,
  type StartRule,
  shapeVaries,
  startFormulas,
  type Variation,
  valuesOver,
  whyNoCase,
} from "./variation.ts";
import { NUMERIC_RULES, ruleFormulas, type VariedRules } from "./varied-rules.ts";

export const startRuleOf = ({ shape, start, startName }: Case): StartRule =>
  isSearchedStart(startName)
    ? { kind: "searched", quantity: startName }
    : startName
      ? { kind: "named", name: startName }
      : { kind: "carried", within: shape, at: start };

/** A larger polygon's worst case is too slow to plot unasked. */
const MOST_EDGES_SEARCHED = 5;

const onlyRulesVary = (variation: Variation): boolean =>
  formulasOf(variation).length === ruleFormulas(variation.rules).length;

export function usualPlotted(variation: Variation): CaseQuantity[] {
  const edges = edgesOfVariation(variation);
  const ratio = ratioName(1, edges);
  if (onlyRulesVary(variation)) return ["R1", "R2", `R${edges}`];
  return shapeVaries(variation) && edges <= MOST_EDGES_SEARCHED ? [ratio, worstOf(ratio)] : [ratio];
}

/** A case as a variation in which nothing varies yet. */
export const constantVariation = (given: Case, letter: string): Variation => ({
  letter,
  from: 0,
  to: 1,
  value: 0,
  form: "vertices",
  fields: given.shape.flat(),
  start: startRuleOf(given),
  ...rulesField(given.rules),
  plotted: [],
});

const withPlotted = (variation: Variation): Variation => ({ ...variation, plotted: usualPlotted(variation) });

/** Where the function is least: among even samples, and then ever more finely around the best. */
function leastOver(range: { from: number; to: number }, cost: (value: number) => number): number {
  let best = least(valuesOver(range, 40), cost);
  for (let reach = (range.to - range.from) / 40, round = 0; round < 7; round++, reach /= 4) {
    const around = { from: Math.max(range.from, best - reach), to: Math.min(range.to, best + reach) };
    best = least([best, ...valuesOver(around, 8)], cost);
  }
  return best;
}

const gapBetween = (variation: Variation, measure: (given: Case) => number) => (value: number) => {
  const given = caseIfAny(variation, value);
  return given ? measure(given) : Infinity;
};

/** Whether the letter is in one of a triangle's angles. */
export const standsForAngle = ({ form, fields }: Pick<Variation, "form" | "fields">): boolean =>
  form === "angles" && fields.slice(0, 3).some(isFormula);

/**
 * A range of round values that give cases, around the one whose case is most like `before`. That is where the slider starts,
 * so that typing a letter changes the picture as little as it can.
 */
export function withSuggestedRange({ radians: _, ...variation }: Variation, before: Case): Variation {
  const formulas = formulasOf(variation);
  const isAngle =
    standsForAngle(variation) || formulas.some((text) => /(?<![a-z])(?:sin|cos|tan|cot|sec|csc)(?!h)/i.test(text));
  const { speeds } = effectsOf(before);
  // A speed's range does not depend on the shape's size.
  const [size, offset] = onlyRulesVary(variation)
    ? [2 * Math.max(...speeds), 0]
    : [longestSide(before.shape), Math.max(...before.shape.flat().map(Math.abs))];
  const reach = offset + 2 * size;
  const unlikeness = gapBetween(
    variation,
    (given) =>
      sum(given.shape, (p, i) => distance(p, before.shape[i] ?? p)) +
      distance(given.start, before.start) +
      size * sum(effectsOf(given).speeds, (speed, i) => Math.abs(Math.log(speed / (speeds[i] ?? speed)))),
  );
  const isInRadians = formulas.some((text) => /rad|\.(?:sin|cos|tan)|\[/i.test(text));
  const span = isAngle ? (isInRadians ? 3 : 180) : size / 2;
  const wide = isAngle ? { from: 0, to: 2 * span } : { from: -reach, to: reach };
  // A formula such as 100u or u/100 needs a range of another size than the shape's.
  for (const factor of [1, 0.1, 10, 0.01, 100]) {
    const best = leastOver({ from: wide.from * factor, to: wide.to * factor }, unlikeness);
    if (unlikeness(best) === Infinity) continue;
    const step = isAngle && !isInRadians ? 5 * factor : tickStep(0, span * factor, 10);
    const round = (count: number): number => Number((count * step).toPrecision(12));
    const farthest = (way: 1 | -1): number => {
      let count = way > 0 ? Math.floor(best / step) : Math.ceil(best / step);
      while (Math.abs(round(count + way) - best) <= span * factor && !whyNoCase(variation, round(count + way)))
        count += way;
      return round(count);
    };
    const rounded = Number(best.toPrecision(4));
    const value = whyNoCase(variation, rounded) ? best : rounded;
    const [from, to] = [Math.min(value, farthest(-1)), Math.max(value, farthest(1))];
    return from < to
      ? { ...variation, from, to, value }
      : { ...variation, from: value - step, to: value + step, value };
  }
  throw new InputError(
    `No value of ${variation.letter} was found that gives a case. ${whyNoCase(variation, span / 3)}`,
  );
}

/** Values to try for a case: first even ones, then finer ones, and some ever nearer to zero and to each end. */
function* trialsIn({ from, to }: Variation): Generator<number[]> {
  yield valuesOver({ from, to }, 200);
  const distances = Array.from({ length: 300 }, (_, i) => (to - from) * 1.1 ** -i);
  const near = [from, 0, to].flatMap((place) => distances.flatMap((by) => [place - by, place + by]));
  yield [...valuesOver({ from, to }, 2000), ...near.filter((value) => value >= from && value <= to)];
}

/** With the slider moved out of a gap, if it is in one. Throws if no value that is tried gives a case. */
export function withValidValue(variation: Variation): Variation {
  const { letter, from, to } = variation;
  const value = Math.min(to, Math.max(from, variation.value));
  if (!whyNoCase(variation, value)) return { ...variation, value };
  for (const trials of trialsIn(variation)) {
    const valid = trials.filter((trial) => !whyNoCase(variation, trial));
    if (valid.length > 0) return { ...variation, value: least(valid, (other) => Math.abs(other - value)) };
  }
  const [low, high] = [from, to].map((end) => formatPlace(end, variation));
  throw new InputError(
    `For ${letter} from ${low} to ${high}, none of the values tried gives a case. ${whyNoCase(variation, (from + to) / 2)}`,
  );
}

/** The sizes of the arguments of sin, cos and tan that have the letter and no unit, at a few of its values. */
function bareAnglesIn(variation: Variation): number[] {
  const { letter, radians } = variation;
  const angles: number[] = [];
  const onBareAngle = (degrees: number): unknown => angles.push(Math.abs(degrees));
  for (const formula of formulasOf(variation))
    for (const value of valuesOver(variation, 4)) {
      try {
        parseNumber(formula, "angle", { parameter: { letter, value, radians, onBareAngle }, firstReading: true });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  return angles;
}

/** Whether the letter is a number of degrees inside sin, cos or tan. */
export const turnsInDegrees = (variation: Variation): boolean => bareAnglesIn(variation).length > 0;

/** For a range that has no unit: throws if all that it gives to sin, cos or tan is small enough to be meant in radians. */
export function requireClearUnit(variation: Variation): void {
  const { letter, from, to } = variation;
  const angles = bareAnglesIn(variation);
  if (standsForAngle(variation) || angles.length === 0 || angles.some((angle) => !(angle <= MOST_LIKELY_RADIANS)))
    return;
  const end = formatPlace(to, variation);
  throw new InputError(
    `${letter} from ${formatPlace(from, variation)} to ${end} could be in degrees or in radians. Write ${end}° or ${end} rad.`,
  );
}

/** The variation after the case has been edited by other means than its formulas, or undefined if none of them is left. */
export function afterEdit(variation: Variation, before: Case, after: Case): Variation | undefined {
  let next = variation;
  if (sameShape(before.shape, after.shape)) next = { ...next, start: startRuleOf(after) };
  else if (before.shape.length !== after.shape.length) return undefined;
  else {
    const [old, now] = [before.shape.flat(), after.shape.flat()];
    const keeps = next.form === "vertices" && next.fields.every((field, i) => !isFormula(field) || old[i] === now[i]);
    next = {
      ...next,
      form: "vertices",
      fields: now.map((value, i) => (keeps && isFormula(next.fields[i]) ? next.fields[i] : value)),
    };
    if (next.start.kind === "carried") next = { ...next, start: startRuleOf(after) };
  }
  return formulasOf(next).length > 0 ? next : undefined;
}

/** Whether a formula decides where the handle is, so that it cannot be dragged freely. */
export function isBound(variation: Variation, handle: Handle): boolean {
  const { form, fields } = variation;
  if (handle === "start") return startFormulas(variation).length > 0;
  return form === "vertices" ? fields.slice(2 * handle, 2 * handle + 2).some(isFormula) : shapeVaries(variation);
}

/** The value at which the handle comes nearest to a point, or null if the parameter does not move it. */
export function valueNearest(variation: Variation, handle: Handle, to: Point): number | null {
  const places = casesOver(variation, 6).map(({ given }) => positionOf(given, handle));
  if (places.length > 1 && places.every((place) => distance(place, places[0]!) === 0)) return null;
  return leastOver(
    variation,
    gapBetween(variation, (given) => distance(positionOf(given, handle), to)),
  );
}

/** A frame that holds the shape at every value, but for any at which it is far larger than usual. */
export function steadyFrame(variation: Variation): Bounds | null {
  const sizeOf = ({ shape }: Case): number => Math.max(widthOf(boundsOf(shape)), heightOf(boundsOf(shape)));
  const cases = casesOver(variation, 24)
    .map(({ given }) => given)
    .sort((p, q) => sizeOf(p) - sizeOf(q));
  const middle = cases[cases.length >> 1];
  return middle
    ? boundsOf(cases.filter((one) => sizeOf(one) <= 2 * sizeOf(middle)).flatMap(({ shape }) => shape))
    : null;
}

/** The least height of a varied shape's frame, as a share of its width, and the other way round. The panels then keep their layout. */
const LEAST_ASPECT = 0.8;
/** How much of a change in the shape's size is left to be seen. The frame follows the rest. */
const SEEN_GROWTH = 0.12;

/**
 * The part of a steady frame that suits one of its shapes. It changes continuously with the shape, so sliding is smooth, and it
 * is the whole frame if only the start moves.
 */
export function frameWithin(steady: Bounds, shape: Polygon): Bounds {
  const [own, whole] = [boundsOf(shape), boundsOf([...cornersOf(steady), ...shape])];
  function span(from: number, to: number, across: number, least: number, most: number): [number, number] {
    const needed = Math.min(most - least, Math.max(to - from, LEAST_ASPECT * across));
    const length = needed * ((most - least) / needed) ** SEEN_GROWTH;
    const start = clamp((from + to - length) / 2, least, most - length);
    return [start, start + length];
  }
  const [minX, maxX] = span(own.minX, own.maxX, heightOf(own), whole.minX, whole.maxX);
  const [minY, maxY] = span(own.minY, own.maxY, widthOf(own), whole.minY, whole.maxY);
  return { minX, minY, maxX, maxY };
}

/** The field that goes evenly from one number to another as t goes from 0 to 1. Twelve digits keep a start on its edge. */
function evenly(from: number, to: number, size: number): Field {
  const short = (value: number): number => (Math.abs(value) < 1e-13 * size ? 0 : Number(value.toPrecision(12)));
  const [first, slope] = [short(from), short(to - from)];
  if (slope === 0) return from;
  const term = Math.abs(slope) === 1 ? "t" : `${Math.abs(slope)}*t`;
  return first === 0 ? `${slope < 0 ? "-" : ""}${term}` : `${first} ${slope < 0 ? "-" : "+"} ${term}`;
}

const evenStart = ([p, q]: Segment, size: number): StartRule => ({
  kind: "fields",
  fields: [evenly(p[0], q[0], size), evenly(p[1], q[1], size)],
});

export const startAlong = (given: Case, segment: Segment): Variation =>
  withPlotted({ ...constantVariation(given, "t"), value: 0.5, start: evenStart(segment, longestSide(given.shape)) });

/** Speeds go evenly from one case's to the other's.  */
function evenRules(from: Case, to: Case): VariedRules | undefined {
  const [first, last] = [effectsOf(from).speeds, effectsOf(to).speeds];
  const speeds = first.map((speed, robot) => evenly(speed, last[robot] ?? speed, speed));
  return speeds.some(isFormula) ? { ...from.rules, speeds } : from.rules;
}

/** From one case at t = 0 to another, with as many vertices, at t = 1. */
export function morph(from: Case, to: Case): Variation {
  const others = RULE_NAMES.filter((name) => !NUMERIC_RULES.includes(name));
  const differing = others.find((name) => wordsForRule(from.rules, name) !== wordsForRule(to.rules, name));
  if (differing)
    throw new InputError(
      `The two cases differ in the rule “${RULES[differing].title}”, which cannot change by degrees.`,
    );
  const [size, goal] = [longestSide(from.shape), to.shape.flat()];
  const rules = evenRules(from, to);
  const variation = withPlotted({
    ...constantVariation(from, "t"),
    ...(rules && { rules }),
    fields: from.shape.flat().map((value, i) => evenly(value, goal[i] ?? value, size)),
    start:
      from.startName && from.startName === to.startName ? startRuleOf(from) : evenStart([from.start, to.start], size),
  });
  if (formulasOf(variation).length === 0) throw new InputError("The two cases are the same.");
  return variation;
}
