// Starts, pauses and resumes sweeps, one at a time, and knows how far the running one has got.

import { availableParallelism } from "node:os";
import { SWEEP_KINDS, type Sweep, type SweepOptions, type SweepStatus } from "../../shared/documents/sweep.ts";
import type { Store } from "../store/store.ts";
import { OneAtATime } from "../threads/one-at-a-time.ts";
import { type RunOptions, runSweep } from "./run.ts";

const SLOWED_FOR_MS = 500;

interface Progress {
  secondsLeft: number | null;
}

const nameFor = ({ kind, steps, obtuse, window }: SweepOptions): string =>
  [
    window ? "A window of shapes" : kind === "shapes" && !obtuse ? "Non-obtuse shapes" : SWEEP_KINDS[kind],
    ...(kind === "regular" ? [] : [`${steps} steps`]),
  ].join(", ");

export class Sweeper {
  private readonly store: Store;
  private readonly workerFile: string;
  private readonly runs: OneAtATime<Progress>;
  private slowedUntil = 0;

  /** `onStopped` is called whenever a sweep has finished, paused or failed. */
  constructor(store: Store, workerFile: string, onStopped: () => void) {
    this.runs = new OneAtATime(onStopped);
    this.store = store;
    this.workerFile = workerFile;
  }

  create(options: SweepOptions, name = nameFor(options)): Promise<Sweep> {
    return this.store.write(({ sweeps }) => sweeps.create(name, options));
  }

  /** Resolves when the sweep is done or paused. Any other sweep pauses, as this one takes every core. */
  run(
    sweep: Sweep,
    { threads = availableParallelism(), onProgress }: Partial<Pick<RunOptions, "threads" | "onProgress">> = {},
  ): Promise<Sweep> {
    const progress: Progress = { secondsLeft: null };
    return this.runs.run(sweep.id, progress, (signal) =>
      runSweep(this.store, sweep, {
        workerFile: this.workerFile,
        threads,
        signal,
        isSlowed: () => performance.now() < this.slowedUntil,
        onProgress(now, secondsLeft) {
          progress.secondsLeft = secondsLeft;
          onProgress?.(now, secondsLeft);
        },
      }),
    );
  }

  /** Leaves the window most of the cores for a moment. A low priority would instead starve the sweep on a busy machine. */
  slowDown(): void {
    this.slowedUntil = performance.now() + SLOWED_FOR_MS;
  }

  /** Pauses the sweeps with these ids, or all, once what they have computed is stored. */
  pause(ids?: readonly unknown[]): Promise<void> {
    return this.runs.pause(ids);
  }

  status(sweep: Sweep): SweepStatus {
    const run = this.runs.stateOf(sweep.id);
    const running = run !== undefined && sweep.done < sweep.shapes;
    return {
      ...sweep,
      running,
      secondsLeft: running ? run.secondsLeft : null,
      failure: this.runs.failureOf(sweep.id),
    };
  }
}
