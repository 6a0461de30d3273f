// A statement's own constructions, over the triangle.

import { distance, type Point, perpendicular, step, towards } from "../../geometry/point.ts";
import { meanOf } from "../../geometry/polygon.ts";
import type { Ink } from "../primitives/pen.ts";
import { robotColour } from "../primitives/themes.ts";
import { lineOnScreen } from "../primitives/viewport.ts";
import type { Painting } from "./panel.ts";

export const paintMarks: Painting = (pen, drawing) => {
  const { marks = [], at, viewport, theme, labels, corners, heat, analysis, startName } = drawing;
  const inks: Record<"guide" | "mirror" | "claim", Ink> = {
    guide: { colour: heat ? theme.muted : theme.guide, width: 1, dash: [2, 4] },
    mirror: { colour: theme.guide, width: 1.1 },
    claim: { colour: theme.accent, width: 2.4 },
  };
  const spots: { at: Point; names: string[] }[] = [];
  for (const mark of marks) {
    if (mark.kind === "area") pen.fill(mark.ring.map(at), theme.accent, 0.14);
    else if (mark.kind === "path") pen.stroke(mark.path.map(at), inks[mark.role]);
    else if (mark.kind === "line") {
      const colour = robotColour(theme, 2);
      const shown = pen.line(lineOnScreen(viewport, mark.line), { colour, width: 1, dash: [8, 5] });
      const [from, to] = [...(shown ?? [])].sort((p, q) => q[1] - p[1]);
      const type = mark.name.length > 1 ? ({ size: 11, font: "text" } as const) : ({ size: 18, font: "math" } as const);
      if (from && to)
        labels.wish({
          ...type,
          text: mark.name,
          at: step(from, towards(from, to), 30),
          away: perpendicular(towards(from, to)),
          colour,
        });
    } else {
      const twin = spots.find((spot) => distance(spot.at, at(mark.at)) < 0.5);
      if (twin) twin.names.push(mark.name);
      else spots.push({ at: at(mark.at), names: [mark.name] });
    }
  }
  const centre = meanOf(heat?.within?.map(at) ?? corners);
  for (const spot of spots) {
    pen.bead(spot.at, 2.4, theme.ink, theme.paper, 1);
    const isStart = startName !== null && distance(spot.at, at(analysis.solution.start)) < 0.5;
    const text = spot.names.filter((name) => !isStart || name !== startName).join(" = ");
    if (text) labels.name(text, spot.at, towards(centre, spot.at), 16, theme.ink);
  }
};
