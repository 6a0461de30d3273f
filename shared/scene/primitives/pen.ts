// Adds shapes to a list, cut to a box: deep zooms then stay cheap, and no back end needs to clip.

import { type Bounds, centreOf, cornersOf, grow, heightOf, inBox, widthOf } from "../../geometry/box.ts";
import { type Line, project } from "../../geometry/line.ts";
import { type Point, rotate, step } from "../../geometry/point.ts";
import { clipPath, clipRing, wallsOf } from "../../geometry/polygon.ts";
import type { Path } from "../../geometry/segment.ts";
import { cyclic } from "../../geometry/sequence.ts";
import { SAME_PIXEL } from "../../geometry/tolerances.ts";
import type { Radians } from "../../geometry/units.ts";
import type { Colour, Label, Primitive, Stroke } from "./scene.ts";
import type { Viewport } from "./viewport.ts";

export type Ink = Omit<Stroke, "kind" | "path">;
export type Type = Pick<Label, "size" | "font" | "colour">;

/** Points along an arc about `centre`, from the direction `from` through `turn`. */
export function arc(centre: Point, radius: number, from: Point, turn: Radians): Point[] {
  const count = Math.min(2000, Math.ceil(Math.abs(turn) * Math.sqrt(radius + 4) * 1.5) + 1);
  return Array.from({ length: count + 1 }, (_, i) => step(centre, rotate(from, (turn * i) / count), radius));
}

export const circle = (centre: Point, radius: number): Point[] => arc(centre, radius, [1, 0], 2 * Math.PI);

/** The four corners of a plate, as directions. */
const ROUNDED = [2, 3, 4, 5].map((quarter) =>
  [0, 1, 2, 3].map((i) => rotate([1, 0], ((quarter + i / 3) * Math.PI) / 2)),
);

/** Clipped points lie a rounding error off the box's edge, which can make WebGL's triangulation fill the wrong side. */
const onFineGrid = ([x, y]: Point): Point => [Math.round(x * 256) / 256, Math.round(y * 256) / 256];

export class Pen {
  readonly shapes: Primitive[] = [];
  readonly box: Bounds;
  private readonly walls: Line[];
  private readonly shows = (p: Point): boolean => inBox(this.box, p);

  constructor(box: Bounds) {
    this.box = box;
    this.walls = wallsOf(cornersOf(box));
  }

  static for({ box }: Viewport): Pen {
    return new Pen(box);
  }

  private holds(path: Path): boolean {
    return path.every(this.shows);
  }

  visiblePaths(path: Path): Path[] {
    return this.holds(path) ? [path] : clipPath(path, this.walls);
  }

  visibleRing(ring: Path): Path {
    return this.holds(ring) ? ring : clipRing(ring, this.walls).map(onFineGrid);
  }

  stroke(whole: Path, ink: Ink): void {
    // A repeated point has no direction, which upsets line joins.
    const path = whole.filter(
      (p, i) =>
        i === 0 || Math.abs(p[0] - cyclic(whole, i - 1)[0]) + Math.abs(p[1] - cyclic(whole, i - 1)[1]) > SAME_PIXEL,
    );
    for (const part of this.visiblePaths(path))
      if (part.length > 1) this.shapes.push({ kind: "stroke", path: part, ...ink });
  }

  segment(from: Point, to: Point, ink: Ink): void {
    this.stroke([from, to], ink);
  }

  /** Returns the part that shows. */
  line(line: Line, ink: Ink): Path | undefined {
    const middle = project(line, centreOf(this.box));
    const reach = widthOf(this.box) + heightOf(this.box);
    const [part] = this.visiblePaths([step(middle, line.direction, -reach), step(middle, line.direction, reach)]);
    if (part) this.stroke(part, ink);
    return part;
  }

  fill(whole: Path, colour: Colour, alpha?: number): void {
    const ring = this.visibleRing(whole);
    if (ring.length > 2) this.shapes.push({ kind: "fill", ring, colour, alpha });
  }

  disc(at: Point, radius: number, colour: Colour, alpha?: number): void {
    if (this.shows(at)) this.shapes.push({ kind: "disc", at, radius, colour, alpha });
  }

  /** A dot with a rim. */
  bead(at: Point, radius: number, colour: Colour, rim: Colour, rimWidth = 1.5): void {
    this.disc(at, radius + rimWidth, rim);
    this.disc(at, radius, colour);
  }

  /** A rounded backing, for text that lies on colour. */
  plate(box: Bounds, colour: Colour): void {
    const radius = Math.min(5, heightOf(box) / 2, widthOf(box) / 2);
    const ring = cornersOf(grow(box, -radius)).flatMap((corner, i) =>
      cyclic(ROUNDED, i).map((way) => step(corner, way, radius)),
    );
    this.fill(ring, colour);
  }

  text(at: Point, text: string, type: Type, anchor: Label["anchor"] = "middle"): void {
    if (this.shows(at)) this.shapes.push({ kind: "label", at, text, ...type, anchor });
  }
}
