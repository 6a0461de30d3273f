// The cells of a proof.
import type { Polygon } from "../../geometry/polygon.ts";
import { closed } from "../../geometry/segment.ts";
import { Pen } from "../primitives/pen.ts";
import type { Primitive } from "../primitives/scene.ts";
import type { Theme } from "../primitives/themes.ts";
import { toScreen, type Viewport } from "../primitives/viewport.ts";
import type { Painting } from "./panel.ts";

export const paintCuts: Painting = (pen, { cuts = [], at, theme }) => {
  for (const [from, to] of cuts) pen.segment(at(from), at(to), { colour: theme.accent, width: 0.8, alpha: 0.75 });
};

/** The cell under the pointer. */
export function cellShapes(corners: Polygon, viewport: Viewport, theme: Theme): Primitive[] {
  const pen = Pen.for(viewport);
  const ring = corners.map((corner) => toScreen(viewport, corner));
  pen.fill(ring, theme.accent, 0.22);
  pen.stroke(closed(ring), { colour: theme.accent, width: 1.6 });
  return pen.shapes;
}
