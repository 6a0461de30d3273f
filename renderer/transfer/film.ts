// What a GIF and a video share. Each frame is painted for its exact time, however slow the machine is.
import {
  durationOf,
  SECONDS_OF_RIPPLE,
  SECONDS_PER_FLIP,
  SECONDS_PER_RANGE,
  SECONDS_PER_RUN,
  SECONDS_READY,
} from "../../shared/problem/playback.ts";
import { type Figure, type Moment, THE_END } from "../../shared/scene/primitives/figure.ts";
import type { Playback } from "../stage/clock.ts";

export interface Shoot {
  figure: Figure;
  /** Given this, the film is of these figures, each at the end of its routes, and not of `figure` at play. */
  morph?: (fraction: number) => Promise<Figure>;
  playback: Playback;
  resolution: number;
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

function momentsOf({ plays, flips, speed }: Playback, rate: number): Moment[] {
  const count = (seconds: number): number => Math.round((seconds * rate) / speed);
  const [folding, running, duration] = [count(flips * SECONDS_PER_FLIP), count(SECONDS_PER_RUN), durationOf(plays)];
  return [
    ...Array.from({ length: count(SECONDS_READY) }, () => ({ time: 0, fold: flips > 0 ? 0 : 1 })),
    ...Array.from({ length: folding }, (_, i) => ({ time: 0, fold: i / folding })),
    ...Array.from({ length: running + count(SECONDS_OF_RIPPLE) }, (_, i) => {
      const elapsed = (duration * i) / running;
      return { time: Math.min(duration, elapsed), fold: 1, elapsed };
    }),
    THE_END,
  ];
}

export type Frame = () => Promise<[Figure, Moment]>;

export function framesOf({ figure, morph, playback }: Shoot, rate: number): Frame[] {
  if (!morph) return momentsOf(playback, rate).map((moment) => async () => [figure, moment]);
  const steps = Math.round((SECONDS_PER_RANGE * rate) / playback.speed);
  return Array.from({ length: steps + 1 }, (_, i) => async () => [await morph(i / steps), THE_END]);
}

/** Lets the page show progress and hear Cancel. Unlike a timer, a message is not slowed in a hidden window. */
export async function breathe({ signal, onProgress }: Shoot, fraction: number): Promise<void> {
  onProgress(fraction);
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  });
  port1.close();
  signal.throwIfAborted();
}
