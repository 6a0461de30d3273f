// Where a compared case is drawn: resized to the comparison's scale, and in an overlay moved to line up with the others.
import { add, type Point, scale, sub, towards } from "../geometry/point.ts";
import { centroid, edgeAt, windingOf } from "../geometry/polygon.ts";
import type { Case } from "../problem/case.ts";
import { type Alignment, type Scale, SIZES } from "./comparison.ts";

/** A similarity. It takes `origin` to (0, 0) and `along` to the x axis, mirrors y if `up` is −1, and enlarges by `factor`. */
export interface Placing {
  origin: Point;
  along: Point;
  up: number;
  factor: number;
}

export function placingOf({ shape, start }: Case, by: Scale, overlay: Alignment | null = null): Placing {
  const resized = { origin: [0, 0], along: [1, 0], up: 1, factor: 1 / SIZES[by](shape) } as const;
  if (overlay === null) return resized;
  if (typeof overlay !== "number") return { ...resized, origin: overlay === "start" ? start : centroid(shape) };
  // The edge is laid along the x axis, with the shape above it.
  const edge = edgeAt(shape, overlay);
  return { ...resized, origin: edge[0], along: towards(...edge), up: windingOf(shape) };
}

export function place({ origin, along: [c, s], up, factor }: Placing, p: Point): Point {
  const [x, y] = sub(p, origin);
  return scale([c * x + s * y, up * (c * y - s * x)], factor);
}

export function unplace({ origin, along: [c, s], up, factor }: Placing, p: Point): Point {
  const [x, y] = [p[0] / factor, (up * p[1]) / factor];
  return add(origin, [c * x - s * y, s * x + c * y]);
}

export const placed = <T extends Case>(given: T, placing: Placing): T => ({
  ...given,
  shape: given.shape.map((vertex) => place(placing, vertex)),
  start: place(placing, given.start),
});

/** The case resized so that the chosen size is 1. */
export const normalise = <T extends Case>(given: T, by: Scale): T => placed(given, placingOf(given, by));
