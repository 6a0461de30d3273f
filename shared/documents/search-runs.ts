import { emptyEntries, type Goal, type Search, type SearchOptions } from "./search.ts";

/** A search goes in rounds, more of them where there are more peaks. A trial for a least value costs dozens of those for a greatest, so it has a run in few of them. */
const roundsFor = ({ edges, effort }: Pick<SearchOptions, "edges" | "effort">): number => 6 * (edges - 2) * effort;
const ROUNDS_APART = { max: 1, min: 3 };

export const runsFor = (goal: Goal, options: Pick<SearchOptions, "edges" | "effort">): number =>
  roundsFor(options) / ROUNDS_APART[goal];

/** Every run, in the order in which they are stored. More effort only adds to the end. */
export function runsOf(options: SearchOptions): { entry: number; run: number }[] {
  const entries = emptyEntries(options);
  return Array.from({ length: roundsFor(options) }).flatMap((_, round) =>
    entries.flatMap(({ goal }, entry) =>
      round % ROUNDS_APART[goal] === 0 ? { entry, run: round / ROUNDS_APART[goal] } : [],
    ),
  );
}

export function progressOf({ options, entries }: Pick<Search, "options" | "entries">): { done: number; runs: number } {
  return {
    done: entries.reduce((sum, { values }) => sum + values.length, 0),
    runs: entries.reduce((sum, { goal }) => sum + runsFor(goal, options), 0),
  };
}

/**
 * The finished search that an unfinished one goes on from, if there is one. Where it was not recorded, as in an imported search,
 * it is the greatest effort whose runs are all done, with the best shapes found so far.
 */
export function finishedPartOf(search: Search): Search["shorter"] {
  if (search.shorter) return search.shorter;
  const { done, runs } = progressOf(search);
  const options = { ...search.options, effort: Math.floor((search.options.effort * done) / runs) };
  if (options.effort === 0 || done === runs) return undefined;
  return {
    options,
    entries: search.entries.map((entry) => ({ ...entry, values: entry.values.slice(0, runsFor(entry.goal, options)) })),
  };
}
