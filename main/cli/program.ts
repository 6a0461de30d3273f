import { Command } from "commander";
import { description, version } from "../../package.json";
import { JOB_KINDS } from "../jobs/kinds.ts";
import { addBest } from "./best.ts";
import { addCertificates } from "./certificates.ts";
import { addComparisons } from "./comparisons.ts";
import { addConjecture } from "./conjecture.ts";
import { addExtremes } from "./extremes.ts";
import { addFigure } from "./figure.ts";
import { addStoredJobs } from "./jobs.ts";
import { addLaunch } from "./launch.ts";
import { tell } from "./output.ts";
import { addSessions } from "./sessions.ts";
import { addSolve } from "./solve.ts";
import { addSweep } from "./sweep.ts";
import { addVary } from "./vary.ts";
import { addWorst } from "./worst.ts";

const EXAMPLES = `
Examples:
  trivisit                                   start the app
  trivisit solve --preset 3-4-5 --start incenter
  trivisit worst --angles 60,45 --json
  trivisit sweep --steps 60
  trivisit figure --preset right-isosceles --robots 1 --layers regions --output regions.svg
  trivisit sessions import cases.csv`;

export function buildProgram(): Command {
  const program = new Command("trivisit")
    .description(`${description}.`)
    .version(version)
    .option("--db <file>", "the library to use; TRIVISIT_DB sets it too")
    .helpCommand(true)
    .configureOutput({ outputError: (message) => tell(message.replace(/^error: /, "")) })
    .exitOverride()
    .addHelpText("after", EXAMPLES);
  for (const add of [
    addLaunch,
    addSolve,
    addWorst,
    addBest,
    addCertificates,
    addVary,
    addSweep,
    addExtremes,
    addConjecture,
    addFigure,
    addSessions,
    addComparisons,
  ])
    add(program);
  for (const kind of JOB_KINDS) addStoredJobs(program, kind);
  // Commander would print the whole help as the error.
  for (const group of program.commands.filter(({ commands }) => commands.length > 0)) {
    const names = group.commands.map((command) => command.name());
    group
      .allowExcessArguments()
      .action(() => group.error(`${group.name()} needs one of ${names.slice(0, -1).join(", ")} or ${names.at(-1)}.`));
  }
  return program;
}
