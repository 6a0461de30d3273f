import type { Search, Witness } from "../../shared/documents/search.ts";
import { progressOf, runsOf } from "../../shared/documents/search-runs.ts";
import type { Interim } from "../solver/extremes/run.ts";
import type { Store } from "../store/store.ts";
import { Thread } from "../threads/thread.ts";
import type { stepRun } from "./stepping.ts";

export interface SearchRun {
  workerFile: string;
  threads: number;
  signal: AbortSignal;
  onStored(search: Search): void;
  onInterim(entry: number, interim: Interim): void;
}

/**
 * Carries a search on until it is done or `signal` stops it. Each thread takes the next run when it is free. The results are
 * stored in order, so that they do not depend on the threads, and their count is all that resuming needs.
 */
export async function runSearch(
  store: Store,
  stored: Search,
  { workerFile, threads, signal, onStored, onInterim }: SearchRun,
): Promise<Search> {
  const { id, options, entries } = stored;
  const runs = runsOf(options);
  const waiting = new Map<number, Witness>();
  let search = stored;
  let taken = progressOf(stored).done;
  let handedOver = taken;
  let storing: Promise<void> = Promise.resolve();

  function storeReady(): Promise<void> {
    const from = handedOver;
    const ready: Witness[] = [];
    for (let found = waiting.get(from); found; found = waiting.get(handedOver)) {
      waiting.delete(handedOver++);
      ready.push(found);
    }
    if (ready.length > 0)
      storing = storing.then(async () => {
        search = await store.write(({ searches }) => searches.append(id, from, ready));
        onStored(search);
      });
    return storing;
  }

  async function work(thread: Thread<{ stepRun: typeof stepRun }>): Promise<void> {
    while (taken < runs.length && !signal.aborted) {
      const number = taken++;
      const { entry, run } = runs[number]!;
      const { ratio, goal } = entries[entry]!;
      const spec = { ...options, ratio, goal, run };
      const deathsBefore = thread.deaths;
      let step = await thread.run("stepRun", spec);
      for (; !step.done; step = await thread.run("stepRun", spec)) {
        // A run begins again when its worker dies, so one that kills workers would never end.
        if (thread.deaths > deathsBefore + 1) throw new Error(`A worker thread died twice in one run for ${ratio}.`);
        if (step.interim) onInterim(entry, step.interim);
      }
      waiting.set(number, step.result);
      // The thread goes on meanwhile. A failure to store ends the search.
      storeReady().catch(stopThreads);
    }
  }

  const pool = Array.from(
    { length: Math.min(threads, runs.length - taken) },
    () => new Thread<{ stepRun: typeof stepRun }>(workerFile, "searching"),
  );
  const stopThreads = (): Promise<unknown> => Promise.all(pool.map((thread) => thread.close()));
  signal.addEventListener("abort", stopThreads, { once: true });
  try {
    await Promise.all(pool.map(work));
  } catch (error) {
    await storing;
    if (!signal.aborted) throw error;
  } finally {
    await stopThreads();
  }
  await storing;
  return search;
}
