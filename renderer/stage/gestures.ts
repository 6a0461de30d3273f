// Pointer input on a picture: the wheel zooms, dragging the ground pans, and a screen may add its own drags and clicks.

import { add, distance, type Point, samePoint, sub } from "../../shared/geometry/point.ts";
import type { Pixel } from "../../shared/scene/primitives/viewport.ts";
import { pixel, toPlane, toScreen, type Viewport } from "../../shared/scene/primitives/viewport.ts";
import { isLaterPress } from "./double-click.ts";
import { beginDrag, noteUrgentChange } from "./pacing.ts";
import { locatorIn } from "./surface.ts";

export interface Drag {
  move(to: Pixel, event: PointerEvent): void;
  end?(): void;
}

export interface Gestures {
  zoom(factor: number, about?: Pixel): void;
  pan(by: Point): void;
  fit(): void;
  /** A drag of something at this place, if there is anything. */
  grab?(at: Pixel, reach: number): Drag | null;
  hover?(at: Pixel | null): void;
  click?(at: Pixel, reach: number): void;
  doubleClick?(at: Pixel): unknown;
}

/** Where a point that was taken hold of from `at` goes as the pointer moves. It keeps its offset, so it does not jump. */
export function holding(viewport: Viewport, point: Point, at: Pixel): (to: Pixel) => Point {
  const offset = sub(toScreen(viewport, point), at);
  return (to) => toPlane(viewport, pixel(...add(to, offset)));
}

export const ZOOM_STEP = 1.4;
/** In pixels: how near a mouse must be to take hold of something, and how near a special place must be to attract it. */
export const REACH = 14;
export const SNAP = 7;

/** Some mice report a thousand times a second. */
const RAW_EVERY_MS = 12;

let wheelScrolls = false;

/** Leaves the plain wheel, and a finger that has hold of nothing, to the page. A pinch, or the wheel with Ctrl, still zooms. */
export function shareScrolling(): void {
  wheelScrolls = true;
}

/** The direction of an arrow key on the screen. */
export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const reachOf = ({ pointerType }: PointerEvent): number => (pointerType === "touch" ? 2 * REACH : REACH);

export function listen(element: HTMLElement, gestures: Gestures): () => void {
  const stop = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void =>
    element.addEventListener(type, handle, { signal: stop.signal, passive: false });
  let press: {
    from: Pixel;
    last: Pixel;
    moved: boolean;
    drag: Drag | null;
    endDrag?: () => void;
    locate: (event: MouseEvent) => Pixel;
  } | null = null;

  on("pointerdown", (event) => {
    if (event.button > 1 || press) return;
    const locate = locatorIn(element);
    const at = locate(event);
    press = {
      locate,
      from: at,
      last: at,
      moved: false,
      drag: (event.button === 0 && gestures.grab?.(at, reachOf(event))) || null,
    };
    element.setPointerCapture(event.pointerId);
  });
  function move(event: PointerEvent): void {
    const at = (press?.locate ?? locatorIn(element))(event);
    if (!press) return void gestures.hover?.(at);
    if (press.moved && samePoint(at, press.last)) return;
    if (!press.moved && distance(at, press.from) < reachOf(event) / 4) return;
    if (!press.moved) gestures.hover?.(null);
    press.moved = true;
    press.endDrag ??= beginDrag();
    noteUrgentChange();
    if (press.drag) press.drag.move(at, event);
    else if (!wheelScrolls || event.pointerType !== "touch") gestures.pan(sub(at, press.last));
    press.last = at;
  }
  on("pointermove", move);
  // Browsers hold pointermove back until the next frame begins, too late for the solver to answer within that frame.
  let lastRaw = 0;
  on("pointerrawupdate" as "pointermove", (event) => {
    if (!press?.drag || event.timeStamp - lastRaw < RAW_EVERY_MS) return;
    lastRaw = event.timeStamp;
    move(event);
  });
  const release = (event: PointerEvent): void => {
    if (press && !press.moved && event.type === "pointerup" && event.button === 0 && !isLaterPress())
      gestures.click?.(press.from, reachOf(event));
    press?.drag?.end?.();
    press?.endDrag?.();
    press = null;
  };
  on("pointerup", release);
  on("pointercancel", release);
  on("dblclick", (event) => gestures.doubleClick?.(locatorIn(element)(event)));
  on("pointerleave", () => gestures.hover?.(null));
  on("touchstart", (event) => press?.drag && event.preventDefault());
  on("wheel", (event) => {
    if (wheelScrolls && !event.ctrlKey) return;
    event.preventDefault();
    // A pinch arrives as small turns of the wheel with Ctrl held; some mice count in lines.
    const turn = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
    if (!press)
      gestures.zoom(Math.exp((-Math.sign(turn) * Math.min(Math.abs(turn), 300)) / 500), locatorIn(element)(event));
  });
  return () => {
    press?.endDrag?.();
    stop.abort();
  };
}
