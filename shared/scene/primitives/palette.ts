// The colours of regions and of heat maps.

import { hcl, rgb } from "d3-color";
import { interpolateViridis } from "d3-scale-chromatic";
import { cyclic, least } from "../../geometry/sequence.ts";
import { isTriangle } from "../../geometry/triangle.ts";
import type { SignedScale } from "../../problem/analysis.ts";
import type { RegionMap } from "../../problem/results.ts";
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

const HUES = Array.from({ length: 12 }, (_, i) => 30 * i + 10);
const CHROMA = 26;

/** As colourful as a screen can show at exactly this lightness, up to `chroma`. */
function shade(hue: number, lightness: number, chroma = CHROMA): Colour {
  const colour = hcl(hue, chroma, lightness);
  return colour.displayable() || chroma <= 0 ? colour.formatHex() : shade(hue, lightness, chroma - 2);
}

const hashOf = (label: string): number =>
  [...label].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 1009, 0);

/** Under other rules a triangle's regions are named by their routes, as a polygon's are. */
const hasPapersLabels = ({ shape, rules }: RegionMap): boolean => isTriangle(shape) && !rules;

/** Smallest-last order, in which a greedy colouring of a map needs few colours. */
function colouringOrder(neighbours: Map<string, Set<string>>): string[] {
  const left = new Set(neighbours.keys());
  const order: string[] = [];
  while (left.size > 0) {
    const next = least(
      [...left],
      (label) => [...(neighbours.get(label) ?? [])].filter((other) => left.has(other)).length,
    );
    left.delete(next);
    order.unshift(next);
  }
  return order;
}

/**
 * Neighbours differ in lightness, and no two regions are alike while there are colours left. A triangle's region keeps the hue
 * of its name. A polygon's begins from a hue that its name gives, so that it mostly keeps its colour through a drag.
 */
function shadeRegions(map: RegionMap, { shades }: Theme): Map<string, Colour> {
  const [{ regions, borders }, isPapers] = [map, hasPapersLabels(map)];
  const neighbours = new Map(regions.map(({ label }) => [label, new Set<string>()]));
  for (const {
    between: [one, other],
  } of borders) {
    neighbours.get(one)?.add(other);
    neighbours.get(other)?.add(one);
  }
  const chosen = new Map<string, { hue: number; lightness: number }>();
  const used = new Set<string>();
  for (const label of colouringOrder(neighbours)) {
    const beside = [...(neighbours.get(label) ?? [])].flatMap((other) => chosen.get(other) ?? []);
    const hues = isPapers
      ? [hcl(REGION_COLOURS[label] ?? "#bbbbbb").h]
      : HUES.map((_, i) => cyclic(HUES, hashOf(label) + 5 * i));
    const choice = least(
      shades.flatMap((lightness) => hues.map((hue) => ({ hue, lightness }))),
      ({ hue, lightness }) =>
        100 * beside.filter((other) => other.lightness === lightness).length +
        10 * Number(used.has(`${hue} ${lightness}`)) +
        beside.filter((other) => other.hue === hue).length +
        2 * Number(!isPapers && hue !== hues[0]),
    );
    chosen.set(label, choice);
    used.add(`${choice.hue} ${choice.lightness}`);
  }
  return new Map([...chosen].map(([label, { hue, lightness }]) => [label, shade(hue, lightness)]));
}

/** A map is drawn again at every move of the start, and its colours stay the same. */
const shadedMaps = new WeakMap<RegionMap, { theme: Theme; colours: Map<string, Colour> }>();

export function regionColours(map: RegionMap, theme: Theme): (label: string) => Colour {
  if (hasPapersLabels(map) && !theme.forPaper) return (label) => regionColour(label, theme);
  let known = shadedMaps.get(map);
  if (known?.theme !== theme) {
    known = { theme, colours: shadeRegions(map, theme) };
    shadedMaps.set(map, known);
  }
  const { colours } = known;
  return (label) => colours.get(label) ?? theme.paper;
}

/** What is laid over the starts at which a conjecture fails. */
export const SHADING = { colour: "#e0452f", alpha: 0.4 };

/** From blue through near black to orange, evenly in lightness. Its middle is dark because lines on a heat map are white. */
function diverging(value: number): Colour {
  const far = Math.abs(2 * value - 1);
  return shade(value < 0.5 ? 255 : 55, 16 + 60 * far, 62 * far ** 0.7);
}

/** The perceptually uniform scales for fields, from 0 to 1. */
export const scaleColour = (value: number, scale?: SignedScale): Colour =>
  scale === "shading" ? SHADING.colour : scale ? diverging(value) : interpolateViridis(value);

const scalePixels = new Map<SignedScale | undefined, Uint32Array>();

function pixelsOfScale(scale: SignedScale | undefined): Uint32Array {
  const bytes = Array.from({ length: 256 }, (_, i) => {
    const { r, g, b } = rgb(scaleColour(i / 255, scale));
    return [r, g, b, scale !== "shading" ? 255 : i < 128 ? 0 : 255 * SHADING.alpha];
  });
  return new Uint32Array(new Uint8Array(bytes.flat()).buffer);
}

/** RGBA bytes. */
export function pixelsOf({ values, scale: kind }: Raster): Uint8ClampedArray<ArrayBuffer> {
  const scale = scalePixels.get(kind) ?? pixelsOfScale(kind);
  scalePixels.set(kind, scale);
  const pixels = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (!Number.isNaN(value)) pixels[i] = scale[value <= 0 ? 0 : value >= 1 ? 255 : (value * 255 + 0.5) | 0]!;
  }
  return new Uint8ClampedArray(pixels.buffer);
}
