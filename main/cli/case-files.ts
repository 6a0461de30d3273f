// The cases of a file that is given with --file: listed with their results, or read as a few to draw.

import { setImmediate as nextTurn } from "node:timers/promises";
import { type Command, Option } from "commander";
import { type ComparisonContent, comparisonOf } from "../../shared/documents/comparison.ts";
import { contentOf, LIMITS, type SessionContent } from "../../shared/documents/session.ts";
import { withOtherRules } from "../../shared/documents/session-editing.ts";
import { isSearchedStart } from "../../shared/documents/start-names.ts";
import { MEGABYTE } from "../../shared/documents/transfer.ts";
import { InputError, quote } from "../../shared/errors.ts";
import { formatCount } from "../../shared/notation/format.ts";
import { sameRules } from "../../shared/problem/rules.ts";
import type { Archive } from "../files/archive/archive.ts";
import { openImport } from "../files/read.ts";
import { spoolFile } from "../files/source.ts";
import { type FurtherColumns, furtherColumnsFor, writeCsv } from "../files/tables/csv.ts";
import { badRowsError, type Findings, noFindings, remarksOf, together } from "../files/tables/findings.ts";
import { sessionOfRow, type TableCase } from "../files/tables/row.ts";
import { readBlock, type Table } from "../files/tables/table.ts";
import { WORKER_FILE } from "../hosting/installation.ts";
import { type Listing, listingHead, listingOf, solveTable } from "../service/listing.ts";
import type { Operation } from "../service/operations.ts";
import { SHAPE_FLAGS, type TableOptions, withTableOptions } from "./arguments.ts";
import { interruptible } from "./interrupt.ts";
import { print, progress, tell } from "./output.ts";
import { givenRules, type RuleFlags } from "./rules.ts";

export interface ListingOptions extends TableOptions, RuleFlags {
  file?: string;
  json?: boolean;
  csv?: string | true;
}

export const withFile = (command: Command): Command =>
  withTableOptions(
    command.addOption(
      new Option("--file <cases>", "a table of cases, or - for standard input").conflicts([...SHAPE_FLAGS, "start"]),
    ),
  );

export const withCsv = (command: Command): Command =>
  command.addOption(new Option("--csv [file]", "write CSV, to standard output or to a file").conflicts("json"));

export const deliverCsv = (csv: string | true, text: string): Promise<void> =>
  csv === true || csv === "-" ? print(text) : writeCsv(csv, [text]);

/** A rule that a flag gives counts for more than what the file says of that rule. */
async function openFile(file: string, options: TableOptions & RuleFlags): ReturnType<typeof openImport> {
  const { encoding, decimal, hash, sheet } = options;
  const rules = givenRules(options);
  // A progress line would overwrite input that is being typed on the terminal.
  if (file !== "-") progress("Reading the file…");
  const onProgress = (fraction: number): void => progress(`Reading the file: ${Math.floor(100 * fraction)}%`);
  const contents = await openImport(file, { encoding, decimal, hash, sheet }, onProgress);
  if (!rules) return contents;
  if (contents.kind === "table") return { ...contents, layout: { ...contents.layout, rules }, rules: true };
  const ruled = <T extends SessionContent>(one: T): T => {
    try {
      const changed = withOtherRules(one, { ...one.rules, ...rules });
      // The start stays where the file has it, and so is no longer the one that a search found.
      return isSearchedStart(one.startName) && !sameRules(one.rules, changed.rules)
        ? { ...changed, startName: null }
        : changed;
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${quote(one.name)}: ${error.message}`) : error;
    }
  };
  return {
    ...contents,
    sessions: contents.sessions.map(ruled),
    comparisons: contents.comparisons.map((one) => ({ ...one, cases: one.cases.map(ruled) })),
  };
}

function casesIn({ sessions, comparisons }: Archive): SessionContent[] {
  const cases = sessions.length > 0 ? sessions.map(contentOf) : comparisons.flatMap((comparison) => comparison.cases);
  if (cases.length === 0) throw new InputError("The file holds no sessions or comparisons to solve.");
  return cases;
}

/** Throws if the table had bad rows that are not to be skipped. Otherwise it passes on the notes. */
function settle(table: Table, findings: Findings, skipBadRows?: boolean): void {
  if (findings.badRows > 0 && !skipBadRows) throw badRowsError(findings);
  for (const line of [...table.notes, ...remarksOf(findings), ...findings.problems]) tell(line);
  if (findings.badRows > 0) tell(`Skipped ${formatCount(findings.badRows, "bad row")}.`);
}

const CASES_TO_A_PAGE = 500;

type Results = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

async function* archiveResults(
  archive: Archive,
  kind: Omit<Listing, keyof FurtherColumns>,
  operation: Operation,
): AsyncGenerator<Uint8Array> {
  for (const line of archive.notes) tell(line);
  const cases = casesIn(archive);
  const listing = { ...kind, ...furtherColumnsFor(cases) };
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
  kind: Omit<Listing, keyof FurtherColumns>,
  { skipBadRows }: ListingOptions,
  operation: Operation,
): AsyncGenerator<Uint8Array> {
  const listing = { ...kind, polygons: table.polygons, rules: table.rules };
  let findings = noFindings();
  yield Buffer.from(listingHead(listing));
  for await (const block of solveTable(table, listing, WORKER_FILE)) {
    findings = together(findings, block.findings);
    operation.advance((findings.goodRows + findings.badRows) / table.rows);
    yield block.bytes;
  }
  settle(table, findings, skipBadRows);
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

/** Nothing is printed until the last row has proved good, so the results wait in a file. */
async function deliver(
  { csv, json }: ListingOptions,
  results: (format: Listing["format"], operation: Operation) => Results,
): Promise<void> {
  if (typeof csv === "string" && csv !== "-")
    return interruptible("Solving", (operation) => writeCsv(csv, results("csv", operation)));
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

export async function listFile(file: string, options: ListingOptions, worst?: Listing["worst"]): Promise<void> {
  const contents = await openFile(file, options);
  if (contents.kind === "archive")
    return deliver(options, (format, operation) => archiveResults(contents, { format, worst }, operation));
  return deliver(options, (format, operation) => tableResults(contents, { format, worst }, options, operation)).finally(
    contents.close,
  );
}

/** The file's cases as a comparison. A JSON export of just one comparison is that one, with its view. */
export async function comparisonIn(file: string, options: TableOptions & RuleFlags): Promise<ComparisonContent> {
  const contents = await openFile(file, options);
  let cases: SessionContent[] = [];
  if (contents.kind === "archive") {
    const [only, other] = contents.comparisons;
    if (only && !other && contents.sessions.length === 0) return contentOf(only);
    cases = casesIn(contents);
  } else {
    try {
      let findings = noFindings();
      const take = (row: TableCase): unknown => cases.push(sessionOfRow(row));
      for (const block of contents.blocks())
        if (cases.length <= LIMITS.compared) findings = together(findings, readBlock(block, contents.layout, take));
      settle(contents, findings, options.skipBadRows);
    } finally {
      contents.close();
    }
  }
  if (cases.length === 0) throw new InputError("No row of the table could be read.");
  if (cases.length > LIMITS.compared)
    throw new InputError(`A figure takes at most ${LIMITS.compared} cases, and the file has more.`);
  return comparisonOf(cases);
}
