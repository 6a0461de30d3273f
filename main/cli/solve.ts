import type { Command } from "commander";
import type { Point } from "../../shared/geometry/point.ts";
import { anglesAround, nounFor } from "../../shared/geometry/polygon.ts";
import { isObtuse, isTriangle } from "../../shared/geometry/triangle.ts";
import { formatAngles, formatExcess, formatNumber, formatPointIn } from "../../shared/notation/format.ts";
import { withPublicShape } from "../../shared/problem/public-names.ts";
import { quantityOf, type Solution } from "../../shared/problem/results.ts";
import { rulesInWords } from "../../shared/problem/rules.ts";
import { columns } from "../files/tables/aligned.ts";
import { listingHead, listingOf } from "../service/listing.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { type ShapeOptions, withShape, withStart } from "./arguments.ts";
import { deliverCsv, type ListingOptions, listFile, withCsv, withFile } from "./case-files.ts";
import { print, printJson } from "./output.ts";
import { caseFrom, withRules } from "./rules.ts";

interface Options extends ShapeOptions, ListingOptions {
  start?: string;
}

function report(solution: Solution): string {
  const { start, fleets, rules } = solution;
  const shape = solution.shape;
  const number = (value: number): string => (Number.isNaN(value) ? "undefined" : formatNumber(value, 10));
  const point = (p: Point): string => formatPointIn(shape, p);
  const routes = fleets.flatMap(({ robots, makespan, routes }) =>
    routes.map(({ edges, path }, i) => [
      ...(i === 0 ? [`R${robots}`, number(makespan)] : ["", ""]),
      edges.join(", ") || "stays put",
      path.slice(1).map(point).join(" "),
    ]),
  );
  const remark = !rules && isTriangle(shape) && isObtuse(shape) ? " (obtuse: beyond the paper's theorems)" : "";
  const orders = Object.entries(solution.orders ?? {});
  return [
    [
      [nounFor(shape.length), shape.map(point).join(" ")],
      ["angles", formatAngles(anglesAround(shape)) + remark],
      ["start", point(start)],
      ...(rules ? [["rules", rulesInWords(rules)]] : []),
    ],
    [["fleet", "makespan", "edges", "touched at"], ...routes],
    Object.entries(solution.ratios).map(([ratio, value]) => [ratio, number(value)]),
    orders.map(([order, cost]) => [order, number(cost), formatExcess(cost, quantityOf(solution, "R1"))]),
  ]
    .filter((rows) => rows.length > 0)
    .map((rows) => columns(rows))
    .join("\n");
}

async function run(options: Options): Promise<void> {
  const { file, csv, json } = options;
  if (file !== undefined) return listFile(file, options);
  const given = caseFrom(options);
  if (!csv) return json ? printJson(withPublicShape(solveCase(given))) : print(report(solveCase(given)));
  const listing = { format: "csv", polygons: !isTriangle(given.shape), rules: !!given.rules } as const;
  return deliverCsv(csv, listingHead(listing) + listingOf([given], listing));
}

export function addSolve(program: Command): void {
  const command = program.command("solve").description("the optimal fleets from one start, or for each row of a table");
  withCsv(withFile(withRules(withStart(withShape(command)))))
    .option("--json", "print the library's object; an array of them for --file")
    .addHelpText(
      "after",
      '\nExamples:\n  trivisit solve --sides 5,4,3 --start centroid\n  trivisit solve --vertices "0,1 -1,0 2,0" --start 1/3,0.25 --json\n  trivisit solve --regular 5 --round-trip --speeds 1,0.5\n  trivisit solve --file cases.csv --csv results.csv',
    )
    .action(run);
}
