// Triangles and starts from what was typed. Unlike the package's functions, these allow for rounded digits.

import { InputError, quote } from "../errors.ts";
import { fromAngles, fromSides } from "../geometry/construct.ts";
import { MOST_EDGES, requireShape } from "../geometry/convex.ts";
import {
  followPoint,
  NAMED_POINTS,
  namedPoint,
  type PointName,
  pointNamesFor,
  requirePointName,
} from "../geometry/named-points.ts";
import { distance, type Point, samePoint } from "../geometry/point.ts";
import { longestSide, nearestInside, nounFor, type Polygon, vertexName } from "../geometry/polygon.ts";
import { EXACT_ANGLE_SUM } from "../geometry/tolerances.ts";
import { isTriangle, type Triangle } from "../geometry/triangle.ts";
import { requireStart } from "../geometry/validate.ts";
import { formatPointIn, formatShort } from "./format.ts";
import { type Item, readList } from "./lists.ts";
import type { Reading } from "./number.ts";
import { type Context, type Note, roundingOf } from "./numerals.ts";
import { readPairs, readPoint, readPoints } from "./points.ts";

/** A typed start this far outside, as a fraction of the longest side, is taken to mean the boundary. */
const START_SLACK = 1e-3;
/** Three angles whose sum is this near to π were typed in radians. */
export const RADIAN_SUM_SLACK = 0.02;

export const SIDE_NAMES = [
  ["a", "bc", "cb"],
  ["b", "ca", "ac"],
  ["c", "ab", "ba"],
];
export const ANGLE_NAMES = [
  ["a", "alpha", "α"],
  ["b", "beta", "β"],
  ["c", "gamma", "γ"],
];

export function parseVertices(text: string, context: Context = {}): Polygon {
  const points = readPoints(text, context);
  if (points.length < 3)
    throw new InputError(
      `${quote(text)} is not three vertices but ${points.length}. Write it like (0, 3), (0, 0), (4, 0).`,
    );
  return requireShape(points);
}

