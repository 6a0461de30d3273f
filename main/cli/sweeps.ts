import type { Command } from "commander";
import { requireWholeNumber } from "../../shared/errors.ts";
import { columns } from "../files/tables/aligned.ts";
import { formatOf, TABLE_FORMATS, withLineWidth } from "./arguments.ts";
import { interruptible } from "./interrupt.ts";
import { withService } from "./lifetime.ts";
import { print, printJson } from "./output.ts";
import { asJson } from "./sweep.ts";

export function addSweeps(program: Command): void {
  const stored = program.command("sweeps").description("list and export stored sweeps");
  stored
    .command("list")
    .description("the stored sweeps, newest first")
    .option("--json", "print an array")
    .action(({ json }: { json?: boolean }, command: Command) =>
      withService(command, async ({ store }) => {
        const all = await store.read(({ sweeps }) => sweeps.list());
        await (json
          ? printJson(all.map(asJson))
          : print(
              columns([
                ["id", "shapes", "name"],
                ...all.map(({ id, done, shapes, name }) => [
                  String(id),
                  done < shapes ? `${done} of ${shapes}` : String(shapes),
                  name,
                ]),
              ]),
            ));
      }),
    );
  withLineWidth(stored.command("export"))
    .description(
      "write a sweep's rows as CSV, or as JSON that `sessions import` reads back; or its extremes as a LaTeX table",
    )
    .argument("<id>", "the sweep's number")
    .argument("<file>", "a name ending in .csv, .json or .tex")
    .action((id: string, file: string, { lineWidth }: { lineWidth?: number }, command: Command) =>
      withService(command, (service) =>
        interruptible("Exporting", (job) =>
          service.exportTo(
            file,
            {
              kind: "sweep",
              id: requireWholeNumber(Number(id), 1, 1e9, "The sweep's id"),
              format: formatOf(file, TABLE_FORMATS),
              lineWidth,
            },
            job,
          ),
        ),
      ),
    );
}
