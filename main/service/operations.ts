// An operation is one long request, such as an import, that the user can watch and cancel. Unlike a job it is not stored.
import { CANCELLED } from "../../shared/errors.ts";

export interface Operation {
  signal: AbortSignal;
  /** Notes how much is done, from 0 to 1, and throws if the operation has been cancelled. */
  advance(fraction: number): void;
}

export function operationFor(signal: AbortSignal, onProgress?: (fraction: number) => void): Operation {
  return {
    signal,
    advance(fraction) {
      if (signal.aborted) throw new Error(CANCELLED);
      onProgress?.(fraction);
    },
  };
}

export const unwatched = (): Operation => operationFor(new AbortController().signal);

export class Operations {
  private readonly running = new Map<
    unknown,
    { stop: AbortController; fraction: number | null; done?: Promise<unknown> }
  >();

  /** The caller chooses the name by which it will ask after the operation, if it means to. */
  async run<T>(name: string | undefined, work: (operation: Operation) => Promise<T>): Promise<T> {
    const key = name ?? {};
    const state = { stop: new AbortController(), fraction: null as number | null };
    this.running.set(key, state);
    try {
      const done = work(operationFor(state.stop.signal, (fraction) => Object.assign(state, { fraction })));
      return await Object.assign(state, { done }).done;
    } finally {
      this.running.delete(key);
    }
  }

  progress(name: string): number | null {
    return this.running.get(name)?.fraction ?? null;
  }

  cancel(name: string): void {
    this.running.get(name)?.stop.abort();
  }

  /** Resolves once each has cleared up after itself. */
  async stopAll(): Promise<void> {
    for (const { stop } of this.running.values()) stop.abort();
    await Promise.allSettled([...this.running.values()].map(({ done }) => done));
  }
}
