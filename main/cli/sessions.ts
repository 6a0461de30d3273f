import { Argument, type Command } from "commander";
import { describeImport, describeRecovery } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { withPublicShape } from "../../shared/problem/public-names.ts";
import { jsonList } from "../files/archive/archive.ts";
import { JOB_KINDS } from "../jobs/kinds.ts";
import { sessionPages } from "../service/exporting.ts";
import { listingHead, listingOf } from "../service/listing.ts";
import type { Service } from "../service/service.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { DATA_FORMATS, formatOf, type TableOptions, withTableOptions } from "./arguments.ts";
import { interruptible } from "./interrupt.ts";
import { withService } from "./lifetime.ts";
import { print, printJson, tell } from "./output.ts";

function list({ store }: Service, json: boolean): Promise<void> {
  return store.long("read", async (tables) => {
    const pages = sessionPages(tables, null);
    if (json) {
      await print(jsonList(pages, (session) => withPublicShape({ ...solveCase(session), ...session })));
      return print("\n");
    }
    const listing = { format: "text", polygons: false, rules: tables.sessions.holdOtherRules(null) } as const;
    await print(listingHead(listing));
    for (const page of pages) await print(listingOf(page, listing));
  });
}

async function importFrom(
  service: Service,
  files: string[],
  { encoding, decimal, hash, sheet, skipBadRows = false, json }: TableOptions & { json?: boolean },
): Promise<void> {
  const several = files.length > 1 ? files.map((file) => ({ file, name: file })) : undefined;
  if (files.includes("-")) throw new InputError("Give a file's name; standard input cannot be imported.");
  const result = await interruptible("Importing", (operation) =>
    service.import(
      { file: firstOf(files), several, options: { encoding, decimal, hash, sheet }, skipBadRows },
      operation,
    ),
  );
  for (const line of result.remarks) tell(line);
  await (json ? printJson(result) : print(`${describeImport(result)}\n`));
}

async function exportTo(service: Service, file: string, all: boolean): Promise<void> {
  const format = formatOf(file, DATA_FORMATS);
  if (all && format !== "json")
    throw new InputError("--all needs a name ending in .json, since a CSV table holds only sessions.");
  const content = all
    ? ({ kind: "everything", format: "json" } as const)
    : ({ kind: "sessions", ids: null, format } as const);
  await interruptible("Exporting", (operation) => service.exportTo(file, content, operation));
  if (all || format !== "json") return;
  const leftOut = await service.store.read((tables) => JOB_KINDS.flatMap((kind) => kind.table(tables).list()).length);
  if (leftOut > 0) tell("The library's sweeps and searches are not in this file. Add --all to include them.");
}

async function exportMarks(service: Service, file: string, tag: string | null): Promise<void> {
  if (!/\.csv$/i.test(file)) throw new InputError("Marks are a table, so the name must end in .csv.");
  const content = { kind: "marks", format: "csv", filter: { search: "", tag } } as const;
  await interruptible("Marking", (operation) => service.exportTo(file, content, operation));
}

async function recover({ store }: Service, from: "backup" | "empty"): Promise<void> {
  await print(`${describeRecovery(from, await store.recover(from))}\n`);
}

export function addSessions(program: Command): void {
  const sessions = program
    .command("sessions")
    .description("list, import and export saved sessions, and mark answers")
    .addHelpText(
      "after",
      '\nExamples:\n  trivisit sessions import cases.csv\n  trivisit sessions list --json\n  trivisit sessions export everything.json --all\n  trivisit sessions marks marks.csv --tag "Week 3"',
    );
  sessions
    .command("list")
    .description("the saved sessions with their results, oldest first")
    .option("--json", "print an array")
    .action(({ json = false }, command: Command) => withService(command, (service) => list(service, json)));
  withTableOptions(
    sessions
      .command("import")
      .description("add tables of cases, JSON exports or .trivisit files to the library")
      .argument("<files...>"),
  )
    .option("--json", "print the counts as JSON")
    .action((files: string[], options: TableOptions, command: Command) =>
      withService(command, (service) => importFrom(service, files, options)),
    );
  sessions
    .command("export")
    .description("write every session as CSV, or every session and comparison as JSON")
    .argument("<file>", "a name ending in .csv or .json")
    .option("--all", "as JSON, with every sweep and search too")
    .action((file: string, { all = false }, command: Command) =>
      withService(command, (service) => exportTo(service, file, all)),
    );
  sessions
    .command("marks")
    .description("write the losses of the latest answers to worksheets as CSV, with students against questions")
    .argument("<file>", "a name ending in .csv")
    .option("--tag <tag>", "only the answers with this tag, such as a worksheet's name")
    .action((file: string, { tag = null }, command: Command) =>
      withService(command, (service) => exportMarks(service, file, tag)),
    );
  sessions
    .command("recover")
    .description("replace a damaged or lost library by its newest sound backup, or by an empty one")
    .addArgument(new Argument("<from>").choices(["backup", "empty"]))
    .action((from: "backup" | "empty", _: unknown, command: Command) =>
      withService(command, (service) => recover(service, from)),
    );
}
