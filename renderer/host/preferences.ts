// Small choices that are remembered from one run to the next, such as which sections are open.
import { type Signal, signal } from "@preact/signals";

/** What was stored may be from another release, so it counts only if `isValid` says so. */
export function preference<T>(key: string, usual: T, isValid: (stored: T) => boolean): Signal<T> {
  function stored(): T {
    try {
      const value = JSON.parse(localStorage.getItem(key) ?? "null");
      return value !== null && isValid(value) ? value : usual;
    } catch {
      return usual;
    }
  }
  const state = signal(stored());
  let last = state.peek();
  state.subscribe((value) => {
    try {
      if (value !== last) localStorage.setItem(key, JSON.stringify(value));
      last = value;
    } catch {
      // The browser's settings forbid storage, so the choice lasts for this run alone.
    }
  });
  return state;
}
