// During a drag, the dragged shape is painted first. Side panels, regions and heat maps are updated less often, and the
// slower a painting is, the less often. Without this a drag takes twice as long to show.

import { options } from "preact";
import { clamp } from "../../shared/geometry/point.ts";
import { dragging } from "../host/resting.ts";

/** The delay is that of this many paintings, within these limits. The shortest covers the gap between two pointer moves. */
const PAINTINGS_TO_A_DELAY = 15;
const LONGEST_DELAY_MS = 150;
const SHORTEST_LAYER_DELAY_MS = 70;

let paintingMs = 0;
let lastUrgentChange = 0;

const delay = (least: number): number => clamp(PAINTINGS_TO_A_DELAY * paintingMs, least, LONGEST_DELAY_MS);

export function notePainting(milliseconds: number): void {
  paintingMs = milliseconds;
}

/** The pointer has moved, or the solver has answered a move. */
export function noteUrgentChange(): void {
  lastUrgentChange = performance.now();
}

/** How much longer a late layer should wait, so that it can share the next move's painting. */
export const layerDelayLeft = (): number => lastUrgentChange + delay(SHORTEST_LAYER_DELAY_MS) - performance.now();

/** Delays Preact's rendering, by its scheduling option. Returns the function that ends the drag and renders what is waiting. */
export function beginDrag(): () => void {
  dragging.value = true;
  let waiting: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function renderWaiting(): void {
    clearTimeout(timer);
    const render = waiting;
    waiting = undefined;
    render?.();
  }
  options.debounceRendering = (render) => {
    waiting = render;
    timer = setTimeout(renderWaiting, delay(0));
  };
  return () => {
    options.debounceRendering = undefined;
    dragging.value = false;
    // The work is put off, since this function may be called from within a render.
    queueMicrotask(renderWaiting);
  };
}
