import { POINTS_PER_PIXEL, type Sheet } from "../../documents/recipe.ts";
import type { Primitive, Scene } from "./scene.ts";
import type { Theme } from "./themes.ts";

/** The size and the look of a drawing, on screen or on a sheet. */
export interface Surface {
  width: number;
  height: number;
  theme: Theme;
  caption?: string;
}

/** An instant of playback: the time, and how far the unfolding has gone, from 0 to 1. */
export interface Moment {
  time: number;
  fold: number;
  /** While it plays: the time as it runs on past the finish, so that the last touch has its ripple too. Without it there are none. */
  elapsed?: number;
  /** The whole routes and the final times show, as they do during a drag. */
  revealed?: boolean;
}

export const THE_END: Moment = { time: Infinity, fold: 1 };

/** A scene that can move. Only `moving` is redrawn from frame to frame. */
export interface Figure extends Omit<Scene, "shapes"> {
  under: Primitive[];
  moving: (moment: Moment) => Primitive[];
  over: Primitive[];
}

/** A figure in which nothing moves, such as a chart. */
export function stillFigure(title: string, surface: Surface, under: Primitive[], over: Primitive[]): Figure {
  const { width, height, theme } = surface;
  return { title, width, height, background: theme.ground, names: [], under, moving: () => [], over };
}

export const atScaleOf = <Drawn extends Figure>({ lineWidth }: Sheet, figure: Drawn): Drawn =>
  lineWidth === null ? figure : { ...figure, pointsPerPixel: POINTS_PER_PIXEL.print };

export const sceneAt = (
  { title, words, width, height, background, pointsPerPixel, names, under, moving, over }: Figure,
  moment: Moment,
): Scene => ({
  title,
  ...(words && { words }),
  width,
  height,
  background,
  ...(pointsPerPixel && { pointsPerPixel }),
  names,
  shapes: [...under, ...moving(moment), ...over],
});
