// Small choices that are remembered from one run to the next, such as which sections are open. The main process keeps them,
// since a browser's own storage is lost whenever the host's port changes.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { isSame } from "../../shared/documents/equality.ts";
import { call } from "./api.ts";

/** Each as JSON, by its key. */
export const storedPreferences = signal<Record<string, string>>({});

export interface Preference<T> {
  value: T;
}

/** What was stored may be from another release, so it counts only if `isValid` says so. */
export function preference<T>(key: string, usual: T, isValid: (stored: T) => boolean): Preference<T> {
  const json = computed(() => storedPreferences.value[key]);
  const current: ReadonlySignal<T> = computed(() => {
    try {
      const stored = JSON.parse(json.value ?? "null");
      return stored !== null && isValid(stored) ? stored : usual;
    } catch {
      return usual;
    }
  });
  return {
    get value() {
      return current.value;
    },
    set value(chosen) {
      if (isSame(chosen, current.peek())) return;
      storedPreferences.value = { ...storedPreferences.peek(), [key]: JSON.stringify(chosen) };
      // If the host has gone, the choice still holds in this window.
      call("keepPreference", { key, json: JSON.stringify(chosen) }).catch(() => null);
    },
  };
}
