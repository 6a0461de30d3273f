// Dragging, nudging and zooming on the Explore stage.

import { batch, signal } from "@preact/signals";
import { type Handle, moveHandle, positionOf } from "../../../shared/documents/editing.ts";
import { isBound } from "../../../shared/documents/varying.ts";
import { type Bounds, inBox } from "../../../shared/geometry/box.ts";
import { add, type Point } from "../../../shared/geometry/point.ts";
import { longestSide, vertexName } from "../../../shared/geometry/polygon.ts";
import { isGuided, kindOf } from "../../../shared/problem/question.ts";
import { panned, shows, toScreen, visibleBounds, zoomedAt } from "../../../shared/scene/primitives/viewport.ts";
import { setter } from "../../host/follow.ts";
import { type Gestures, holding, SNAP } from "../../stage/gestures.ts";
import {
  attempt,
  concealed,
  currentCase,
  editCase,
  editView,
  exercise,
  holdFrame,
  question,
  shape,
  variation,
  view,
} from "../../state/session.ts";
import { clickRoute, grabStop } from "./attempting.ts";
import { stage } from "./model.ts";
import { slideTowards } from "./parameter.ts";
import { edgeUnder, handleAt, heldBy, pinBorder, pointer, viewportAt } from "./pointing.ts";
import { addVertex, removeVertex } from "./typing.ts";

/** What the dragged handle has snapped to or been stopped by, and where. */
export const snapped = signal<{ name: string; at: Point } | null>(null);

const followsParameter = (handle: Handle): boolean => !!variation.value && isBound(variation.value, handle);

/** A named point could be the start that is asked for, so P snaps to none, unless a tick would tell the reader there anyway. */
function maySnap(): boolean {
  const asked = question.value;
  return !asked || !concealed.value || kindOf(asked) !== "start" || (isGuided(asked) && !exercise.value?.withheld);
}

/** Fits the view again if a vertex or the start has left it. */
function keepInView(): void {
  const isShown = (corner: Point): boolean => stage.viewports.value.every((one) => shows(one, toScreen(one, corner)));
  if (![...shape.value, currentCase.value.start].every(isShown)) editView({ frame: null });
}

export function nudge(handle: Handle, by: Point, gesture: unknown): void {
  const viewport = stage.viewports.value[0];
  if (!viewport) return;
  const to = add(positionOf(currentCase.value, handle), by);
  if (followsParameter(handle)) return void slideTowards(handle, to, gesture);
  const result = moveHandle(currentCase.value, handle, to, { snapRadius: 0, nonObtuse: view.value.nonObtuse });
  if (!result) return;
  const held = handle !== "start" && inBox(visibleBounds(viewport), positionOf(currentCase.value, handle));
  batch(() => {
    editCase(result.moved, gesture);
    // A view that kept fitting itself would hide the move, but it must not lose the vertex either.
    if (held && inBox(visibleBounds(viewport), to)) holdFrame(viewport.frame);
    else if (held) setFrame(null);
  });
}

function setFrame(frame: Bounds | null): void {
  if (frame !== view.value.frame) editView({ frame });
}

export const gestures: Gestures = {
  fit: () => setFrame(null),
  pan: (by) => stage.viewports.value[0] && setFrame(panned(stage.viewports.value[0], by)),
  zoom(factor, about) {
    const viewport = viewportAt(about) ?? stage.viewports.value[0];
    if (viewport) setFrame(zoomedAt(viewport, factor, viewportAt(about) && about, longestSide(shape.value)));
  },
  hover: setter(pointer),
  click: (at, reach) => (attempt.value && stage.panelAt(at) === 0 ? clickRoute(at, reach) : pinBorder(at)),
  async doubleClick(at) {
    // While the user draws their own routes, a click on an edge adds a stop instead.
    if (attempt.value || exercise.value) return;
    const [handle, under] = [handleAt(at), edgeUnder(at)];
    if (handle === null && under) addVertex(under.edge, under.fraction);
    else if (typeof handle === "number" && shape.value.length > 3) removeVertex(handle);
  },

  grab(at, reach) {
    const stop = grabStop(at, reach);
    if (stop) return stop;
    const [handle, viewport] = [handleAt(at, reach), viewportAt(at)];
    if (handle === null || !viewport) return null;
    const before = currentCase.value;
    const wasFitted = view.value.frame === null;
    const placeFor = holding(viewport, positionOf(before, handle), at);
    return {
      move(to, { altKey }) {
        const wanted = placeFor(to);
        if (followsParameter(handle)) {
          holdFrame(viewport.frame);
          return setter(snapped)({ name: slideTowards(handle, wanted, this), at: to });
        }
        const rules = {
          snapRadius: view.value.snap !== altKey && maySnap() ? SNAP / viewport.zoom[0] : 0,
          nonObtuse: view.value.nonObtuse,
        };
        const result = moveHandle(before, handle, wanted, rules);
        if (!result) return;
        batch(() => {
          // A view that kept fitting itself would slide from under the pointer.
          holdFrame(viewport.frame);
          editCase(result.moved, this);
          const { limit = null } = result;
          const name = limit
            ? `It must stay convex: any farther, and the angle at ${vertexName(limit.vertex)} would pass 180°.`
            : result.snapped;
          heldBy.value = limit;
          snapped.value = name ? { name, at: to } : null;
        });
      },
      end() {
        snapped.value = null;
        heldBy.value = null;
        if (wasFitted && (handle === "start" || followsParameter(handle))) setFrame(null);
        else if (wasFitted) keepInView();
      },
    };
  },
};
