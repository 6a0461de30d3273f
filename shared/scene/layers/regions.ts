import polylabel from "polylabel";
import { boundsOf, heightOf, inBox, widthOf } from "../../geometry/box.ts";
import { project } from "../../geometry/line.ts";
import { midpoint, type Point } from "../../geometry/point.ts";
import { sameShape } from "../../geometry/polygon.ts";
import { carryAcross } from "../../geometry/reshaping.ts";
import { closed, distanceToSegment, legsOf, nearestOnSegment, type Path } from "../../geometry/segment.ts";
import { least } from "../../geometry/sequence.ts";
import { simplified } from "../../geometry/simplify.ts";
import { isTriangle } from "../../geometry/triangle.ts";
import type { Border, Curve, Region, RegionMap } from "../../problem/results.ts";
import { Labeller, SMALLEST_TYPE } from "../primitives/labels.ts";
import { mix, regionColours } from "../primitives/palette.ts";
import { Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import { textWidth } from "../primitives/text.ts";
import type { Theme } from "../primitives/themes.ts";
import { lineOnScreen, type Pixel, toPlane, toScreen, type Viewport } from "../primitives/viewport.ts";
import type { Drawing, Painting, RegionPart } from "./panel.ts";
import { hasManyRegions, kindColour, kindOf } from "./region-kinds.ts";

/** How far a simplified outline may stray, in pixels. */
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

/** A region whose route has one stop is labelled by that stop, which on a figure would read as the vertex or the edge itself. */
export const nameOfRegion = (label: string): string => (/^[A-H]{1,2}$/.test(label) ? `to ${label}` : label);

/** The point of a ring that is farthest from its outline, and that distance. */
function poleOf(ring: Path, precision: number): { at: Point; room: number } {
  const pole = polylabel([ring as [number, number][]], precision);
  return { at: [pole[0], pole[1]], room: pole.distance };
}

export const paintRegions: Painting = (pen, drawing) => {
  const { regions: map, analysis, heat, corners, theme, labels, viewport, regionParts, byKind } = drawing;
  if (!map) return;
  // While a polygon's vertex moves, its regions are those of an earlier shape, and their many names would only flicker.
  // Unequal speeds give a triangle as many.
  const hasFew = isTriangle(map.shape) && !map.rules?.speeds;
  const named = !byKind && (hasFew || sameShape(map.shape, analysis.solution.shape));
  const at = carryAcross(map.shape, corners);
  const onScreen = (path: Path): Path => (hasFew ? path : thinned(path, viewport.zoom[0])).map(at);
  const colourOf = byKind ? (label: string) => kindColour(kindOf({ label }), theme) : regionColours(map, theme);
  /** The radius that a region needs for its name. A long name over a small region would seem to name its neighbours too. */
  const leastRoom = (text: string, size: number): number =>
    Math.max(
      LEAST_LABELLED_RADIUS,
      isTriangle(map.shape) && !analysis.solution.rules ? 0 : textWidth(text, { size, font: "text" }) / 3,
    );
  for (const { label, outlines } of heat && !named ? [] : map.regions) {
    for (const outline of outlines) {
      const ring = pen.visibleRing(onScreen(outline));
      if (ring.length < 3) continue;
      if (!heat) pen.fill(ring, colourOf(label));
      if (!named) continue;
      const part: RegionPart = { label, ring, named: false };
      regionParts.push(part);
      const [box, text] = [boundsOf(ring), nameOfRegion(label)];
      if (Math.min(widthOf(box), heightOf(box)) < 2 * leastRoom(text, SMALLEST_TYPE)) continue;
      const rough = simplified(ring, 1);
      const pole = poleOf(rough, 3);
      const size = pole.room > 24 && drawing.spacing.title > 12 ? 12 : SMALLEST_TYPE;
      if (pole.room < leastRoom(text, size)) continue;
      labels.wish({
        text,
        at: pole.at,
        within: pole.room,
        area: { ring: rough, figure: corners },
        optional: true,
        size,
        font: "text",
        colour: theme.ink,
        onPlaced: () => Object.assign(part, { named: true }),
      });
    }
  }
  const line = byKind
    ? { colour: theme.ink, width: 0.6, alpha: 0.3 }
    : { colour: mix(theme.paper, theme.ink, 0.5), width: 0.8 };
  const ink = heat ? { colour: "#ffffff", width: 1.5 } : line;
  for (const { path } of map.borders) pen.stroke(onScreen(path), ink);
};

/** The key that leads from a region to the legend: a, b, … z, aa, ab. A numeral could be taken for a length or a robot. */
export const keyOfRegion = (number: number): string =>
  (number > 26 ? keyOfRegion(Math.floor((number - 1) / 26)) : "") + String.fromCharCode(97 + ((number - 1) % 26));

/**
 * A part whose box is smaller than this many pixels both ways gets no label, since a leader to it would point at
 * nothing.
 */
const LEAST_SEEN = 2;

/**
 * Writes a key on each part of a region that had no room for its name, and returns the last key's number. The keys go on
 * from `last`, so that panels which share a legend share no key.
 */
export function numberRegions(pen: Pen, drawing: Drawing, last: number): number {
  const { regionParts, labels, theme, corners, heat, exported } = drawing;
  const numbers = new Map<string, number>();
  for (const part of regionParts.filter(({ named }) => !named)) {
    const box = boundsOf(part.ring);
    const sides = [widthOf(box), heightOf(box)];
    if (exported ? Math.max(...sides) < LEAST_SEEN : Math.min(...sides) < SMALLEST_TYPE) continue;
    const number = numbers.get(part.label) ?? last + numbers.size + 1;
    const { at, room } = poleOf(simplified(part.ring, exported ? 0.1 : 1), exported ? 0.3 : 2);
    function onPlaced(): void {
      part.number = number;
      numbers.set(part.label, number);
    }
    const type = { size: SMALLEST_TYPE, font: "text", colour: theme.ink } as const;
    const wish = { ...type, text: keyOfRegion(number), at, within: room, optional: true, onPlaced };
    labels.placeForArea({ ...wish, area: { ring: part.ring, figure: corners } }, exported, pen, heat && theme.ground);
  }
  return last + numbers.size;
}

/** A region picked out. */
export function regionShapes({ outlines }: Region, viewport: Viewport, theme: Theme): Primitive[] {
  const pen = Pen.for(viewport);
  for (const outline of outlines)
    pen.stroke(
      closed(thinned(outline, viewport.zoom[0])).map((p) => toScreen(viewport, p)),
      { colour: theme.accent, width: 1.8 },
    );
  return pen.shapes;
}

/** The border within a few pixels of the pointer, and the point of it that is nearest. */
export function borderNear(map: RegionMap, viewport: Viewport, pointer: Pixel): { border: Border; at: Point } | null {
  const p = toPlane(viewport, pointer);
  const legs = map.borders.flatMap((border) => legsOf(border.path).map((leg) => ({ border, leg })));
  const nearest = least(legs, ({ leg }) => distanceToSegment(leg, p));
  // Among many small regions a wide reach would leave no place from which to point at a region itself.
  const reach = hasManyRegions(map) ? 1 : 5;
  if (!nearest || distanceToSegment(nearest.leg, p) * viewport.zoom[0] > reach) return null;
  return { border: nearest.border, at: nearestOnSegment(nearest.leg, p) };
}

const fociOf = (curve: Curve): Point[] =>
  curve.kind === "hyperbola" ? curve.foci : curve.kind === "parabola" ? [curve.focus] : [];

/** The foci of a curve, and the point of its directrix nearest to `on`. */
export const landmarksOf = (curve: Curve, on: Point): Point[] =>
  curve.kind === "parabola" ? [curve.focus, project(curve.directrix, on)] : fociOf(curve);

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
    const directrix = lineOnScreen(viewport, curve.directrix);
    pen.line(directrix, { colour: theme.accent, width: 1.5, dash: [8, 4] });
    tie(project(directrix, at(on)), "directrix");
  }
  for (const focus of fociOf(curve)) {
    tie(at(focus), "focus");
    pen.bead(at(focus), 4, theme.accent, theme.ground);
  }
  labels.avoidShapes([...around, ...pen.shapes]);
  labels.place(pen, theme.ground);
  return pen.shapes;
}
