// What is drawn with the user's own routes: a ring at each stop, the angles there, and the edges that are still untouched.
import { angleBetween, toDegrees } from "../../geometry/angle.ts";
import { add, cross, distance, dot, type Point, scale, step, towards, unit } from "../../geometry/point.ts";
import { edgeAt } from "../../geometry/polygon.ts";
import { untouchedEdges, vertexAt } from "../../problem/attempt.ts";
import { arc, circle, type Pen } from "../primitives/pen.ts";
import { robotColour } from "../primitives/themes.ts";
import type { Drawing, Painting } from "./panel.ts";

/** In pixels. */
const RING = 9;
const ARC = 22;
/** Two angles within this many degrees show the same digits, or nearly. */
const SHOWN_EQUAL = 0.5;

/**
 * Draws the angles between an edge and the legs at a stop inside it. The two are equal at a good bounce, and a good
 * last leg makes 90°.
 */
function paintAngles(
  pen: Pen,
  { corners, theme, labels }: Drawing,
  edge: number,
  [before, here, after]: (Point | undefined)[],
  colour: string,
): void {
  const ends = [before, after].filter((p): p is Point => !!p && !!here && distance(p, here) > ARC / 2);
  if (!here || ends.length === 0) return;
  const legs = ends.map((end) => towards(here, end));
  const along = towards(...edgeAt(corners, edge));
  // Each leg is measured from its own side of the stop.
  const lean = dot(along, legs[0]!) - (legs[1] ? dot(along, legs[1]) : 0);
  const sides = [scale(along, lean < 0 ? -1 : 1), scale(along, lean < 0 ? 1 : -1)];
  const angles = legs.map((leg, i) => angleBetween(sides[i]!, leg));
  const [first = 0, second = 90] = angles.map(toDegrees);
  const settled = Math.abs(first - second) < SHOWN_EQUAL;
  legs.forEach((leg, i) => {
    const [side, angle] = [sides[i]!, angles[i]!];
    const rim = arc(here, ARC, side, Math.sign(cross(side, leg)) * angle);
    pen.fill([here, ...rim], colour, settled ? 0.32 : 0.1);
    pen.stroke(rim, { colour, width: 1 });
    const middle = unit(add(side, leg));
    labels.wish({
      text: `${toDegrees(angle).toFixed(0)}°`,
      at: step(here, middle, ARC - 4),
      away: middle,
      size: 11,
      font: settled ? "bold" : "text",
      colour: theme.ink,
    });
  });
}

export const paintOwnRoutes: Painting = (pen, drawing) => {
  const { attempt, analysis, play, corners, at, theme } = drawing;
  if (!attempt) return;
  for (const edge of untouchedEdges(analysis.solution, attempt))
    pen.stroke(edgeAt(corners, edge), { colour: theme.accent, width: 8, alpha: 0.28 });
  attempt.routes.forEach((stops, robot) => {
    const path = play.walks[robot]?.path.map(at) ?? [];
    const colour = robotColour(theme, robot);
    stops.forEach((stop, i) => {
      if (vertexAt(corners.length, stop) === null) paintAngles(pen, drawing, stop.edge, path.slice(i, i + 3), colour);
      pen.stroke(circle(path[i + 1]!, RING + (i === stops.length - 1 ? 2 : 0)), { colour, width: 1.4 });
    });
  });
};
