// Watches long work in the main process, and cancels it if its dialog is closed.

import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { CANCELLED, messageOf } from "../../shared/errors.ts";
import { watched } from "../host/api.ts";
import { setter } from "../host/follow.ts";

export interface Watched {
  /** How much of the operation is done, from 0 to 1; null while that is not known. */
  fraction: number | null;
  /** `work` passes on the operation's name. Resolves to null if the operation was cancelled. */
  run<T>(work: (operation: string) => Promise<T>): Promise<T | null>;
}

export function useOperation(): Watched {
  const fraction = useSignal<number | null>(null);
  const closed = useMemo(() => new AbortController(), []);
  useEffect(() => () => closed.abort(), []);
  return {
    fraction: fraction.value,
    run: (work) =>
      watched(closed.signal, work, setter(fraction))
        .catch((error) => (messageOf(error) === CANCELLED ? null : Promise.reject(error)))
        .finally(() => setter(fraction)(null)),
  };
}
