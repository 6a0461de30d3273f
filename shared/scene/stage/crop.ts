// Shrinks an exported figure to what is drawn in it.

import type { Layer } from "../../documents/view.ts";
import { boundsOf, cornersOf, heightOf, inBox, widthOf } from "../../geometry/box.ts";
import { NAMED_POINTS } from "../../geometry/named-points.ts";
import type { Point } from "../../geometry/point.ts";
import { altitudeFoot, CORNERS, isTriangle, type Triangle } from "../../geometry/triangle.ts";
import { captionHeight, captionWidth } from "../primitives/caption.ts";
import { visibleBounds } from "../primitives/viewport.ts";
import { layOut, type StagePlan } from "./layout.ts";

/** What a heading, a legend and a colour bar need. */
const LEAST_WIDTH = { heading: 200, printedHeading: 135, legend: 260, bar: 300 };

/** What the layers draw outside an obtuse triangle. */
const outliers = (triangle: Triangle, layers: readonly Layer[]): Point[] => [
  ...(layers.includes("altitudes") ? CORNERS.map((corner) => altitudeFoot(triangle, corner)) : []),
  ...(layers.includes("points") ? Object.values(NAMED_POINTS).map(({ locate }) => locate(triangle)) : []),
];

function withOutliers<Plan extends StagePlan>(plan: Plan): Plan {
  const viewports = layOut(plan).map(({ viewport }) => visibleBounds(viewport));
  const shown = plan.panels.flatMap(({ analysis }, i) =>
    analysis === plan.panels[0]?.analysis && isTriangle(analysis.solution.shape)
      ? outliers(analysis.solution.shape, plan.layers).filter((p) => viewports[i] && inBox(viewports[i], p))
      : [],
  );
  // Panels of different cases have frames of one size, which must stay so.
  if (plan.panels.some(({ analysis }) => analysis !== plan.panels[0]?.analysis)) return plan;
  return {
    ...plan,
    panels: plan.panels.map((panel) => ({ ...panel, frame: boundsOf([...cornersOf(panel.frame), ...shown]) })),
  };
}

/** The plan's size is the most that it may take, but for a long title's further lines. A side that is `fixed` stays. */
export function cropped<Plan extends StagePlan>(given: Plan, fixed: { width?: boolean; height?: boolean } = {}): Plan {
  let plan = withOutliers(given);
  const whole = (width: number): number => captionHeight({ ...plan, width, height: Infinity });
  const resized = (width: number): Plan =>
    fixed.height ? { ...plan, width } : { ...plan, width, height: given.height + whole(width) - whole(Infinity) };

  function spare(): Point {
    const placements = layOut(plan);
    const boxes = placements.map(({ viewport }) => viewport.box);
    const rows = new Set(boxes.map(({ minY }) => minY)).size;
    const [first] = placements;
    if (!first) return [0, 0];
    const { box, frame, zoom } = first.viewport;
    const { margin, heading } = first.spacing;
    const columns = Math.round(plan.width / widthOf(box));
    const least = Math.max(
      heading > 0 ? LEAST_WIDTH[plan.print ? "printedHeading" : "heading"] : 0,
      first.sharedLegend ? plan.width / columns : 0,
      first.legend ? LEAST_WIDTH.legend : 0,
      first.bar ? LEAST_WIDTH.bar / columns : 0,
    );
    const across = Math.max(least, widthOf(frame) * zoom[0] + 2 * margin);
    const down = heightOf(frame) * zoom[1] + 2 * margin + heading;
    return [Math.max(0, columns * (widthOf(box) - across)), Math.max(0, rows * (heightOf(box) - down))];
  }

  plan = resized(plan.width);
  if (!fixed.width) {
    const forTitle = Math.min(plan.width, captionWidth(plan.caption));
    plan = resized(Math.ceil(Math.max(forTitle, plan.width - spare()[0])));
  }
  return fixed.height ? plan : { ...plan, height: Math.ceil(plan.height - spare()[1]) };
}
