// Starts, pauses and resumes searches for extreme shapes, one at a time, and knows what the running one is trying.

import { availableParallelism } from "node:os";
import { describeClass, type Search, type SearchOptions, type SearchStatus } from "../../shared/documents/search.ts";
import { boundOf, gainOf } from "../../shared/documents/search-findings.ts";
import type { Interim } from "../solver/extremes/run.ts";
import type { Store } from "../store/store.ts";
import { OneAtATime } from "../threads/one-at-a-time.ts";
import { runSearch, type SearchRun } from "./run.ts";

/** A run's value is only about right, so it is shown if it is this far ahead. */
const CLEAR_LEAD = 1e-3;

export class Searcher {
  private readonly store: Store;
  private readonly workerFile: string;
  /** The state of a running search is the best unfinished shape for each entry. */
  private readonly runs: OneAtATime<Map<number, Interim>>;

  /** `onStopped` is called whenever a search has finished, paused or failed. */
  constructor(store: Store, workerFile: string, onStopped: () => void) {
    this.store = store;
    this.workerFile = workerFile;
    this.runs = new OneAtATime(onStopped);
  }

  create(
    options: SearchOptions,
    name = [describeClass(options), options.ratio].filter(Boolean).join(", "),
  ): Promise<Search> {
    return this.store.write(({ searches }) => searches.create(name, options));
  }

  /** Resolves when the search is done or paused. Any other search pauses, as this one takes every core. */
  run(
    id: number,
    { threads = availableParallelism(), onStored = () => {} }: Partial<Pick<SearchRun, "threads" | "onStored">> = {},
  ): Promise<Search> {
    const leading = new Map<number, Interim>();
    return this.runs.run(id, leading, async (signal) => {
      const search = await this.store.read(({ searches }) => searches.get(id));
      function onInterim(entry: number, interim: Interim): void {
        const ahead = leading.get(entry);
        if (!ahead || gainOf(search.entries[entry]!.goal, interim.value, ahead.value) > 0) leading.set(entry, interim);
      }
      return runSearch(this.store, search, {
        workerFile: this.workerFile,
        threads,
        signal,
        onStored,
        onInterim,
      });
    });
  }

  /** Pauses the searches with these ids, or all. Runs that are under way begin again when it is resumed. */
  pause(ids?: readonly unknown[]): Promise<void> {
    return this.runs.pause(ids);
  }

  status(search: Search): SearchStatus {
    const run = this.runs.stateOf(search.id);
    const leading = search.entries.map(({ goal, best }, entry) => {
      const interim = run?.get(entry);
      return interim && (!best || gainOf(goal, interim.value, boundOf(goal, best)) > CLEAR_LEAD) ? interim : null;
    });
    return { ...search, running: run !== undefined, leading, failure: this.runs.failureOf(search.id) };
  }
}
