// Starts, pauses and resumes sweeps, one at a time, and knows how far the running one has got.
import { availableParallelism } from "node:os";
import { SWEEP_KINDS, type Sweep, type SweepOptions, type SweepStatus } from "../../shared/documents/sweep.ts";
import { messageOf } from "../../shared/errors.ts";
import type { Store } from "../store/store.ts";
import { type RunOptions, runSweep } from "./run.ts";

interface ActiveSweep {
  id: number;
  stop: AbortController;
  secondsLeft: number | null;
  finished: Promise<unknown>;
}

const nameFor = ({ kind, steps, obtuse, window }: SweepOptions): string =>
  [
    window ? "A window of shapes" : kind === "shapes" && !obtuse ? "Non-obtuse shapes" : SWEEP_KINDS[kind],
    ...(kind === "regular" ? [] : [`${steps} steps`]),
  ].join(", ");

export class Sweeper {
  private readonly store: Store;
  private readonly workerFile: string;
  private readonly active = new Set<ActiveSweep>();
  private readonly failures = new Map<number, string>();

  private readonly onStopped: () => void;

  /** `onStopped` is called whenever a sweep has finished, paused or failed. */
  constructor(store: Store, workerFile: string, onStopped: () => void) {
    this.onStopped = onStopped;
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
    const others = this.pause();
    const stop = new AbortController();
    this.failures.delete(sweep.id);
    const result = others.then(() =>
      runSweep(this.store, sweep, {
        workerFile: this.workerFile,
        threads,
        signal: stop.signal,
        onProgress(now, secondsLeft) {
          run.secondsLeft = secondsLeft;
          onProgress?.(now, secondsLeft);
        },
      }),
    );
    const finished = result
      .catch((error) => this.failures.set(sweep.id, messageOf(error)))
      .then(() => {
        this.active.delete(run);
        this.onStopped();
      });
    const run: ActiveSweep = { id: sweep.id, stop, secondsLeft: null, finished };
    this.active.add(run);
    return result;
  }

  /** Pauses the sweeps with these ids, or all, once what they have computed is stored. */
  async pause(ids?: readonly unknown[]): Promise<void> {
    const runs = [...this.active].filter(({ id }) => !ids || ids.includes(id));
    for (const { stop } of runs) stop.abort();
    await Promise.all(runs.map(({ finished }) => finished));
  }

  status(sweep: Sweep): SweepStatus {
    const run = [...this.active].findLast(({ id }) => id === sweep.id);
    const running = run !== undefined && sweep.done < sweep.shapes;
    return {
      ...sweep,
      running,
      secondsLeft: running ? run.secondsLeft : null,
      failure: this.failures.get(sweep.id) ?? null,
    };
  }
}
