// The quantities of a varied case against its parameter, and their chart.

import { formatWithin } from "../geometry/digits.ts";
import { clamp, type Point } from "../geometry/point.ts";
import { formatNumber } from "../notation/format.ts";
import { type CaseQuantity, titleOf, type Value } from "../problem/case-quantities.ts";
import { type Plot, spanOf } from "./plot.ts";
import type { Variation } from "./variation.ts";
import { variedRulesInWords } from "./varied-rules.ts";

export interface Sample {
  at: number;
  /** It is one of the evenly spaced samples, and not one that was added at a bend. */
  even: boolean;
  values: Value[];
}

/** A stretch of the range that gives no case. */
export interface Gap {
  from: number;
  to: number;
  reason: string;
}

export interface Peak {
  quantity: CaseQuantity;
  at: number;
  value: number;
  greatest: boolean;
  /** It is the greatest or least of the whole range, or one of several equal ones. */
  overall: boolean;
  /** How many decimals of `at` the search could tell. */
  decimals: number;
  /** The ends of a stretch on which the curve keeps this value. */
  level?: [number, number];
  /** The curve has not turned where the cases end. If it is unbounded, `value` is only where the search stopped. */
  unfinished?: "at a gap" | "unbounded";
}

/** A place at which the critical route changes. */
export interface Change {
  quantity: CaseQuantity;
  at: number;
  from: string;
  to: string;
}

export interface Curve {
  quantities: CaseQuantity[];
  /** In order of `at`. */
  samples: Sample[];
  gaps: Gap[];
  peaks: Peak[];
  changes: Change[];
  /** How much of the tracing is done. */
  fraction: number;
}

export const USUAL_STEPS = 100;
export const MOST_STEPS = 10_000;
export const FOUND_BY_SEARCH = "Peaks and changes are found by search, which can miss what lies between two samples.";

/** As a fraction of the range: a gap that is narrower is shown as one place. */
export const NARROW_GAP = 1e-4;

type Range = Pick<Variation, "letter" | "from" | "to">;

/** The range without any gaps at its ends. It may be far narrower, and findings are searched for and shown as finely as it needs. */
export function rangeOfCases({ letter, from, to }: Range, gaps: readonly Gap[]): Range {
  const [first, last] = [gaps[0], gaps.at(-1)];
  return { letter, from: first?.from === from ? first.to : from, to: last?.to === to ? last.from : to };
}

const DIGITS = { value: 7, place: 6 };

const stillGoing = ({ greatest }: Peak): string => `still ${greatest ? "growing" : "falling"}`;

export const peakValue = (peak: Peak): string =>
  peak.unfinished === "unbounded" ? "no bound" : formatNumber(peak.value, DIGITS.value);

/** The decimals that give the range's width this many digits. */
const decimalsFor = ({ from, to }: Range, digits: number): number =>
  digits - 1 - Math.floor(Math.log10(to - from) + 1e-6);

const rounded = (value: number, decimals: number): number => Math.round(value * 10 ** decimals) / 10 ** decimals;

/** A value of the parameter, fit to be typed back. It has more than the usual digits where the range is narrow beside it. */
export const typedPlace = (at: number, range: Range): string =>
  rounded(at, decimalsFor(range, 12)) === 0 ? "0" : formatWithin(at, range.to - range.from, DIGITS.place);

export const formatPlace = (at: number, range: Range): string => typedPlace(at, range).replace(/-/g, "−");

/** A value in a film's caption, with as many decimals in every frame. */
export const formatFrame = (at: number, range: Range): string =>
  at.toFixed(clamp(decimalsFor(range, 4), 0, 20)).replace("-", "−");

/** "at u = 85.7439", to the digits that are known. */
export function peakPlace(range: Range, peak: Peak): string {
  const { at, decimals, level, unfinished } = peak;
  const shown = (place: number, known: number): string => formatPlace(rounded(place, known), range);
  if (level) return `from ${range.letter} = ${level.map((end) => shown(end, decimalsFor(range, 4))).join(" to ")}`;
  if (!unfinished) return `at ${range.letter} = ${shown(at, decimals)}`;
  return `at ${range.letter} = ${shown(at, decimalsFor(range, 5))}, and ${stillGoing(peak)} there`;
}

