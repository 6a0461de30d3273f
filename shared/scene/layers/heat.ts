import type { Range } from "../../documents/sweep.ts";
import { type Bounds, boxAt, centreOf, cornersOf, widthOf } from "../../geometry/box.ts";
import { clamp, type Point } from "../../geometry/point.ts";
import { clipRing, wallsOf } from "../../geometry/polygon.ts";
import { closed, type Path } from "../../geometry/segment.ts";
import { carry, isTriangle } from "../../geometry/triangle.ts";
import { formatNumber, formatTick, ticksBetween } from "../../notation/format.ts";
import { type Grid, type HeatMap, type SignedScale, signedPlace } from "../../problem/analysis.ts";
import { mix, SHADING } from "../primitives/palette.ts";
import type { Pen } from "../primitives/pen.ts";
import { textWidth } from "../primitives/text.ts";
import type { Theme } from "../primitives/themes.ts";
import type { Drawing, Painting } from "./panel.ts";

export function paintGrid(
  pen: Pen,
  { values, width, height, bounds }: Grid,
  at: (p: Point) => Point,
  outline: Path,
  scale?: SignedScale,
): void {
  const [origin, rowEnd, , columnEnd] = cornersOf(bounds).map(at) as [Point, Point, Point, Point];
  const clip = pen.visibleRing(outline);
  if (clip.length > 2)
    pen.shapes.push({
      kind: "raster",
      values,
      width,
      height,
      corners: [origin, rowEnd, columnEnd],
      clip,
      ...(scale && { scale }),
    });
}

function paintMap(pen: Pen, heat: HeatMap, { corners, at: place }: Drawing): void {
  // A raster can follow a triangle's dragged vertex. In a polygon it waits where it is.
  const follows = isTriangle(heat.shape) && isTriangle(corners) && carry(heat.shape, corners);
  const at = follows || place;
  paintGrid(
    pen,
    heat.grid,
    at,
    heat.within?.map(at) ?? (follows ? corners : clipRing(corners, wallsOf(heat.shape.map(at)))),
    heat.scale,
  );
  const zero = heat.scale === "shading" ? { colour: SHADING.colour, width: 1.5 } : { colour: "#ffffff", width: 2 };
  for (const { level, paths } of heat.contours) {
    const ink = heat.scale && level === 0 ? zero : { colour: "#ffffff", width: 0.7, alpha: 0.5 };
    for (const path of paths) pen.stroke(path.map(at), ink);
  }
}

export const paintHeat: Painting = (pen, drawing) => {
  if (drawing.heat) paintMap(pen, drawing.heat, drawing);
};

export const paintFailing: Painting = (pen, drawing) => {
  if (drawing.failing) paintMap(pen, drawing.failing, drawing);
};

export const COLOUR_BAR_HEIGHT = 40;
const RAMP = Float32Array.from({ length: 512 }, (_, i) => (i % 256) / 255);

const SHORTEST_BAR = 60;
const HEADING = { size: 12, font: "bold" } as const;

/** A painter keeps one picture for each array, so a range's ramp is made once. */
const divergingRamps = new WeakMap<Range, Float32Array>();

function divergingRamp(range: Range): Float32Array {
  const [low, high] = range;
  const ramp = divergingRamps.get(range) ?? RAMP.map((share) => signedPlace(low + share * (high - low), range));
  divergingRamps.set(range, ramp);
  return ramp;
}

/** A formula that is too long for its room loses its end. */
function shortened(title: string, room: number): string {
  let shown = title;
  for (let length = title.length - 1; length > 8 && textWidth(shown, HEADING) > room; length--)
    shown = `${title.slice(0, length)}…`;
  return shown;
}

/** The key under a heat map: a colour bar, or for a conjecture what its shading means. */
export function paintHeatKey(pen: Pen, heat: HeatMap, box: Bounds, theme: Theme): void {
  const { quantity, range, scale } = heat;
  if (range && scale !== "shading") return void paintColourBar(pen, quantity, range, box, theme, heat);
  const fails = !!range && range[1] > 0;
  const words = !range ? "has no value here" : fails ? "fails at the shaded starts" : "no failing start found here";
  const type = { size: 11, font: "text", colour: theme.muted } as const;
  const [x, y] = [centreOf(box)[0], box.minY + 10];
  const title = shortened(quantity.replace("<=", "≤").replace(">=", "≥"), widthOf(box) - 16);
  pen.text([x, y], title, { ...HEADING, colour: theme.ink });
  if (!fails) return void pen.text([x, y + 16], words, type);
  const left = x - textWidth(words, type) / 2;
  pen.text([left + 15, y + 16], words, type, "start");
  const swatch = cornersOf(boxAt(left, y + 11, 10, 10));
  pen.fill(swatch, mix(theme.paper, SHADING.colour, SHADING.alpha));
  pen.stroke(closed(swatch), { colour: SHADING.colour, width: 1 });
}

/** The ends of the range stand beside the bar, and round values under it. In a narrow box the ends take their place. */
export function paintColourBar(
  pen: Pen,
  quantity: string,
  range: Range,
  box: Bounds,
  theme: Theme,
  { scale, unbounded }: Pick<HeatMap, "scale" | "unbounded"> = {},
): void {
  const [low, high] = range;
  const type = { size: 11, font: "text", colour: theme.muted } as const;
  const heading = { ...HEADING, colour: theme.ink };
  const title = shortened(quantity, widthOf(box) - 26 - 1.5 * SHORTEST_BAR);
  const [from, to] = [
    (unbounded?.[0] ? "≤ " : "") + formatNumber(low),
    (unbounded?.[1] ? "≥ " : "") + formatNumber(high),
  ];
  const [name, first, last] = [textWidth(title, heading) + 10, textWidth(from, type) + 6, textWidth(to, type) + 6];
  const narrow = widthOf(box) - 16 < name + first + last + SHORTEST_BAR;
  const [before, after] = narrow ? [name, 0] : [name + first, last];
  const length = clamp(widthOf(box) - before - after - 16, 20, 320);
  const bar = boxAt(centreOf(box)[0] - (length + after - before) / 2, box.minY + 6, length, 10);
  const y = centreOf(bar)[1];
  const xOf = (value: number): number => bar.minX + ((value - low) / (high - low || 1)) * length;
  const values = scale ? divergingRamp(range) : RAMP;
  paintGrid(pen, { values, width: 256, height: 2, bounds: bar }, (p) => p, cornersOf(bar), scale);
  if (scale) pen.segment([xOf(0), bar.minY], [xOf(0), bar.maxY], { colour: "#ffffff", width: 2 });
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
    const x = xOf(tick);
    pen.segment([x, bar.maxY], [x, bar.maxY + 3], { colour: theme.muted, width: 1 });
    pen.text([x, bar.maxY + 12], formatTick(tick), type);
  }
}
