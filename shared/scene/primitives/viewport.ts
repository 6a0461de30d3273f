import { type Bounds, boundsOf, centreOf, cornersOf, heightOf, inBox, widthOf } from "../../geometry/box.ts";
import type { Line } from "../../geometry/line.ts";
import { clamp, type PlanePoint, type Point } from "../../geometry/point.ts";

/** A position in pixels, y downwards. The compiler refuses a `Pixel` where a `PlanePoint` is wanted, and the reverse. */
export type Pixel = Point & { readonly unit: "px" };

export const pixel = (x: number, y: number): Pixel => [x, y] as unknown as Pixel;

/** How a part of the plane lies in a box on the screen. */
export interface Viewport {
  /** Nothing is drawn outside this. */
  box: Bounds;
  /** `frame` is what was asked to be shown, and `anchor` where its centre goes. */
  frame: Bounds;
  anchor: Point;
  /** Pixels to a unit, across and up. */
  zoom: Point;
}

export const shows = ({ box }: Viewport, at: Point): boolean => inBox(box, at);

export const zoomToFit = (frame: Bounds, width: number, height: number): number =>
  Math.min(Math.max(1, width) / widthOf(frame), Math.max(1, height) / heightOf(frame));

export function toScreen({ frame, anchor, zoom }: Viewport, [x, y]: PlanePoint): Pixel {
  const centre = centreOf(frame);
  return pixel(anchor[0] + (x - centre[0]) * zoom[0], anchor[1] - (y - centre[1]) * zoom[1]);
}

export const lineOnScreen = (viewport: Viewport, { through, direction }: Line): Line => ({
  through: toScreen(viewport, through),
  direction: [direction[0], -direction[1]],
});

export function toPlane({ frame, anchor, zoom }: Viewport, [x, y]: Pixel): PlanePoint {
  const centre = centreOf(frame);
  return [centre[0] + (x - anchor[0]) / zoom[0], centre[1] - (y - anchor[1]) / zoom[1]];
}

export const visibleBounds = (viewport: Viewport): Bounds =>
  boundsOf(cornersOf(viewport.box).map((corner) => toPlane(viewport, pixel(...corner))));

/**
 * The frame after zooming in by `factor`, with the point under `about`, or the middle, staying where it is. `extent` is the
 * size of what is on show: zooming stops before that shrinks to a dot, or grows until rounding would show.
 */
export function zoomedAt(viewport: Viewport, factor: number, about: Pixel | undefined, extent: number): Bounds {
  const { minX, minY, maxX, maxY } = viewport.frame;
  const [x, y] = about ? toPlane(viewport, about) : centreOf(viewport.frame);
  const pixels = extent * viewport.zoom[0];
  const k = clamp(factor, Math.min(1, 20 / pixels), Math.max(1, 1e9 / pixels));
  return { minX: x + (minX - x) / k, minY: y + (minY - y) / k, maxX: x + (maxX - x) / k, maxY: y + (maxY - y) / k };
}

/** The frame after dragging the picture by some pixels. */
export function panned({ frame, zoom }: Viewport, [right, down]: Point): Bounds {
  const [dx, dy] = [-right / zoom[0], down / zoom[1]];
  return { minX: frame.minX + dx, minY: frame.minY + dy, maxX: frame.maxX + dx, maxY: frame.maxY + dy };
}
