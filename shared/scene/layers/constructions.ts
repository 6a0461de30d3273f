// The layers that show the paper's constructions.

import type { Layer } from "../../documents/view.ts";
import { angleBetween, toDegrees } from "../../geometry/angle.ts";
import { NAMED_POINTS, POINT_NAMES } from "../../geometry/named-points.ts";
import {
  cross,
  distance,
  dot,
  lerp,
  type Point,
  perpendicular,
  samePoint,
  scale,
  step,
  towards,
} from "../../geometry/point.ts";
import { edgeAt } from "../../geometry/polygon.ts";
import { closed, nearestOnSegment, type Segment } from "../../geometry/segment.ts";
import { INVISIBLE_SLANT } from "../../geometry/tolerances.ts";
import {
  altitudeFoot,
  bisectorFoot,
  CORNERS,
  edgeOf,
  incenter,
  inradius,
  isTriangle,
  type Triangle,
} from "../../geometry/triangle.ts";
import { arc, circle, type Ink, type Pen } from "../primitives/pen.ts";
import { robotColour } from "../primitives/themes.ts";
import { lineOnScreen } from "../primitives/viewport.ts";
import type { Drawing, Painting } from "./panel.ts";

const guide = ({ theme, heat }: Drawing, dash?: Ink["dash"]): Ink => ({
  colour: heat ? "#ffffff" : theme.guide,
  width: 1,
  dash,
});

/** The square at the foot of a perpendicular from `from` to an edge, on the edge's longer side. */
export function paintRightAngle(pen: Pen, from: Point, foot: Point, [p, q]: Segment, ink: Ink): void {
  if (distance(from, foot) < 18) return;
  const along = towards(foot, distance(foot, p) > distance(foot, q) ? p : q);
  const up = step(foot, towards(foot, from), 12);
  pen.stroke([up, step(up, along, 12), step(foot, along, 12)], ink);
}

/** In pixels. A shorter leg has no room for an angle. */
const SHORTEST_LEG = 4;

/** Where whole lines count, a route may also pass through a line, or turn where it crosses another. */
const isBounce = (edge: Segment, from: Point, here: Point, to: Point): boolean =>
  distance(here, to) >= SHORTEST_LEG &&
  cross(towards(...edge), towards(here, from)) * cross(towards(...edge), towards(here, to)) > 0;

const bounces: Painting = (pen, { play, at, corners, theme, labels }) => {
  play.walks.forEach(({ path, touches }, robot) => {
    const colour = robotColour(theme, robot);
    for (const touch of touches) {
      const i = path.findIndex((p) => samePoint(p, touch.at));
      const [from, here, to] = [path[i - 1], touch.at, path[i + 1]].map((p) => p && at(p)) as [Point?, Point?, Point?];
      const edge = edgeAt(corners, touch.index);
      if (!from || !here || distance(from, here) < SHORTEST_LEG || edge.some((end) => distance(end, here) < 0.01))
        continue;
      const along = towards(...edge);
      const slant = dot(towards(from, here), along);
      if (Math.abs(slant) < INVISIBLE_SLANT) {
        paintRightAngle(pen, from, here, edge, { colour, width: 1 });
      } else if (to && isBounce(edge, from, here, to)) {
        const radius = Math.min(26, distance(from, here), distance(to, here));
        for (const [end, sign] of [
          [from, -1],
          [to, 1],
        ] as const) {
          const side = scale(along, sign * Math.sign(slant));
          const ray = towards(here, end);
          const angle = angleBetween(side, ray);
          const rim = arc(here, radius, side, Math.sign(cross(side, ray)) * angle);
          pen.fill([here, ...rim], colour, 0.16);
          pen.stroke(rim, { colour, width: 1 });
          const middle = rim[rim.length >> 1]!;
          labels.wish({
            text: `${toDegrees(angle).toFixed(1)}°`,
            at: middle,
            away: towards(here, middle),
            optional: true,
            size: 11,
            font: "text",
            colour,
          });
        }
      }
    }
  });
};

/** For the layers that only a triangle has. */
type Construction = (pen: Pen, drawing: Drawing & { corners: Triangle }) => void;

