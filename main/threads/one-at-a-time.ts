// Long work that takes every core, so that starting one piece pauses the others. Each piece has a number and a `State`.
import { messageOf } from "../../shared/errors.ts";

interface Active<State> {
  id: number;
  state: State;
  stop: AbortController;
  finished: Promise<unknown>;
}

export class OneAtATime<State> {
  private readonly active = new Set<Active<State>>();
  private readonly failures = new Map<number, string>();
  private readonly onStopped: () => void;

  /** `onStopped` is called whenever a piece has finished, paused or failed. */
  constructor(onStopped: () => void) {
    this.onStopped = onStopped;
  }

  /** `work` begins once the others have paused. */
  run<T>(id: number, state: State, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const stop = new AbortController();
    this.failures.delete(id);
    const result = this.pause().then(() => work(stop.signal));
    const finished = result
      .catch((error) => this.failures.set(id, messageOf(error)))
      .then(() => {
        this.active.delete(run);
        this.onStopped();
      });
    const run: Active<State> = { id, state, stop, finished };
    this.active.add(run);
    return result;
  }

  /** Stops the pieces with these numbers, or all, and waits for them. */
  async pause(ids?: readonly unknown[]): Promise<void> {
    const runs = [...this.active].filter(({ id }) => !ids || ids.includes(id));
    for (const { stop } of runs) stop.abort();
    await Promise.all(runs.map(({ finished }) => finished));
  }

  /** Undefined unless it is running. */
  stateOf(id: number): State | undefined {
    return [...this.active].findLast((run) => run.id === id)?.state;
  }

  failureOf(id: number): string | null {
    return this.failures.get(id) ?? null;
  }
}
