import { cross, dot, type Point, step, sub, towards } from "./point.ts";

/** `direction` has length 1. */
export interface Line {
  through: Point;
  direction: Point;
}

export const lineThrough = (p: Point, q: Point): Line => ({ through: p, direction: towards(p, q) });

/** Positive to the left of the line. */
export const signedDistance = (line: Line, p: Point): number => cross(line.direction, sub(p, line.through));

export const project = (line: Line, p: Point): Point =>
  step(line.through, line.direction, dot(sub(p, line.through), line.direction));

export function reflect(line: Line, p: Point): Point {
  const [dx, dy] = line.direction;
  return step(p, [dy, -dx], 2 * signedDistance(line, p));
}

export const reflectVector = ({ direction }: Line, vector: Point): Point =>
  reflect({ through: [0, 0], direction }, vector);

export function intersect(a: Line, b: Line): Point | null {
  const sine = cross(a.direction, b.direction);
  return sine === 0 ? null : step(a.through, a.direction, cross(sub(b.through, a.through), b.direction) / sine);
}
