import { execFileSync } from "node:child_process";
import { readFileSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { regionColour, scaleColour } from "../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { lacks, QUICK } from "../support/cases.ts";
import { damage, scratchLibrary, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";
import { integrityOf, lock, query, SHORT_LOCK_WAIT } from "../support/service.ts";

const backendOf = ({ page }) => expect.poll(() => page.locator(".surface > canvas").getAttribute("data-backend"));

async function expectSaveToFailThenWork(app, message, mend) {
  await app.choose("Preset", "3-4-5");
  await app.click("Save");
  await app.type("Name", "Precious");
  await app.sees("dialog .problem", message);
  await app.sees(".banner", message);
  await app.value("Name").toBe("Precious");
  await app.value("Angle A").toBe("90");
  mend();
  await app.click("Save");
  await app.sees(".notice", "Saved");
  await app.page.locator(".banner").waitFor({ state: "detached" });
  expect([integrityOf(app.db), query(app.db, "SELECT content ->> 'name' FROM sessions")]).toEqual([
    "ok",
    [["Precious"]],
  ]);
}

inEachHost((host) => {
  test("a locked library: a clear message, the work still there, and saved once it is free", async () => {
    const app = await open(host, { env: SHORT_LOCK_WAIT });
    await expectSaveToFailThenWork(app, /locked by another program/, lock(app.db));
  });

  test.skipIf(lacks("prlimit"))("a disk that takes no more: the same", async () => {
    const app = await open(host);
    // Going over the limit also raises a signal, which a full disk does not; Node ignores it, and Electron must be told to.
    await app.electron?.evaluate(() => void process.on("SIGXFSZ", () => null));
    const limit = (bytes) => execFileSync("prlimit", [`--pid=${app.pid}`, `--fsize=${bytes}:`]);
    const library = readFileSync(`${app.db}-wal`).length;
    limit(library);
    await expectSaveToFailThenWork(app, /disk is full/, () => limit("unlimited"));
  });

  test.each([
    ["damaged", damage],
    ["empty", (db) => truncateSync(db)],
  ])("a library that is %s is explained, and its backup restored", async (state, spoil) => {
    const db = scratchLibrary();
    trivisitJson(["sessions", "import", "test/fixtures/export-1.json", "--db", db]);
    spoil(db);
    const app = await open(host, { db });
    await app.sees("dialog", new RegExp(`is ${state}.*sound backup`));
    await app.click("Restore the backup");
    await app.sees(".notice", "The old file is kept as");
    await app.click("Library");
    await app.sees(".foot", "2 sessions");
  });

  test.skipIf(QUICK)("it draws with WebGL, and carries on without it when the context is lost", async () => {
    const app = await open(host, {
      flags: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--ignore-gpu-blocklist"],
    });
    const address = `${app.page.url()}?backend=webgl`;
    await (app.electron?.evaluate(({ BrowserWindow }, url) => BrowserWindow.getAllWindows()[0].loadURL(url), address) ??
      app.page.goto(address));
    await backendOf(app).toBe("webgl");
    // The plain painter made the first picture, and has left nothing behind.
    expect(await app.page.locator(".surface > canvas").count()).toBe(1);
    await app.pixels(THEMES.light.robots[0]).toBeGreaterThan(800);
    await app.type("Heat map", "R1");
    await app.pixels(scaleColour(0.5)).toBeGreaterThan(2000);
    await app.type("Heat map", "");
    await app.click("Atlas");
    await app.click("Explore");
    await app.field("Regions").check();
    await app.pixels(regionColour("DLR = DRL", THEMES.light)).toBeGreaterThan(5000);
    await app.page
      .locator(".surface > canvas")
      .evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
    await backendOf(app).toBe("canvas");
    await app.sees(".notice", "graphics context was lost");
    await app.pixels(regionColour("DLR = DRL", THEMES.light)).toBeGreaterThan(5000);
  });
});

test("a browser with no WebGL draws all the same", async () => {
  const app = await open("browser", { flags: ["--disable-3d-apis"] });
  expect(await app.page.evaluate(() => document.createElement("canvas").getContext("webgl2"))).toBeNull();
  await app.page.goto(`${app.page.url()}?backend=webgl`);
  await backendOf(app).toBe("canvas");
  await app.pixels(THEMES.light.robots[0]).toBeGreaterThan(800);
});

test("when the browser host goes away, the page says so and keeps the picture, veiled", async () => {
  // The banner takes room from the picture.
  const app = await open("browser", { faulty: true, size: [1440, 900] });
  await app.kill();
  await app.type("Angle A", "80");
  await app.sees(".banner", "no longer running");
  await app.value("Angle A").toBe("80");
  await app.sees(".canvas .failure", "out of date");
  await app.page.locator(".canvas .failure").evaluate((veil) => veil.remove());
  await app.pixels(THEMES.light.robots[0]).toBeGreaterThan(800);
});
