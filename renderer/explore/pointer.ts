// Dragging, nudging, zooming and pointing on the Explore stage.
import { batch, computed, signal } from "@preact/signals";
import { type Handle, moveHandle, positionOf } from "../../shared/editing.ts";
import { type Bounds, boundsOf, cornersOf, inBox } from "../../shared/geometry/box.ts";
import { add, distance, least, type Point, sub } from "../../shared/geometry/point.ts";
import { contains, longestSide } from "../../shared/geometry/triangle.ts";
import { borderNear, curveShapes } from "../../shared/scene/regions.ts";
import {
  type Pixel,
  panned,
  pixel,
  toPlane,
  toScreen,
  type Viewport,
  visibleBounds,
  zoomedAt,
} from "../../shared/scene/viewport.ts";
import { call } from "../host/api.ts";
import { follow } from "../host/follow.ts";
import type { Gestures } from "../stage/gestures.ts";
import type { Picture } from "../stage/surface.ts";
import { currentCase, editCase, editView, triangle, view } from "../state/session.ts";
import { theme } from "../state/window.ts";
import { stage } from "./model.ts";

export const HANDLES: Handle[] = ["start", 0, 1, 2];
const REACH = 14;
const SNAP = 7;

export const pointer = signal<Pixel | null>(null);
/** What the dragged handle has snapped to, and where. */
export const snapped = signal<{ name: string; at: Point } | null>(null);

const viewportAt = (at: Pixel | null | undefined): Viewport | undefined =>
  at ? stage.viewports.value[stage.panelAt(at)] : undefined;

export function handleAt(at: Pixel | null): Handle | null {
  const viewport = viewportAt(at);
  if (!viewport || !at) return null;
  // A start that lies on a vertex is the one to come away.
  const gap = (handle: Handle): number =>
    distance(toScreen(viewport, positionOf(currentCase.value, handle)), at) - (handle === "start" ? 1 : 0);
  const nearest = least(HANDLES, gap);
  return gap(nearest) <= REACH ? nearest : null;
}

export const hoveredBorder = computed(() => {
  const [at, viewport] = [pointer.value, viewportAt(pointer.value)];
  const map = at && stage.panels.value[stage.panelAt(at)]?.regions;
  const found = map && viewport && handleAt(at) === null && borderNear(map, viewport, at);
  return found ? { ...found, viewport } : null;
});

/** The solution from the point under the pointer, when a layer gives that a meaning. */
export const probe = follow(
  () => {
    const viewport = viewportAt(pointer.value);
    const start = viewport && view.value.heat && toPlane(viewport, pointer.value!);
    return start && contains(triangle.value, start) ? { triangle: triangle.value, start } : null;
  },
  (place) => call("solve", place),
);

export const picture: Picture = {
  size: stage.size,
  moment: stage.clock.moment,
  figure: computed(() => {
    const [figure, hovered] = [stage.figure.value, hoveredBorder.value];
    return figure && hovered
      ? { ...figure, over: [...figure.over, ...curveShapes(hovered.border, hovered.at, hovered.viewport, theme.value)] }
      : figure;
  }),
};

/** Fits the view again if a vertex has left it. */
function keepInView(viewport: Viewport): void {
  const shown = visibleBounds(viewport);
  if (!cornersOf(boundsOf(triangle.value)).every((corner) => inBox(shown, corner))) editView({ frame: null });
}

export function nudge(handle: Handle, [right, down]: Point, gesture: unknown): void {
  const viewport = stage.viewports.value[0];
  if (!viewport) return;
  const to = add(positionOf(currentCase.value, handle), [right / viewport.zoom[0], -down / viewport.zoom[1]]);
  const result = moveHandle(currentCase.value, handle, to, { snapRadius: 0, nonObtuse: view.value.nonObtuse });
  if (result) editCase(result.moved, gesture);
}

const setFrame = (frame: Bounds | null): void => editView({ frame });

export const gestures: Gestures = {
  fit: () => setFrame(null),
  pan: (by) => stage.viewports.value[0] && setFrame(panned(stage.viewports.value[0], by)),
  zoom(factor, about) {
    const viewport = viewportAt(about) ?? stage.viewports.value[0];
    if (viewport) setFrame(zoomedAt(viewport, factor, viewportAt(about) && about, longestSide(triangle.value)));
  },
  hover(at) {
    pointer.value = at;
  },

  grab(at) {
    const [handle, viewport] = [handleAt(at), viewportAt(at)];
    if (handle === null || !viewport) return null;
    const [before, wasFitted] = [currentCase.value, view.value.frame === null];
    const offset = sub(toScreen(viewport, positionOf(before, handle)), at);
    return {
      move(to, { altKey }) {
        const rules = {
          snapRadius: view.value.snap !== altKey ? SNAP / viewport.zoom[0] : 0,
          nonObtuse: view.value.nonObtuse,
        };
        const result = moveHandle(before, handle, toPlane(viewport, pixel(...add(to, offset))), rules);
        if (!result) return;
        batch(() => {
          // A view that kept fitting itself would slide from under the pointer.
          setFrame(viewport.frame);
          editCase(result.moved, this);
          snapped.value = result.snapped ? { name: result.snapped, at: to } : null;
        });
      },
      end() {
        snapped.value = null;
        if (wasFitted && handle === "start") setFrame(null);
        else if (wasFitted) keepInView(viewport);
      },
    };
  },
};
