import { CommanderError } from "commander";
import { CANCELLED, InputError, messageOf } from "../../shared/errors.ts";
import { clearLeftovers } from "../files/temporary.ts";
import { endWithParent } from "./newer-node.ts";
import { tell } from "./output.ts";
import { buildProgram } from "./program.ts";

function main(): void {
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") tell(`Could not write the output: ${error.message}`);
    process.exit(error.code === "EPIPE" ? 0 : 1);
  });
  process.stderr.on("error", () => null);
  // Node ignores the signal for a file over the size limit, but only until write-file-atomic has listened for it once.
  process.on("SIGXFSZ", () => null);

  endWithParent();
  clearLeftovers();
  buildProgram()
    .parseAsync(process.argv, { from: "node" })
    .catch((error: unknown) => {
      // Commander has already printed its own errors.
      if (!(error instanceof CommanderError)) tell(messageOf(error));
      process.exitCode =
        error instanceof CommanderError
          ? error.exitCode === 0
            ? 0
            : 2
          : error instanceof InputError
            ? 2
            : messageOf(error) === CANCELLED
              ? 130
              : 1;
    });
}

main();