export function describeGap(range: Range, { from, to, reason }: Gap): string {
  const shown = (at: number): string => formatPlace(rounded(at, decimalsFor(range, 5)), range);
  const isNarrow = to - from < NARROW_GAP * (range.to - range.from);
  const where = isNarrow
    ? `at ${range.letter} = ${shown((from + to) / 2)}`
    : `from ${range.letter} = ${shown(from)} to ${shown(to)}`;
  return `No case ${where}. ${reason}`;
}

/** Of a curve with a pole, this fraction of the even samples may lie outside the chart. */
const HIDDEN_BESIDE_POLE = 0.1;

/** The values of one quantity that the chart must hold. */
function valuesToShow({ quantities, samples, peaks }: Curve, k: number): number[] {
  const own = peaks.filter(({ quantity }) => quantity === quantities[k]);
  const poles = own.filter(({ unfinished }) => unfinished === "unbounded");
  const sorted = samples
    .flatMap(({ even, values }) => (even || poles.length === 0 ? (values[k] ?? []) : []))
    .sort((p, q) => p - q);
  const hidden = (greatest: boolean): number =>
    poles.some((pole) => pole.greatest === greatest) ? Math.floor(HIDDEN_BESIDE_POLE * sorted.length) : 0;
  return [
    ...sorted.slice(hidden(false), sorted.length - hidden(true)),
    ...own.flatMap((peak) => (poles.includes(peak) ? [] : peak.value)),
  ];
}

/** The cause in a reason, without the advice or the numbers that follow it. */
const briefly = (reason: string): string => reason.replace(/ \([^)]*\)/, "").split(/[:.,] /)[0] ?? "";

export function plotOfCurve({ letter, from, to, rules }: Range & Pick<Variation, "rules">, curve: Curve): Plot {
  const { quantities, samples, gaps, peaks, changes } = curve;
  const known = quantities.flatMap((_, k) => valuesToShow(curve, k));
  const [minY, maxY] = spanOf(
    known.reduce((p, q) => Math.min(p, q), Infinity),
    known.reduce((p, q) => Math.max(p, q), -Infinity),
  );
  const names = quantities.map(titleOf);
  /** Of equal peaks only the first has a label. */
  function labelOf(peak: Peak): string {
    if (peak !== peaks.find(({ quantity, greatest }) => quantity === peak.quantity && greatest === peak.greatest))
      return "";
    return peak.unfinished === "unbounded" ? stillGoing(peak) : peakValue(peak);
  }
  return {
    title: `${names.join(", ")} against ${letter}`,
    ...(rules && { note: `With ${variedRulesInWords(rules)}` }),
    across: { title: letter, unit: "", limits: [from, to] },
    up: { title: names.length === 1 ? (names[0] ?? "") : "", unit: "" },
    frame: { minX: from, maxX: to, minY, maxY },
    series: quantities.map((quantity, k) => ({
      name: titleOf(quantity),
      colour: k,
      line: true,
      // The line passes through its peaks, which lie between the samples.
      points: [
        ...samples.map(({ at, values }) => ({ at, value: values[k] ?? null })),
        ...peaks.filter((peak) => peak.quantity === quantity),
      ]
        .sort((p, q) => p.at - q.at)
        .map(({ at, value }): Point | null => (value === null ? null : [at, value])),
    })),
    bands: gaps.map((gap) => ({ from: gap.from, to: gap.to, text: briefly(gap.reason) })),
    rules: changes.map((change) => ({ at: change.at, text: change.to, colour: quantities.indexOf(change.quantity) })),
    peaks: peaks.map((peak) => ({
      at: [peak.at, clamp(peak.value, minY, maxY)],
      greatest: peak.greatest,
      text: labelOf(peak),
      colour: quantities.indexOf(peak.quantity),
    })),
  };
}

/** A row for each even sample, under a header. */
export const curveRows = (
  letter: string,
  { quantities, samples }: Pick<Curve, "quantities" | "samples">,
): (string | number)[][] => [
  [letter, ...quantities],
  ...samples.filter(({ even }) => even).map(({ at, values }) => [at, ...values.map((value) => value ?? "")]),
];
