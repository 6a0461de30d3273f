import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { messageOf } from "../../shared/errors.ts";

export interface Followed<T> {
  /** The newest answer; null when nothing is asked, or the newest request failed. */
  answer: ReadonlySignal<T | null>;
  /** The newest answer there has been, for whoever shows the `failure` over it. */
  lastGood: ReadonlySignal<T | null>;
  failure: ReadonlySignal<string | null>;
  /** Waits for the answer to the present question, and throws if that failed. */
  settled(): Promise<void>;
  /** Whether `answer` is the answer to the present question. */
  fresh: ReadonlySignal<boolean>;
  /** The opposite of `fresh`. A signal that is used as an attribute changes without its component being rendered again. */
  busy: ReadonlySignal<boolean>;
  /** A `background` question has stood for a noticeable time without its answer. */
  overdue: ReadonlySignal<boolean>;
  /** Asks again, since what lies behind the answer has changed. */
  refresh(): void;
  /** Nothing is asked until this is called. */
  start(): void;
}

const LONGEST_REST_MS = 60;
const GIVE_UP_MS = 300;
const OVERDUE_MS = 700;

/**
 * Keeps the answer to a request up to date, where the request (`question`) is computed from signals. At most one request is
 * in flight. When it returns, only the newest question is asked, so a drag never builds a queue.
 *
 * A `background` request also pauses between answers, which leaves the processor to the dragged shape, and is cancelled
 * if it is still running GIVE_UP_MS after the question last changed.
 */
export function follow<Q, T>(
  question: () => Q | null,
  ask: (question: Q, stop: AbortSignal) => Promise<T>,
  { background = false } = {},
): Followed<T> {
  const lastGood = signal<T | null>(null);
  const failure = signal<string | null>(null);
  const answered = signal("");
  const round = signal(0);
  const current = computed(question);
  const key = computed(() => JSON.stringify([round.value, current.value]));
  const fresh = computed(() => failure.value === null && answered.value === key.value);
  const waited = signal("");
  let working: Promise<void> | null = null;
  let restUntil = 0;
  let out: { key: string; stop: AbortController } | undefined;
  let timers: ReturnType<typeof setTimeout>[] = [];

  async function catchUp(): Promise<void> {
    for (let asked = ""; asked !== key.value; ) {
      const rest = restUntil - performance.now();
      if (rest > 0) await new Promise((resolve) => setTimeout(resolve, rest));
      const began = performance.now();
      asked = key.value;
      const stop = new AbortController();
      out = { key: asked, stop };
      try {
        const result = await (current.value === null ? null : ask(current.value, stop.signal));
        batch(() => {
          lastGood.value = current.value === null ? null : result;
          failure.value = null;
          answered.value = asked;
        });
      } catch (error) {
        if (stop.signal.aborted) {
          // The question may have come back meanwhile.
          asked = "";
          continue;
        }
        failure.value = messageOf(error);
        // The app shows whatever is left unhandled.
        Promise.reject(error);
      }
      if (background) restUntil = performance.now() + Math.min(LONGEST_REST_MS, 3 * (performance.now() - began));
    }
    working = null;
  }

  return {
    start: () =>
      key.subscribe((now) => {
        working ??= catchUp();
        if (!background) return;
        for (const timer of timers) clearTimeout(timer);
        waited.value = "";
        timers = [
          setTimeout(() => out?.key !== key.value && out?.stop.abort(), GIVE_UP_MS),
          setTimeout(setter(waited), OVERDUE_MS, now),
        ];
      }),
    answer: computed(() => (failure.value === null ? lastGood.value : null)),
    lastGood,
    failure,
    fresh,
    busy: computed(() => !fresh.value),
    overdue: computed(() => waited.value === key.value && !fresh.value && failure.value === null),
    refresh: () => round.value++,
    async settled() {
      // The question may have changed in a batch whose effects have yet to run.
      await null;
      await working;
      if (failure.value !== null) throw new Error(failure.value);
    },
  };
}

/** A function that sets the signal, for a control's `onChange`. */
export const setter =
  <T>(state: { value: T }) =>
  (value: T): void => {
    state.value = value;
  };
