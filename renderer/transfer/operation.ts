// Watches long work in the main process, and cancels it if its dialog is closed.

import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { CANCELLED, messageOf } from "../../shared/errors.ts";
import { call } from "../host/api.ts";
import { setter } from "../host/follow.ts";

const POLL_MS = 200;

export interface Watched {
  /** How much of the operation is done, from 0 to 1; null while that is not known. */
  fraction: number | null;
  /** `work` passes on the operation's name. Resolves to null if the operation was cancelled. */
  run<T>(work: (operation: string) => Promise<T>): Promise<T | null>;
}

export function useOperation(): Watched {
  const fraction = useSignal<number | null>(null);
  const running = useRef<string | null>(null);
  const cancel = (): void => void (running.current && call("cancelOperation", { operation: running.current }));
  useEffect(() => cancel, []);
  return {
    fraction: fraction.value,
    async run(work) {
      const operation = crypto.randomUUID();
      running.current = operation;
      const show = (now: number | null): void => setter(fraction)(running.current === operation ? now : null);
      const timer = setInterval(() => call("operationProgress", { operation }).then(show), POLL_MS);
      try {
        return await work(operation);
      } catch (error) {
        if (messageOf(error) === CANCELLED) return null;
        throw error;
      } finally {
        clearInterval(timer);
        running.current = null;
        fraction.value = null;
      }
    },
  };
}
