import type { Range } from "../../documents/sweep.ts";
import { type Bounds, boxAt, centreOf, cornersOf, widthOf } from "../../geometry/box.ts";
import { clamp, type Point } from "../../geometry/point.ts";
import { clipRing, wallsOf } from "../../geometry/polygon.ts";
import type { Path } from "../../geometry/segment.ts";
import { carry, isTriangle } from "../../geometry/triangle.ts";
import { formatNumber, formatTick, ticksBetween } from "../../notation/format.ts";
import type { Grid } from "../../problem/analysis.ts";
import type { Pen } from "../primitives/pen.ts";
import { textWidth } from "../primitives/text.ts";
import type { Theme } from "../primitives/themes.ts";
import type { Painting } from "./panel.ts";

export function paintGrid(
  pen: Pen,
  { values, width, height, bounds }: Grid,
  at: (p: Point) => Point,
  outline: Path,
): void {
  const [origin, rowEnd, , columnEnd] = cornersOf(bounds).map(at) as [Point, Point, Point, Point];
  const clip = pen.visibleRing(outline);
  if (clip.length > 2)
    pen.shapes.push({ kind: "raster", values, width, height, corners: [origin, rowEnd, columnEnd], clip });
}

export const paintHeat: Painting = (pen, { heat, corners, at: place }) => {
  if (!heat) return;
  // A raster can follow a triangle's dragged vertex. In a polygon it waits where it is.
  const follows = isTriangle(heat.shape) && isTriangle(corners) && carry(heat.shape, corners);
  const at = follows || place;
  paintGrid(
    pen,
    heat.grid,
    at,
    heat.within?.map(at) ?? (follows ? corners : clipRing(corners, wallsOf(heat.shape.map(at)))),
  );
  for (const { paths } of heat.contours)
    for (const path of paths) pen.stroke(path.map(at), { colour: "#ffffff", width: 0.7, alpha: 0.5 });
};

export const COLOUR_BAR_HEIGHT = 40;
const RAMP = Float32Array.from({ length: 512 }, (_, i) => (i % 256) / 255);

const SHORTEST_BAR = 60;

/** The ends of the range stand beside the bar, and round values under it. In a narrow box the ends take their place. */
export function paintColourBar(pen: Pen, title: string, [low, high]: Range, box: Bounds, theme: Theme): void {
  const type = { size: 11, font: "text", colour: theme.muted } as const;
  const heading = { size: 12, font: "bold", colour: theme.ink } as const;
  const [from, to] = [formatNumber(low), formatNumber(high)];
  const [name, first, last] = [textWidth(title, heading) + 10, textWidth(from, type) + 6, textWidth(to, type) + 6];
  const narrow = widthOf(box) - 16 < name + first + last + SHORTEST_BAR;
  const [before, after] = narrow ? [name, 0] : [name + first, last];
  const length = clamp(widthOf(box) - before - after - 16, 20, 320);
  const bar = boxAt(centreOf(box)[0] - (length + after - before) / 2, box.minY + 6, length, 10);
  const y = centreOf(bar)[1];
  paintGrid(pen, { values: RAMP, width: 256, height: 2, bounds: bar }, (p) => p, cornersOf(bar));
  pen.text([bar.minX - before, y], title, heading, "start");
  if (narrow) {
    pen.text([Math.min(bar.minX, bar.maxX - first - last), bar.maxY + 10], from, type, "start");
    pen.text([bar.maxX, bar.maxY + 10], to, type, "end");
    return;
  }
  pen.text([bar.minX - 6, y], from, type, "end");
  pen.text([bar.maxX + 6, y], to, type, "start");
  const widest = Math.max(0, ...ticksBetween(low, high, 9).map((tick) => textWidth(formatTick(tick), type)));
  for (const tick of ticksBetween(low, high, Math.max(1, Math.min(9, length / (1.7 * widest + 10))))) {
    const x = bar.minX + ((tick - low) / (high - low || 1)) * length;
    pen.segment([x, bar.maxY], [x, bar.maxY + 3], { colour: theme.muted, width: 1 });
    pen.text([x, bar.maxY + 12], formatTick(tick), type);
  }
}
