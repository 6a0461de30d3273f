const POLL_MS = 200;

/** Calls `ask` a few times a second, to follow the progress of work in the main process. Returns the way to stop. */
export function poll(ask: () => unknown): () => void {
  const timer = setInterval(ask, POLL_MS);
  return () => clearInterval(timer);
}
