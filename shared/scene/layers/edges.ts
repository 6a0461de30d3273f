// The shape's edges as the rules have them: faint if they do not count, and continued where whole lines do.
import { lineThrough } from "../../geometry/line.ts";
import { distance, type Point, perpendicular, step, towards } from "../../geometry/point.ts";
import { edgeAt, type Polygon } from "../../geometry/polygon.ts";
import { closed, nearestOnSegment } from "../../geometry/segment.ts";
import { effectsOf, type Problem } from "../../problem/rules.ts";
import { mix } from "../primitives/palette.ts";
import type { Ink, Pen } from "../primitives/pen.ts";
import { robotColour } from "../primitives/themes.ts";
import type { Painting } from "./panel.ts";

/** In pixels: half the length of the stroke across a line at a touch beyond its edge. */
const TICK = 8;

/** `corners` is the problem's shape on the screen. */
export function paintEdges(pen: Pen, problem: Problem, corners: Polygon, ink: Ink): void {
  const { counted } = effectsOf(problem);
  if (counted.length === corners.length) return void pen.stroke(closed(corners), ink);
  for (const edge of corners.keys())
    pen.stroke(edgeAt(corners, edge), counted.includes(edge) ? ink : { ...ink, width: 1, alpha: 0.25 });
}

/** Where whole lines count, draws them. A touch beyond an edge's end gets a tick, which is joined to that end. */
export const paintLines: Painting = (pen, { analysis, corners, theme, play, at, spacing }) => {
  const { wholeLines, counted } = effectsOf(analysis.solution);
  if (!wholeLines) return;
  const colour = mix(theme.ground, theme.guide, 0.6);
  for (const edge of counted) pen.line(lineThrough(...edgeAt(corners, edge)), { colour, width: 0.9 });
  for (const [robot, { touches }] of spacing.tiny ? [] : play.walks.entries())
    for (const touch of touches) {
      const here: Point = at(touch.at);
      const end = nearestOnSegment(edgeAt(corners, touch.index), here);
      if (distance(end, here) < 1) continue;
      const across = perpendicular(towards(end, here));
      const ink = { colour: robotColour(theme, robot), width: 1.6 };
      pen.segment(end, here, { ...ink, dash: [2, 3] });
      pen.segment(step(here, across, -TICK), step(here, across, TICK), ink);
    }
};
