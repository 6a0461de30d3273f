// A row of panels that go up and down in turn. Round figures then nest into each other, and are drawn larger than in a grid.
import { type Bounds, boxAt, centreOf, heightOf, widthOf } from "../../geometry/box.ts";
import type { Line } from "../../geometry/line.ts";
import { dot, midpoint, norm, type Point, perpendicular, towards, unit } from "../../geometry/point.ts";
import type { Viewport } from "../primitives/viewport.ts";

/** What the panels draw, laid over each other, in a box from (−1/2, −1/2) to (1/2, 1/2) that stands for their frame. */
export type Silhouette = readonly Point[];

/** In pixels: the room around a figure for its labels, and above it for its heading. */
interface Spacing {
  margin: number;
  heading: number;
}

const BISECTIONS = 16;
/** Half the width of a heading, in pixels. A heading must stay clear of the neighbouring panels too. */
const HALF_HEADING = 55;

/** The viewports, but for their frames, which are all the size of `frame`. */
export function zigzag(
  count: number,
  area: Bounds,
  frame: Bounds,
  silhouette: Silhouette,
  { margin, heading }: Spacing,
): Omit<Viewport, "frame">[] {
  const sizeAt = (zoom: number): Point => [
    widthOf(frame) * zoom + 2 * margin,
    heightOf(frame) * zoom + 2 * margin + heading,
  ];
  /** From one panel to the next, if that is a lower one. */
  const stride = (zoom: number): Point => [
    (widthOf(area) - sizeAt(zoom)[0]) / (count - 1),
    heightOf(area) - sizeAt(zoom)[1],
  ];

  /** How far a figure, with its labels and its heading, extends from its centre in a direction on the screen. */
  function reach(zoom: number, way: Point): number {
    const figure = silhouette.map(
      ([x, y]) => dot([x * widthOf(frame) * zoom, -y * heightOf(frame) * zoom], way) + margin,
    );
    const headingCorner: Point = [Math.sign(way[0]) * HALF_HEADING, -(heightOf(frame) * zoom) / 2 - margin - heading];
    return Math.max(...figure, dot(headingCorner, way));
  }
  function fits(zoom: number): boolean {
    const [right, down] = stride(zoom);
    const slants: Point[] = [
      [right, down],
      [-right, down],
    ];
    const isClear = (slant: Point): boolean =>
      reach(zoom, unit(slant)) + reach(zoom, unit([-slant[0], -slant[1]])) <= norm(slant);
    return down >= 0 && 2 * right >= sizeAt(zoom)[0] && slants.every(isClear);
  }

  let zoom = 0;
  for (let i = 1; i <= BISECTIONS; i++) {
    const larger = zoom + heightOf(area) / heightOf(frame) / 2 ** i;
    if (fits(larger)) zoom = larger;
  }
  const [right, down] = stride(zoom);
  const boxes = Array.from({ length: count }, (_, i) =>
    boxAt(area.minX + i * right, area.minY + (i % 2) * down, ...sizeAt(zoom)),
  );
  const anchors = boxes.map((box): Point => [centreOf(box)[0], centreOf(box)[1] + heading / 2]);
  /** Halfway across the gap between two figures. */
  function wallBetween(own: Point, other: Point): Line {
    const way = towards(own, other);
    const shift = (reach(zoom, way) - reach(zoom, towards(other, own))) / 2;
    const [x, y] = midpoint(own, other);
    return { through: [x + shift * way[0], y + shift * way[1]], direction: perpendicular(way) };
  }
  return anchors.map((anchor, i) => ({
    box: boxes[i]!,
    anchor,
    zoom: [zoom, zoom],
    walls: anchors.filter((_, other) => Math.abs(other - i) === 1).map((other) => wallBetween(anchor, other)),
  }));
}
