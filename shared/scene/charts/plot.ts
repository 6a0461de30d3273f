// Axes with lines, dots and marks: the chart of a family, of the library and of a parameter.
import { type Plot, titleOfPlot } from "../../documents/plot.ts";
import { type Bounds, boxAt, cornersOf, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { type LegendEntry, paintSharedLegend, rowsOf, sharedLegendHeight } from "../layers/legend.ts";
import type { Surface } from "../primitives/figure.ts";
import { stillFigure } from "../primitives/figure.ts";
import { Labeller } from "../primitives/labels.ts";
import { type Ink, Pen } from "../primitives/pen.ts";
import type { Colour } from "../primitives/scene.ts";
import { robotColour, type Theme } from "../primitives/themes.ts";
import { toScreen, type Viewport } from "../primitives/viewport.ts";
import type { Chart } from "./atlas.ts";
import { chartViewport, paintAxes } from "./axes.ts";

/** The room between the frame and the axes for marks and their labels, in pixels. */
const INSET = { most: 28, ofHeight: 0.09 };
/** Lines differ in pattern as well as in colour, so that they can be told apart in grey print. */
const DASHES: Ink["dash"][] = [undefined, [8, 4], [2, 4], [12, 4]];

export const seriesColour = (theme: Theme, colour: number | null): Colour =>
  colour === null ? theme.guide : robotColour(theme, colour);

type Keyed = Pick<Plot["series"][number], "name" | "colour">;

const legendOf = (series: readonly Keyed[], theme: Theme): LegendEntry[] =>
  series.length < 2 ? [] : series.map(({ name, colour }) => ({ text: name, colour: seriesColour(theme, colour) }));

export function plotViewport({ width, height, theme }: Surface, frame: Bounds, series: readonly Keyed[]): Viewport {
  const legend = sharedLegendHeight(rowsOf(legendOf(series, theme), width).length);
  return chartViewport(boxAt(0, 0, width, height - legend), frame, Math.min(INSET.most, INSET.ofHeight * height));
}

/** The unbroken stretches of a line. */
function stretchesOf(points: readonly (Point | null)[]): Point[][] {
  const stretches: Point[][] = [[]];
  for (const point of points) point ? stretches.at(-1)?.push(point) : stretches.push([]);
  return stretches.filter(({ length }) => length > 0);
}

export function buildChart(plot: Plot, surface: Surface): Chart {
  const { width, height, theme } = surface;
  const { across, up, frame, series, levels = [], bands = [], rules = [], peaks = [] } = plot;
  const viewport = plotViewport(surface, frame, series);
  const { box } = viewport;
  const at = (p: Point): Point => toScreen(viewport, p);
  const xOf = (value: number): number => at([value, 0])[0];
  const [margins, pen, over] = [new Pen(boxAt(0, 0, width, height)), new Pen(box), new Pen(box)];
  const labels = new Labeller();
  const note = { size: 11, font: "text", colour: theme.muted } as const;
  paintAxes(margins, viewport, across, up, theme);

  for (const { from, to, text } of bands) {
    const [left, right] = [xOf(from), Math.max(xOf(to), xOf(from) + 1)];
    pen.fill(cornersOf({ ...box, minX: left, maxX: right }), theme.guide, 0.14);
    labels.wish({
      ...note,
      text,
      at: [(left + right) / 2, (box.minY + box.maxY) / 2],
      within: (right - left) / 2,
      optional: true,
    });
  }
  for (const { value, text, side } of levels) {
    const through: Point = [box.minX + Math.min(95, widthOf(box) / 3), at([0, value])[1]];
    pen.line({ through, direction: [1, 0] }, { colour: theme.guide, width: 1, dash: [6, 4] });
    labels.wish({ ...note, size: 12, text, at: through, away: [0, side] });
  }
  for (const { at: value, colour } of rules)
    pen.segment([xOf(value), box.minY], [xOf(value), box.maxY], {
      colour: seriesColour(theme, colour),
      width: 1,
      dash: [2, 3],
    });
  const lines = series.filter(({ line }) => line);
  for (const one of series) {
    const colour = seriesColour(theme, one.colour);
    const dash = theme.forPaper ? DASHES[lines.indexOf(one) % DASHES.length] : undefined;
    for (const stretch of stretchesOf(one.points)) {
      if (one.line) pen.stroke(stretch.map(at), { colour, width: 2.2, dash });
      if (one.dot || stretch.length === 1)
        for (const p of stretch) pen.disc(at(p), one.dot ?? 2, colour, one.line ? 1 : 0.8);
    }
  }
  const markers = peaks.map(({ at: place }) => at(place));
  for (const { at: place, greatest, colour, text } of peaks) {
    const [[x, y], way] = [at(place), greatest ? -1 : 1];
    over.fill(
      [
        [x, y + 6 * way],
        [x - 5, y - 3 * way],
        [x + 5, y - 3 * way],
      ],
      seriesColour(theme, colour),
    );
    labels.avoidDot([x, y], 6);
    const type = { ...note, colour: seriesColour(theme, colour) };
    if (text) labels.wish({ ...type, text, at: [x, y], away: [0, way], optional: true, rivals: markers });
  }
  const feet = rules.map(({ at: value }): Point => [xOf(value), box.maxY - 9]);
  for (const [i, { text, colour }] of rules.entries()) {
    const type = { ...note, size: 10, colour: colour === null ? theme.muted : seriesColour(theme, colour) };
    labels.wish({ ...type, text, at: feet[i]!, away: [1, 0], optional: true, rivals: feet });
  }
  // A cloud of dots is no obstacle, and would take long to list as one.
  if (lines.length > 0) labels.avoidShapes(pen.shapes);
  labels.place(over);

  const legend = legendOf(series, theme);
  const legendHeight = sharedLegendHeight(rowsOf(legend, width).length);
  paintSharedLegend(margins, legend, boxAt(0, height - legendHeight, width, legendHeight), theme);
  return { ...stillFigure(titleOfPlot(plot), surface, [...margins.shapes, ...pen.shapes], over.shapes), viewport };
}
