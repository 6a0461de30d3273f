// What the commands for every kind of job have in common: running one, and listing and exporting the stored ones.

import { type Command, Option } from "commander";
import type { DataExport, TableOptions } from "../../shared/api/contract.ts";
import { isFinished, type Job, nameWithRules, rulesOfJob } from "../../shared/documents/job.ts";
import * as s from "../../shared/documents/schema.ts";
import { InputError, requireWholeNumber } from "../../shared/errors.ts";
import { formatCount, formatDuration } from "../../shared/notation/format.ts";
import { rulesField } from "../../shared/problem/rules.ts";
import { columns } from "../files/tables/aligned.ts";
import type { JobKind } from "../jobs/kind.ts";
import type { Service } from "../service/service.ts";
import { formatOf, numberFor, TABLE_FORMATS, withLineWidth } from "./arguments.ts";
import { interruptible, onInterrupt } from "./interrupt.ts";
import { withService } from "./lifetime.ts";
import { print, printJson, progress, tell } from "./output.ts";

export interface RunFlags {
  name?: string;
  threads?: number;
  resume?: boolean;
  json?: boolean;
}

/** Adds the flags of `RunFlags`. `--resume` conflicts with every flag that the command has so far, since those make a new job. */
export function withRunFlags(command: Command, { noun }: JobKind, jsonHelp: string): Command {
  command.option("--name <text>", "its name in the library");
  const newJobFlags = command.options.map((option) => option.attributeName());
  return command
    .option("--threads <n>", "worker threads; one for each core unless given", numberFor("threads"))
    .addOption(new Option("--resume", `carry on the newest unfinished ${noun}`).conflicts(newJobFlags))
    .option("--json", jsonHelp);
}

/** Runs a new job, or the newest unfinished one. Null if the user pauses it; `commandName` is then named as the way to go on. */
export async function runToEnd<Stored extends Job>(
  { store, scheduler }: Service,
  kind: JobKind<Stored>,
  flags: RunFlags,
  commandName: string,
  options: () => Stored["options"],
): Promise<Stored | null> {
  const threads = flags.threads === undefined ? undefined : requireWholeNumber(flags.threads, 1, 256, "--threads");
  const chosen = flags.resume
    ? await store.read((tables) =>
        kind
          .table(tables)
          .list()
          .find((job) => !isFinished(kind.progressOf(job))),
      )
    : await scheduler.create(kind, options(), flags.name && s.check(s.name, flags.name, "--name"));
  if (!chosen) throw new InputError(`There is no unfinished ${kind.noun} to resume.`);
  function state(job: Stored): string {
    const { done, total } = kind.progressOf(job);
    return `${done} of ${formatCount(total, kind.unit)}`;
  }
  const release = onInterrupt(() => scheduler.pause());
  const onStored = (job: Stored, left: number): void =>
    progress(`${state(job)}, ${formatDuration(left)} left. Ctrl-C pauses.`);
  const job = await scheduler.run(kind, chosen.id, { threads, onStored }).finally(release);
  if (isFinished(kind.progressOf(job))) return job;
  tell(`Paused at ${state(job)}. Carry on with: trivisit ${commandName} --resume`);
  process.exitCode = 130;
  return null;
}

/** A job as `--json` prints it, with its summary's fields at the top level. */
export const asJson = ({ summary, ...job }: Job & { summary?: object }): object => ({
  ...job,
  ...rulesField(rulesOfJob(job)),
  ...summary,
});

async function list({ store }: Service, kind: JobKind, json = false): Promise<void> {
  const all = await store.read((tables) => kind.table(tables).list());
  if (json) return printJson(all.map(asJson));
  const rows = all.map((job) => {
    const { done, total } = kind.progressOf(job);
    return [String(job.id), done < total ? `${done} of ${total}` : String(total), nameWithRules(job)];
  });
  return print(columns([["id", `${kind.unit}s`, "name"], ...rows]));
}

export function addStoredJobs(program: Command, kind: JobKind): void {
  const { name, noun } = kind;
  const stored = program.command(name).description(`list and export stored ${name}`);
  stored
    .command("list")
    .description(`the stored ${name}, newest first`)
    .option("--json", "print an array")
    .action(({ json }: RunFlags, command: Command) => withService(command, (service) => list(service, kind, json)));
  const exporting = withLineWidth(stored.command("export"))
    .description(`write a ${noun} as CSV, as a LaTeX table, or as JSON that \`sessions import\` reads back`)
    .argument("<id>", `the ${noun}'s number`)
    .argument(
      "<file>",
      `a name ending in .csv, .tex or .json${kind.hasWitnesses ? "; or in .zip, for a certificate of each entry, with their table" : ""}`,
    )
    .action((number: string, file: string, options: TableOptions, command: Command) =>
      withService(command, (service) => {
        const id = requireWholeNumber(Number(number), 1, 1e9, `The ${noun}'s id`);
        const format = formatOf(file, { ...TABLE_FORMATS, ...(kind.hasWitnesses && { ".zip": "zip" as const }) });
        const content: DataExport =
          format === "zip"
            ? { kind: "proofs", id, format, ...options }
            : { kind: "job", of: name, id, format, ...options };
        return interruptible("Exporting", (operation) => service.exportTo(file, content, operation));
      }),
    );
  if (kind.hasWitnesses)
    exporting.option(
      "--witnesses",
      "in a LaTeX table, each entry's shape and start, by which its value can be checked",
    );
}
