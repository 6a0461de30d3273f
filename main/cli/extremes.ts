import type { Command } from "commander";
import { nameWithRules } from "../../shared/documents/job.ts";
import {
  DEFAULT_SEARCH,
  GOALS,
  type Goal,
  requireSearch,
  type Search,
  type SearchOptions,
} from "../../shared/documents/search.ts";
import {
  type ExtremeShape,
  findingOf,
  formatBound,
  spellGuess,
  WHAT_IS_KNOWN,
} from "../../shared/documents/search-findings.ts";
import { InputError, requireOneOf } from "../../shared/errors.ts";
import { formatShort } from "../../shared/notation/format.ts";
import { rulesField } from "../../shared/problem/rules.ts";
import { columns } from "../files/tables/aligned.ts";
import { SEARCHES } from "../jobs/search.ts";
import type { Service } from "../service/service.ts";
import { type ClassFlags, ratioFrom, withClass } from "./arguments.ts";
import { type RunFlags, runToEnd, withRunFlags } from "./jobs.ts";
import { withService } from "./lifetime.ts";
import { print, printJson } from "./output.ts";
import { type RuleFlags, rulesFrom, withRules } from "./rules.ts";

interface Options extends RunFlags, RuleFlags, ClassFlags {
  ratio?: string;
  goal?: string;
}

const goalFrom = (text: string): Goal => requireOneOf(text.trim().toLowerCase().replace(/imum$/, ""), GOALS, "goal");

function searchOptionsFrom(given: Options): SearchOptions {
  const { edges, seed, effort, smallestAngle = null, largestAngle = null } = given;
  if (edges === undefined) throw new InputError("Say which polygons to search, as in --edges 4.");
  const options = requireSearch({ ...DEFAULT_SEARCH, edges, seed, effort, smallestAngle, largestAngle });
  const ratio = given.ratio === undefined ? null : ratioFrom(given.ratio, edges);
  return requireSearch({
    ...options,
    ratio,
    goal: given.goal === undefined ? null : goalFrom(given.goal),
    ...rulesField(rulesFrom(given, edges)),
  });
}

function byRatio({ entries, options }: Search): Record<string, Partial<Record<Goal, ExtremeShape | null>>> {
  const table: ReturnType<typeof byRatio> = {};
  for (const entry of entries) {
    const found = findingOf(entry, options);
    table[entry.ratio] = { ...table[entry.ratio], [entry.goal]: found && { ...found, ...rulesField(options.rules) } };
  }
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
  return `${columns([[`Search ${id}: ${nameWithRules({ name, options })}`]])}\n${columns([["ratio", "", "value", "", "runs agreed", "vertices"], ...rows])}\n${WHAT_IS_KNOWN}\n${footnote}`;
}

async function run(service: Service, options: Options): Promise<void> {
  const search = await runToEnd(service, SEARCHES, options, "extremes", () => searchOptionsFrom(options));
  if (search) await (options.json ? printJson(byRatio(search)) : print(report(search)));
}

export function addExtremes(program: Command): void {
  const command = program
    .command("extremes")
    .description("search a class of polygons for the shapes whose worst start's ratio is greatest and least")
    .option("--ratio <ratio>", "this one alone, such as R2/R3")
    .option("--goal <goal>", "max or min alone");
  withRunFlags(withRules(withClass(command)), SEARCHES, "print the shapes by ratio and goal")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit extremes --edges 3 --largest-angle 90\n  trivisit extremes --edges 4 --ratio R2/R3 --goal max --json",
    )
    .action((options: Options) => withService(command, (service) => run(service, options)));
}
