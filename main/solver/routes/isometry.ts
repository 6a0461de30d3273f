// Compositions of reflections, which carry a point from one copy of an unfolded shape to another.
import { dot, type Point, step, sub } from "../../../shared/geometry/point.ts";

/** It takes (x, y) to `origin` + x · `xAxis` + y · `yAxis`. */
export interface Isometry {
  origin: Point;
  xAxis: Point;
  yAxis: Point;
}

/** A line, by a point on it and a unit normal. */
interface Mirror {
  near: Point;
  inward: Point;
}

export const mirrorVector = ({ inward }: Mirror, vector: Point): Point =>
  step(vector, inward, -2 * dot(vector, inward));

export const mirrorPoint = ({ near, inward }: Mirror, point: Point): Point =>
  step(point, inward, -2 * dot(sub(point, near), inward));

/** Where a point lies in the first copy of the shape, once a route with these bounces has been unfolded. */
export const unfolded = (mirrors: readonly Mirror[], point: Point): Point =>
  mirrors.reduceRight((image, mirror) => mirrorPoint(mirror, image), point);

export const unfoldedVector = (mirrors: readonly Mirror[], vector: Point): Point =>
  mirrors.reduceRight((image, mirror) => mirrorVector(mirror, image), vector);

export const unfoldingBy = (mirrors: readonly Mirror[]): Isometry => ({
  origin: unfolded(mirrors, [0, 0]),
  xAxis: unfoldedVector(mirrors, [1, 0]),
  yAxis: unfoldedVector(mirrors, [0, 1]),
});

export const imageOf = ({ origin, xAxis, yAxis }: Isometry, x: number, y: number): Point => [
  origin[0] + x * xAxis[0] + y * yAxis[0],
  origin[1] + x * xAxis[1] + y * yAxis[1],
];
