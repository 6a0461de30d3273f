import type { Radians } from "./units.ts";

export type Point = readonly [x: number, y: number];

/** Squares between these keep all their digits in a double. */
const LEAST_SAFE_SQUARE = 1e-280;
const GREATEST_SAFE_SQUARE = 1e280;

/** Math.hypot is slow, and needed only where the squares would leave the range of a double. */
function hypot(x: number, y: number): number {
  const square = x * x + y * y;
  return square > LEAST_SAFE_SQUARE && square < GREATEST_SAFE_SQUARE ? Math.sqrt(square) : Math.hypot(x, y);
}

export const add = (p: Point, q: Point): Point => [p[0] + q[0], p[1] + q[1]];
export const sub = (p: Point, q: Point): Point => [p[0] - q[0], p[1] - q[1]];
export const scale = (p: Point, k: number): Point => [p[0] * k, p[1] * k];
export const dot = (p: Point, q: Point): number => p[0] * q[0] + p[1] * q[1];
export const cross = (p: Point, q: Point): number => p[0] * q[1] - p[1] * q[0];
export const norm = (p: Point): number => hypot(p[0], p[1]);
export const distance = (p: Point, q: Point): number => hypot(p[0] - q[0], p[1] - q[1]);
export const samePoint = (p: Point, q: Point): boolean => p[0] === q[0] && p[1] === q[1];

/** A quarter turn counter-clockwise. */
export const perpendicular = (p: Point): Point => [-p[1], p[0]];

/** The point `t` steps from `p` along `direction`. */
export const step = (p: Point, direction: Point, t: number): Point => [
  p[0] + direction[0] * t,
  p[1] + direction[1] * t,
];

export const lerp = (p: Point, q: Point, t: number): Point => step(p, sub(q, p), t);
export const midpoint = (p: Point, q: Point): Point => lerp(p, q, 0.5);

/** The unit vector along `p`; the zero vector stays zero. */
export function unit(p: Point): Point {
  const length = norm(p) || 1;
  return [p[0] / length, p[1] / length];
}

export const towards = (from: Point, to: Point): Point => unit(sub(to, from));

export function rotate([x, y]: Point, radians: Radians): Point {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return [x * cos - y * sin, x * sin + y * cos];
}

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** A point of the shape's own plane. Any `Point` will do, except one that is known to be a position on the screen. */
export type PlanePoint = Point & { readonly unit?: "plane" };
