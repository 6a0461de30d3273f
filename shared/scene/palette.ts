// The colours of regions and of heat maps.

import { rgb } from "d3-color";
import { interpolateViridis } from "d3-scale-chromatic";
import { cyclic, least } from "../geometry/sequence.ts";
import { isTriangle } from "../geometry/triangle.ts";
import type { RegionMap } from "../problem/results.ts";
import type { Colour, Raster } from "./scene.ts";
import type { Theme } from "./themes.ts";

export function mix(from: Colour, to: Colour, t: number): Colour {
  const [p, q] = [rgb(from), rgb(to)];
  return rgb(p.r + (q.r - p.r) * t, p.g + (q.g - p.g) * t, p.b + (q.b - p.b) * t).formatHex();
}

/** From Paul Tol's colour-blind-safe schemes. A label keeps its colour in every triangle. */
const REGION_COLOURS: Record<string, Colour> = {
  LRD: "#77aadd",
  LDR: "#eedd55",
  RLD: "#ee8866",
  RDL: "#44bb99",
  DLR: "#ffaabb",
  DRL: "#99ddff",
  "LRD = LDR": "#aaaa00",
  "RLD = RDL": "#aa4499",
  "DLR = DRL": "#8877cc",
  "LRD = RLD": "#bbbbbb",
  "LDR = DLR": "#bbbbbb",
  "RDL = DRL": "#bbbbbb",
  "D | LR": "#99ddff",
  "R | LD": "#eedd55",
  "L | RD": "#ffaabb",
  "A | D": "#8877cc",
  "B | R": "#aaaa00",
  "C | L": "#aa4499",
  "LR | D": "#4477aa",
  "RL | D": "#44bb99",
  "LD | R": "#ee8866",
  "DL | R": "#117733",
  "RD | L": "#999999",
  "DR | L": "#cc3355",
  BC: "#99ddff",
  CA: "#eedd55",
  AB: "#ffaabb",
};

export const regionColour = (label: string, theme: Theme): Colour =>
  mix(theme.paper, REGION_COLOURS[label] ?? theme.guide, theme.tint);

const SPARE_COLOURS = [
  "#77aadd",
  "#eedd55",
  "#ee8866",
  "#44bb99",
  "#ffaabb",
  "#99ddff",
  "#aaaa00",
  "#aa4499",
  "#8877cc",
];

/** A polygon's region takes its colour from its name, so that it mostly keeps it through a drag, unless a neighbour has it. */
export function regionColours({ shape, regions, borders }: RegionMap, theme: Theme): (label: string) => Colour {
  if (isTriangle(shape)) return (label) => regionColour(label, theme);
  const chosen = new Map<string, Colour>();
  const neighbours = new Map(regions.map(({ label }): [string, string[]] => [label, []]));
  for (const { between } of borders) for (const label of between) neighbours.get(label)?.push(...between);
  for (const [label, beside] of neighbours) {
    const taken = beside.map((one) => chosen.get(one));
    const first = [...label].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 1009, 0);
    const choices = SPARE_COLOURS.map((_, i) => cyclic(SPARE_COLOURS, first + i));
    chosen.set(
      label,
      least(choices, (colour) => Number(taken.includes(colour))),
    );
  }
  return (label) => mix(theme.paper, chosen.get(label) ?? theme.guide, theme.tint);
}

/** The perceptually uniform scale for fields, from 0 to 1. */
export const scaleColour = (value: number): Colour => interpolateViridis(value);

let scalePixels: Uint32Array | undefined;

function pixelsOfScale(): Uint32Array {
  const bytes = Array.from({ length: 256 }, (_, i) => {
    const { r, g, b } = rgb(scaleColour(i / 255));
    return [r, g, b, 255];
  });
  return new Uint32Array(new Uint8Array(bytes.flat()).buffer);
}

/** RGBA bytes. */
export function pixelsOf({ values }: Raster): Uint8ClampedArray<ArrayBuffer> {
  scalePixels ??= pixelsOfScale();
  const scale = scalePixels;
  const pixels = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (!Number.isNaN(value)) pixels[i] = scale[value <= 0 ? 0 : value >= 1 ? 255 : (value * 255 + 0.5) | 0]!;
  }
  return new Uint8ClampedArray(pixels.buffer);
}
