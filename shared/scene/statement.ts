// The figure of one of the paper's statements.

import { type Bounds, boundsOf, boxAt } from "../geometry/box.ts";
import { norm, type Point } from "../geometry/point.ts";
import { closed } from "../geometry/segment.ts";
import { anglesOf } from "../geometry/triangle.ts";
import type { Angles } from "../geometry/units.ts";
import type { Demonstration, Plot } from "../problem/statement.ts";
import { chartViewport, paintAxes } from "./axes.ts";
import { cropped } from "./crop.ts";
import type { Figure } from "./figure.ts";
import { COLOUR_BAR_HEIGHT, paintColourBar, paintGrid } from "./heat.ts";
import { Pen } from "./pen.ts";
import { buildStage, type StageInput } from "./stage.ts";
import type { Theme } from "./themes.ts";
import { toScreen, type Viewport } from "./viewport.ts";

export interface Sheet {
  width: number;
  height: number;
  theme: Theme;
  caption?: string;
}

/** Points farther from the triangle than this many bases would leave it a speck. */
const FARTHEST = 4;

/** `frame` null shows the triangle and every named point. */
export function statementPlan(shown: Demonstration, sheet: Sheet, frame: Bounds | null): StageInput {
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

export const plotViewport = ({ domain }: Plot, { width, height }: Sheet): Viewport =>
  chartViewport(boxAt(0, 0, width, height - COLOUR_BAR_HEIGHT), boundsOf(domain), 20);

function buildPlot(plot: Plot, [, b, c]: Angles, sheet: Sheet): Figure {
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
  return {
    title: plot.title,
    width,
    height,
    background: theme.ground,
    names: [],
    under: pen.shapes,
    moving: () => [],
    over: over.shapes,
  };
}

export function buildStatement(
  shown: Demonstration,
  sheet: Sheet,
  frame: Bounds | null,
  fixed?: Parameters<typeof cropped>[1],
): Figure {
  if (shown.plot) return buildPlot(shown.plot, anglesOf(shown.shape), sheet);
  const plan = statementPlan(shown, sheet, frame);
  return buildStage(fixed ? cropped(plan, fixed) : plan);
}
