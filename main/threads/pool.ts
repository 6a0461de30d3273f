import { availableParallelism } from "node:os";

/** A table with fewer rows than this gets one thread, which finishes before a second would have started. */
const ROWS_FOR_THREADS = 10_000;
const MOST_THREADS = 4;

export const threadsForRows = (rows: number): number =>
  rows < ROWS_FOR_THREADS ? 1 : Math.min(MOST_THREADS, availableParallelism());

/** Starts the work on up to `ahead` items before their turn, and gives the results in the items' order. */
export async function* startedAhead<Item, Result>(
  items: Iterable<Item>,
  ahead: number,
  run: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const waiting: Promise<Result>[] = [];
  for (const item of items) {
    const result = run(item);
    // A failure is reported when its turn comes, or not at all if the caller stops first.
    result.catch(() => null);
    waiting.push(result);
    if (waiting.length > ahead) yield* waiting.splice(0, 1);
  }
  yield* waiting;
}
