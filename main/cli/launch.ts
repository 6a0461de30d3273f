import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import open from "open";
import { InputError, quote, requireWholeNumber } from "../../shared/errors.ts";
import { serve } from "../browser/server.ts";
import { RENDERER_FOLDER } from "../installation.ts";
import { numberFor } from "./arguments.ts";
import { runElectron } from "./electron.ts";
import { onInterrupt, withService } from "./lifetime.ts";
import { print, tell } from "./output.ts";

interface Options {
  browser?: boolean;
  open: boolean;
  port?: number;
  db?: string;
}

async function run(given: string | undefined, options: Options, command: Command): Promise<void> {
  if (given !== undefined && !existsSync(given))
    throw new InputError(`${quote(given)} is neither a command nor a file. See trivisit --help.`);
  const file = given && resolve(given);
  const port = requireWholeNumber(options.port ?? 0, 0, 65_535, "--port");
  if (!options.browser) {
    const obstacle = await runElectron([
      ...(options.db ? [`--db=${resolve(options.db)}`] : []),
      ...(file ? [file] : []),
    ]);
    if (obstacle === null) return;
    tell(`${obstacle}, so the app is served in the browser instead, at this address:`);
  }
  await withService(command, async (service) => {
    if (file) service.offerFile(file);
    const host = await serve(service, RENDERER_FOLDER, port);
    const interrupted = new Promise((stop) => onInterrupt(stop));
    await print(`${host.url}\n`);
    // The address is on screen for whoever has no browser to open.
    if (options.open)
      open(host.url).then(
        (child) => child.on("error", () => null),
        () => null,
      );
    await interrupted;
    host.close();
  });
}

export function addLaunch(program: Command): void {
  program
    .argument("[file]", "a table of cases or a Trivisit JSON file to open in the app")
    .option("--browser", "serve the app in the browser instead of a window of its own")
    .option("--no-open", "print the address without opening a browser")
    .option("--port <n>", "the browser host's port; any free one unless given", numberFor("port"))
    .action(run);
}
