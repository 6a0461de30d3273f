import { type Command, Option } from "commander";
import type { TableOptions } from "../../shared/api/contract.ts";
import * as s from "../../shared/documents/schema.ts";
import { DEFAULT_SEARCH, GOALS, type Goal, requireSearch, type Search } from "../../shared/documents/search.ts";
import {
  type ExtremeShape,
  findingOf,
  formatBound,
  spellGuess,
  WHAT_IS_KNOWN,
} from "../../shared/documents/search-findings.ts";
import { progressOf } from "../../shared/documents/search-runs.ts";
import { InputError, requireOneOf, requireWholeNumber } from "../../shared/errors.ts";
import { formatShort } from "../../shared/notation/format.ts";
import { parseNumber } from "../../shared/notation/number.ts";
import { columns } from "../files/tables/aligned.ts";
import type { Service } from "../service/service.ts";
import { forFlag, formatOf, numberFor, ratioFrom, TABLE_FORMATS, withLineWidth } from "./arguments.ts";
import { interruptible, onInterrupt } from "./interrupt.ts";
import { withService } from "./lifetime.ts";
import { print, progress, tell } from "./output.ts";

interface Options {
  edges?: number;
  ratio?: string;
  goal?: string;
  smallestAngle?: number;
  largestAngle?: number;
  seed: number;
  effort: number;
  name?: string;
  threads?: number;
  resume?: boolean;
  json?: boolean;
}

const angleFor =
  (flag: string) =>
  (text: string): number =>
    forFlag(flag, (context) => parseNumber(text, "angle", context));

const goalFrom = (text: string): Goal => requireOneOf(text.trim().toLowerCase().replace(/imum$/, ""), GOALS, "goal");

async function chooseSearch({ store, searcher }: Service, given: Options): Promise<Search> {
  if (given.resume) {
    const unfinished = await store.read(({ searches }) =>
      searches.list().find((search) => progressOf(search).done < progressOf(search).runs),
    );
    if (!unfinished) throw new InputError("There is no unfinished search to resume.");
    return unfinished;
  }
  const { edges, seed, effort, smallestAngle = null, largestAngle = null } = given;
  if (edges === undefined) throw new InputError("Say which polygons to search, as in --edges 4.");
  const options = requireSearch({ ...DEFAULT_SEARCH, edges, seed, effort, smallestAngle, largestAngle });
  const ratio = given.ratio === undefined ? null : ratioFrom(given.ratio, edges);
  const goal = given.goal === undefined ? null : goalFrom(given.goal);
  return searcher.create({ ...options, ratio, goal }, given.name && s.check(s.name, given.name, "--name"));
}

/** Unlike a case, an extreme has a `shape` however many edges it has. */
const printPlainJson = (value: unknown): Promise<void> => print(`${JSON.stringify(value, null, 2)}\n`);

function byRatio({ entries, options }: Search): Record<string, Partial<Record<Goal, ExtremeShape | null>>> {
  const table: ReturnType<typeof byRatio> = {};
  for (const entry of entries) table[entry.ratio] = { ...table[entry.ratio], [entry.goal]: findingOf(entry, options) };
  return table;
}

function report({ id, name, entries, options }: Search): string {
  const spelt = (p: readonly number[]): string => p.map((value) => formatShort(value, 9)).join(",");
  const rows = entries.flatMap((entry) => {
    const found = findingOf(entry, options);
    if (!found) return [];
    const value = formatBound(entry.goal, found) + (found.approached ? "†" : "");
    return [
      [
        entry.ratio,
        entry.goal,
        value,
        spellGuess(found)?.text ?? "",
        `${found.agreed} of ${found.runs}`,
        found.shape.map(spelt).join(" "),
      ],
    ];
  });
  const footnote = rows.some((row) => row[2]?.endsWith("†"))
    ? "† The shape lies against the search's limits on angles or edges, so its value may only be approached.\n"
    : "";
  return `${columns([[`Search ${id}: ${name}`]])}\n${columns([["ratio", "", "value", "", "runs agreed", "vertices"], ...rows])}\n${WHAT_IS_KNOWN}\n${footnote}`;
}

