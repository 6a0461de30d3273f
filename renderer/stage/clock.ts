// The one clock of a stage. It keeps a fraction of the run rather than a time, so that a drag does not make the robots jump.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Play } from "../../shared/problem/analysis.ts";
import {
  adjacentTouch,
  durationOf,
  SECONDS_HELD,
  SECONDS_OF_RIPPLE,
  SECONDS_PER_FLIP,
  SECONDS_PER_RUN,
  SECONDS_READY,
} from "../../shared/problem/playback.ts";
import { isSooner } from "../../shared/problem/standings.ts";
import type { Moment } from "../../shared/scene/primitives/figure.ts";
import { dragging } from "../host/resting.ts";
import { reducedMotion } from "./appearance.ts";

export interface Playback {
  plays: Play[];
  /** How many flips the unfolding takes; 0 when it is not shown. */
  flips: number;
  speed: number;
  loop: boolean;
}

export class Clock {
  readonly playback: ReadonlySignal<Playback>;
  readonly progress = signal(1);
  readonly playing = signal(false);
  private readonly fold = signal(1);
  private frame = 0;
  /** In seconds: the wait that is left before the start, and the time since the finish. */
  private ready = 0;
  private readonly held = signal(0);

  constructor(playback: ReadonlySignal<Playback>) {
    this.playback = playback;
  }

  readonly duration = computed(() => Math.max(0, durationOf(this.playback.value.plays)));
  private readonly overtime = computed(() => Math.min(this.held.value, SECONDS_OF_RIPPLE) / SECONDS_PER_RUN);
  readonly moment = computed<Moment>(() => {
    const [progress, duration] = [this.progress.value, this.duration.value];
    const ripples = this.playing.value && !reducedMotion.value;
    return {
      time: progress * duration,
      fold: this.fold.value,
      elapsed: ripples ? (progress + this.overtime.value) * duration : undefined,
      revealed: dragging.value,
    };
  });
  /** The outcome is not shown yet. */
  readonly inSuspense = computed(() => !dragging.value && isSooner(this.moment.value.time, this.duration.value));

  private rewind(): void {
    batch(() => {
      this.progress.value = 0;
      this.fold.value = reducedMotion.peek() ? 1 : 0;
      this.held.value = 0;
    });
  }

  private advance(seconds: number): void {
    const { flips, speed, loop, plays } = this.playback.peek();
    if (plays.length === 0) return;
    if (this.ready > 0) this.ready -= seconds;
    else if (this.fold.value < 1)
      this.fold.value = flips === 0 ? 1 : Math.min(1, this.fold.value + (seconds * speed) / (flips * SECONDS_PER_FLIP));
    else if (this.progress.value < 1)
      this.progress.value = Math.min(1, this.progress.value + (seconds * speed) / SECONDS_PER_RUN);
    else {
      this.held.value += seconds;
      if (loop && this.held.value >= SECONDS_HELD) this.rewind();
      if (!loop && (this.held.value >= SECONDS_OF_RIPPLE || reducedMotion.peek())) this.pause();
    }
  }

  play(): void {
    if (this.progress.peek() >= 1) this.rewind();
    if (this.playing.peek()) return;
    this.playing.value = true;
    let last: number | undefined;
    const tick = (now: number): void => {
      // The next frame is asked for first, so that each frame's tick comes before its painting.
      this.frame = requestAnimationFrame(tick);
      // A hidden window gets no frames; it carries on from where it was.
      this.advance(Math.min(0.25, (now - (last ?? now)) / 1000));
      last = now;
    };
    this.frame = requestAnimationFrame(tick);
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.ready = 0;
    this.playing.value = false;
  }

  toggle(): void {
    if (this.playing.peek()) this.pause();
    else this.play();
  }

  seek(progress: number): void {
    this.pause();
    batch(() => {
      this.progress.value = progress;
      this.fold.value = 1;
      this.held.value = 0;
    });
  }

  /** Plays from the start, or shows the end to those who asked for less motion. */
  present(): void {
    this.seek(1);
    if (reducedMotion.peek()) return;
    this.play();
    this.ready = SECONDS_READY;
  }

  step(direction: 1 | -1): void {
    const { plays } = this.playback.peek();
    if (plays.length > 0) this.seek(adjacentTouch(plays, this.moment.peek().time, direction) / this.duration.peek());
  }
}