/** The vertices in pasted text, or null if it is a table or an export instead. Throws if it is bad vertices. */
export function pastedShape(text: string, context: Context): Polygon | null {
  try {
    return parseVertices(text, context);
  } catch (error) {
    const [first = "", second] = text.trim().split("\n");
    const hasHeader = second !== undefined && /\p{L}/u.test(first) && !/[([{].*\d/.test(first);
    if (hasHeader || /"format"/.test(text.slice(0, 200))) return null;
    throw error;
  }
}

/** Items with names go where their names say. */
function byName(items: readonly Item[], names: string[][]): (Item | undefined)[] | null {
  if (items.every(({ name }) => name === null)) return null;
  const placed = names.map((spellings) => items.find(({ name }) => spellings.includes(name ?? "")));
  if (placed.filter(Boolean).length === items.length) return placed;
  throw new InputError(`Give each its own name, like ${names.map(([name]) => `${name} = …`).join(", ")}, or none.`);
}

function readSides(text: string, context: Context): Item[] {
  const items = readList(text, "length", "5, 4, 3", context, 3);
  return (byName(items, SIDE_NAMES) ?? items).filter((item) => item !== undefined);
}

export const parseSides = (text: string, context: Context = {}): Triangle =>
  fromSides(readSides(text, context).map(({ value }) => value));

/** Whether three angles make 180°, but for the rounding of their digits. A whole number has the digits of the others. */
export function sumTo180(angles: readonly Reading[]): boolean {
  const finest = Math.min(...angles.map(({ slack }) => slack || Infinity));
  const slack = finest === Infinity ? 0 : angles.reduce((sum, angle) => sum + (angle.slack || finest), 0);
  return Math.abs(angles.reduce((sum, { value }) => sum + value, -180)) <= slack + EXACT_ANGLE_SUM;
}

/** Angles such as 1.047 and 0.785 are a sliver in degrees, and an ordinary triangle in radians. Halves are taken as degrees. */
export function requireUnitIfLikeRadians(angles: readonly Reading[]): void {
  const values = angles.map(({ value }) => value);
  const areLikeRadians =
    values.reduce((sum, value) => sum + value, 0) < Math.PI &&
    values.every((value) => value > 0.1) &&
    values.some((value) => !Number.isInteger(2 * value));
  if (!areLikeRadians || angles.some(({ hasUnit }) => hasUnit)) return;
  const spelt = (unit: string): string => values.map((value) => formatShort(value, 12) + unit).join(", ");
  throw new InputError(`${spelt("")} could be in degrees or in radians. Write ${spelt("°")} or ${spelt(" rad")}.`);
}

/** A, B and C, from all three or any two. */
export function settleAngles(given: readonly (Reading | undefined)[], note?: Note): number[] {
  const known = given.filter((angle) => angle !== undefined);
  const values = known.map(({ value }) => value);
  const total = values.reduce((sum, value) => sum + value, 0);
  if (known.length === 2) {
    requireUnitIfLikeRadians(known);
    if (given[0] && total >= 180)
      throw new InputError(`Impossible angles: two of them sum to ${formatShort(total, 10)}° already.`);
    return given[0] ? given.map((angle) => angle?.value ?? 180 - total) : values;
  }
  if (known.length === 3 && Math.abs(total - Math.PI) < RADIAN_SUM_SLACK)
    throw new InputError(
      `The angles sum to π, so they look like radians. Say so, like ${formatShort(values[0] ?? 0)} rad.`,
    );
  if (known.length !== 3 || Math.abs(total - 180) <= EXACT_ANGLE_SUM || !sumTo180(known)) return values;
  note?.(`The angles sum to ${formatShort(total, 10)}°, as rounded ones may, and were rescaled to 180°.`);
  return values.map((value) => (value * 180) / total);
}

function readAngles(text: string, context: Context): (Item | undefined)[] {
  const items = readList(text, "angle", "60, 45", context);
  return byName(items, ANGLE_NAMES) ?? (items.length === 2 ? [undefined, ...items] : items);
}

export const parseAngles = (text: string, context: Context = {}): Triangle =>
  fromAngles(settleAngles(readAngles(text, context), context.note));

function counted<T>(items: T[], isRight: boolean, wanted: string): T[] {
  if (isRight) return items;
  throw new InputError(`Give ${wanted}.`);
}

/** Each cuts a list into a shape's fields, without asking whether they make a shape. An angle that is not given is undefined. */
export const SHAPE_FIELDS = {
  vertices(text, context) {
    const pairs = readPairs(text, context);
    return counted(pairs.flat(), pairs.length >= 3 && pairs.length <= MOST_EDGES, `three to ${MOST_EDGES} vertices`);
  },
  sides(text, context) {
    const sides = readSides(text, context);
    return counted(sides, sides.length === 3, "three sides a, b, c");
  },
  angles(text, context) {
    const angles = readAngles(text, context);
    return counted(angles, angles.length === 3 && angles.filter(Boolean).length > 1, "two or three angles");
  },
} satisfies Record<string, (text: string, context: Context) => (Item | undefined)[]>;

export function settleStart(shape: Polygon, typed: Point, note?: Note): Point {
  try {
    return requireStart(shape, typed);
  } catch (error) {
    const allowed = START_SLACK * longestSide(shape);
    const nearest = nearestInside(shape, typed);
    if (!(distance(typed, nearest) <= allowed)) throw error;
    const corner = shape.findIndex(
      (vertex) =>
        distance(vertex, typed) <= allowed &&
        typed.every(
          (value, axis) => Math.abs(value - vertex[axis as 0 | 1]) <= (roundingOf(String(value)) || allowed / 100),
        ),
    );
    const place = corner < 0 ? "the boundary" : `vertex ${vertexName(corner)}`;
    note?.(
      `The start ${formatPointIn(shape, typed)} is just outside the ${nounFor(shape.length)}, and was moved onto ${place}.`,
    );
    return shape[corner] ?? nearest;
  }
}

export const isPointText = (text: string): boolean => /[\p{Nd},;([{]|^[^\p{L}]*$/u.test(text);

/** A start given as a point or by name. */
export function parseStart(
  shape: Polygon,
  text: string,
  context: Context = {},
): { start: Point; startName: PointName | null } {
  if (isPointText(text)) return { start: settleStart(shape, readPoint(text, context), context.note), startName: null };
  if (!isTriangle(shape)) {
    const start = namedPoint(shape, text);
    return {
      start,
      startName: pointNamesFor(shape).find((name) => samePoint(start, followPoint(shape, name))) ?? null,
    };
  }
  const startName = requirePointName(text);
  return { start: requireStart(shape, NAMED_POINTS[startName].locate(shape)), startName };
}
