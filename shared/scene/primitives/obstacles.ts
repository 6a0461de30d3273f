// The lines, dots and labels that a new label must keep clear of.
import { type Bounds, boundsOf, boxAt, grow, heightOf, inBox, overlap, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { legsOf, type Path, type Segment } from "../../geometry/segment.ts";
import type { Primitive } from "./scene.ts";
import { textWidth } from "./text.ts";

function crosses(segment: Segment, box: Bounds): boolean {
  const p = segment[0];
  const q = segment[1];
  if (Math.max(p[0], q[0]) < box.minX || Math.min(p[0], q[0]) > box.maxX) return false;
  if (Math.max(p[1], q[1]) < box.minY || Math.min(p[1], q[1]) > box.maxY) return false;
  // The box reaches across the segment's line if its centre is nearer to it than its corners are.
  const dx = q[0] - p[0];
  const dy = q[1] - p[1];
  const offset = dx * (box.minY + box.maxY - 2 * p[1]) - dy * (box.minX + box.maxX - 2 * p[0]);
  return Math.abs(offset) <= Math.abs(dx) * heightOf(box) + Math.abs(dy) * widthOf(box);
}

/** The obstacles in one part of a figure. */
export interface Surroundings {
  isClear(box: Bounds): boolean;
  /** Whether a line would miss every dot and label. */
  passes(line: Segment): boolean;
  /** How bad a place is that is not clear. */
  harm(box: Bounds): number;
}

export class Obstacles {
  private readonly paths: { legs: Segment[]; bounds: Bounds }[] = [];
  private readonly boxes: Bounds[] = [];

  avoidPath(path: Path): void {
    this.paths.push({ legs: legsOf(path), bounds: grow(boundsOf(path), 1) });
  }

  avoidBox(box: Bounds): void {
    this.boxes.push(box);
  }

  avoidDot([x, y]: Point, radius: number): void {
    this.boxes.push(grow(boxAt(x, y, 0, 0), radius));
  }

  avoidShapes(shapes: readonly Primitive[]): void {
    for (const shape of shapes) {
      if (shape.kind === "stroke") this.avoidPath(shape.path);
      else if (shape.kind === "disc") this.avoidDot(shape.at, shape.radius);
      else if (shape.kind === "label") {
        const width = textWidth(shape.text, shape);
        const left = shape.at[0] - { start: 0, middle: width / 2, end: width }[shape.anchor];
        this.avoidBox(boxAt(left, shape.at[1] - shape.size / 2, width, shape.size));
      }
    }
  }

  /** Being outside `limits` counts as an obstacle too. */
  protected around(area: Bounds, limits: Bounds): Surroundings {
    const segments: Segment[] = [];
    for (const { legs, bounds } of this.paths)
      if (overlap(bounds, area)) for (const leg of legs) if (crosses(leg, area)) segments.push(leg);
    const others = this.boxes.filter((other) => overlap(other, area));
    const fits = (box: Bounds): boolean => inBox(limits, [box.minX, box.minY]) && inBox(limits, [box.maxX, box.maxY]);
    return {
      isClear: (box) =>
        fits(box) && !others.some((other) => overlap(other, box)) && !segments.some((segment) => crosses(segment, box)),
      passes: (line) => !others.some((other) => crosses(line, other)),
      harm: (box) =>
        segments.filter((segment) => crosses(segment, box)).length +
        10 * others.filter((other) => overlap(other, box)).length +
        (fits(box) ? 0 : 100),
    };
  }
}
