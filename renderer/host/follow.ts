import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { report } from "../state/notices.ts";

export interface Followed<T> {
  /** The newest answer; null when nothing is asked. */
  answer: ReadonlySignal<T | null>;
  /** Whether that is the answer to the present question. */
  fresh: ReadonlySignal<boolean>;
  /** Asks again, since what lies behind the answer has changed. */
  refresh(): void;
}

/**
 * Keeps an answer up with a question that depends on signals. One request is out at a time, and when it returns only the
 * newest question is asked, so a drag never builds a queue.
 */
export function follow<Q, T>(question: () => Q | null, ask: (question: Q) => Promise<T>): Followed<T> {
  const [answer, answered, round] = [signal<T | null>(null), signal(""), signal(0)];
  const current = computed(question);
  const key = computed(() => JSON.stringify([round.value, current.value]));
  let busy = false;

  async function catchUp(): Promise<void> {
    busy = true;
    for (let asked = ""; asked !== key.value; ) {
      asked = key.value;
      try {
        const result = current.value === null ? null : await ask(current.value);
        batch(() => {
          answer.value = current.value === null ? null : result;
          answered.value = asked;
        });
      } catch (error) {
        report(error);
      }
    }
    busy = false;
  }

  effect(() => {
    if (key.value && !busy) untracked(catchUp);
  });
  return { answer, fresh: computed(() => answered.value === key.value), refresh: () => round.value++ };
}

/** True once a value has stayed the same for a moment. */
export function atRest(value: () => unknown, milliseconds: number): ReadonlySignal<boolean> {
  const key = computed(() => JSON.stringify(value()));
  const settled = signal("");
  effect(() => {
    const now = key.value;
    const timer = setTimeout(() => {
      settled.value = now;
    }, milliseconds);
    return () => clearTimeout(timer);
  });
  return computed(() => settled.value === key.value);
}
