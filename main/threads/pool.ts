import { availableParallelism } from "node:os";
import { least } from "../../shared/geometry/sequence.ts";

/** A table with fewer rows than this gets one thread, which finishes before a second would have started. */
const ROWS_FOR_THREADS = 10_000;
const MOST_THREADS = 4;

export const threadsForRows = (rows: number): number =>
  rows < ROWS_FOR_THREADS ? 1 : Math.min(MOST_THREADS, availableParallelism());

interface Member {
  readonly load: number;
  close(): Promise<void>;
}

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

/**
 * Shares items out among threads, up to `ahead` for each, and gives their results in the items' order. The threads are closed
 * when the caller stops reading.
 */
export async function* inOrder<T extends Member, Item, Result>(
  pool: readonly T[],
  items: Iterable<Item>,
  ahead: number,
  run: (thread: T, item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const idlest = (): T => least(pool, ({ load }) => load);
  try {
    yield* startedAhead(items, ahead * pool.length, (item) => run(idlest(), item));
  } finally {
    await Promise.all(pool.map((thread) => thread.close()));
  }
}
