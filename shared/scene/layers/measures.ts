// The layers that measure a shape: its side lengths, its angles, and a grid.

import { toRadians } from "../../geometry/angle.ts";
import { widthOf } from "../../geometry/box.ts";
import { cross, distance, midpoint, type Point, perpendicular, scale, towards } from "../../geometry/point.ts";
import { anglesAround, edgeAt, windingOf } from "../../geometry/polygon.ts";
import { cyclic } from "../../geometry/sequence.ts";
import { formatShort, formatTick, ticksBetween } from "../../notation/format.ts";
import { SMALLEST_TYPE } from "../primitives/labels.ts";
import { arc } from "../primitives/pen.ts";
import { visibleBounds } from "../primitives/viewport.ts";
import type { Painting } from "./panel.ts";

const lengths: Painting = (_pen, { corners, analysis, labels, theme }) => {
  const winding = windingOf(corners);
  for (const edge of corners.keys()) {
    const ends = edgeAt(corners, edge);
    labels.wish({
      text: formatShort(distance(...edgeAt(analysis.solution.shape, edge)), 4),
      at: midpoint(...ends),
      away: scale(perpendicular(towards(...ends)), -winding),
      size: SMALLEST_TYPE + 1,
      font: "text",
      colour: theme.ink,
    });
  }
};

const angles: Painting = (pen, { corners, analysis, labels, theme, heat }) => {
  for (const [i, angle] of anglesAround(analysis.solution.shape).entries()) {
    const [before, corner, after] = [-1, 0, 1].map((step) => cyclic(corners, i + step)) as [Point, Point, Point];
    const [from, to] = [towards(corner, before), towards(corner, after)];
    const radius = Math.min(14, distance(corner, before) / 3, distance(corner, after) / 3);
    const rim = arc(corner, radius, from, Math.sign(cross(from, to)) * toRadians(angle));
    pen.stroke(rim, { colour: heat ? "#ffffff" : theme.ink, width: 0.8 });
    const middle = cyclic(rim, rim.length >> 1);
    const text = `${formatShort(angle, 4)}°`;
    labels.wish({
      text,
      at: middle,
      away: towards(corner, middle),
      size: SMALLEST_TYPE,
      font: "text",
      colour: theme.ink,
    });
  }
};

export const paintMeasures: Painting = (pen, drawing) => {
  if (drawing.layers.includes("lengths")) lengths(pen, drawing);
  if (drawing.layers.includes("angles")) angles(pen, drawing);
};

/** In pixels, roughly. */
const GRID_STEP = 60;

export const paintPlaneGrid: Painting = (pen, { layers, viewport, at, theme }) => {
  if (!layers.includes("grid")) return;
  const { minX, minY, maxX, maxY } = visibleBounds(viewport);
  const xs = ticksBetween(minX, maxX, Math.max(2, widthOf(viewport.box) / GRID_STEP));
  const step = (xs[1] ?? maxX) - (xs[0] ?? minX);
  const type = { size: SMALLEST_TYPE, font: "text", colour: theme.muted } as const;
  const inkFor = (value: number) => ({ colour: theme.guide, width: 1, alpha: value === 0 ? 0.45 : 0.16 });
  for (const x of xs) {
    pen.segment(at([x, minY]), at([x, maxY]), inkFor(x));
    pen.text([at([x, 0])[0] + 3, viewport.box.maxY - 7], formatTick(x), type, "start");
  }
  for (const y of ticksBetween(minY, maxY, (maxY - minY) / step)) {
    pen.segment(at([minX, y]), at([maxX, y]), inkFor(y));
    const height = at([0, y])[1] - 7;
    if (height < viewport.box.maxY - 22) pen.text([viewport.box.minX + 3, height], formatTick(y), type, "start");
  }
};
