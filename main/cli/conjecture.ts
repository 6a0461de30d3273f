import type { Command } from "commander";
import {
  describeRefutation,
  edgesIn,
  formatSides,
  type Refutation,
  type RefutationOptions,
  requireRefutation,
} from "../../shared/documents/refutation.ts";
import { requireClass } from "../../shared/documents/search.ts";
import { InputError } from "../../shared/errors.ts";
import { anglesAround, nounFor } from "../../shared/geometry/polygon.ts";
import { formatAngles } from "../../shared/notation/format.ts";
import { rulesField } from "../../shared/problem/rules.ts";
import { columns } from "../files/tables/aligned.ts";
import { findCounterexample } from "../solver/extremes/counterexample.ts";
import { runToEnd } from "../solver/slices.ts";
import {
  type ClassFlags,
  SHAPE_FLAGS,
  type ShapeOptions,
  shapeFrom,
  withClass,
  withFormulas,
  withShape,
} from "./arguments.ts";
import { print, printJson, progress } from "./output.ts";
import { type RuleFlags, rulesFrom, rulesHeading, withRules } from "./rules.ts";

interface Options extends ShapeOptions, ClassFlags, RuleFlags {
  json?: boolean;
}

function overFrom(options: Options): RefutationOptions["over"] {
  const { edges, smallestAngle = null, largestAngle = null } = options;
  const flag = SHAPE_FLAGS.find((name) => options[name] !== undefined);
  if (flag && (edges ?? smallestAngle ?? largestAngle) !== null)
    throw new InputError(
      `--${flag} gives one shape, and --edges and the bounds on angles a class. Give one or the other.`,
    );
  if (flag) return { shape: shapeFrom(options) };
  if (edges === undefined)
    throw new InputError("Say where to look: in a class, as in --edges 4, or in one shape, as in --sides 5,4,3.");
  const shapeClass = { edges, smallestAngle, largestAngle };
  requireClass(shapeClass);
  return shapeClass;
}

function report(asked: RefutationOptions, found: Refutation): string {
  const conjecture = requireRefutation(asked);
  const { headline, detail } = describeRefutation(conjecture, asked.over, found);
  const { shape, start, startName } = found;
  const [left, right] = formatSides(found, 7);
  // The coordinates have all their digits, so that they can be given to another command.
  const rows = [
    [nounFor(shape.length), shape.join(" ")],
    ["angles", formatAngles(anglesAround(shape))],
    ["start", `${start}${startName ? ` (${startName})` : ""}`],
    ["left", `${conjecture.left.text} = ${left}`],
    ["right", `${conjecture.right.text} = ${right}`],
  ];
  return `${rulesHeading(asked.rules)}${conjecture.text}\n${headline}. ${detail}\n\n${columns(rows)}`;
}

function run(words: string[], options: Options): Promise<void> {
  const over = overFrom(options);
  const { seed, effort } = options;
  const asked = { conjecture: words.join(" "), over, seed, effort, rules: rulesFrom(options, edgesIn(over)) };
  let shown = -1;
  const found = runToEnd(findCounterexample(asked), (fraction) => {
    const percent = Math.floor(100 * fraction);
    if (percent !== shown) progress(`Searching: ${percent}%. Ctrl-C stops.`);
    shown = percent;
  });
  const { refuted, shape, start, left, right } = found;
  return options.json
    ? printJson({ refuted, shape, start, left, right, ...rulesField(asked.rules) })
    : print(report(asked, found));
}

export function addConjecture(program: Command): void {
  const command = program
    .command("conjecture")
    .description("look for a counterexample to an inequality, among the starts of one shape or in a class of polygons")
    .argument("<inequality...>", 'in quotes, such as "R1 <= R2 + 2*R3"');
  withRules(withClass(withShape(withFormulas(command))))
    .option("--json", "print refuted, shape, start, left and right")
    .addHelpText(
      "after",
      '\nExamples:\n  trivisit conjecture "R2 <= 2*R3" --edges 4\n  trivisit conjecture "worst:R1/R3 >= sqrt(10)" --edges 3 --largest-angle 90\n  trivisit conjecture "R1 <= PA + PB" --sides 5,4,3 --round-trip --json',
    )
    .action(run);
}