const subcones: Construction = (pen, { analysis, at, theme }) => {
  for (const cone of analysis.constructions?.subcones ?? []) {
    const [tip, first, second] = cone.map<Point>(at) as [Point, Point, Point];
    pen.fill([tip, first, second], theme.accent, 0.11);
    pen.stroke([first, tip, second], { colour: theme.accent, width: 0.8, alpha: 0.7 });
  }
};

const indicators: Construction = (pen, { analysis: { constructions }, play, at, viewport, corners, theme, labels }) => {
  if (!play.order || !constructions) return;
  for (const { path, route, vertex, side } of constructions.caseBorders[play.order]) {
    const [from, to] = path.map<Point>(at) as [Point, Point];
    const colour = theme.robots[route === "into" ? 2 : 1];
    pen.stroke([from, to], { colour, width: 1.2, dash: route === "into" ? [2, 4] : [8, 4] });
    const text = `${play.order} ${route} ${vertex}`;
    labels.wish({ text, at: lerp(from, to, 0.5), away: [side[0], -side[1]], size: 11, font: "text", colour });
  }
  for (const [name, line] of Object.entries(constructions.indicators[play.order])) {
    const colour = theme.robots[name === "bounce" ? 2 : 1];
    const dash: Ink["dash"] = name === "bounce" ? [2, 4] : [8, 4];
    const shown = pen.line(lineOnScreen(viewport, line), { colour, width: 1.2, dash });
    if (!shown) continue;
    const [near, far] = [...shown].sort((p, q) => distance(p, incenter(corners)) - distance(q, incenter(corners))) as [
      Point,
      Point,
    ];
    labels.wish({
      text: `${play.order} ${name}`,
      at: lerp(far, near, 0.12),
      away: perpendicular(towards(near, far)),
      size: 11,
      font: "text",
      colour,
    });
  }
};

const altitudes: Construction = (pen, drawing) => {
  const { corners } = drawing;
  for (const corner of CORNERS) {
    const [foot, edge] = [altitudeFoot(corners, corner), edgeOf(corners, corner)];
    pen.stroke([corners[corner], foot], guide(drawing, [7, 4]));
    pen.stroke([nearestOnSegment(edge, foot), foot], guide(drawing, [1, 3]));
    paintRightAngle(pen, corners[corner], foot, edge, guide(drawing));
  }
};

/** Points that coincide share one label. */
const points: Construction = (pen, { corners, theme, labels }) => {
  const spots: { at: Point; symbols: string[] }[] = [];
  for (const { symbol, locate } of POINT_NAMES.map((name) => NAMED_POINTS[name])) {
    if (!symbol) continue;
    const at = locate(corners);
    const twin = spots.find((spot) => distance(spot.at, at) < 0.01);
    if (twin) twin.symbols.push(symbol);
    else spots.push({ at, symbols: [symbol] });
  }
  for (const { at, symbols } of spots) {
    pen.bead(at, 2.2, theme.muted, theme.paper, 1);
    labels.wish({ text: symbols.join(" = "), at, optional: true, size: 15, font: "math", colour: theme.muted });
  }
};

function separator(which: "hexagon" | "refined", line: Omit<Ink, "colour">): Construction {
  return (pen, { analysis, at, theme }) => {
    const ring = analysis.constructions?.separator?.[which];
    if (ring) pen.stroke(closed(ring).map(at), { ...line, colour: theme.accent });
  };
}

const CONSTRUCTIONS: [Layer, Construction][] = [
  ["subcones", subcones],
  [
    "incircle",
    (pen, drawing) => pen.stroke(circle(incenter(drawing.corners), inradius(drawing.corners)), guide(drawing)),
  ],
  [
    "bisectors",
    (pen, drawing) => {
      for (const corner of CORNERS)
        pen.stroke([drawing.corners[corner], bisectorFoot(drawing.corners, corner)], guide(drawing, [2, 3]));
    },
  ],
  ["altitudes", altitudes],
  ["hexagon", separator("hexagon", { width: 1.2, dash: [5, 3] })],
  ["separator", separator("refined", { width: 2 })],
  ["indicators", indicators],
  ["points", points],
];

export const paintConstructions: Painting = (pen, drawing) => {
  const { layers, corners } = drawing;
  if (isTriangle(corners))
    for (const [layer, paint] of CONSTRUCTIONS) if (layers.includes(layer)) paint(pen, { ...drawing, corners });
  if (layers.includes("bounces")) bounces(pen, drawing);
};
