// The shape itself, and the robots in it.

import { lineThrough, project } from "../../geometry/line.ts";
import { add, distance, midpoint, type Point, perpendicular, scale, step, towards } from "../../geometry/point.ts";
import { edgeAt, meanOf, type Polygon, vertexName, windingOf } from "../../geometry/polygon.ts";
import type { Limit } from "../../geometry/reshaping.ts";
import { lastOf } from "../../geometry/sequence.ts";
import { CORNERS, edgeOf, isTriangle } from "../../geometry/triangle.ts";
import { hasHappened, touchedBy, trailAt } from "../../problem/playback.ts";
import { effectsOf } from "../../problem/rules.ts";
import { EDGE_LETTERS } from "../../problem/triangle-only.ts";
import type { Moment } from "../primitives/figure.ts";
import { circle, Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import { robotColour, type Theme } from "../primitives/themes.ts";
import { lineOnScreen, toScreen, type Viewport } from "../primitives/viewport.ts";
import { paintEdges } from "./edges.ts";
import type { Drawing, Painting } from "./panel.ts";

const ROBOT = 7;
const BAND = 5;

export const paintOutline: Painting = (
  pen,
  { corners, theme, labels, play, at, analysis, heat, marks, startName = "P", spacing, layers },
) => {
  const size = spacing.letter;
  paintEdges(pen, analysis.solution, corners, { colour: theme.ink, width: 1.4 });
  play.walks.forEach(({ path, touches }, robot) => {
    pen.stroke(path.map(at), {
      colour: heat ? "#ffffff" : robotColour(theme, robot),
      width: 1.2,
      alpha: 0.75,
      dash: [4, 4],
    });
    labels.avoidDot(at(lastOf(path)), ROBOT + 1);
    for (const touch of touches) labels.avoidDot(at(touch.at), 5);
  });
  if (spacing.tiny) return;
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
  // A side's length takes the place of its letter, and the paper has points called L, D and R too.
  if (!isTriangle(corners) || layers.includes("lengths") || marks?.some(({ kind }) => kind === "point")) return;
  const { counted } = effectsOf(analysis.solution);
  for (const corner of CORNERS) {
    const edge = edgeOf(corners, corner);
    const away = outward(corner + 1);
    if (distance(...edge) > 50 && counted.includes((corner + 1) % 3))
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

export function paintRobots(
  pen: Pen,
  { play, at, corners, theme, heat, analysis, hidden, spacing }: Drawing,
  { time }: Moment,
): void {
  const trails = play.walks.map((walk) => trailAt(walk, time).map(at));
  if (spacing.tiny) {
    for (const [robot, trail] of trails.entries()) {
      pen.stroke(trail, { colour: robotColour(theme, robot), width: 2 });
      pen.disc(lastOf(trail), 3.2, robotColour(theme, robot));
    }
    if (trails.length > 0) pen.disc(at(analysis.solution.start), 2.6, theme.ink);
    return;
  }
  const centre = meanOf(corners);
  for (const [edge, robot] of touchedBy(play, time)) {
    const segment = edgeAt(corners, edge);
    const colour = robotColour(theme, robot);
    // A pale band outside the edge, so that the routes stay the only strong lines in their colours.
    const inward = towards(project(lineThrough(...segment), centre), centre);
    pen.fill([...segment, ...[...segment].reverse().map((end) => step(end, inward, -BAND))], colour, 0.3);
  }
  for (const corner of corners) pen.bead(corner, 3, theme.paper, theme.ink, 1.4);
  play.walks.forEach(({ touches }, robot) => {
    const colour = robotColour(theme, robot);
    if (heat) pen.stroke(trails[robot]!, { colour: theme.paper, width: 5 });
    pen.stroke(trails[robot]!, { colour, width: 2.8 });
    for (const touch of touches)
      if (hasHappened(touch, play, time)) pen.bead(at(touch.at), 3, colour, theme.paper, 1.2);
  });
  if (trails.length > 0) pen.bead(at(analysis.solution.start), 4.5, theme.ink, theme.paper);
  if (hidden.includes("badges")) return;
  // The first robot is drawn last, so that it is on top while they stand together.
  for (let robot = trails.length - 1; robot >= 0; robot--) {
    const here = trails[robot]!.at(-1)!;
    pen.bead(here, ROBOT, robotColour(theme, robot), theme.paper);
    const covered = trails.slice(0, robot).some((other) => distance(lastOf(other), here) < 1.6 * ROBOT);
    if (!covered) pen.text(here, String(robot + 1), { size: 10, font: "bold", colour: theme.paper });
  }
}

/** The line that holds a dragged vertex back, and the angle that would be straight on it. */
export function limitShapes({ line, vertex }: Limit, shape: Polygon, viewport: Viewport, theme: Theme): Primitive[] {
  const pen = Pen.for(viewport);
  pen.line(lineOnScreen(viewport, line), { colour: theme.accent, width: 1.4, dash: [6, 4] });
  pen.stroke(circle(toScreen(viewport, shape[vertex]!), 10), { colour: theme.accent, width: 2 });
  return pen.shapes;
}
