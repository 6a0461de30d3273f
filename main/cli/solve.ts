import { setImmediate as nextTurn } from "node:timers/promises";
import { type Command, Option } from "commander";
import { MEGABYTE } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import type { Point } from "../../shared/geometry/point.ts";
import { anglesAround, nounFor } from "../../shared/geometry/polygon.ts";
import { isObtuse, isTriangle } from "../../shared/geometry/triangle.ts";
import {
  formatAngles,
  formatCount,
  formatExcess,
  formatNumber,
  formatShort,
  withoutNoise,
} from "../../shared/notation/format.ts";
import { SOLUTION } from "../../shared/problem/public-names.ts";
import { quantityOf, type Solution } from "../../shared/problem/results.ts";
import type { Archive } from "../files/archive/archive.ts";
import { writeWhole } from "../files/disk.ts";
import { openImport } from "../files/read.ts";
import { spoolFile } from "../files/source.ts";
import { columns } from "../files/tables/aligned.ts";
import { BYTE_ORDER_MARK } from "../files/tables/csv.ts";
import { badRowsError, noFindings, remarksOf, together } from "../files/tables/findings.ts";
import type { Table } from "../files/tables/table.ts";
import { WORKER_FILE } from "../hosting/installation.ts";
import { type Listing, listingHead, listingOf, solveTable } from "../service/listing.ts";
import type { Operation } from "../service/operations.ts";
import { solveCase } from "../solver/routes/solve.ts";
import {
  caseFrom,
  SHAPE_FLAGS,
  type ShapeOptions,
  type TableOptions,
  withShape,
  withStart,
  withTableOptions,
} from "./arguments.ts";
import { interruptible } from "./interrupt.ts";
import { print, printJson, progress, tell } from "./output.ts";

interface Options extends ShapeOptions, TableOptions {
  start?: string;
  file?: string;
  json?: boolean;
  csv?: string | true;
}

export const formatPoint = (point: Point): string =>
  `(${point.map((coordinate) => formatShort(coordinate, 9)).join(", ")})`;

function report(solution: Solution): string {
  const { start, fleets } = solution;
  const shape = solution.shape;
  const number = (value: number): string => formatNumber(value, 10);
  const point = (p: Point): string => formatPoint(withoutNoise(p, shape));
  const routes = fleets.flatMap(({ robots, makespan, routes }) =>
    routes.map(({ edges, path }, i) => [
      ...(i === 0 ? [`R${robots}`, number(makespan)] : ["", ""]),
      edges.join(", ") || "stays put",
      path.slice(1).map(point).join(" "),
    ]),
  );
  const remark = isTriangle(shape) && isObtuse(shape) ? " (obtuse: beyond the paper's theorems)" : "";
  const orders = Object.entries(solution.orders ?? {});
  return [
    [
      [nounFor(shape.length), shape.map(point).join(" ")],
      ["angles", formatAngles(anglesAround(shape)) + remark],
      ["start", point(start)],
    ],
    [["fleet", "makespan", "edges", "touched at"], ...routes],
    Object.entries(solution.ratios).map(([ratio, value]) => [ratio, number(value)]),
    orders.map(([order, cost]) => [order, number(cost), formatExcess(cost, quantityOf(solution, "R1"))]),
  ]
    .filter((rows) => rows.length > 0)
    .map((rows) => columns(rows))
    .join("\n");
}

const CASES_TO_A_PAGE = 500;

type Results = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

async function* archiveResults(
  { notes, sessions, comparisons }: Archive,
  format: Listing["format"],
  operation: Operation,
): AsyncGenerator<Uint8Array> {
  for (const line of notes) tell(line);
  const cases = sessions.length > 0 ? sessions : comparisons.flatMap((comparison) => comparison.cases);
  if (cases.length === 0) throw new InputError("The file holds no sessions or comparisons to solve.");
  const listing = { format, polygons: cases.some(({ shape }) => !isTriangle(shape)) };
  yield Buffer.from(listingHead(listing));
  for (let i = 0; i < cases.length; i += CASES_TO_A_PAGE) {
    // Ctrl-C is heard only between turns of the event loop.
    await nextTurn();
    operation.advance(i / cases.length);
    yield Buffer.from(listingOf(cases.slice(i, i + CASES_TO_A_PAGE), listing));
  }
}

