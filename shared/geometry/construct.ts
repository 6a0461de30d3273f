// Triangles in standard position, B at the origin and C on the x axis, from sides, angles or a name.

import { InputError } from "../errors.ts";
import { cosDegrees, sinDegrees } from "./angle.ts";
import { formatWithin } from "./digits.ts";
import { EXACT_ANGLE_SUM } from "./tolerances.ts";
import type { Triangle } from "./triangle.ts";
import type { Degrees } from "./units.ts";
import { requireThickEnough, requireTriangle } from "./validate.ts";

function requirePositive(values: readonly number[], names: readonly string[]): void {
  values.forEach((value, i) => {
    if (!(value > 0 && value < Infinity))
      throw new InputError(`${names[i]} must be a positive number, not ${formatWithin(value)}.`);
  });
}

/**
 * The triangle with B at (0, 0), C on the x axis, and the sides [a, b, c], where a = BC.
 *
 * @example
 * fromSides([4, 5, 3]); // → [[0, 3], [0, 0], [4, 0]]
 */
export function fromSides(sides: readonly number[]): Triangle {
  if (sides.length !== 3) throw new InputError(`Give three sides a, b, c, not ${sides.length}.`);
  requirePositive(sides, ["Side a", "Side b", "Side c"]);
  const longest = Math.max(...sides);
  const size = 2 ** Math.round(Math.log2(longest));
  const [a, b, c] = sides.map((side) => side / size) as [number, number, number];
  const [x, y, z] = [a, b, c].sort((p, q) => q - p) as [number, number, number];
  if (z - (x - y) <= 0) {
    throw new InputError(
      `Impossible sides ${sides.map((side) => formatWithin(side)).join(", ")}: ${formatWithin(longest)} must be less than the sum of the other two (the triangle inequality).`,
    );
  }
  // Heron's formula, bracketed so that needles lose no digits.
  const area = Math.sqrt((x + (y + z)) * (z - (x - y)) * (z + (x - y)) * (x + (y - z))) / 4;
  const foot = (a > c ? (a - b) * (a + b) + c * c : (c - b) * (c + b) + a * a) / (2 * a);
  return requireTriangle([
    [foot * size, ((2 * area) / a) * size],
    [0, 0],
    [a * size, 0],
  ]);
}

/**
 * The triangle with B at (0, 0), C at (1, 0) and these angles in degrees: [B, C], or [A, B, C].
 *
 * @example
 * fromAngles([45, 45]); // → [[0.5, 0.5], [0, 0], [1, 0]]
 */
export function fromAngles(angles: readonly Degrees[], base = 1): Triangle {
  if (angles.length !== 2 && angles.length !== 3) {
    throw new InputError(`Give two angles B, C or three angles A, B, C, not ${angles.length}.`);
  }
  requirePositive(angles, ["Angle A", "Angle B", "Angle C"].slice(-angles.length));
  const [b, c] = angles.slice(-2) as [number, number];
  const total = angles.reduce((sum, angle) => sum + angle);
  if (angles.length === 3 && Math.abs(total - 180) > EXACT_ANGLE_SUM) {
    throw new InputError(`Impossible angles: A, B and C sum to ${formatWithin(total, 1)}°, not 180°.`);
  }
  if (b + c >= 180)
    throw new InputError(
      `Impossible angles: B and C sum to ${formatWithin(b + c)}°, which leaves nothing of 180° for A.`,
    );
  const a = 180 - b - c;
  requireThickEnough(Math.min(a, b, c));
  const side = (base * sinDegrees(c)) / sinDegrees(Math.min(a, b + c));
  return requireTriangle([
    [b === c ? base / 2 : side * cosDegrees(b), side * sinDegrees(b)],
    [0, 0],
    [base, 0],
  ]);
}

export const PRESETS = {
  equilateral: { title: "Equilateral", triangle: fromSides([1, 1, 1]) },
  "right-isosceles": {
    title: "Right isosceles",
    triangle: requireTriangle([
      [0.5, 0.5],
      [0, 0],
      [1, 0],
    ]),
  },
  "thin-isosceles": { title: "Thin isosceles", triangle: fromAngles([80, 80]) },
  "3-4-5": { title: "3-4-5", triangle: fromSides([5, 4, 3]) },
  scalene: { title: "Scalene", triangle: fromAngles([75, 60, 45]) },
  obtuse: { title: "Obtuse", triangle: fromAngles([120, 40, 20]) },
} as const;

/** "Right isosceles" and "right_isosceles" both name "right-isosceles". */
export const slug = (name: string): string =>
  name
    .normalize("NFKC")
    .trim()
    .replace(/\.$/, "")
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
