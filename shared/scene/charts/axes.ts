import type { Axis } from "../../documents/plot.ts";
import { type Bounds, centreOf, heightOf, widthOf } from "../../geometry/box.ts";
import { formatTick, ticksBetween } from "../../notation/format.ts";
import type { Pen } from "../primitives/pen.ts";
import type { Theme } from "../primitives/themes.ts";
import { toScreen, type Viewport, visibleBounds } from "../primitives/viewport.ts";

/** The least height of a chart with its margins, in pixels. */
export const LEAST_CHART_HEIGHT = 176;

/** A chart this narrow, as in a journal's column, has close margins and ticks. */
export const isNarrow = (width: number): boolean => width < 400;

/** A chart's viewport: `frame` stretched over the area, less the margins for its axes and `inset` for labels inside. */
export function chartViewport(area: Bounds, frame: Bounds, inset: number): Viewport {
  const narrow = isNarrow(widthOf(area));
  const box = {
    minX: area.minX + (narrow ? 42 : 58),
    minY: area.minY + (narrow ? 24 : 34),
    maxX: Math.max(area.minX + 160, area.maxX - (narrow ? 4 : 18)),
    maxY: Math.max(area.minY + 90, area.maxY - (narrow ? 40 : 46)),
  };
  return {
    box,
    frame,
    anchor: centreOf(box),
    zoom: [(widthOf(box) - 2 * inset) / widthOf(frame), (heightOf(box) - 2 * inset) / heightOf(frame)],
  };
}

export function paintAxes(pen: Pen, viewport: Viewport, across: Axis, up: Axis, theme: Theme): void {
  const { box } = viewport;
  const shown = visibleBounds(viewport);
  const type = { size: 11, font: "text", colour: theme.muted } as const;
  const grid = { colour: theme.faint, width: 1, alpha: 0.6 };
  const ticks = ({ limits = [-Infinity, Infinity], whole }: Axis, low: number, high: number, count: number): number[] =>
    ticksBetween(low, high, Math.max(2, count)).filter(
      (tick) => tick >= limits[0] && tick <= limits[1] && (!whole || Number.isInteger(tick)),
    );
  for (const tick of ticks(across, shown.minX, shown.maxX, widthOf(box) / (isNarrow(widthOf(box)) ? 50 : 90))) {
    const x = Math.round(toScreen(viewport, [tick, 0])[0]) + 0.5;
    pen.segment([x, box.minY], [x, box.maxY], grid);
    pen.text([x, box.maxY + 12], formatTick(tick) + across.unit, type);
  }
  for (const tick of ticks(
    up,
    shown.minY,
    shown.maxY,
    heightOf(box) / (isNarrow(widthOf(box)) || heightOf(box) < 250 ? 30 : 60),
  )) {
    const y = Math.round(toScreen(viewport, [0, tick])[1]) + 0.5;
    pen.segment([box.minX, y], [box.maxX, y], grid);
    pen.text([box.minX - 7, y], formatTick(tick) + up.unit, type, "end");
  }
  const title = { size: 12, font: "text", colour: theme.ink } as const;
  pen.text([centreOf(box)[0], box.maxY + 30], across.title, title);
  pen.text([Math.max(6, box.minX - 40), box.minY - 16], up.title, title, "start");
}
