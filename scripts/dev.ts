// Runs the app, and rebuilds it at each change: the window reloads for the renderer's code, and the app restarts for the rest.
// It uses a library of its own, so that unfinished code never migrates the developer's real one.
import { rmSync, watch } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { _electron, type ElectronApplication } from "playwright-core";
import { messageOf } from "../shared/errors.ts";
import { ELECTRON_FLAGS } from "../test/support/app.ts";
import { bundleMain, bundleRenderer } from "./bundles.ts";

const HOME = resolve("node_modules/.cache/dev");
/** An editor's save is often several events. */
const SETTLE_MS = 100;

let restarting = false;

async function launch(): Promise<ElectronApplication> {
  const env = { TRIVISIT_DB: resolve(HOME, "trivisit.db"), ...process.env } as Record<string, string>;
  const launched = await _electron.launch({
    args: [".", ...ELECTRON_FLAGS, `--user-data-dir=${HOME}`],
    env,
    colorScheme: null,
  });
  launched.process().stderr?.pipe(process.stderr);
  launched.on("close", () => restarting || process.exit());
  return launched;
}

let app = await launch();
const changed = new Set<string>();
for (const folder of ["main", "renderer", "shared"]) watch(folder, { recursive: true }, () => changed.add(folder));
console.log("Watching main, renderer and shared. Close the window to stop.");

async function rebuild(folders: string[]): Promise<void> {
  // These bundles leave out the exported pages and the types, so the next command must build in full.
  rmSync("dist/.built", { force: true });
  if (folders.some((folder) => folder !== "main")) await bundleRenderer();
  if (folders.every((folder) => folder === "renderer")) return void (await (await app.firstWindow()).reload());
  await bundleMain();
  restarting = true;
  await app.close();
  app = await launch();
  restarting = false;
}

for (;;) {
  await pause(SETTLE_MS);
  if (changed.size === 0) continue;
  await pause(SETTLE_MS);
  const [folders, began] = [[...changed], performance.now()];
  changed.clear();
  await rebuild(folders).then(
    () => console.log(`Rebuilt for ${folders.join(" and ")} in ${((performance.now() - began) / 1000).toFixed(1)} s.`),
    (error) => console.error(messageOf(error)),
  );
}
