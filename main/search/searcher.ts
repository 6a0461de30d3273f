// Starts, pauses and resumes searches for extreme shapes, one at a time, and knows what the running one is trying.
import { availableParallelism } from "node:os";
import {
  boundOf,
  describeClass,
  gainOf,
  type Search,
  type SearchOptions,
  type SearchStatus,
} from "../../shared/documents/search.ts";
import { messageOf } from "../../shared/errors.ts";
import type { Glimpse } from "../solver/extremes/run.ts";
import type { Store } from "../store/store.ts";
import { runSearch, type SearchRun } from "./run.ts";

interface Active {
  id: number;
  stop: AbortController;
  /** By entry. */
  leading: Map<number, Glimpse>;
  finished: Promise<unknown>;
}

/** A run's value is only about right, so it is shown if it is this far ahead. */
const CLEAR_LEAD = 1e-3;

export class Searcher {
  private readonly store: Store;
  private readonly workerFile: string;
  private readonly onStopped: () => void;
  private readonly active = new Set<Active>();
  private readonly failures = new Map<number, string>();

  /** `onStopped` is called whenever a search has finished, paused or failed. */
  constructor(store: Store, workerFile: string, onStopped: () => void) {
    this.store = store;
    this.workerFile = workerFile;
    this.onStopped = onStopped;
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
    const [stop, leading] = [new AbortController(), new Map<number, Glimpse>()];
    this.failures.delete(id);
    const result = this.pause().then(async () => {
      const search = await this.store.read(({ searches }) => searches.get(id));
      function onGlimpse(entry: number, glimpse: Glimpse): void {
        const ahead = leading.get(entry);
        if (!ahead || gainOf(search.entries[entry]!.goal, glimpse.value, ahead.value) > 0) leading.set(entry, glimpse);
      }
      return runSearch(this.store, search, {
        workerFile: this.workerFile,
        threads,
        signal: stop.signal,
        onStored,
        onGlimpse,
      });
    });
    const finished = result
      .catch((error) => this.failures.set(id, messageOf(error)))
      .then(() => {
        this.active.delete(run);
        this.onStopped();
      });
    const run: Active = { id, stop, leading, finished };
    this.active.add(run);
    return result;
  }

  /** Pauses the searches with these ids, or all. Runs that are under way begin again when it is resumed. */
  async pause(ids?: readonly unknown[]): Promise<void> {
    const runs = [...this.active].filter(({ id }) => !ids || ids.includes(id));
    for (const { stop } of runs) stop.abort();
    await Promise.all(runs.map(({ finished }) => finished));
  }

  status(search: Search): SearchStatus {
    const run = [...this.active].findLast(({ id }) => id === search.id);
    const leading = search.entries.map(({ goal, best }, entry) => {
      const glimpse = run?.leading.get(entry);
      return glimpse && (!best || gainOf(goal, glimpse.value, boundOf(goal, best)) > CLEAR_LEAD) ? glimpse : null;
    });
    return { ...search, running: run !== undefined, leading, failure: this.failures.get(search.id) ?? null };
  }
}
