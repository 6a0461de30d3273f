import type { Command } from "commander";
import { formatCertain, formatPointIn } from "../../shared/notation/format.ts";
import { sizesFor } from "../../shared/problem/quantities.ts";
import { columns } from "../files/tables/aligned.ts";
import { bestStart } from "../solver/worst/best-start.ts";
import { numberFor, type ShapeOptions, shapeFrom, withShape } from "./arguments.ts";
import { print, printJson } from "./output.ts";
import { type RuleFlags, rulesFrom, rulesHeading, withRules } from "./rules.ts";

interface Options extends ShapeOptions, RuleFlags {
  robots?: number;
  tolerance?: number;
  json?: boolean;
}

function run(options: Options): Promise<void> {
  const shape = shapeFrom(options);
  const rules = rulesFrom(options, shape.length);
  const sizes = options.robots === undefined ? sizesFor(shape.length) : [options.robots];
  const found = sizes.map(
    (robots) => [`R${robots}`, bestStart(shape, robots, { tolerance: options.tolerance, rules })] as const,
  );
  if (options.json) return printJson(Object.fromEntries(found));
  const rows = found.map(([name, best]) => [
    name,
    formatCertain(best),
    formatPointIn(shape, best.start),
    best.limit ? `wider than asked: ${best.limit} limit` : "",
  ]);
  return print(rulesHeading(rules) + columns([["fleet", "best", "start", ""], ...rows]));
}

export function addBest(program: Command): void {
  withRules(
    withShape(
      program.command("best").description("the start from which each fleet is quickest, with an enclosure of its time"),
    ),
  )
    .option("--robots <n>", "this fleet alone", numberFor("robots"))
    .option(
      "--tolerance <gap>",
      "the widest gap wanted between lower and upper; 1e-6 unless given",
      numberFor("tolerance"),
    )
    .option("--json", "print the library's objects, by fleet")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit best --preset scalene\n  trivisit best --regular 5 --robots 2 --json\n  trivisit best --preset equilateral --round-trip --robots 1",
    )
    .action(run);
}
