// A picture as a plain list of shapes, in pixels with y downwards. Pixi, SVG and TikZ all draw from it.

import type { DrawnWords } from "../../documents/drawn.ts";
import type { Point } from "../../geometry/point.ts";
import type { Path } from "../../geometry/segment.ts";
import type { SignedScale } from "../../problem/analysis.ts";

/** "#rrggbb". */
export type Colour = string;

export interface Stroke {
  kind: "stroke";
  path: Path;
  colour: Colour;
  width: number;
  alpha?: number;
  dash?: readonly [on: number, off: number];
}

export interface Fill {
  kind: "fill";
  ring: Path;
  colour: Colour;
  alpha?: number;
}

export interface Disc {
  kind: "disc";
  at: Point;
  radius: number;
  colour: Colour;
  alpha?: number;
}

/** `at` is halfway up the line of text, at its anchor. The text may have the indices of `notation/titles.ts`. */
export interface Label {
  kind: "label";
  at: Point;
  text: string;
  size: number;
  font: "math" | "text" | "bold";
  colour: Colour;
  anchor: "start" | "middle" | "end";
}

/** Values from 0 to 1 on the colour scale, NaN for none, row by row. */
export interface Raster {
  kind: "raster";
  values: Float32Array;
  /** Absent for the usual scale. */
  scale?: SignedScale;
  width: number;
  height: number;
  /** Where the grid's first corner goes, and the far ends of its first row and its first column. */
  corners: readonly [Point, Point, Point];
  clip: Path;
}

export type Primitive = Stroke | Fill | Disc | Label | Raster;

export interface Scene {
  /** For a file's metadata. It has none of the author's words but those that are drawn. */
  title: string;
  words?: DrawnWords;
  width: number;
  height: number;
  background: Colour;
  /** The size of a pixel on paper, in TeX's points, if not the usual one. */
  pointsPerPixel?: number;
  shapes: Primitive[];
  /** Points that TikZ should refer to by name. */
  names: { name: string; at: Point }[];
}

const SANS = ["Inter Variable", "Inter", "Helvetica", "Arial", "STIX Two Math", "sans-serif"];

/** `drop` is how far the baseline lies below a label's point, in ems: half the height of a capital. */
export const FONTS = {
  math: {
    family: ["STIX Two Text", "STIX Two Math", "Times New Roman", "serif"],
    style: "italic",
    weight: "400",
    drop: 0.33,
  },
  text: { family: SANS, style: "normal", weight: "400", drop: 0.36 },
  bold: { family: SANS, style: "normal", weight: "600", drop: 0.36 },
} as const;

export function cssFont({ font, size }: Pick<Label, "font" | "size">): string {
  const { family, style, weight } = FONTS[font];
  return `${style} ${weight} ${size}px ${family.map((name) => (name.includes(" ") ? `"${name}"` : name)).join()}`;
}

/** From a raster's cells to the scene, as the six numbers of an SVG or canvas matrix. */
export function rasterMatrix({
  corners: [origin, row, column],
  width,
  height,
}: Raster): [number, number, number, number, number, number] {
  return [
    (row[0] - origin[0]) / width,
    (row[1] - origin[1]) / width,
    (column[0] - origin[0]) / height,
    (column[1] - origin[1]) / height,
    ...origin,
  ];
}
