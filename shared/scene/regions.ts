import polylabel from "polylabel";
import { type Bounds, boundsOf, boxAt, cornersOf, heightOf, inBox, widthOf } from "../geometry/box.ts";
import { lineThrough, project } from "../geometry/line.ts";
import { add, midpoint, type Point } from "../geometry/point.ts";
import { sameShape } from "../geometry/polygon.ts";
import { carryAcross } from "../geometry/reshaping.ts";
import { closed, distanceToSegment, legsOf, nearestOnSegment, type Path } from "../geometry/segment.ts";
import { cyclic, least } from "../geometry/sequence.ts";
import { simplified } from "../geometry/simplify.ts";
import { isTriangle } from "../geometry/triangle.ts";
import type { Border, Curve, RegionMap } from "../problem/results.ts";
import { Labeller, SMALLEST_TYPE } from "./labels.ts";
import { mix, regionColour, regionColours } from "./palette.ts";
import type { Painting } from "./panel.ts";
import { fitText, Pen, textWidth } from "./pen.ts";
import type { Primitive } from "./scene.ts";
import type { Theme } from "./themes.ts";
import { type Pixel, toPlane, toScreen, type Viewport } from "./viewport.ts";

/** In pixels. */
const UNSEEN_DETAIL = 0.2;
const LEAST_LABELLED_RADIUS = 7;
const thinnedPaths = new WeakMap<Path, { tolerance: number; path: Path }>();

/** A polygon's regions have tens of thousands of points, and are drawn again at every move of a drag. */
function thinned(whole: Path, zoom: number): Path {
  const tolerance = 2 ** Math.floor(Math.log2(UNSEEN_DETAIL / zoom));
  let known = thinnedPaths.get(whole);
  if (known?.tolerance !== tolerance) {
    known = { tolerance, path: simplified(whole, tolerance) };
    thinnedPaths.set(whole, known);
  }
  return known.path;
}

export const paintRegions: Painting = (pen, { regions: map, analysis, heat, corners, theme, labels, viewport }) => {
  if (!map) return;
  // While a polygon's vertex moves, its regions are those of an earlier shape, and their many names would only flicker.
  const named = isTriangle(map.shape) || sameShape(map.shape, analysis.solution.shape);
  const at = carryAcross(map.shape, corners);
  const onScreen = (path: Path): Path => (isTriangle(map.shape) ? path : thinned(path, viewport.zoom[0])).map(at);
  const colourOf = regionColours(map, theme);
  /** The radius that a region needs for its label. A long name over a small region would seem to name its neighbours too. */
  const leastRoom = (label: string, size: number): number =>
    Math.max(LEAST_LABELLED_RADIUS, isTriangle(map.shape) ? 0 : textWidth(label, { size, font: "text" }) / 3);
  for (const { label, outlines } of heat && !named ? [] : map.regions) {
    for (const outline of outlines) {
      const ring = pen.visibleRing(onScreen(outline));
      if (ring.length < 3) continue;
      if (!heat) pen.fill(ring, colourOf(label));
      const box = boundsOf(ring);
      if (!named || Math.min(widthOf(box), heightOf(box)) < 2 * leastRoom(label, SMALLEST_TYPE)) continue;
      const rough = simplified(ring, 1);
      const pole = polylabel([rough as [number, number][]], 3);
      const size = pole.distance > 24 ? 12 : SMALLEST_TYPE;
      if (pole.distance < leastRoom(label, size)) continue;
      labels.wish({
        text: label,
        at: [pole[0], pole[1]],
        within: pole.distance,
        area: { ring: rough, figure: corners },
        optional: true,
        size,
        font: "text",
        colour: theme.ink,
      });
    }
  }
  const ink = heat ? { colour: "#ffffff", width: 1.5 } : { colour: mix(theme.paper, theme.ink, 0.5), width: 0.8 };
  for (const { path } of map.borders) pen.stroke(onScreen(path), ink);
};

const MOST_REGIONS: readonly number[] = [8, 12, 3];
const ROW = 17;

function legendGrid(width: number): { columns: number; worded: boolean } {
  const worded = width >= 720;
  // Where it can be spared, some room is left between neighbouring panels' legends.
  const short = Math.max(Math.min(2, Math.floor(width / 86)), Math.floor((width - 30) / 86));
  return { columns: Math.max(1, worded ? Math.min(4, Math.floor(width / 240)) : Math.min(6, short)), worded };
}

