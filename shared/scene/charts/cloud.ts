// Very many dots as few enough to draw in a frame. The chart is divided into square cells, and one dot stands for each cell's.
import { type Bounds, heightOf, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { toScreen, type Viewport, visibleBounds } from "../primitives/viewport.ts";

/** Dots by their coordinates, each in one of a few groups. */
export interface Cloud {
  xs: Float64Array;
  ys: Float64Array;
  groups: Uint8Array;
}

const MOST_DOTS = 1500;
/** In pixels. */
const SMALLEST_CELL = 2;
const RADIUS = { least: 3, ofCell: 0.55 };
const GROWTH = 1.25;

/** The first dot in each cell of this side. The cells are fixed to the data, so that panning does not make dots flicker. */
function firstInEachCell({ xs, ys }: Cloud, viewport: Viewport, side: number): number[] {
  const { minX, minY, maxX, maxY } = visibleBounds(viewport);
  const [perX, perY] = [viewport.zoom[0] / side, viewport.zoom[1] / side];
  const [left, bottom] = [Math.floor(minX * perX), Math.floor(minY * perY)];
  const columns = Math.ceil(widthOf(viewport.box) / side) + 2;
  const taken = new Uint8Array(columns * (Math.ceil(heightOf(viewport.box) / side) + 2));
  const kept: number[] = [];
  for (let i = 0; i < xs.length && kept.length <= MOST_DOTS; i++) {
    const x = xs[i]!;
    const y = ys[i]!;
    if (x < minX || x > maxX || y < minY || y > maxY) continue;
    const cell = (Math.floor(y * perY) - bottom) * columns + Math.floor(x * perX) - left;
    if (taken[cell]) continue;
    taken[cell] = 1;
    kept.push(i);
  }
  return kept;
}

/** The numbers of the dots to draw, and their radius. A lone dot is always among them. */
export function thinCloud(cloud: Cloud, viewport: Viewport): { kept: number[]; radius: number } {
  for (let side = SMALLEST_CELL; ; side *= GROWTH) {
    const kept = firstInEachCell(cloud, viewport, side);
    if (kept.length <= MOST_DOTS) return { kept, radius: Math.max(RADIUS.least, RADIUS.ofCell * side) };
  }
}

/** The number of the dot that is nearest to a place on the screen, if one is within `reach` pixels. */
export function dotNear({ xs, ys }: Cloud, viewport: Viewport, [x, y]: Point, reach: number): number | null {
  const [centreX, centreY] = [viewport.frame.minX, viewport.frame.minY];
  const [left, down] = toScreen(viewport, [centreX, centreY]);
  let [nearest, least] = [null as number | null, reach * reach];
  for (let i = 0; i < xs.length; i++) {
    const dx = left + (xs[i]! - centreX) * viewport.zoom[0] - x;
    const dy = down - (ys[i]! - centreY) * viewport.zoom[1] - y;
    if (dx * dx + dy * dy < least) [nearest, least] = [i, dx * dx + dy * dy];
  }
  return nearest;
}

export function dotsWithin({ xs, ys }: Cloud, { minX, minY, maxX, maxY }: Bounds): number[] {
  return [...xs.keys()].filter((i) => xs[i]! >= minX && xs[i]! <= maxX && ys[i]! >= minY && ys[i]! <= maxY);
}