async function run(service: Service, options: Options): Promise<void> {
  const threads = options.threads === undefined ? undefined : requireWholeNumber(options.threads, 1, 256, "--threads");
  const { id } = await chooseSearch(service, options);
  const release = onInterrupt(() => service.searcher.pause());
  const state = (search: Search): string => `${progressOf(search).done} of ${progressOf(search).runs} runs`;
  const search = await service.searcher
    .run(id, { threads, onStored: (now) => progress(`${state(now)}. Ctrl-C pauses.`) })
    .finally(release);
  const { done, runs } = progressOf(search);
  if (done === runs) return options.json ? printPlainJson(byRatio(search)) : print(report(search));
  tell(`Paused at ${state(search)}. Carry on with: trivisit extremes --resume`);
  process.exitCode = 130;
}

export function addExtremes(program: Command): void {
  program
    .command("extremes")
    .description("search a class of polygons for the shapes whose worst start's ratio is greatest and least")
    .option("--edges <k>", "from 3 to 8", numberFor("edges"))
    .option("--ratio <ratio>", "this one alone, such as R2/R3")
    .option("--goal <goal>", "max or min alone")
    .option("--smallest-angle <degrees>", "no angle is smaller", angleFor("smallest-angle"))
    .option("--largest-angle <degrees>", "no angle is larger", angleFor("largest-angle"))
    .option("--seed <n>", "one seed gives one result", numberFor("seed"), DEFAULT_SEARCH.seed)
    .option(
      "--effort <n>",
      "a whole number; the runs are in proportion to it",
      numberFor("effort"),
      DEFAULT_SEARCH.effort,
    )
    .option("--name <text>", "its name in the library")
    .option("--threads <n>", "worker threads; one for each core unless given", numberFor("threads"))
    .addOption(
      new Option("--resume", "carry on the newest unfinished search").conflicts([
        "edges",
        "ratio",
        "goal",
        "smallestAngle",
        "largestAngle",
        "seed",
        "effort",
        "name",
      ]),
    )
    .option("--json", "print the shapes by ratio and goal")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit extremes --edges 3 --largest-angle 90\n  trivisit extremes --edges 4 --ratio R2/R3 --goal max --json",
    )
    .action((options: Options, command: Command) => withService(command, (service) => run(service, options)));

  const stored = program.command("searches").description("list and export stored searches for extreme shapes");
  stored
    .command("list")
    .description("the stored searches, newest first")
    .option("--json", "print an array")
    .action(({ json }: { json?: boolean }, command: Command) =>
      withService(command, async ({ store }) => {
        const all = await store.read(({ searches }) => searches.list());
        const rows = all.map((search) => [
          String(search.id),
          `${progressOf(search).done} of ${progressOf(search).runs}`,
          search.name,
        ]);
        await (json ? printPlainJson(all) : print(columns([["id", "runs", "name"], ...rows])));
      }),
    );
  withLineWidth(stored.command("export"))
    .description("write a search as CSV, as a LaTeX table, or as JSON that `sessions import` reads back")
    .argument("<id>", "the search's number")
    .argument("<file>", "a name ending in .csv, .tex or .json")
    .option("--witnesses", "in a LaTeX table, each entry's shape and start, by which its value can be checked")
    .action((number: string, file: string, options: TableOptions, command: Command) =>
      withService(command, (service) => {
        const id = requireWholeNumber(Number(number), 1, 1e9, "The search's id");
        const format = formatOf(file, TABLE_FORMATS);
        return interruptible("Exporting", (job) =>
          service.exportTo(file, { kind: "search", id, format, ...options }, job),
        );
      }),
    );
}
