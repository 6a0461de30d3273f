// The map of all triangle shapes: the largest angle across, the smallest up.

import type { Range } from "../../documents/sweep.ts";
import { type Bounds, boundsOf, boxAt, heightOf, overlap, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { closed } from "../../geometry/segment.ts";
import type { Ratio } from "../../problem/quantities.ts";
import { COLOUR_BAR_HEIGHT, paintColourBar, paintGrid } from "../layers/heat.ts";
import type { Figure } from "../primitives/figure.ts";
import { type Surface, stillFigure } from "../primitives/figure.ts";
import { Labeller } from "../primitives/labels.ts";
import { Pen } from "../primitives/pen.ts";
import { toScreen, type Viewport, visibleBounds } from "../primitives/viewport.ts";
import { atlasGrid, outlineOf, type SweepData } from "./atlas-grid.ts";
import { chartViewport, isNarrow, LEAST_CHART_HEIGHT, paintAxes } from "./axes.ts";

export interface ChartInput extends Surface {
  ratio: Ratio;
  /** `range` is that of the values so far. */
  sweep: (SweepData & { range: Range }) | null;
  /** Null shows the whole. */
  frame: Bounds | null;
}

export interface Chart extends Figure {
  viewport: Viewport;
}

const EQUILATERAL: Point = [60, 60];
const RIGHT_ISOSCELES: Point = [90, 45];
const NEEDLE: Point = [90, 0];
const FLAT: Point = [180, 0];
const MOST_SAMPLES = 160_000;

const LANDMARKS: [string, Point, Point][] = [
  ["equilateral", EQUILATERAL, [0.3, -1]],
  ["right isosceles", RIGHT_ISOSCELES, [1, -0.8]],
  ["thin", NEEDLE, [-1, 0.3]],
  ["flat", FLAT, [0.3, -1]],
];

const SIDES: [string, Point, Point][] = [
  ["isosceles, B = C", [75, 52.5], [0.4, -1]],
  ["isosceles, A = B", [75, 30], [-1, 0.6]],
  ["right", [90, 22.5], [1, 0]],
];

/** `pins` mark particular shapes, such as the cases of a comparison. */
export function buildAtlas(input: ChartInput, pins: { text: string; place: Point }[] = []): Chart {
  const { width, height, theme, ratio, sweep, frame } = input;
  const outline = sweep ? outlineOf(sweep.lattice) : [EQUILATERAL, RIGHT_ISOSCELES, NEEDLE];
  const whole = boundsOf([...outline, ...pins.map(({ place }) => place)]);
  // In a small chart the bar would lie on the axis.
  const bar = sweep && height >= LEAST_CHART_HEIGHT + COLOUR_BAR_HEIGHT ? COLOUR_BAR_HEIGHT : 0;
  const viewport = chartViewport(
    boxAt(0, 0, width, height - bar),
    frame ?? whole,
    Math.min(58, height / 10, width / 14),
  );
  const at = (p: Point): Point => toScreen(viewport, p);
  const [margins, map, over] = [new Pen(boxAt(0, 0, width, height)), new Pen(viewport.box), new Pen(viewport.box)];
  paintAxes(
    margins,
    viewport,
    { title: "Largest angle A", unit: "°", limits: [60, 180] },
    { title: "Smallest angle C", unit: "°", limits: [0, 60] },
    theme,
  );

  map.fill([EQUILATERAL, FLAT, NEEDLE].map(at), theme.faint, 0.25);
  const shown = overlap(boundsOf(outline), visibleBounds(viewport));
  if (sweep && shown) {
    const [across, up] = [widthOf(shown) * viewport.zoom[0], heightOf(shown) * viewport.zoom[1]];
    const density = Math.min(1, Math.sqrt(MOST_SAMPLES / (across * up)));
    paintGrid(
      map,
      atlasGrid(sweep, ratio, sweep.range, shown, Math.ceil(across * density), Math.ceil(up * density)),
      at,
      outline.map(at),
    );
  }
  if (sweep && bar) paintColourBar(margins, `max ${ratio}`, sweep.range, boxAt(0, height - bar, width, bar), theme);
  map.stroke([RIGHT_ISOSCELES, FLAT, NEEDLE].map(at), { colour: theme.guide, width: 1 });
  map.stroke(closed([EQUILATERAL, RIGHT_ISOSCELES, NEEDLE]).map(at), { colour: theme.ink, width: 1.4 });

  const labels = new Labeller();
  const size = isNarrow(width) ? 11 : 15;
  for (const { text, place } of pins) {
    over.bead(at(place), 4, theme.robots[1], theme.paper);
    labels.wish({ text, at: at(place), size: 12, font: "bold", colour: theme.ink });
  }
  for (const [text, place, away] of LANDMARKS) {
    map.bead(at(place), 3, theme.paper, theme.ink, 1.4);
    labels.wish({ text, at: at(place), away, size, font: "math", colour: theme.ink, optional: pins.length > 0 });
  }
  for (const [text, place, away] of isNarrow(width) ? [] : SIDES)
    labels.wish({ text, at: at(place), away, size: size - 1, font: "math", colour: theme.muted, optional: true });
  labels.avoidShapes([...map.shapes, ...over.shapes]);
  labels.place(over, theme.ground);

  return {
    ...stillFigure(`Worst-case ${ratio} by shape`, input, [...margins.shapes, ...map.shapes], over.shapes),
    viewport,
    names: [
      { name: "equilateral", at: at(EQUILATERAL) },
      { name: "right-isosceles", at: at(RIGHT_ISOSCELES) },
      { name: "thin", at: at(NEEDLE) },
    ],
  };
}
