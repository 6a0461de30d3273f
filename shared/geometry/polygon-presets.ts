// Polygons in standard position, as triangles are: B at the origin and C on the x axis.

import { requireOneOf, requireWholeNumber } from "../errors.ts";
import { cosDegrees, sinDegrees } from "./angle.ts";
import { PRESETS, slug } from "./construct.ts";
import { MOST_EDGES } from "./convex.ts";
import { add, type Point } from "./point.ts";
import type { Polygon } from "./polygon.ts";
import { cyclic } from "./sequence.ts";
import type { Triangle } from "./triangle.ts";

/**
 * The regular polygon with sides of 1, whose edge BC runs from (0, 0) to (1, 0).
 *
 * @example
 * regularPolygon(4); // → [[0, 1], [0, 0], [1, 0], [1, 1]]
 */
export function regularPolygon(edges: number): Polygon {
  const count = requireWholeNumber(edges, 3, MOST_EDGES, "The number of edges");
  if (count === 3) return PRESETS.equilateral.triangle;
  const ring: Point[] = [[0, 0]];
  for (let i = 0; i < count - 1; i++) {
    const heading = (360 * i) / count;
    // Folded into the upper half, where multiples of 90° are exact.
    const folded = Math.min(heading, 360 - heading);
    ring.push(add(ring[i]!, [cosDegrees(folded), Math.sign(180 - heading) * sinDegrees(folded)]));
  }
  return [...ring.slice(-1), ...ring.slice(0, -1)];
}

const POLYGONS = {
  square: { title: "Square", shape: regularPolygon(4) },
  rectangle: {
    title: "Rectangle",
    shape: [
      [0, 1],
      [0, 0],
      [2, 0],
      [2, 1],
    ] as Polygon,
  },
  rhombus: {
    title: "Rhombus",
    shape: [
      [cosDegrees(60), sinDegrees(60)],
      [0, 0],
      [1, 0],
      [1 + cosDegrees(60), sinDegrees(60)],
    ] as Polygon,
  },
  trapezoid: {
    title: "Trapezoid",
    shape: [
      [0.5, 1],
      [0, 0],
      [2, 0],
      [1.5, 1],
    ] as Polygon,
  },
  pentagon: { title: "Pentagon", shape: regularPolygon(5) },
  hexagon: { title: "Hexagon", shape: regularPolygon(6) },
  heptagon: { title: "Heptagon", shape: regularPolygon(7) },
  octagon: { title: "Octagon", shape: regularPolygon(8) },
};
export type PolygonPreset = keyof typeof POLYGONS;

/** Triangles first. */
export const SHAPE_PRESETS: { name: string; title: string; shape: Polygon }[] = [
  ...Object.entries(PRESETS).map(([name, { title, triangle }]) => ({ name, title, shape: triangle })),
  ...Object.entries(POLYGONS).map(([name, preset]) => ({ name, ...preset })),
];

/**
 * One of the app's presets by its name, such as "3-4-5" or "hexagon".
 *
 * @example
 * fromPreset("hexagon").length; // → 6
 */
export function fromPreset(name: PolygonPreset): Polygon;
export function fromPreset(name: string): Triangle;
export function fromPreset(name: string): Polygon {
  const names = SHAPE_PRESETS.map((preset) => preset.name);
  return cyclic(SHAPE_PRESETS, names.indexOf(requireOneOf(slug(name), names, "preset"))).shape;
}
