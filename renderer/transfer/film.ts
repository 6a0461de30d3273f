// What a GIF and a video share. Each frame is painted for its exact time, however slow the machine is.
import { durationOf, SECONDS_PER_FLIP, SECONDS_PER_RUN } from "../../shared/problem/playback.ts";
import type { Figure, Moment } from "../../shared/scene/primitives/figure.ts";
import type { Playback } from "../stage/clock.ts";

export interface Shoot {
  figure: Figure;
  playback: Playback;
  resolution: number;
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

export function momentsOf({ plays, flips, speed }: Playback, rate: number): Moment[] {
  const [folding, running] = [flips * SECONDS_PER_FLIP, SECONDS_PER_RUN].map((seconds) =>
    Math.round((seconds * rate) / speed),
  ) as [number, number];
  return [
    ...Array.from({ length: folding }, (_, i) => ({ time: 0, fold: i / folding })),
    ...Array.from({ length: running + 1 }, (_, i) => ({ time: (durationOf(plays) * i) / running, fold: 1 })),
  ];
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
