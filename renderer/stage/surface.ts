// Keeps a canvas in an element showing a figure: it repaints when the figure, the moment or the size changes, and never else.

import { batch, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Point, samePoint } from "../../shared/geometry/point.ts";
import { type Figure, type Moment, THE_END } from "../../shared/scene/primitives/figure.ts";
import { type Pixel, pixel } from "../../shared/scene/primitives/viewport.ts";
import { layerDelayLeft, notePainting, noteUrgentChange } from "./pacing.ts";
import type { CanvasPainter } from "./painter.ts";
import { PlainPainter } from "./plain-painter.ts";

export interface Picture {
  figure: ReadonlySignal<Figure | null>;
  /** Changes whenever the figure does. Watching this instead builds the figure once a frame, not once for each answer. */
  cause?: ReadonlySignal<unknown>;
  /** The part of `cause` that follows the pointer. Its changes are painted at once, and others may wait. */
  urgent?: ReadonlySignal<unknown>;
  moment?: ReadonlySignal<Moment>;
  /** The surface sets this signal to the room that it has, in the figure's pixels. */
  size: Signal<Point>;
}

/** The root font's size in pixels when nothing is enlarged, as in `base.css`. */
export const PLAIN_REM = 13;

/** On a large display the style sheet enlarges everything, and the stage follows. */
export const magnification = (): number =>
  Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / PLAIN_REM;

/** Where a pointer is in an element. Measuring forces a layout, so a drag does it once. */
export function locatorIn(element: Element): (event: MouseEvent) => Pixel {
  const { left, top } = element.getBoundingClientRect();
  const zoom = magnification();
  return ({ clientX, clientY }) => pixel((clientX - left) / zoom, (clientY - top) / zoom);
}

/** A length in the figure's pixels, for an element that lies over it. */
export const cssLength = (pixels: number): string => `${pixels / PLAIN_REM}rem`;

type PainterFactory = () => Promise<CanvasPainter>;

const plainPainter: PainterFactory = async () => new PlainPainter();
const painterFactory = signal(plainPainter);

/** Pictures that are on show change their painter too. If the factory fails, they all go back to the plain one. */
export function paintWith(factory: PainterFactory): void {
  painterFactory.value = factory;
}

/** An urgent change this soon after a painting waits for the next frame, so that input can be handled in between. */
const SHORTEST_GAP_MS = 6;

/** Puts a canvas in the element, and returns the function that removes it. */
export function showPicture(
  element: HTMLElement,
  { figure, cause = figure, urgent = cause, moment, size }: Picture,
): () => void {
  const painter = signal<CanvasPainter | null>(null);
  const resolution = signal(1);
  let closed = false;

  /** The last painter's canvas stays until the new one can be painted in its place. */
  async function open(factory: PainterFactory): Promise<void> {
    const made = await factory().catch(() => paintWith(plainPainter));
    if (!made || closed || factory !== painterFactory.peek()) return made?.destroy();
    made.canvas.addEventListener("webglcontextlost", () => {
      if (painter.peek() !== made) return;
      element.dispatchEvent(new Event("graphicslost", { bubbles: true }));
    });
    made.canvas.dataset.backend = made.backend;
    element.prepend(made.canvas);
    const last = painter.peek();
    painter.value = made;
    if (!last) return;
    last.destroy();
    paint();
  }

  /** Returns whether anything changed. */
  function measure(): boolean {
    const density = devicePixelRatio * magnification();
    // A whole number of the display's pixels, so that the canvas is never resampled.
    const whole = (length: number): number => Math.max(1, Math.floor(length * devicePixelRatio)) / density;
    const room: Point = [whole(element.clientWidth), whole(element.clientHeight)];
    if (density === resolution.peek() && samePoint(room, size.peek())) return false;
    batch(() => {
      resolution.value = density;
      size.value = room;
    });
    return true;
  }

  // Within this frame, so that the picture never lags behind its box.
  const observer = new ResizeObserver(() => measure() && paint());
  // The box in device pixels also changes when the pixel ratio does. Safari cannot observe that box.
  observer.observe(element, {
    box: "devicePixelContentBoxSize" in ResizeObserverEntry.prototype ? "device-pixel-content-box" : "content-box",
  });

  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let paintedAt = 0;
  function paint(): void {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    frame = 0;
    const began = performance.now();
    const [shown, by] = [figure.peek(), painter.peek()];
    if (!shown || !by) return;
    by.paint(shown, moment?.peek() ?? THE_END, resolution.peek());
    Object.assign(by.canvas.style, { width: cssLength(shown.width), height: cssLength(shown.height) });
    paintedAt = performance.now();
    notePainting(paintedAt - began);
    element.dispatchEvent(new CustomEvent("painted", { bubbles: true, detail: shown }));
  }
  function paintInNextFrame(): void {
    frame ||= requestAnimationFrame(paint);
  }
  function paintAfterLayerDelay(): void {
    const left = layerDelayLeft();
    if (left > 0) timer = setTimeout(paintAfterLayerDelay, left);
    else paintInNextFrame();
  }
  let lastInputs: unknown[] = [];
  const stop = effect(() => {
    const inputs = [urgent.value, painter.value, moment?.value ?? THE_END, resolution.value];
    const [isUrgent, ...othersChanged] = inputs.map((value, i) => value !== lastInputs[i]);
    lastInputs = inputs;
    if (!cause.value || !painter.value) return;
    if (isUrgent) noteUrgentChange();
    if (!frame) clearTimeout(timer);
    if (isUrgent && !frame && performance.now() - paintedAt > SHORTEST_GAP_MS) timer = setTimeout(paint);
    if (isUrgent || othersChanged.includes(true)) paintInNextFrame();
    else if (!frame) paintAfterLayerDelay();
  });
  const stopOpening = painterFactory.subscribe(open);
  return () => {
    stopOpening();
    clearTimeout(timer);
    closed = true;
    stop();
    cancelAnimationFrame(frame);
    observer.disconnect();
    const last = painter.peek();
    painter.value = null;
    last?.destroy();
  };
}