async function* tableResults(
  table: Table,
  format: Listing["format"],
  { skipBadRows }: Options,
  operation: Operation,
): AsyncGenerator<Uint8Array> {
  const listing = { format, polygons: table.polygons };
  let findings = noFindings();
  yield Buffer.from(listingHead(listing));
  for await (const block of solveTable(table, listing, WORKER_FILE)) {
    findings = together(findings, block.findings);
    operation.advance((findings.goodRows + findings.badRows) / table.rows);
    yield block.bytes;
  }
  table.requireRows(findings);
  if (findings.badRows > 0 && !skipBadRows) throw badRowsError(findings);
  for (const line of [...table.notes, ...remarksOf(findings), ...findings.problems]) tell(line);
  if (findings.badRows > 0) tell(`Skipped ${formatCount(findings.badRows, "bad row")}.`);
}

/** Makes a JSON array of items that each come after a comma. */
async function* asArray(results: Results): AsyncGenerator<Uint8Array> {
  let opened = false;
  for await (const bytes of results) {
    if (bytes.length === 0) continue;
    yield opened ? bytes : Buffer.concat([Buffer.from("["), bytes.subarray(1)]);
    opened = true;
  }
  yield Buffer.from(opened ? "\n]\n" : "[]\n");
}

async function* marked(results: Results): AsyncGenerator<string | Uint8Array> {
  yield BYTE_ORDER_MARK;
  yield* results;
}

/** Nothing is printed until the last row has proved good, so the results wait in a file. */
async function deliver(
  { csv, json }: Options,
  results: (format: Listing["format"], operation: Operation) => Results,
): Promise<void> {
  if (typeof csv === "string" && csv !== "-")
    return interruptible("Solving", (operation) => writeWhole(csv, marked(results("csv", operation))));
  const spool = spoolFile();
  try {
    await interruptible("Solving", async (operation) => {
      for await (const bytes of json ? asArray(results("json", operation)) : results(csv ? "csv" : "text", operation))
        spool.write(bytes);
    });
    await print(spool.chunks(MEGABYTE / 4));
  } finally {
    spool.close();
  }
}

async function run(options: Options): Promise<void> {
  const { file, csv, json, encoding, decimal, sheet } = options;
  if (file === undefined) {
    const given = caseFrom(options);
    if (!csv) return json ? printJson(SOLUTION.toPublic(solveCase(given))) : print(report(solveCase(given)));
    const listing = { format: "csv", polygons: !isTriangle(given.shape) } as const;
    const text = listingHead(listing) + listingOf([given], listing);
    return csv === true || csv === "-" ? print(text) : writeWhole(csv, [BYTE_ORDER_MARK, text]);
  }
  // Typed input must not be overwritten.
  if (file !== "-") progress("Reading the file…");
  const onProgress = (fraction: number): void => progress(`Reading the file: ${Math.floor(100 * fraction)}%`);
  const contents = await openImport(file, { encoding, decimal, sheet }, onProgress);
  if (contents.kind === "archive")
    return deliver(options, (format, operation) => archiveResults(contents, format, operation));
  return deliver(options, (format, operation) => tableResults(contents, format, options, operation)).finally(
    contents.close,
  );
}

export function addSolve(program: Command): void {
  const command = withStart(
    withShape(program.command("solve").description("the optimal fleets from one start, or for each row of a table")),
  )
    .addOption(
      new Option("--file <cases>", "a table of cases, or - for standard input").conflicts([...SHAPE_FLAGS, "start"]),
    )
    .option("--json", "print the library's object; an array of them for --file")
    .addOption(new Option("--csv [file]", "write CSV, to standard output or to a file").conflicts("json"));
  withTableOptions(command)
    .addHelpText(
      "after",
      '\nExamples:\n  trivisit solve --sides 5,4,3 --start centroid\n  trivisit solve --vertices "0,1 -1,0 2,0" --start 1/3,0.25 --json\n  trivisit solve --regular 5\n  trivisit solve --file cases.csv --csv results.csv',
    )
    .action(run);
}
