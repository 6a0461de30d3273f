// Costly requests wait until what they ask about has stopped changing.
import { computed, type ReadonlySignal, signal } from "@preact/signals";

/** Whether the pointer is dragging something on a picture. */
export const dragging = signal(false);

/** During a drag, a shorter stillness is only the gap between two moves. */
const STILL_IN_A_DRAG_MS = 400;

/** `resting` is true once a value has stayed the same for `milliseconds`, or during a drag for longer. */
export function atRest(
  value: () => unknown,
  milliseconds: number,
): { resting: ReadonlySignal<boolean>; start(): void } {
  const key = computed(() => JSON.stringify(value()));
  const settled = signal("");
  let timer: ReturnType<typeof setTimeout> | undefined;
  function restart(): void {
    clearTimeout(timer);
    const wait = dragging.peek() ? STILL_IN_A_DRAG_MS : milliseconds;
    timer = setTimeout(() => {
      settled.value = key.value;
    }, wait);
  }
  return {
    resting: computed(() => settled.value === key.value),
    start() {
      key.subscribe(restart);
      dragging.subscribe(restart);
    },
  };
}
