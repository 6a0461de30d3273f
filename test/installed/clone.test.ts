import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDisplay } from "../support/desktop.ts";
import { machineWith, run, snapshot } from "../support/installing.ts";
import { scratch } from "../support/processes.ts";
import { query } from "../support/service.ts";

// Too old for SQLite; too old for the build's tools as well; the oldest that needs no other Node.
test.each([
  ["20.19.0", true],
  ["22.0.0", true],
  ["22.14.0", false],
])(
  "`npm start` in a fresh clone opens the window on Node %s, with npm 10 and no compiler",
  async (version, fetches) => {
    const [clone, machine, desktop] = [scratch(), machineWith(version), await openDisplay()];
    run("git", ["clone", "-q", snapshot(), "."], clone);
    const db = join(scratch(), "window.db");
    const env = { ...machine, DISPLAY: desktop.display, XDG_CONFIG_HOME: scratch(), TRIVISIT_DB: db };
    const child = spawn("npm", ["start"], { cwd: clone, env, detached: true });
    onTestFinished(() => child.exitCode === null && process.kill(-child.pid, "SIGKILL"));
    let said = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => {
        said += text;
      });
    await expect.poll(() => child.exitCode !== null || existsSync(db), { timeout: 900_000 }).toBe(true);
    expect(child.exitCode, said).toBeNull();
    await desktop.front(/Untitled – Trivisit/);
    // The key works only once the page is up, and the draft shows that it arrived.
    await expect
      .poll(() => desktop.press("2").then(() => query(db, "SELECT content ->> '$.content.view.robots' FROM drafts")))
      .toEqual([[2]]);
    await desktop.press("ctrl+q");
    await expect.poll(() => child.exitCode).toBe(0);
    expect(existsSync(join(machine.XDG_CACHE_HOME, "trivisit"))).toBe(fetches);
    expect(run("npm", ["start", "--", "sessions", "list", "--json"], clone, machine)).toContain("[]");
  },
);
