import { cross, dot, sub } from "../geometry/point.ts";
import { lengthwiseOf, type Polygon } from "../geometry/polygon.ts";
import { firstOf } from "../geometry/sequence.ts";
import { isTriangle } from "../geometry/triangle.ts";

/** Length over width. Costs differ by the square of the width, and beyond this rounding would draw the borders. */
const THINNEST = 20_000;

const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);

/** Why a shape's regions cannot be traced, or null if they can. */
export function whyNoRegions(shape: Polygon): string | null {
  if (isTriangle(shape)) return null;
  const along = lengthwiseOf(shape);
  const offsets = shape.map((vertex) => sub(vertex, firstOf(shape)));
  return spread(offsets.map((p) => dot(along, p))) > THINNEST * spread(offsets.map((p) => cross(along, p)))
    ? "A polygon over 20,000 times as long as it is wide has no regions drawn: its routes differ by little more than rounding."
    : null;
}
