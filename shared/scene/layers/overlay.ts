// Several cases in one frame, each in a colour of its own.

import { letterOf } from "../../documents/comparison.ts";
import { lineThrough } from "../../geometry/line.ts";
import { edgeAt } from "../../geometry/polygon.ts";
import { lastOf } from "../../geometry/sequence.ts";
import { hasHappened } from "../../problem/playback.ts";
import { effectsOf } from "../../problem/rules.ts";
import type { Moment } from "../primitives/figure.ts";
import type { Ink, Pen } from "../primitives/pen.ts";
import { textWidth } from "../primitives/text.ts";
import { robotColour, type Theme } from "../primitives/themes.ts";
import { paintEdges } from "./edges.ts";
import type { LegendEntry } from "./legend.ts";
import { type Drawing, namesToFit, type Painting, type Panel } from "./panel.ts";
import { isInSuspense } from "./robots.ts";
import { progressOn, tracksOf } from "./tracks.ts";

/** Each time that the colours run out, the outlines take another pattern. */
const DASHES: Ink["dash"][] = [undefined, [7, 4], [2, 4]];
const BADGE = 6.5;
const PASS_GAP = 5;
const LONGEST_ENTRY = 280;

export const paintOverlaidShapes: Painting = (pen, { overlay = [], theme, at }) => {
  for (const [i, { analysis }] of overlay.entries()) {
    const colour = robotColour(theme, i);
    const corners = analysis.solution.shape.map(at);
    pen.fill(corners, colour, Math.min(0.06, 0.25 / overlay.length));
    const dash = DASHES[Math.floor(i / theme.robots.length)];
    paintEdges(pen, analysis.solution, corners, { colour, width: 1.2, dash });
    const { wholeLines, counted } = effectsOf(analysis.solution);
    for (const edge of wholeLines ? counted : [])
      pen.line(lineThrough(...edgeAt(corners, edge)), { colour, width: 0.8, alpha: 0.4 });
    for (const corner of corners) pen.bead(corner, 2, theme.paper, colour, 1.2);
  }
};

export function paintOverlaidRobots(pen: Pen, drawing: Drawing, moment: Moment): void {
  const [{ overlay = [], theme, at, hidden }, { time }] = [drawing, moment];
  const tracks = overlay.map(({ play }) => tracksOf(play.walks, at, PASS_GAP));
  const trails = tracks.map((own) => own.map((track) => progressOn(track, time).trail));
  for (const [i, { play }] of overlay.entries()) {
    const colour = robotColour(theme, i);
    for (const track of isInSuspense(drawing, moment) || time >= play.makespan ? [] : tracks[i]!)
      pen.stroke(progressOn(track, Infinity).trail, { colour, width: 1, alpha: 0.5, dash: [4, 4] });
    for (const trail of trails[i]!) pen.stroke(trail, { colour, width: 2.6 });
    for (const touch of play.walks.flatMap(({ touches }) => touches))
      if (hasHappened(touch, play, time)) pen.bead(at(touch.at), 2.6, colour, theme.paper, 1);
  }
  for (const [i, { analysis, play }] of overlay.entries())
    if (play.walks.length > 0) pen.bead(at(analysis.solution.start), 4, robotColour(theme, i), theme.ink, 1.2);
  if (hidden.includes("badges")) return;
  // Labels are drawn over every disc, so a badge that another covers gets no letter.
  const badges = trails.flatMap((own, i) => own.map((trail) => ({ at: lastOf(trail), i })));
  for (const [k, { at: here, i }] of badges.entries()) {
    pen.bead(here, BADGE, robotColour(theme, i), theme.paper, 1.2);
    const covers = ({ at: other }: (typeof badges)[number]): boolean =>
      Math.hypot(other[0] - here[0], other[1] - here[1]) < 1.6 * BADGE;
    if (!badges.slice(k + 1).some(covers))
      pen.text([here[0], here[1] - 1], letterOf(i), { size: 10, font: "bold", colour: theme.paper });
  }
}

/** The cases' names, as the legend of a figure of this width has them. */
export const overlayNames = ({ overlay = [] }: Pick<Panel, "overlay">, width: number): ReturnType<typeof namesToFit> =>
  namesToFit(
    overlay.map(({ caseTitle }) => caseTitle),
    (title) => textWidth(title, { size: 10, font: "text" }) <= Math.min(LONGEST_ENTRY, width - 30),
  );

export const overlayLegend = (panel: Pick<Panel, "overlay">, theme: Theme, width: number): LegendEntry[] =>
  overlayNames(panel, width).map(({ title }, i) => ({ text: title, colour: robotColour(theme, i) }));
