// The quantities of a varied case against its parameter, and their chart.
import type { Point } from "../geometry/point.ts";
import { formatNumber, formatShort } from "../notation/format.ts";
import { type CaseQuantity, titleOf, type Value } from "../problem/case-quantities.ts";
import { type Plot, spanOf } from "./plot.ts";
import type { Variation } from "./variation.ts";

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
  /** It is the greatest or least of the whole range, and not just of its neighbourhood. */
  overall: boolean;
  /** How many decimals of `at` the search could tell. */
  decimals: number;
  /** The curve is level here, so that other places are as good. */
  level: boolean;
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

const DIGITS = { value: 7, place: 6 };

export const peakValue = ({ value }: Peak): string => formatNumber(value, DIGITS.value);

export const formatPlace = (at: number): string => formatShort(at, DIGITS.place).replace("-", "−");

/** "u = 85.7439", to the digits that are known. */
export function peakPlace(letter: string, { at, decimals, level }: Peak): string {
  if (level) return `${letter} = ${formatPlace(at)} and nearby`;
  return `${letter} = ${formatPlace(Math.round(at * 10 ** decimals) / 10 ** decimals)}`;
}

/** The cause in a reason, without the advice or the numbers that follow it. */
const briefly = (reason: string): string => reason.replace(/ \([^)]*\)/, "").split(/[:.,] /)[0] ?? "";

export function plotOfCurve({ letter, from, to }: Pick<Variation, "letter" | "from" | "to">, curve: Curve): Plot {
  const { quantities, samples, gaps, peaks, changes } = curve;
  const known = [
    ...samples.flatMap(({ values }) => values.filter((value) => value !== null)),
    ...peaks.map(({ value }) => value),
  ];
  const [minY, maxY] = spanOf(
    known.reduce((p, q) => Math.min(p, q), Infinity),
    known.reduce((p, q) => Math.max(p, q), -Infinity),
  );
  const names = quantities.map(titleOf);
  return {
    title: `${names.join(", ")} against ${letter}`,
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
      at: [peak.at, peak.value],
      greatest: peak.greatest,
      text: peak.overall ? peakValue(peak) : "",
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
