// Carries one job on until it is done or stopped. Each thread takes the next step when it is free. Results are stored in the
// steps' order, so they do not depend on the threads, and their count is all that resuming needs.
import { setTimeout as pause } from "node:timers/promises";
import type { Job } from "../../shared/documents/job.ts";
import type { Store } from "../store/store.ts";
import { Thread } from "../threads/thread.ts";
import type { JobKind } from "./kind.ts";
import type { computeStep } from "./kinds.ts";

const STORE_EVERY_MS = 200;
/** Threads wait when this many results are unstored, as under another program's lock, so that memory stays flat. */
const MOST_UNSTORED = 512;
/**
 * The cores that are left to the window while it is in use. On a machine with no more than these, one thread still
 * works part of the time.
 */
const CORES_FOR_THE_WINDOW = 2;
const RESTS = { perMsWorked: 3, longestMs: 250, idleMs: 50 };

export interface RunOptions {
  workerFile: string;
  threads: number;
  signal: AbortSignal;
  isWindowBusy(): boolean;
  /** What each unfinished step has reached. The run keeps this up to date. */
  underWay: Map<unknown, unknown>;
  onStored(job: Job): void;
}

type Worker = Thread<{ computeStep: typeof computeStep }>;

export async function runJob(store: Store, kind: JobKind, stored: Job, options: RunOptions): Promise<Job> {
  const { workerFile, threads, signal, isWindowBusy, underWay, onStored } = options;
  const steps = kind.stepsLeft(stored);
  const pool = Array.from(
    { length: Math.min(threads, steps.length) },
    (): Worker => new Thread(workerFile, kind.thread),
  );
  const results = new Map<number, unknown>();
  let [job, taken, written, stopped] = [stored, 0, 0, signal.aborted];

  const isThrottled = (thread: number): boolean => isWindowBusy() && thread >= threads - CORES_FOR_THE_WINDOW;

  /**
   * Each thread has `kind.queued` loops that take steps, and `place` is this loop's number. A loop waits here while too
   * many results are unstored, or while its thread is throttled for the window's sake. The first loop of thread 0
   * ignores throttling, so that the job never stops altogether. A step that has begun is always finished.
   */
  async function waitForTurn(thread: number, place: number): Promise<void> {
    const mustWait = (): boolean => taken - written > MOST_UNSTORED || (isThrottled(thread) && thread + place > 0);
    while (!stopped && taken < steps.length && mustWait()) await pause(RESTS.idleMs);
  }

  async function complete(step: unknown, worker: Worker, thread: number): Promise<unknown> {
    for (const deathsBefore = worker.deaths; ; ) {
      const began = performance.now();
      const slice = await worker.run("computeStep", kind.name, step);
      if (isThrottled(thread)) await pause(Math.min(RESTS.longestMs, RESTS.perMsWorked * (performance.now() - began)));
      if (slice.done) return slice.result;
      // A step begins again when its worker dies, so one that kills workers would never end.
      if (worker.deaths > deathsBefore + 1) throw new Error(`A worker thread died twice in one ${kind.unit}.`);
      if (slice.interim) underWay.set(step, slice.interim);
    }
  }

  async function work(worker: Worker, thread: number, place: number): Promise<void> {
    for (await waitForTurn(thread, place); !stopped && taken < steps.length; await waitForTurn(thread, place)) {
      const number = taken++;
      results.set(number, await complete(steps[number], worker, thread));
    }
  }

  async function storeReady(): Promise<void> {
    const ready: unknown[] = [];
    while (results.has(written + ready.length)) ready.push(results.get(written + ready.length));
    if (ready.length === 0) return;
    job = await store.write((tables) => kind.append(tables, job.id, steps[written], ready));
    for (const _ of ready) {
      underWay.delete(steps[written]);
      results.delete(written++);
    }
    onStored(job);
  }

  // One step can take many seconds, so a pause does not wait for the steps in hand.
  function stop(): Promise<unknown> {
    stopped = true;
    return Promise.all(pool.map((worker) => worker.close()));
  }
  signal.addEventListener("abort", stop, { once: true });
  const working = Promise.all(
    pool.flatMap((worker, thread) => Array.from({ length: kind.queued }, (_, place) => work(worker, thread, place))),
  );
  const over = working.then(
    () => true,
    () => true,
  );
  try {
    for (let isOver = false; !isOver; await storeReady())
      isOver = await Promise.race([over, pause(STORE_EVERY_MS, false, { ref: false })]);
    if (!signal.aborted) await working;
    return job;
  } finally {
    await stop();
  }
}
