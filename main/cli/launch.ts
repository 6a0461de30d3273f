import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import open from "open";
import { InputError, messageOf, quote, requireWholeNumber } from "../../shared/errors.ts";
import { serve } from "../browser/server.ts";
import { RENDERER_FOLDER } from "../hosting/installation.ts";
import { numberFor } from "./arguments.ts";
import { runElectron } from "./electron.ts";
import { onInterrupt } from "./interrupt.ts";
import { withServiceHere } from "./lifetime.ts";
import { ranOnNewerNode } from "./newer-node.ts";
import { print, tell } from "./output.ts";

interface Options {
  browser?: boolean;
  open: boolean;
  sandbox: boolean;
  port?: number;
  db?: string;
}

async function run(given: string[], options: Options, command: Command): Promise<void> {
  const missing = given.find((name) => !existsSync(name));
  if (missing !== undefined)
    throw new InputError(`${quote(missing)} is neither a command nor a file. See trivisit --help.`);
  const files = given.map((name) => resolve(name));
  const port = requireWholeNumber(options.port ?? 0, 0, 65_535, "--port");
  if (!options.browser) {
    const args = [...(options.db ? [`--db=${resolve(options.db)}`] : []), ...files];
    const obstacle = await runElectron(args, options.sandbox);
    if (obstacle === null) return;
    tell(`${obstacle.reason}, so the app is served in the browser instead.`);
    for (const line of obstacle.details) tell(line);
  }
  // With no newer Node to be had, everything but the library still works.
  if (await ranOnNewerNode("--browser").catch((error) => tell(messageOf(error)))) return;
  await withServiceHere(command, async (service) => {
    for (const file of files) service.uploads.offer(file);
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
    .argument("[files...]", "a .trivisit file to open in the app, or tables and JSON exports to import")
    .option("--browser", "serve the app in the browser instead of a window of its own")
    .option("--no-open", "print the address without opening a browser")
    .option("--no-sandbox", "run the window without Chromium's sandbox, where that cannot start")
    .option("--port <n>", "the browser host's port; any free one unless given", numberFor("port"))
    .action(run);
}
