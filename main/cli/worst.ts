import type { Command } from "commander";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import { USUAL_GAP } from "../../shared/geometry/tolerances.ts";
import { formatCertain, formatPointIn } from "../../shared/notation/format.ts";
import { namedCase } from "../../shared/problem/case.ts";
import { recognise, spellClosedForm } from "../../shared/problem/paper.ts";
import { type Ratio, ratiosFor } from "../../shared/problem/quantities.ts";
import { recordOf } from "../../shared/problem/results.ts";
import { columns } from "../files/tables/aligned.ts";
import { listingHead, listingOf } from "../service/listing.ts";
import { explainedWorstStarts } from "../solver/worst/explained.ts";
import { numberFor, ratioFrom, type ShapeOptions, shapeFrom, withShape } from "./arguments.ts";
import { deliverCsv, type ListingOptions, listFile, withCsv, withFile } from "./case-files.ts";
import { print, printJson, progress } from "./output.ts";
import { rulesFrom, rulesHeading, withRules } from "./rules.ts";

interface Options extends ShapeOptions, ListingOptions {
  tolerance: number;
  ratio?: string;
  interval?: boolean;
}

function run(options: Options): Promise<void> {
  const { file, csv, tolerance } = options;
  const ratioIn = (edges: number): Ratio | null =>
    options.ratio === undefined ? null : ratioFrom(options.ratio, edges);
  if (file !== undefined) return listFile(file, options, { tolerance, ratio: ratioIn(MOST_EDGES) });
  const shape = shapeFrom(options);
  const rules = rulesFrom(options, shape.length);
  if (csv) {
    const listing = {
      format: "csv",
      polygons: true,
      rules: !!rules,
      worst: { tolerance, ratio: ratioIn(shape.length) },
    } as const;
    return deliverCsv(csv, listingHead(listing) + listingOf([namedCase(shape, "centroid", rules)], listing));
  }
  const ratios = options.ratio === undefined ? ratiosFor(shape.length) : [ratioFrom(options.ratio, shape.length)];
  const worst = explainedWorstStarts(shape, {
    tolerance: options.tolerance,
    ratios,
    rules,
    // They would swamp a table of many ratios.
    withTies: ratios.length === 1,
    onRatio: (ratio) => progress(`Searching for the worst ${ratio}: ${ratios.indexOf(ratio) + 1} of ${ratios.length}…`),
  });
  if (options.json)
    return printJson(
      recordOf(ratios, (ratio) => {
        const { named: _named, ties: _ties, ...found } = worst[ratio]!;
        return found;
      }),
    );
  const rows = Object.entries(worst).map(([ratio, found]) => {
    const { lower, upper, start, attainedAt, named, ties, limit } = found;
    const form = recognise(ratio as Ratio, found, shape);
    const remarks = [
      form && spellClosedForm(form),
      ...attainedAt.map((name) => `at the ${name}`),
      named === "minimax" && "at the minimax point",
      ties,
      limit && `wider than asked: ${limit} limit`,
    ];
    const value = options.interval ? [lower.toFixed(12), upper.toFixed(12)] : [formatCertain(found)];
    return [ratio, ...value, formatPointIn(shape, start), remarks.filter(Boolean).join(", ")];
  });
  return print(
    rulesHeading(rules) +
      columns([["ratio", ...(options.interval ? ["lower", "upper"] : ["worst"]), "start", ""], ...rows]),
  );
}

export function addWorst(program: Command): void {
  const command = program
    .command("worst")
    .description("the worst start for each ratio, with an enclosure of the maximum");
  withCsv(withFile(withRules(withShape(command))))
    .option("--tolerance <gap>", "the widest gap wanted between lower and upper", numberFor("tolerance"), USUAL_GAP)
    .option("--ratio <ratio>", "this one alone, such as R1/R4, with the routes that tie at a polygon's worst start")
    .option("--interval", "print both ends of each enclosure, and not just its certain digits")
    .option("--json", "print the library's objects, by ratio; an array of them for --file")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit worst --preset equilateral\n  trivisit worst --angles 75,60,45 --tolerance 1e-9 --json\n  trivisit worst --regular 5 --ratio R1/R3\n  trivisit worst --file cases.csv --ratio R1/R2 --csv worst.csv",
    )
    .action(run);
}
