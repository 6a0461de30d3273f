import type { Command } from "commander";
import type { TableOptions } from "../../shared/api/contract.ts";
import type { Comparison } from "../../shared/documents/comparison.ts";
import { storedForm } from "../../shared/documents/restore.ts";
import { contentOf } from "../../shared/documents/session.ts";
import { InputError, quote } from "../../shared/errors.ts";
import { columns } from "../files/tables/aligned.ts";
import type { Service } from "../service/service.ts";
import { formatOf, TABLE_FORMATS, withLineWidth } from "./arguments.ts";
import { interruptible } from "./interrupt.ts";
import { withService } from "./lifetime.ts";
import { print, printJson } from "./output.ts";

const listIn = ({ store }: Service): Promise<Comparison[]> =>
  store.long("read", ({ comparisons }) => comparisons.list());

async function list(service: Service, json = false): Promise<void> {
  const all = await listIn(service);
  if (json) return printJson(all.map(storedForm));
  return print(
    columns([["id", "cases", "name"], ...all.map(({ id, cases, name }) => [id, String(cases.length), name])]),
  );
}

/** An id is long, so a name will do instead. */
function findAmong(all: readonly Comparison[], wanted: string): Comparison {
  const byId = all.filter(({ id }) => id === wanted.trim());
  const [found, other] = byId.length > 0 ? byId : all.filter(({ name }) => name === wanted);
  if (!found)
    throw new InputError(`No comparison has the id or the name ${quote(wanted)}. See: trivisit comparisons list`);
  if (other) throw new InputError(`Several comparisons are called ${quote(wanted)}, so give the id of one.`);
  return found;
}

async function exportTo(service: Service, wanted: string, file: string, options: TableOptions): Promise<void> {
  const format = formatOf(file, TABLE_FORMATS);
  const found = findAmong(await listIn(service), wanted);
  // A JSON export keeps the stamp, so that importing it again adds nothing.
  const content = format === "json" ? found : contentOf(found);
  await interruptible("Exporting", (operation) =>
    service.exportTo(file, { kind: "comparison", format, content, ...options }, operation),
  );
}

export function addComparisons(program: Command): void {
  const stored = program.command("comparisons").description("list and export saved comparisons");
  stored
    .command("list")
    .description("the saved comparisons, newest first")
    .option("--json", "print an array")
    .action(({ json }, command: Command) => withService(command, (service) => list(service, json)));
  withLineWidth(stored.command("export"))
    .description("write a comparison's table as CSV or LaTeX, or the whole of it as JSON")
    .argument("<id>", "the comparison's id, or its name")
    .argument("<file>", "a name ending in .csv, .tex or .json")
    .action((id: string, file: string, options: TableOptions, command: Command) =>
      withService(command, (service) => exportTo(service, id, file, options)),
    );
}
