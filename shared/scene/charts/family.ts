// A one-parameter family's worst-case ratio as a line chart.

import { familyOf } from "../../documents/families.ts";
import { familyParameter, familyRange } from "../../documents/lattice.ts";
import { boxAt } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { THEOREMS } from "../../problem/paper.ts";
import type { TriangleRatio } from "../../problem/triangle-only.ts";
import { Labeller } from "../primitives/labels.ts";
import { Pen } from "../primitives/pen.ts";
import { pixel, toPlane, toScreen } from "../primitives/viewport.ts";
import type { Chart, ChartInput } from "./atlas.ts";
import { valueAt } from "./atlas-grid.ts";
import { chartViewport, paintAxes } from "./axes.ts";

export function buildFamilyChart(
  { width, height, theme, ratio, frame }: ChartInput,
  sweep: NonNullable<ChartInput["sweep"]>,
): Chart {
  const { options, size } = sweep.lattice;
  const family = familyOf(options);
  const paper = family ? null : THEOREMS[ratio as TriangleRatio];
  const limits = familyRange(options);
  const whole = {
    minX: limits[0],
    maxX: limits[1],
    minY: Math.min(paper?.min.value ?? sweep.range[1] - 0.01, sweep.range[0]),
    maxY: Math.max(paper?.max.value ?? 0, sweep.range[1]),
  };
  const viewport = chartViewport(boxAt(0, 0, width, height), frame ?? whole, 28);
  const at = (p: Point): Point => toScreen(viewport, p);
  const [margins, plot, over] = [new Pen(boxAt(0, 0, width, height)), new Pen(viewport.box), new Pen(viewport.box)];
  const title =
    family?.axis ??
    (options.kind === "right" ? "Smallest angle of a right triangle" : "Apex angle of an isosceles triangle");
  paintAxes(
    margins,
    viewport,
    { title, unit: family?.unit ?? "°", limits, whole: options.kind === "regular" },
    { title: `max ${ratio}`, unit: "" },
    theme,
  );

  const labels = new Labeller();
  const inset = toPlane(viewport, pixel(viewport.box.minX + 95, 0))[0];
  for (const [name, { value, symbol }, side] of paper
    ? ([
        ["infimum", paper.min, 1],
        ["supremum", paper.max, -1],
      ] as const)
    : []) {
    plot.line({ through: at([inset, value]), direction: [1, 0] }, { colour: theme.guide, width: 1, dash: [6, 4] });
    labels.wish({
      text: `the paper's ${name}, ${symbol}`,
      at: at([inset, value]),
      away: [0, side],
      size: 12,
      font: "text",
      colour: theme.muted,
    });
  }
  const points = Array.from({ length: size }, (_, i): Point => [familyParameter(options, i), valueAt(sweep, ratio, i)])
    .filter(([, value]) => !Number.isNaN(value))
    .map(at);
  plot.stroke(points, { colour: theme.robots[0], width: 2.2 });
  if (size <= 121) for (const point of points) plot.disc(point, 2.4, theme.robots[0]);
  labels.avoidShapes(plot.shapes);
  labels.place(over);
  return {
    title: `Worst-case ${ratio}: ${title}`,
    width,
    height,
    background: theme.ground,
    viewport,
    names: [],
    under: [...margins.shapes, ...plot.shapes],
    moving: () => [],
    over: over.shapes,
  };
}
