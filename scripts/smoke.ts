// Starts a packaged app once: a command that needs the library and a worker, and then the window, until its page has had an answer.
// Usage: node scripts/smoke.ts PATH-OF-THE-PROGRAM
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, openSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { STARTED } from "../main/hosting/started.ts";

const PATIENCE_MS = 120_000;

const [program = ""] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "trivisit-smoke-"));
const env = { ...process.env, TRIVISIT_DB: join(folder, "library.db"), [STARTED]: "1" };

const output = join(folder, "sweep.json");
execFileSync(program, ["sweep", "--steps", "4", "--json"], {
  env,
  stdio: ["ignore", openSync(output, "w"), "inherit"],
  timeout: PATIENCE_MS,
});
// On Windows the file would begin with Electron's empty line, if the app did not remove it.
const sweep = readFileSync(output, "utf8");
if (!sweep.startsWith("{") || JSON.parse(sweep).shapes !== 15) throw new Error(`The command printed: ${sweep}`);

const app = spawn(program, [`--user-data-dir=${folder}`], {
  env,
  stdio: ["ignore", "inherit", "pipe"],
  timeout: PATIENCE_MS,
});
for await (const line of createInterface({ input: app.stderr })) {
  if (line !== STARTED) {
    console.error(line);
    continue;
  }
  app.kill();
  console.log("The command ran, and the window opened.");
  process.exit(0);
}
throw new Error("The app ended before its window had opened.");
