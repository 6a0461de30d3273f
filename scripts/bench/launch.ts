// From starting Electron to the first picture, beside an app with one blank window.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";
import { ELECTRON_FLAGS } from "../../test/support/app.ts";
import { debuggerAddress, end, ROOT, scratch, scratchLibrary } from "../../test/support/processes.ts";
import { heading, reportTurns, TURNS, type Turn } from "./report.ts";

/** The debugger attaches only after this long, since it would slow the launch that it watches. */
const UNWATCHED_MS = 1000;

function blankApp(): string {
  const folder = scratch();
  writeFileSync(
    join(folder, "index.html"),
    '<script>requestAnimationFrame(() => performance.mark("first-picture"))</script>',
  );
  writeFileSync(
    join(folder, "main.cjs"),
    'const { app, BrowserWindow } = require("electron"); app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadFile(__dirname + "/index.html"));',
  );
  return join(folder, "main.cjs");
}

async function launchTime(app: string): Promise<number> {
  const binary: string = createRequire(import.meta.url)("electron");
  const home = scratch();
  const env = { ...process.env, TRIVISIT_DB: scratchLibrary(), XDG_CONFIG_HOME: home };
  const began = Date.now();
  const child = spawn(binary, [app, ...ELECTRON_FLAGS, `--user-data-dir=${home}`, "--remote-debugging-port=0"], {
    env,
  });
  try {
    const address = await debuggerAddress(child);
    await pause(UNWATCHED_MS);
    const browser = await chromium.connectOverCDP(address, { noDefaults: true });
    const context = browser.contexts()[0]!;
    const page = context.pages()[0] ?? (await context.waitForEvent("page"));
    const mark = await page.waitForFunction(
      () => performance.getEntriesByName("first-picture").map(({ startTime }) => performance.timeOrigin + startTime)[0],
    );
    const time = Number(await mark.jsonValue()) - began;
    await browser.close();
    return time;
  } finally {
    await end(child);
  }
}

export async function benchLaunch(): Promise<void> {
  const blank = blankApp();
  const turns: Turn[] = [];
  while (turns.length < TURNS) turns.push({ baseline: await launchTime(blank), measured: await launchTime(ROOT) });
  heading("Launch, with a new profile and library");
  const what = "to the first picture; baseline: to the first frame of an app with one blank window";
  reportTurns({ what, unit: "ms", atMost: 1.5 }, turns);
}
