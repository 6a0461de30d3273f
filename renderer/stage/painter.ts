import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";

/** Which of Pixi's renderers draws. */
export type Backend = "canvas" | "webgl";

/** Draws figures on a canvas of its own, and only when it is told to. */
export interface CanvasPainter {
  readonly canvas: HTMLCanvasElement;
  readonly backend: Backend | "plain";
  /** `resolution` is the canvas's pixels to one of the figure's. */
  paint(figure: Figure, moment: Moment, resolution: number): void;
  destroy(): void;
}
