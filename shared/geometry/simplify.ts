import simplify from "simplify-js";
import type { Point } from "./point.ts";
import type { Path } from "./segment.ts";

/** The path without those of its points that move it by less than `tolerance`. */
export const simplified = (path: Path, tolerance: number): Point[] =>
  simplify(
    path.map(([x, y]) => ({ x, y })),
    tolerance,
    true,
  ).map(({ x, y }) => [x, y]);