/** Room for the most regions there can be, so that the figure does not jump as they come and go. */
export const legendHeight = (robots: number, width: number): number =>
  Math.ceil(cyclic(MOST_REGIONS, robots - 1) / legendGrid(width).columns) * ROW + 6;

export function paintLegend(pen: Pen, { regions }: RegionMap, box: Bounds, theme: Theme): void {
  const grid = legendGrid(widthOf(box));
  const columns = Math.min(grid.columns, regions.length);
  const pitch = Math.min(widthOf(box) / grid.columns, grid.worded ? 280 : 92);
  const left = box.minX + (widthOf(box) - columns * pitch) / 2 + 6;
  const indent = 22 + Math.max(...regions.map(({ label }) => label.length)) * 6.3;
  regions.forEach(({ label, description }, i) => {
    const x = left + (i % columns) * pitch;
    const y = box.minY + (Math.floor(i / columns) + 0.5) * ROW;
    const swatch = cornersOf(boxAt(x, y - 5, 10, 10));
    pen.fill(swatch, regionColour(label, theme));
    pen.stroke(closed(swatch), { colour: theme.guide, width: 0.5 });
    pen.text([x + 15, y], label, { size: 11, font: "text", colour: theme.ink }, "start");
    const type = { size: 11, font: "text", colour: theme.muted } as const;
    if (grid.worded) pen.text([x + indent, y], fitText(description, type, (pitch - indent) * 1.12), type, "start");
  });
}

/** The border within a few pixels of the pointer, and the point of it that is nearest. */
export function borderNear(
  { borders }: RegionMap,
  viewport: Viewport,
  pointer: Pixel,
): { border: Border; at: Point } | null {
  const p = toPlane(viewport, pointer);
  const legs = borders.flatMap((border) => legsOf(border.path).map((leg) => ({ border, leg })));
  const nearest = least(legs, ({ leg }) => distanceToSegment(leg, p));
  if (!nearest || distanceToSegment(nearest.leg, p) * viewport.zoom[0] > 5) return null;
  return { border: nearest.border, at: nearestOnSegment(nearest.leg, p) };
}

/** The foci of a curve, and the point of its directrix nearest to `on`. */
export const landmarksOf = (curve: Curve, on: Point): Point[] =>
  curve.kind === "line" ? [] : curve.kind === "hyperbola" ? curve.foci : [curve.focus, project(curve.directrix, on)];

/** A border picked out, with its foci and directrix and the distances to them that define it. Its labels keep off `around`. */
export function curveShapes(
  { path, curve }: Border,
  on: Point,
  viewport: Viewport,
  theme: Theme,
  around: readonly Primitive[],
): Primitive[] {
  const [pen, labels] = [Pen.for(viewport), new Labeller()];
  const at = (p: Point): Point => toScreen(viewport, p);
  const type = { size: 12, font: "text", colour: theme.accent } as const;
  const tie = (to: Point, name: string): void => {
    pen.stroke([at(on), to], { colour: theme.accent, width: 1, dash: [3, 3] });
    const end = pen.visiblePaths([at(on), to])[0]?.at(-1);
    if (end)
      labels.wish(
        inBox(pen.box, to)
          ? { ...type, text: name, at: to }
          : { ...type, text: `to the ${name}`, at: midpoint(at(on), end) },
      );
  };
  pen.stroke(path.map(at), { colour: theme.accent, width: 3 });
  if (curve.kind === "parabola") {
    const { through, direction } = curve.directrix;
    const origin = at(through);
    const directrix = lineThrough(origin, add(origin, [direction[0], -direction[1]]));
    pen.line(directrix, { colour: theme.accent, width: 1.5, dash: [8, 4] });
    tie(project(directrix, at(on)), "directrix");
  }
  for (const focus of curve.kind === "line" ? [] : curve.kind === "parabola" ? [curve.focus] : curve.foci) {
    tie(at(focus), "focus");
    pen.bead(at(focus), 4, theme.accent, theme.ground);
  }
  labels.avoidShapes([...around, ...pen.shapes]);
  labels.place(pen, theme.ground);
  return pen.shapes;
}
