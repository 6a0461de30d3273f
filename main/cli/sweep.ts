import { type Command, Option } from "commander";
import { FAMILIES, familyOf } from "../../shared/documents/families.ts";
import { checkOf, joinChecks } from "../../shared/documents/formula-map.ts";
import { withWhichRules } from "../../shared/documents/rules-text.ts";
import * as s from "../../shared/documents/schema.ts";
import {
  DEFAULT_SWEEP,
  type Extremes,
  MOST_STEPS,
  nameSwept,
  ratiosOf,
  type Sweep,
  type SweepKind,
  type SweepOptions,
} from "../../shared/documents/sweep.ts";
import { sweepOptionsSchema } from "../../shared/documents/sweep-schema.ts";
import { InputError } from "../../shared/errors.ts";
import { formatCertain, formatCount, formatDifference } from "../../shared/notation/format.ts";
import { readList } from "../../shared/notation/lists.ts";
import { OBTUSE_RANGES, THEOREMS } from "../../shared/problem/paper.ts";
import { holds } from "../../shared/problem/shortcuts.ts";
import type { TriangleRatio } from "../../shared/problem/triangle-only.ts";
import { TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { columns } from "../files/tables/aligned.ts";
import { SWEEPS } from "../jobs/sweep.ts";
import type { Service } from "../service/service.ts";
import { forFlag, numberFor } from "./arguments.ts";
import { asJson, type RunFlags, runToEnd, withRunFlags } from "./jobs.ts";
import { withService } from "./lifetime.ts";
import { print, printJson, tell } from "./output.ts";
import { type RuleFlags, rulesFrom, withRules } from "./rules.ts";

interface Options extends RunFlags, RuleFlags {
  steps: number;
  tolerance: number;
  obtuse?: boolean;
  family?: SweepKind;
  largest?: string;
  smallest?: string;
}

function sweepOptionsFrom({
  steps,
  tolerance,
  obtuse = false,
  family = "shapes",
  largest,
  smallest,
  ...flags
}: Options): SweepOptions {
  const range = (flag: string, text: string): number[] =>
    forFlag(flag, (context) => {
      const ends = readList(text, "angle", "85, 90", context, 2).map(({ value }) => value);
      if (ends.length !== 2) throw new InputError("give two angles, from,to.");
      return ends;
    });
  const window =
    (largest ?? smallest)
      ? { largest: range("largest", largest ?? "60,180"), smallest: range("smallest", smallest ?? "0,60") }
      : null;
  const rules = rulesFrom(flags, familyOf({ kind: family })?.edges ?? 3);
  return s.check(sweepOptionsSchema, { kind: family, steps, tolerance, obtuse, window, rules }, "The sweep's options");
}

/** `known` gives further cells: what is proved, beside what was measured. */
function extremesTable(
  title: string,
  options: SweepOptions,
  extremes: Extremes | null,
  headings: string[] = [],
  known?: (ratio: TriangleRatio, end: "min" | "max", value: number) => string[],
): string {
  if (!extremes) return "";
  const rows = ratiosOf(options).flatMap((ratio) =>
    (["min", "max"] as const).flatMap((end) => {
      const found = extremes[ratio]?.[end];
      if (!found) return [];
      const certain = formatCertain({ lower: found.value, upper: found.value + options.tolerance });
      return [
        [ratio, end, certain, nameSwept(options, found), ...(known?.(ratio as TriangleRatio, end, found.value) ?? [])],
      ];
    }),
  );
  return `\n${title}\n${columns([["ratio", "", "value", "shape", ...headings], ...rows])}`;
}

async function againstFormulas({ api }: Service, { id, done }: Sweep): Promise<string> {
  let check = checkOf([]);
  while (check.shapes < done) check = joinChecks(check, await api.checkSweep({ id, from: check.shapes }));
  const rows = TRIANGLE_RATIOS.map((ratio) => {
    const { found, possible } = check.differences[ratio];
    return [ratio, found.toExponential(1), possible.toExponential(1)];
  });
  return `\nGreatest difference from the closed forms\n${columns([["ratio", "found", "at most"], ...rows])}`;
}

async function run(service: Service, options: Options): Promise<void> {
  const sweep = await runToEnd(service, SWEEPS, options, "sweep", () => sweepOptionsFrom(options));
  if (!sweep) return;
  const { id, shapes, summary } = sweep;
  const { rules } = sweep.options;
  if (summary.wide > 0) tell(`${formatCount(summary.wide, "enclosure")} could not be made as narrow as the tolerance.`);
  if (options.json) return printJson(asJson(sweep));
  const heading = `Sweep ${id}: ${formatCount(shapes, "shape")}${withWhichRules(rules)}\n`;
  if (familyOf(sweep.options))
    return print([heading, extremesTable("Worst cases (numerical evidence)", sweep.options, summary.extremes)]);
  if (!holds("closedForms", rules))
    return print([
      heading,
      extremesTable("Non-obtuse shapes (numerical evidence)", sweep.options, summary.nonObtuse),
      extremesTable("Obtuse shapes (numerical evidence)", sweep.options, summary.obtuse),
    ]);
  await print([
    heading,
    extremesTable(
      "Non-obtuse shapes",
      sweep.options,
      summary.nonObtuse,
      ["paper", "difference"],
      (ratio, end, value) => [
        THEOREMS[ratio][end].symbol,
        formatDifference(value - THEOREMS[ratio][end].value, sweep.options.tolerance),
      ],
    ),
    extremesTable("Obtuse shapes", sweep.options, summary.obtuse, ["proved"], (ratio) => [OBTUSE_RANGES[ratio]]),

    await againstFormulas(service, sweep),
  ]);
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("enclose the worst-case ratios over a lattice of shapes, and store them")
    .option(
      "--steps <n>",
      `(n+1)(n+2)/2 non-obtuse shapes; at most ${MOST_STEPS}`,
      numberFor("steps"),
      DEFAULT_SWEEP.steps,
    )
    .option("--tolerance <gap>", "the width of each enclosure", numberFor("tolerance"), DEFAULT_SWEEP.tolerance)
    .option("--obtuse", "include obtuse shapes")
    .addOption(
      new Option(
        "--family <name>",
        "one family only: isosceles by apex angle, right by acute angle, or polygons",
      ).choices(["isosceles", "right", ...Object.keys(FAMILIES)]),
    )
    .option("--largest <from,to>", "a window of the largest angle")
    .option("--smallest <from,to>", "a window of the smallest angle");
  withRunFlags(withRules(command), SWEEPS, "print the result as JSON")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit sweep\n  trivisit sweep --steps 200 --obtuse --json\n  trivisit sweep --largest 85,90 --smallest 0,10\n  trivisit sweep --family rhombus --steps 40\n  trivisit sweep --round-trip\n  trivisit sweep --resume",
    )
    .action((options: Options) => withService(command, (service) => run(service, options)));
}
