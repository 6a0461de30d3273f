// The figure of one of the paper's statements.

import type { Sheet } from "../../documents/recipe.ts";
import { type Bounds, boundsOf, boxAt } from "../../geometry/box.ts";
import { norm, type Point } from "../../geometry/point.ts";
import { closed } from "../../geometry/segment.ts";
import { anglesOf } from "../../geometry/triangle.ts";
import type { Angles } from "../../geometry/units.ts";
import type { Demonstration, Plot } from "../../problem/statement.ts";
import { chartViewport, paintAxes } from "../charts/axes.ts";
import { COLOUR_BAR_HEIGHT, paintColourBar, paintGrid } from "../layers/heat.ts";
import { atScaleOf, type Figure, type Surface, stillFigure } from "../primitives/figure.ts";
import { Pen } from "../primitives/pen.ts";
import { THEMES } from "../primitives/themes.ts";
import { toScreen, type Viewport } from "../primitives/viewport.ts";
import { finishedStageOn } from "./sheet.ts";
import { buildStage, type StageInput } from "./stage.ts";

/** Points farther from the triangle than this many bases would leave it a speck. */
const FARTHEST = 4;

/** `frame` null shows the triangle and every named point. */
export function statementPlan(shown: Demonstration, sheet: Surface, frame: Bounds | null): StageInput {
  const { analysis, plays, marks, regions, heat, startName } = shown;
  const named = marks.flatMap((mark) => (mark.kind === "point" && norm(mark.at) < FARTHEST ? [mark.at] : []));
  const whole = boundsOf([...shown.shape, ...named]);
  return {
    ...sheet,
    layers: regions ? ["regions"] : [],
    heat: heat?.quantity ?? null,
    panels: plays.map((play) => ({
      title: play.title,
      analysis,
      play,
      frame: frame ?? whole,
      marks,
      startName,
      regions,
      heat,
    })),
  };
}

export const plotViewport = ({ domain }: Plot, { width, height }: Surface): Viewport =>
  chartViewport(boxAt(0, 0, width, height - COLOUR_BAR_HEIGHT), boundsOf(domain), 20);

function buildPlot(plot: Plot, [, b, c]: Angles, sheet: Surface): Figure {
  const { width, height, theme } = sheet;
  const viewport = plotViewport(plot, sheet);
  const at = (p: Point): Point => toScreen(viewport, p);
  const pen = new Pen(boxAt(0, 0, width, height));
  const over = new Pen(viewport.box);
  paintAxes(pen, viewport, { title: "Angle B", unit: "°" }, { title: "Angle C", unit: "°" }, theme);
  paintGrid(pen, plot.grid, at, plot.domain.map(at));
  pen.stroke(closed(plot.domain).map(at), { colour: theme.ink, width: 1.4 });
  paintColourBar(pen, plot.title, plot.range, boxAt(0, height - COLOUR_BAR_HEIGHT, width, COLOUR_BAR_HEIGHT), theme);
  over.bead(at([b, c]), 4.5, theme.ink, theme.paper);
  return stillFigure(plot.title, sheet, pen.shapes, over.shapes);
}

export const buildStatement = (shown: Demonstration, surface: Surface, frame: Bounds | null): Figure =>
  shown.plot ? buildPlot(shown.plot, anglesOf(shown.shape), surface) : buildStage(statementPlan(shown, surface, frame));

export function statementOn(shown: Demonstration, sheet: Sheet, frame: Bounds | null): Figure {
  const surface = { ...sheet, theme: THEMES[sheet.ground] };
  return shown.plot
    ? atScaleOf(sheet, buildStatement(shown, surface, frame))
    : finishedStageOn(statementPlan(shown, surface, frame), sheet);
}
