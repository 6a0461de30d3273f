// Numbers and names as people read them.

import { ticks } from "d3-array";
import { formatWithin } from "../geometry/digits.ts";
import { distance, type Point } from "../geometry/point.ts";
import { anglesAround, longestSide, nounFor, type Polygon, sidesAround } from "../geometry/polygon.ts";
import { SAME_COST } from "../geometry/tolerances.ts";
import type { Degrees } from "../geometry/units.ts";

const minus = (text: string): string => text.replace(/-/g, "−");

/** Smaller values, and smaller differences, are written with an exponent. */
const LEAST_PLAIN_VALUE = 1e-4;
const LEAST_PLAIN_DIFFERENCE = 1e-3;
/** A coordinate below this fraction of the longest side is taken for a rounded zero. */
const COORDINATE_NOISE = 1e-14;

/** With `digits` significant figures, zeros kept, so that a column of them stays still as it changes. */
export function formatNumber(value: number, digits = 5): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < LEAST_PLAIN_VALUE || size >= 10 ** digits))
    return minus(value.toExponential(Math.max(1, digits - 2)).replace("e+", "e"));
  return minus(size >= 0.1 && size < 1 ? value.toFixed(digits - 1) : value.toPrecision(digits));
}

/** Without trailing zeros, and fit to be typed back. */
export const formatShort = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)));

/** A sliver's angles get more decimals, or it would seem to have two right angles. */
export function formatAngles(angles: readonly Degrees[]): string {
  const decimals = Math.min(...angles) < 1 ? 4 : 2;
  return angles.map((degrees) => `${Number(degrees.toFixed(decimals))}°`).join(", ");
}

export const formatPercent = (fraction: number): string => `${formatShort(100 * fraction, fraction < 0.1 ? 2 : 3)}%`;

/** How much slower than the best. */
export const formatExcess = (cost: number, best: number): string =>
  cost <= best * (1 + SAME_COST) ? "best" : best > 0 ? `+${formatPercent(cost / best - 1)}` : "slower";

/** A difference with its sign. One that is no larger than `noise` is shown as 0. */
export function formatDifference(difference: number, noise = 0): string {
  const size = Math.abs(difference);
  if (size <= noise) return "0";
  return `${difference < 0 ? "−" : "+"}${size < LEAST_PLAIN_DIFFERENCE ? minus(size.toExponential(1)) : formatNumber(size, 4)}`;
}

/** A count with commas between its thousands. It does not use Intl, whose first use takes as long as the first picture. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");

export const formatCount = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : noun.endsWith("ch") ? "es" : "s"}`;

/** "a, b and c". `Intl.ListFormat` would do it, but takes half a frame to load. */
export const formatList = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");

export const fleetTitle = (robots: number): string => formatCount(robots, "robot");

export const formatDuration = (seconds: number): string =>
  seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;

/** About `count` round values between two ends. */
export const ticksBetween = (low: number, high: number, count: number): number[] => ticks(low, high, count);

/** Enough decimals to tell neighbouring ticks apart, and no more. */
export const formatTick = (value: number): string => minus(formatShort(value, 12));

export const shorten = (text: string, length: number): string => {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, Math.max(1, length - 1)).join("")}…` : text;
};

/** The digits on which both ends of an enclosure agree, once rounded. */
export function formatCertain({ lower, upper }: { lower: number; upper: number }): string {
  for (let decimals = 9; decimals > 0; decimals--)
    if (lower.toFixed(decimals) === upper.toFixed(decimals) && upper - lower <= 10 ** -decimals)
      return lower.toFixed(decimals);
  return `${lower.toFixed(2)} to ${upper.toFixed(2)}`;
}

/** A triangle by its angles, and a polygon by its kind too. */
export function formatShape(shape: Polygon): string {
  const angles = anglesAround(shape);
  if (shape.length === 3) return formatAngles(angles);
  const sides = sidesAround(shape).map((side) => distance(...side));
  const [evenSides, evenAngles] = [sides, angles].map(
    (values) => Math.min(...values) >= Math.max(...values) * (1 - SAME_COST),
  );
  const special = evenSides && evenAngles ? "Square" : evenSides ? "Rhombus" : "Rectangle";
  if (shape.length === 4 && (evenSides || evenAngles)) return special;
  const noun = nounFor(shape.length);
  return evenSides && evenAngles ? `Regular ${noun}` : capitalised(noun);
}

/** With zero for a coordinate that is zero but for rounding. */
export function withoutNoise([x, y]: Point, shape: Polygon): Point {
  const noise = COORDINATE_NOISE * longestSide(shape);
  return [Math.abs(x) < noise ? 0 : x, Math.abs(y) < noise ? 0 : y];
}

export const capitalised = (text: string): string => text.replace(/./, (letter) => letter.toUpperCase());

/** A date with its time of day, as the user's system writes them. */
export const formatTime = (time: string | number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** A point of a shape, with digits that follow the shape's size. */
export const formatPointIn = (shape: Polygon, point: Point): string =>
  `(${withoutNoise(point, shape)
    .map((value) => formatWithin(value, longestSide(shape), 9))
    .join(", ")})`;
