// Runs long work, written as a generator, a little further at each call. So the work can be watched and stopped, and if
// its thread has died it begins again.

/** `interim` is what the work has reached so far. */
export type Slice<Result, Interim> = { done: true; result: Result } | { done: false; interim: Interim | null };

const SLICE_MS = 80;

/** Holds one piece of work at a time. Asking for another, by its key, abandons it. */
export class Slicer<Interim> {
  private current: { key: string; steps: Generator<Interim | null, unknown> } | undefined;

  advance<Result>(
    key: string,
    begin: () => Generator<Interim | null, Result>,
    mostSteps = Infinity,
  ): Slice<Result, Interim> {
    if (this.current?.key !== key) this.current = { key, steps: begin() };
    const until = performance.now() + SLICE_MS;
    let interim: Interim | null = null;
    // A busy machine can use up the time before the first step, and every slice must have something to show.
    for (let step = 0; step < mostSteps && (step === 0 || performance.now() < until); step++) {
      const { done, value } = this.current.steps.next();
      if (done) {
        this.current = undefined;
        return { done, result: value as Result };
      }
      interim = value ?? interim;
    }
    return { done: false, interim };
  }
}

export function runToEnd<Interim, Result>(
  steps: Generator<Interim, Result>,
  onStep?: (interim: Interim) => void,
): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onStep?.(step.value);
  }
}
