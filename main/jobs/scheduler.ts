// Starts, pauses and resumes jobs of every kind. A job takes every core, so only one runs at a time.
import { availableParallelism } from "node:os";
import { type Activity, isFinished, type Job } from "../../shared/documents/job.ts";
import { messageOf } from "../../shared/errors.ts";
import type { Store } from "../store/store.ts";
import type { JobKind } from "./kind.ts";
import { runJob } from "./run.ts";

/** How long a job holds back after the last sign that the window is in use. */
const YIELD_MS = 700;

interface Running {
  kind: JobKind;
  id: number;
  stop: AbortController;
  underWay: Map<unknown, unknown>;
  secondsLeft: number | null;
  /** Resolves when the job has finished, paused or failed. */
  over: Promise<unknown>;
}

const keyOf = (kind: JobKind, id: number): string => `${kind.name} ${id}`;

export class Scheduler {
  private readonly store: Store;
  private readonly workerFile: string;
  private readonly onStopped: () => void;
  /** The jobs that are running. There is more than one only while earlier jobs are still pausing. */
  private readonly running = new Set<Running>();
  private readonly failures = new Map<string, string>();
  private yieldUntil = 0;

  /** `onStopped` is called whenever a job has finished, paused or failed. */
  constructor(store: Store, workerFile: string, onStopped: () => void) {
    this.store = store;
    this.workerFile = workerFile;
    this.onStopped = onStopped;
  }

  create<Stored extends Job>(
    kind: JobKind<Stored>,
    options: Stored["options"],
    name = kind.nameFor(options),
  ): Promise<Stored> {
    return this.store.write((tables) => kind.create(tables, { name, options, createdAt: new Date().toISOString() }));
  }

  /** Pauses any other job first. Resolves when this one is done or paused. */
  run<Stored extends Job>(
    kind: JobKind<Stored>,
    id: number,
    {
      threads = availableParallelism(),
      onStored,
    }: { threads?: number; onStored?(job: Stored, secondsLeft: number): void } = {},
  ): Promise<Stored> {
    const state = { kind, id, stop: new AbortController(), underWay: new Map(), secondsLeft: null as number | null };
    this.failures.delete(keyOf(kind, id));
    const result = this.pause().then(async () => {
      const first = await this.store.read((tables) => kind.table(tables).get(id));
      const [began, doneBefore] = [performance.now(), kind.progressOf(first).done];
      return (await runJob(this.store, kind, first, {
        workerFile: this.workerFile,
        threads,
        signal: state.stop.signal,
        underWay: state.underWay,
        isWindowBusy: () => performance.now() < this.yieldUntil,
        onStored(job) {
          const { done, total } = kind.progressOf(job as Stored);
          state.secondsLeft = (((performance.now() - began) / 1000) * (total - done)) / (done - doneBefore);
          onStored?.(job as Stored, state.secondsLeft);
        },
      })) as Stored;
    });
    const over = result
      .catch((error) => this.failures.set(keyOf(kind, id), messageOf(error)))
      .then(() => {
        this.running.delete(entry);
        this.onStopped();
      });
    const entry: Running = Object.assign(state, { over });
    this.running.add(entry);
    return result;
  }

  /** Leaves the window most of the cores for a moment. A low priority would instead starve the job on a busy machine. */
  yieldToWindow(): void {
    this.yieldUntil = performance.now() + YIELD_MS;
  }

  /** Pauses these jobs, or all, and waits until what they have computed is stored. */
  async pause(which?: { kind: string; ids: readonly unknown[] }): Promise<void> {
    const chosen = [...this.running].filter(
      ({ kind, id }) => !which || (kind.name === which.kind && which.ids.includes(id)),
    );
    for (const { stop } of chosen) stop.abort();
    await Promise.all(chosen.map(({ over }) => over));
  }

  status<Stored extends Job>(kind: JobKind<Stored>, job: Stored): Stored & Activity {
    const progress = kind.progressOf(job);
    const run = isFinished(progress)
      ? undefined
      : [...this.running].findLast((one) => one.kind === kind && one.id === job.id);
    return {
      ...job,
      ...kind.describe?.(job, [...(run?.underWay ?? [])]),
      progress,
      running: run !== undefined,
      secondsLeft: run?.secondsLeft ?? null,
      failure: this.failures.get(keyOf(kind, job.id)) ?? null,
    };
  }
}
