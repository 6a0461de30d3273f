// The shape flips over each edge that the robot bounces off, carrying the rest of the route, which straightens.

import { clamp, distance, dot, lerp, type Point, samePoint, towards } from "../../geometry/point.ts";
import { edgeAt, meanOf, vertexName } from "../../geometry/polygon.ts";
import { closed, type Path } from "../../geometry/segment.ts";
import { cyclic, firstOf, lastOf } from "../../geometry/sequence.ts";
import { INVISIBLE_SLANT } from "../../geometry/tolerances.ts";
import { isTriangle } from "../../geometry/triangle.ts";
import type { Unfolding } from "../../problem/analysis.ts";
import { hasHappened, trailAt } from "../../problem/playback.ts";
import { effectsOf } from "../../problem/rules.ts";
import type { Moment } from "../primitives/figure.ts";
import { mix } from "../primitives/palette.ts";
import { Pen } from "../primitives/pen.ts";
import { robotColour } from "../primitives/themes.ts";
import { paintRightAngle } from "./constructions.ts";
import type { Drawing } from "./panel.ts";

export const unfoldingOf = ({ layers, play }: Pick<Drawing, "layers" | "play">): Unfolding | null =>
  layers.includes("unfolding") ? play.unfolding : null;

/** Seen from straight above, a turning sheet's points slide from where they were to their mirror images. */
const turned = (from: Path, to: Path, fraction: number): Point[] =>
  from.map((p, i) => lerp(p, to[i]!, (1 - Math.cos(Math.PI * fraction)) / 2));

/** Keeps labels off the finished unfolding, and asks for each mirrored vertex's own, to be shown once its sheet has landed. */
export function reserveUnfolding(drawing: Drawing): void {
  const { sheets = [], paths = [] } = unfoldingOf(drawing) ?? {};
  const { at, labels, theme } = drawing;
  const pens = sheets.slice(1).map((sheet, k) => {
    labels.avoidPath(closed(sheet).map(at));
    const pen = Pen.for(drawing.viewport);
    drawing.sheetLabels.push(pen.shapes);
    // A polygon's sheets have too many vertices to name.
    const moved = isTriangle(sheet) ? sheet.findIndex((vertex, i) => !samePoint(vertex, cyclic(sheets[k]!, i))) : -1;
    const vertex = sheet[moved];
    if (vertex)
      labels.name(`${vertexName(moved)}′`, at(vertex), towards(at(meanOf(sheet)), at(vertex)), 18, theme.muted, pen);
    return pen;
  });
  const straight = paths.at(-1)?.map(at);
  if (!straight) return;
  labels.avoidPath(straight);
  labels.avoidDot(lastOf(straight), 9);
  // A round trip ends at the start's last image.
  if (effectsOf(drawing.analysis.solution).returns && drawing.startName !== null) {
    const name = `${drawing.startName ?? "P"}′`;
    labels.name(name, lastOf(straight), towards(firstOf(straight), lastOf(straight)), 18, theme.ink, lastOf(pens));
  }
}

export function paintUnfolding(pen: Pen, drawing: Drawing, { time, fold }: Moment): void {
  const unfolding = unfoldingOf(drawing);
  if (!unfolding) return;
  const { at, theme, play } = drawing;
  const { sheets, paths } = unfolding;
  const [walk, colour] = [play.walks[unfolding.walk]!, robotColour(theme, unfolding.walk)];
  const flips = sheets.length - 1;
  let route = firstOf(paths);
  for (let k = 1; k <= flips; k++) {
    const fraction = clamp(fold * flips - (k - 1), 0, 1);
    if (fraction === 0) break;
    const sheet = turned(cyclic(sheets, k - 1), sheets[k]!, fraction).map(at);
    // A sheet darkens as it stands on edge, like paper turning from the light.
    pen.fill(
      sheet,
      mix(theme.accent, colour, k / flips),
      0.05 + (0.05 * k) / Math.max(2, flips) + 0.3 * Math.sin(Math.PI * fraction),
    );
    pen.stroke(closed(sheet), { colour: theme.guide, width: 1 });
    if (fraction === 1) pen.shapes.push(...cyclic(drawing.sheetLabels, k - 1));
    route = turned(cyclic(paths, k - 1), paths[k]!, fraction);
  }
  const shown = route.map<Point>(at);
  pen.stroke(shown.slice(1), { colour, width: fold < 1 ? 2 : 1.2, alpha: 0.8, dash: fold < 1 ? undefined : [4, 4] });
  if (fold < 1) return;

  const last = lastOf(walk.touches);
  const [p, q] = edgeAt(sheets[flips]!, last.index).map<Point>(at) as [Point, Point];
  const [from, end] = shown.slice(-2) as [Point, Point];
  pen.stroke(
    [p, q],
    hasHappened(last, play, time) ? { colour, width: 3, alpha: 0.6 } : { colour: theme.guide, width: 2 },
  );
  if (
    !effectsOf(drawing.analysis.solution).returns &&
    Math.abs(dot(towards(from, end), towards(p, q))) < INVISIBLE_SLANT
  )
    paintRightAngle(pen, from, end, [p, q], { colour, width: 1 });
  const trail = trailAt(walk, time, route).map(at);
  pen.stroke(trail, { colour, width: 2.5, alpha: 0.55 });
  for (const crossing of trail.slice(2, -1)) pen.bead(crossing, 2, theme.ground, colour, 1.2);
  // The robot and its mirror image, joined once they have parted.
  const image = lastOf(trail);
  const robot = at(lastOf(trailAt(walk, time)));
  if (distance(image, robot) > 1)
    pen.stroke([robot, image], { colour: theme.guide, width: 0.8, alpha: 0.7, dash: [1, 4] });
  pen.bead(image, 5, theme.ground, colour, 2);
}
