// The shape itself, with the names of its parts.

import { add, distance, midpoint, type Point, perpendicular, scale, step, towards } from "../../geometry/point.ts";
import { edgeAt, type Polygon, vertexName, windingOf } from "../../geometry/polygon.ts";
import type { Limit } from "../../geometry/reshaping.ts";
import { CORNERS, edgeOf, isTriangle } from "../../geometry/triangle.ts";
import { EDGE_LETTERS } from "../../problem/triangle-only.ts";
import { circle, Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import type { Theme } from "../primitives/themes.ts";
import { lineOnScreen, toScreen, type Viewport } from "../primitives/viewport.ts";
import { paintEdges } from "./edges.ts";
import type { Painting } from "./panel.ts";
import { BAND, badgesAt, idleRobots, ROBOT } from "./robots.ts";
import { progressOn } from "./tracks.ts";

export const paintOutline: Painting = (pen, drawing) => {
  const {
    corners,
    theme,
    labels,
    play,
    at,
    analysis,
    marks,
    startName = "P",
    spacing,
    layers,
    tracks,
    lettered,
  } = drawing;
  const size = spacing.letter;
  paintEdges(pen, analysis.solution, corners, { colour: theme.ink, width: 1.4 });
  if (spacing.tiny) return;
  for (const track of tracks) labels.avoidPath(progressOn(track, Infinity).trail);
  for (const badge of badgesAt(drawing, Infinity)) labels.avoidDot(badge.at, ROBOT + 1);
  for (const touch of play.walks.flatMap(({ touches }) => touches)) labels.avoidDot(at(touch.at), 5);
  const start = at(analysis.solution.start);
  if (startName) labels.avoidDot(start, 5);
  const winding = windingOf(corners);
  const outward = (edge: number): Point => scale(perpendicular(towards(...edgeAt(corners, edge))), -winding);
  corners.forEach((corner, i) => {
    labels.avoidDot(corner, 4);
    // Along the bisector, which is the one way out that keeps clear of both edges, however flat or sharp the angle is.
    labels.name(vertexName(i), corner, add(outward(i), outward(i + corners.length - 1)), size, theme.ink);
  });
  for (const edge of corners.keys())
    labels.avoidPath(edgeAt(corners, edge).map((end) => step(end, outward(edge), BAND)));
  if (startName) labels.name(startName, start, undefined, size - 1, theme.ink);
  const idle = idleRobots(drawing).length;
  if (idle > 0 && !drawing.hidden.includes("badges"))
    labels.wish({ text: `${idle} idle`, at: start, size: 10, font: "text", colour: theme.muted });
  if (!lettered || analysis.solution.rules) return;
  // A side's length takes the place of its letter, and the paper has points called L, D and R too.
  if (!isTriangle(corners) || layers.includes("lengths") || marks?.some(({ kind }) => kind === "point")) return;
  for (const corner of CORNERS) {
    const edge = edgeOf(corners, corner);
    const away = outward(corner + 1);
    if (distance(...edge) > 50)
      labels.wish({
        text: EDGE_LETTERS[corner],
        at: midpoint(...edge),
        away,
        optional: true,
        size: 11,
        font: "text",
        colour: theme.muted,
      });
  }
};

/** The line that holds a dragged vertex back, and the angle that would be straight on it. */
export function limitShapes({ line, vertex }: Limit, shape: Polygon, viewport: Viewport, theme: Theme): Primitive[] {
  const pen = Pen.for(viewport);
  pen.line(lineOnScreen(viewport, line), { colour: theme.accent, width: 1.4, dash: [6, 4] });
  pen.stroke(circle(toScreen(viewport, shape[vertex]!), 10), { colour: theme.accent, width: 2 });
  return pen.shapes;
}
