// Runs the tests, with a virtual display if need be, and says plainly what had to be left out.
// With --all, as in CI, nothing may be left out, and the packed and packaged products are checked too.
// With --platforms it runs those for other systems instead, on what .ci/platforms has installed.

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { launchChromium } from "../test/support/chromium.ts";
import { electronObstacle, runWithDisplay } from "./display.ts";

const all = process.argv.includes("--all");
const platforms = process.argv.includes("--platforms");
const missing = (tool: string): boolean =>
  tool === "openpyxl"
    ? spawnSync("/usr/bin/python3", ["-c", "import openpyxl"]).status !== 0
    : spawnSync(tool, ["--version"]).error !== undefined;

// Without a browser every test of the app would fail, each with a page of Playwright's advice.
try {
  await (await launchChromium()).close();
} catch (error) {
  console.error(
    `The tests need Google Chrome or Microsoft Edge, or another Chromium named by CHROMIUM_PATH, and none started: ${String(error).split("\n")[0]}`,
  );
  process.exit(1);
}

const obstacle = electronObstacle();
const tools = [
  "rsvg-convert",
  "pdflatex",
  "pdftotext",
  "ffprobe",
  "prlimit",
  "xdotool",
  "openbox",
  "xclip",
  "setxkbmap",
  "soffice",
  "firefox-esr",
  "openpyxl",
].filter(missing);
const skipped = [
  ...(obstacle ? [`the Electron tests were SKIPPED: ${obstacle}`] : []),
  ...(tools.length > 0 ? [`the checks that need ${tools.join(", ")} were SKIPPED: not installed`] : []),
];

if (all && skipped.length > 0) {
  console.error(`Failing, because ${skipped.join("; and ")}.`);
  process.exit(1);
}

const names = platforms ? ["platforms"] : ["core", "app", ...(all ? ["installed"] : [])];
const projects = names.flatMap((name) => ["--project", name]);
const filters = process.argv.slice(2).filter((word) => word !== "--all" && word !== "--platforms");
const status = runWithDisplay(["node_modules/vitest/vitest.mjs", "run", ...projects, ...filters], {
  // GTK's file dialogs would open in a Wayland session, away from the X display that the tests work.
  GDK_BACKEND: "x11",
  // The tests start Node some hundreds of times.
  NODE_COMPILE_CACHE: resolve("node_modules/.cache/compiled"),
  TEST_ELECTRON: obstacle ? "" : "1",
  TEST_OWN_DISPLAYS: process.platform === "linux" && !missing("Xvfb") ? "1" : "",
  TEST_ALL: all ? "1" : "",
  TEST_WITHOUT: tools.join(" "),
});
for (const line of skipped) console.log(`Note: ${line}.`);
if (!all && !platforms)
  console.log("Note: the installs, the slowest faults and most random cases run only with `npm test -- --all`.");
process.exit(status);
