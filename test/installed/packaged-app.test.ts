// The unpacked Linux app that electron-builder makes.
import { execFileSync, spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { listPackage } from "@electron/asar";
import { FuseV1Options, getCurrentFuseWire } from "@electron/fuses";
import { chromium } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { ELECTRON_FLAGS } from "../support/app.ts";
import { unpackedApp } from "../support/packaging.ts";
import { debuggerAddress, end, ROOT, scratch } from "../support/processes.ts";
import { query } from "../support/service.ts";

const output = scratch();
const resources = join(output, "linux-unpacked", "resources");

beforeAll(() => unpackedApp(output));

test("it holds no source maps, tests, Node binary or other platforms' addons", () => {
  const files = [...listPackage(join(resources, "app.asar")), ...readdirSync(resources, { recursive: true })];
  expect(files).toEqual(expect.arrayContaining(["/dist/desktop.cjs", "/dist/renderer/index.html"]));
  expect(
    files.filter((file) => /\.(map|ts|tsx|c|cpp|h)$|(^|\/)tests?\/|node_modules\/(node|electron)(\/|$)/.test(file)),
  ).toEqual([]);
  expect([...new Set(files.filter((file) => file.endsWith(".node")).map((file) => file.split("/").at(-1)))]).toEqual([
    "linux-x64.node",
  ]);
});

test("its fuses keep it from running as Node, being debugged, or loading other code", async () => {
  const fuses = await getCurrentFuseWire(join(output, "linux-unpacked", "trivisit"));
  const states = [
    "RunAsNode",
    "EnableNodeOptionsEnvironmentVariable",
    "EnableNodeCliInspectArguments",
    "OnlyLoadAppFromAsar",
  ];
  expect(states.map((name) => String.fromCharCode(fuses[FuseV1Options[name]]))).toEqual(["0", "0", "0", "1"]);
});

test("it starts, solves, saves a session and runs a sweep, in the library that the command shares", async () => {
  const home = scratch();
  const { TRIVISIT_DB: _, ...env } = { ...process.env, XDG_CONFIG_HOME: home };
  const child = spawn(join(output, "linux-unpacked", "trivisit"), [...ELECTRON_FLAGS, "--remote-debugging-port=0"], {
    env,
  });
  onTestFinished(() => end(child));
  const browser = await chromium.connectOverCDP(await debuggerAddress(child), { noDefaults: true });
  onTestFinished(() => browser.close());
  await expect.poll(() => browser.contexts()[0].pages()).toHaveLength(1);
  const [page] = browser.contexts()[0].pages();
  const click = (name) => page.getByRole("button", { name, exact: true }).last().click();
  const result = (name) => expect.poll(() => page.locator(`[data-result="${name}"]`).textContent());

  await page.getByLabel("Preset").selectOption({ label: "Equilateral" });
  await page.getByLabel("Start at").selectOption({ label: "Incenter" });
  await result("R1/R3").toBe("4.0000");
  await click("Save");
  await page.getByLabel("Name", { exact: true }).press("Enter");
  await page.getByText("Saved to the library").waitFor();
  await click("Atlas");
  await click("Sweep 3,721 shapes");
  await result("max R1/R2").toBe("3.00000");
  await expect
    .poll(() => query(join(home, "Trivisit", "trivisit.db"), "SELECT count(*) FROM sweep_rows"))
    .toEqual([[3721]]);
  expect(
    execFileSync(process.execPath, [join(ROOT, "dist/cli.cjs"), "sessions", "list"], { env, encoding: "utf8" }),
  ).toContain("60°, 60°, 60°");
});
