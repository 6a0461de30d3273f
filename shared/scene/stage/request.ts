// What a view needs computed before it can be drawn. The app and `trivisit figure` both ask through this.

import { concealing } from "../../documents/asking.ts";
import { racersOf, type View } from "../../documents/view.ts";
import { type Bounds, boundsOf, grow, heightOf, overlap, widthOf } from "../../geometry/box.ts";
import { clamp } from "../../geometry/point.ts";
import { longestSide, type Polygon } from "../../geometry/polygon.ts";
import { REGION_TOLERANCES } from "../../geometry/tolerances.ts";
import { type Analysis, optimalFor, type Play, playOf } from "../../problem/analysis.ts";
import { type Attempt, playOfAttempt } from "../../problem/attempt.ts";
import type { Panel } from "../layers/panel.ts";
import { type Viewport, visibleBounds } from "../primitives/viewport.ts";
import { commonFrame } from "./layout.ts";

/** A rival plays beside the optimal fleet of its own size. */
export function playsOf(analysis: Analysis, view: Pick<View, "robots" | "rival" | "race">): Play[] {
  const rival = view.rival && analysis.rivals?.[view.rival];
  if (rival) return [optimalFor(analysis, rival.robots), rival];
  const sizes = view.robots === "all" ? racersOf(view, analysis.solution.fleets.length) : [view.robots];
  return [...new Set(sizes.map((size) => optimalFor(analysis, size)))];
}

export interface Show extends Pick<View, "layers" | "heat"> {
  panels: Panel[];
  /** See `StagePlan`. */
  together?: number;
}

export function ownPanel(analysis: Analysis, attempt: Attempt): Omit<Panel, "frame"> {
  const play = playOfAttempt(analysis.solution, attempt);
  return { title: play.title, analysis, play, attempt };
}

/** One case, as a view has it. The user's own routes come first, and nothing that gives the best away until they are revealed. */
export function showOf(analysis: Analysis, view: View, attempt?: Attempt, cuts?: Panel["cuts"]): Show {
  const { frame } = view;
  const { layers, heat } = attempt?.revealed === false ? concealing(view) : view;
  const optimal = !attempt
    ? view.bare
      ? [playOf("", 1, [], "")]
      : playsOf(analysis, view)
    : attempt.revealed
      ? [optimalFor(analysis, attempt.routes.length)]
      : [];
  const contents = [
    ...(attempt && (!attempt.revealed || attempt.routes.flat().length > 0) ? [ownPanel(analysis, attempt)] : []),
    ...optimal.map((play) => ({ title: attempt ? `The best for ${play.title}` : play.title, analysis, play })),
  ];
  return {
    layers,
    heat,
    panels: contents.map((content) => ({ ...content, cuts, frame: frame ?? commonFrame(contents, layers) })),
  };
}

/** Fine enough for a fifth of a pixel, in steps of ten so that zooming seldom asks again. */
export function regionTolerance(shape: Polygon, { zoom }: Viewport): number {
  return clamp(
    10 ** Math.floor(Math.log10(0.2 / (zoom[0] * longestSide(shape)))),
    REGION_TOLERANCES.finest,
    REGION_TOLERANCES.usual,
  );
}

/** The heat map for what a viewport shows of a shape: `density` samples to a pixel's width, up to `most` in all. */
export function heatRequest(
  shape: Polygon,
  quantity: string,
  viewport: Viewport,
  density: number,
  most: number,
): { shape: Polygon; quantity: string; bounds: Bounds; width: number; height: number } | null {
  const shown = overlap(boundsOf(shape), visibleBounds(viewport));
  if (!shown) return null;
  const cell = Math.max(
    1 / (density * viewport.zoom[0]),
    Math.sqrt(widthOf(shown) / most) * Math.sqrt(heightOf(shown)),
  );
  const bounds = grow(shown, 3 * cell);
  const samples = (length: number): number => clamp(Math.ceil(length / cell), 64, 4096);
  return { shape, quantity, bounds, width: samples(widthOf(bounds)), height: samples(heightOf(bounds)) };
}
