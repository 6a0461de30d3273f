import type { Primitive, Scene } from "./scene.ts";

/** An instant of playback: the time, and how far the unfolding has gone, from 0 to 1. */
export interface Moment {
  time: number;
  fold: number;
}

export const THE_END: Moment = { time: Infinity, fold: 1 };

/** A scene that can move. Only `moving` is redrawn from frame to frame. */
export interface Figure extends Omit<Scene, "shapes"> {
  under: Primitive[];
  moving: (moment: Moment) => Primitive[];
  over: Primitive[];
}

export const sceneAt = (
  { title, width, height, background, pointsPerPixel, names, under, moving, over }: Figure,
  moment: Moment,
): Scene => ({
  title,
  width,
  height,
  background,
  ...(pointsPerPixel && { pointsPerPixel }),
  names,
  shapes: [...under, ...moving(moment), ...over],
});
