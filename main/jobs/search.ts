// The search for a class's extreme shapes. Each step is one run, for one entry of its table.

import { isDeepStrictEqual } from "node:util";
import { isFinished } from "../../shared/documents/job.ts";
import { withWhichRules } from "../../shared/documents/rules-text.ts";
import { check } from "../../shared/documents/schema.ts";
import {
  describeClass,
  emptyEntries,
  requireSearch,
  type Search,
  type Witness,
} from "../../shared/documents/search.ts";
import { boundOf, gainOf, withRun } from "../../shared/documents/search-findings.ts";
import { finishedPartOf, progressOf, runsOf } from "../../shared/documents/search-runs.ts";
import { type StoredSearch, searchOptionsSchema, searchSchema } from "../../shared/documents/search-schema.ts";
import { least } from "../../shared/geometry/sequence.ts";
import type { Interim, RunSpec } from "../solver/extremes/run.ts";
import type { Tables } from "../store/tables.ts";
import type { JobKind } from "./kind.ts";

/** An unfinished run's value is only about right, so its shape is shown only if it is this far ahead of the stored one. */
const CLEAR_LEAD = 1e-3;

interface Run {
  /** Its place among all the search's runs, and the entry that it is for. */
  number: number;
  entry: number;
  spec: RunSpec;
}

const table = (tables: Tables) => tables.jobs<Search>("searches", "search");

const isDone = (search: Search): boolean => isFinished(SEARCHES.progressOf(search));

export const SEARCHES: JobKind<Search, Run, Witness, Interim, StoredSearch> = {
  name: "searches",
  noun: "search",
  unit: "run",
  options: searchOptionsSchema,
  nameFor: (options) =>
    [describeClass(options), options.ratio].filter(Boolean).join(", ") + withWhichRules(options.rules),

  table,
  create: (tables, heading) => table(tables).create({ ...heading, entries: emptyEntries(heading.options) }),
  progressOf(search) {
    const { done, runs } = progressOf(search);
    return { done, total: runs };
  },
  extend: (tables, search) =>
    void table(tables).put({
      ...search,
      options: requireSearch({ ...search.options, effort: search.options.effort + 1 }),
      shorter: isDone(search) ? { options: search.options, entries: search.entries } : search.shorter,
    }),
  cancelExtension: (tables, search) =>
    void table(tables).put({ ...search, ...finishedPartOf(search), shorter: undefined }),

  thread: "searching",
  queued: 1,
  stepsLeft: (search) =>
    runsOf(search.options)
      .map(({ entry, run }, number) => {
        const { ratio, goal } = search.entries[entry]!;
        return { number, entry, spec: { ...search.options, ratio, goal, run } };
      })
      .slice(progressOf(search).done),
  compute: async ({ spec }) => (await import("./search-steps.ts")).stepRun(spec),
  append(tables, id, first, results) {
    const search = table(tables).get(id);
    const [entries, runs] = [[...search.entries], runsOf(search.options)];
    for (let number = progressOf(search).done; number < first.number + results.length; number++) {
      const { entry } = runs[number]!;
      entries[entry] = withRun(entries[entry]!, results[number - first.number]!);
    }
    return table(tables).put({
      ...search,
      entries,
      shorter: isDone({ ...search, entries }) ? undefined : search.shorter,
    });
  },
  describe: ({ entries }, underWay) => ({
    leading: entries.map(({ goal, best }, number) => {
      const reached = underWay.flatMap(([{ entry }, interim]) => (entry === number ? interim : []));
      const ahead = reached.length > 0 ? least(reached, ({ value }) => -gainOf(goal, value, 0)) : null;
      return ahead && (!best || gainOf(goal, ahead.value, boundOf(goal, best)) > CLEAR_LEAD) ? ahead : null;
    }),
  }),

  csv: async (_tables, search) => [(await import("../files/tables/search-csv.ts")).searchCsv(search)],
  latex: async (search, options) => (await import("../files/latex/search-table.ts")).searchTex(search, options),
  hasWitnesses: true,
  json: (_tables, { id: _, shorter: __, ...search }) => [JSON.stringify(search)],
  async read(value, what) {
    const { search, notes } = (await import("./search-recheck.ts")).recheckSearch(check(searchSchema, value, what));
    return { imported: search, notes };
  },
  holds(tables, given) {
    const isSame = (other: Search): boolean =>
      other.createdAt === given.createdAt &&
      other.name === given.name &&
      progressOf(other).done >= progressOf(given).done &&
      isDeepStrictEqual({ ...other.options, effort: given.options.effort }, given.options);
    return table(tables).list().some(isSame);
  },
  add(tables, given) {
    table(tables).create(given);
  },
};
