// A one-parameter family's worst-case ratio as a line chart.

import { familyOf } from "../../documents/families.ts";
import { familyParameter, familyRange, relabelledHalf } from "../../documents/lattice.ts";
import type { Plot } from "../../documents/plot.ts";
import type { Point } from "../../geometry/point.ts";
import { THEOREMS } from "../../problem/paper.ts";
import { holds } from "../../problem/shortcuts.ts";
import type { TriangleRatio } from "../../problem/triangle-only.ts";
import type { Chart, ChartInput } from "./atlas.ts";
import { valueAt } from "./atlas-grid.ts";
import { buildChart } from "./plot.ts";

/** More shapes than this would run together as dots. */
const MOST_DOTS = 121;

export function buildFamilyChart(input: ChartInput, sweep: NonNullable<ChartInput["sweep"]>): Chart {
  const { ratio, frame } = input;
  const { options, size } = sweep.lattice;
  const family = familyOf(options);
  const paper = family || !holds("closedForms", options.rules) ? null : THEOREMS[ratio as TriangleRatio];
  const limits = familyRange(options);
  const title =
    relabelledHalf(options)?.axis ??
    family?.axis ??
    (options.kind === "right" ? "Smallest angle of a right triangle" : "Apex angle of an isosceles triangle");
  const points = Array.from({ length: size }, (_, i): Point => [familyParameter(options, i), valueAt(sweep, ratio, i)]);
  const plot: Plot = {
    title: `Worst-case ${ratio}: ${title}`,
    across: { title, unit: family?.unit ?? "°", limits, whole: options.kind === "regular" },
    up: { title: `max ${ratio}`, unit: "" },
    frame: frame ?? {
      minX: limits[0],
      maxX: limits[1],
      minY: Math.min(paper?.min.value ?? sweep.range[1] - 0.01, sweep.range[0]),
      maxY: Math.max(paper?.max.value ?? 0, sweep.range[1]),
    },
    series: [
      {
        name: ratio,
        colour: 0,
        points: points.filter(([, value]) => !Number.isNaN(value)),
        line: true,
        dot: size <= MOST_DOTS ? 2.4 : undefined,
      },
    ],
    levels: paper
      ? [
          { value: paper.min.value, text: `the paper's infimum, ${paper.min.symbol}`, side: 1 },
          { value: paper.max.value, text: `the paper's supremum, ${paper.max.symbol}`, side: -1 },
        ]
      : [],
  };
  return buildChart(plot, input);
}
