// Dragging, nudging, zooming and pointing on the Compare stage.

import { batch, computed, signal } from "@preact/signals";
import { type Handle, moveHandle, positionOf } from "../../../shared/documents/editing.ts";
import { place, unplace } from "../../../shared/documents/placing.ts";
import { withCase } from "../../../shared/documents/session-editing.ts";
import { type Bounds, boxAt, cornersOf, grow, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import { add, distance, type Point } from "../../../shared/geometry/point.ts";
import { closed } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { Pen } from "../../../shared/scene/primitives/pen.ts";
import type { Primitive } from "../../../shared/scene/primitives/scene.ts";
import { robotColour } from "../../../shared/scene/primitives/themes.ts";
import { type Pixel, panned, toScreen, zoomedAt } from "../../../shared/scene/primitives/viewport.ts";
import { theme } from "../../stage/appearance.ts";
import { type Gestures, holding, REACH, SNAP } from "../../stage/gestures.ts";
import type { Picture } from "../../stage/surface.ts";
import { adjustComparisonView, compared, replaceCase } from "../../state/comparison.ts";
import { tellWhatWent } from "../../state/session.ts";
import { casesIn, held, lit, placings, results, stage, wholeFrames } from "./model.ts";

/** The case that was chosen in the list. In an overlay its handles come first where several lie together. */
export const chosenCase = signal(0);
export const overHandle = signal(false);

export function shownPosition(index: number, handle: Handle): Point {
  return place(placings.value[index]!, positionOf(compared.value.cases[index]!, handle));
}

export const handlesOf = (index: number): Handle[] => {
  const shape = compared.value.cases[index]?.shape;
  return shape ? ["start", ...shape.keys()] : [];
};

function handleAt(at: Pixel, reach: number): { index: number; handle: Handle } | null {
  const panel = stage.panelAt(at);
  const viewport = stage.viewports.value[panel];
  if (!viewport) return null;
  const handles = casesIn(panel).flatMap((index) =>
    handlesOf(index).map((handle) => {
      const gap = distance(toScreen(viewport, shownPosition(index, handle)), at);
      return { index, handle, gap: gap - Number(handle === "start") - 2 * Number(index === chosenCase.value) };
    }),
  );
  const nearest = handles.length > 0 ? least(handles, ({ gap }) => gap) : null;
  return nearest && nearest.gap <= reach ? nearest : null;
}

export function release(): void {
  held.value = null;
}

/** `to` and `snapRadius` are in the plane of the stage, where the case has been resized and moved. */
function move(
  index: number,
  handle: Handle,
  to: Point,
  snapRadius: number,
  gesture: unknown,
  from = compared.value.cases[index],
): void {
  const placing = placings.value[index];
  if (!from || !placing) return;
  const result = moveHandle(from, handle, unplace(placing, to), {
    snapRadius: snapRadius / placing.factor,
    nonObtuse: false,
  });
  if (!result) return;
  const now = compared.value.cases[index] ?? from;
  const moved = withCase(now, result.moved);
  tellWhatWent(now, moved);
  batch(() => {
    held.value ??= { frames: wholeFrames.value };
    replaceCase(index, moved, gesture);
  });
}

export const nudge = (index: number, handle: Handle, by: Point, gesture: unknown): void =>
  move(index, handle, add(shownPosition(index, handle), by), 0, gesture);

function showPart(panel: number, shown: Bounds): void {
  const whole = wholeFrames.value[panel]!;
  const [width, height] = [widthOf(whole), heightOf(whole)];
  const [left, bottom] = [shown.minX - whole.minX, shown.minY - whole.minY];
  adjustComparisonView({
    part: boxAt(left / width, bottom / height, widthOf(shown) / width, heightOf(shown) / height),
  });
}

export const gestures: Gestures = {
  fit: () => adjustComparisonView({ part: null }),
  pan: (by) => stage.viewports.value[0] && showPart(0, panned(stage.viewports.value[0], by)),
  zoom(factor, about) {
    const under = about ? stage.panelAt(about) : -1;
    const panel = Math.max(0, under);
    const [viewport, whole] = [stage.viewports.value[panel], wholeFrames.value[panel]];
    if (viewport && whole)
      showPart(
        panel,
        zoomedAt(viewport, factor, under < 0 ? undefined : about, Math.max(widthOf(whole), heightOf(whole))),
      );
  },
  hover(at) {
    const handle = at && handleAt(at, REACH);
    const [only, other] = at ? casesIn(stage.panelAt(at)) : [];
    overHandle.value = !!handle;
    lit.value = handle?.index ?? (other === undefined ? (only ?? null) : null);
  },
  grab(at, reach) {
    const [found, viewport] = [handleAt(at, reach), stage.viewports.value[stage.panelAt(at)]];
    if (!found || !viewport) return null;
    const { index, handle } = found;
    const before = compared.value.cases[index];
    const placeFor = holding(viewport, shownPosition(index, handle), at);
    chosenCase.value = index;
    return {
      move(to, { altKey }) {
        if (!held.value?.placings) held.value = { frames: wholeFrames.value, ...held.value, placings: placings.value };
        move(index, handle, placeFor(to), altKey ? 0 : SNAP / viewport.zoom[0], this, before);
      },
      end: release,
    };
  },
};

/** A frame round the lit case's panels, or in an overlay a thick line round its shape. */
function highlight(index: number): Primitive[] {
  const shape = results.lastGood.value?.[index]?.analysis.solution.shape;
  return stage.viewports.value.flatMap((viewport, panel) => {
    const pen = Pen.for(viewport);
    if (shape && stage.plan.value?.panels[panel]?.overlay)
      pen.stroke(closed(shape.map((p) => toScreen(viewport, p))), {
        colour: robotColour(theme.value, index),
        width: 4,
        alpha: 0.7,
      });
    else if (casesIn(panel).includes(index))
      pen.stroke(closed(cornersOf(grow(viewport.box, -2))), { colour: theme.value.robots[0], width: 1.5, alpha: 0.55 });
    return pen.shapes;
  });
}

export const picture: Picture = {
  cause: computed(() => [stage.input.value, lit.value]),
  urgent: computed(() => [stage.plan.value, lit.value]),
  size: stage.size,
  moment: stage.clock.moment,
  figure: computed(() => {
    const figure = stage.figure.value;
    return figure && lit.value !== null ? { ...figure, over: [...figure.over, ...highlight(lit.value)] } : figure;
  }),
};
