// The shapes of a sweep. With A ≥ B ≥ C a shape is a point (A, C) of the triangle with corners (60, 60), (90, 0), (180, 0).
// Stored sweeps number their rows by this order, so it must never change.

import { bisector } from "d3-array";
import { InputError } from "../errors.ts";
import { MOST_EDGES } from "../geometry/convex.ts";
import { formatWithin } from "../geometry/digits.ts";
import { clamp, type Point } from "../geometry/point.ts";
import { cyclic } from "../geometry/sequence.ts";
import { WHOLE_STEP } from "../geometry/tolerances.ts";
import type { Angles, Degrees } from "../geometry/units.ts";
import { holds } from "../problem/shortcuts.ts";
import { FAMILY_FORMULAS, type Family, familyOf } from "./families.ts";
import type { Range, SweepOptions } from "./sweep.ts";
import { numbersAt } from "./variation.ts";

/** Stands in for a smallest angle of zero. */
const SLIVER = 0.01;

/** Shapes with one largest angle, evenly spaced from smallest angle `top` down to `bottom`. */
export interface Column {
  largest: number;
  top: number;
  bottom: number;
  count: number;
  /** The number of its first shape. */
  first: number;
}

export interface Lattice {
  options: SweepOptions;
  size: number;
  /** Empty for a family. */
  columns: Column[];
}

export const placeOf = (angles: readonly number[]): Point => [Math.max(...angles), Math.min(...angles)];

const between = ([low, high]: Range, i: number, steps: number): number =>
  i === steps ? high : low + ((high - low) * i) / steps;
const topAt = (largest: number): number => (180 - largest) / 2;
const bottomAt = (largest: number): number => Math.max(0, 180 - 2 * largest);

function wholeColumns({ steps, obtuse }: SweepOptions): Omit<Column, "first">[] {
  const column = (largest: number, count: number): Omit<Column, "first"> => ({
    largest,
    top: topAt(largest),
    bottom: bottomAt(largest),
    count,
  });
  return [
    ...Array.from({ length: steps + 1 }, (_, i) => column(between([60, 90], i, steps), i + 1)),
    ...Array.from({ length: obtuse ? steps : 0 }, (_, i) => column(between([90, 180], i + 1, steps), steps - i)),
  ];
}

function windowColumns(
  { steps, obtuse }: SweepOptions,
  { largest, smallest }: NonNullable<SweepOptions["window"]>,
): Omit<Column, "first">[] {
  const across: Range = [
    Math.max(60, largest[0], topAt(smallest[1])),
    Math.min(obtuse ? 180 : 90, largest[1], 180 - 2 * smallest[0]),
  ];
  const height = Math.min(smallest[1], topAt(across[0])) - Math.max(smallest[0], bottomAt(across[1]));
  if (!(across[0] < across[1] && height > 0)) {
    const shown = (range: Range): string => range.map((end) => `${formatWithin(end)}°`).join(" to ");
    const hint = !obtuse && largest[1] > 90 ? " Include obtuse shapes to go past 90°." : "";
    throw new InputError(
      `The window of angles holds no area of shapes: largest ${shown(largest)}, smallest ${shown(smallest)}.${hint}`,
    );
  }
  return Array.from({ length: steps + 1 }, (_, i) => {
    const at = between(across, i, steps);
    const [top, bottom] = [Math.min(smallest[1], topAt(at)), Math.max(smallest[0], bottomAt(at))];
    return {
      largest: at,
      top,
      bottom,
      count: Math.max(0, Math.ceil(((top - bottom) / height) * steps - WHOLE_STEP)) + 1,
    };
  });
}

/** Undefined unless the rules tell the edges apart. A triangle then has no worst start, so its lattice needs no such half. */
export const relabelledHalf = (options: SweepOptions): Family["relabelled"] =>
  holds("symmetry", options.rules) ? undefined : familyOf(options)?.relabelled;

/** There are only so many regular polygons. */
const stepsOf = (options: SweepOptions): number =>
  options.kind === "regular" ? MOST_EDGES - 3 : options.steps * (relabelledHalf(options) ? 2 : 1);

export function latticeOf(options: SweepOptions): Lattice {
  if (options.kind !== "shapes") {
    if (options.window) throw new InputError("A window of angles applies to a sweep of all shapes, not to a family.");
    return { options, size: stepsOf(options) + 1, columns: [] };
  }
  let size = 0;
  const columns = (options.window ? windowColumns(options, options.window) : wholeColumns(options)).map((column) => {
    size += column.count;
    return { ...column, first: size - column.count };
  });
  return { options, size, columns };
}

/** A family's parameter runs over this. */
export function familyRange(options: SweepOptions): Range {
  const [low, high] = familyOf(options)?.range ?? [0, options.kind === "right" ? 45 : options.obtuse ? 180 : 90];
  return [low, relabelledHalf(options)?.parameter(low) ?? high];
}

export function familyParameter(options: SweepOptions, index: number): number {
  const [family, half, { steps }] = [familyOf(options), relabelledHalf(options), options];
  if (!family || !half) return clamp(between(familyRange(options), index, stepsOf(options)), SLIVER, 180 - 2 * SLIVER);
  return index <= steps
    ? between(family.range, index, steps)
    : half.parameter(between(family.range, 2 * steps - index, steps));
}

/** What a sweep's row begins with. */
export const headOfRow = (lattice: Lattice, index: number): readonly number[] =>
  familyOf(lattice.options) ? [familyParameter(lattice.options, index)] : shapeAt(lattice, index);

/** The last column whose `key` is at most `value`, or else the first. */
export const findColumn = (columns: readonly Column[], key: "first" | "largest", value: number): number =>
  Math.max(0, bisector((column: Column) => column[key]).right(columns, value) - 1);

export function shapeAt({ options, columns }: Lattice, index: number): Angles {
  if (options.kind === "isosceles" || options.kind === "right") {
    const [a = 0, b = 0, c = 0] = numbersAt(FAMILY_FORMULAS[options.kind], familyParameter(options, index));
    return ([a, b, c] as [Degrees, Degrees, Degrees]).sort((p, q) => q - p);
  }
  const { largest, top, bottom, count, first } = cyclic(columns, findColumn(columns, "first", index));
  const smallest = between([top, bottom], index - first, Math.max(1, count - 1));
  if (smallest < SLIVER && largest <= 90 && bottom <= 180 - 2 * largest && index === first + count - 1)
    return [topAt(SLIVER), topAt(SLIVER), SLIVER];
  const a = Math.min(largest, 180 - 2 * SLIVER);
  const c = Math.max(smallest, SLIVER);
  return [a, clamp(180 - a - c, c, a), c];
}

/** How far down a column a smallest angle lies, in steps. */
const rowIn = ({ top, bottom, count }: Column, smallest: number): number =>
  count === 1 ? 0 : clamp((top - smallest) / (top - bottom), 0, 1) * (count - 1);

/** The number of the shape nearest to a place on the map. */
export function nearestShape({ columns }: Lattice, [largest, smallest]: Point): number {
  const i = findColumn(columns, "largest", largest);
  const left = columns[i]!;
  const right = columns[i + 1] ?? left;
  const column = largest - left.largest <= right.largest - largest ? left : right;
  return column.first + Math.round(rowIn(column, smallest));
}
