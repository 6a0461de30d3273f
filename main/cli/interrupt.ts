import { type Operation, operationFor } from "../service/operations.ts";
import { progress } from "./output.ts";

/** Calls `stop` instead of dying on Ctrl-C or a request to terminate. Returns the way to undo that. */
export function onInterrupt(stop: (signal: NodeJS.Signals) => void): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, stop);
  return () => {
    for (const signal of signals) process.off(signal, stop);
  };
}

/** Work that shows its progress, and that Ctrl-C stops with nothing left half done. */
export async function interruptible<T>(what: string, work: (operation: Operation) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  const release = onInterrupt(() => stop.abort());
  // The fraction is unknown until the whole file has been opened, which for a large one takes seconds.
  progress(`${what}… Ctrl-C cancels.`);
  try {
    return await work(
      operationFor(stop.signal, (fraction) => progress(`${what}: ${Math.floor(100 * fraction)}%. Ctrl-C cancels.`)),
    );
  } finally {
    release();
    progress("");
  }
}
