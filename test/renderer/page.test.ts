import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { regionColour } from "../../shared/scene/palette.ts";
import { THEMES } from "../../shared/scene/themes.ts";
import { standard } from "../support/cases.ts";
import { launchChromium } from "../support/chromium.ts";
import { direct } from "../support/direct.ts";
import { scratch, trivisit } from "../support/processes.ts";
import { controlsOf, open } from "../support/screen.ts";

const HOSTILE = '</script><img src=x onerror="throw 1"> <!--case--> $& ł';

/** Opens a file with the network off. It must ask for nothing else, and log no error. */
async function visit(path, options) {
  const browser = await launchChromium();
  const page = await browser.newPage({ offline: true, reducedMotion: "reduce", ...options });
  const problems = [];
  page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(request.url()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  onTestFinished(async () => {
    await browser.close();
    expect(problems).toEqual([]);
  });
  await page.goto(pathToFileURL(path).href);
  return page;
}

test("the app's page works from disk, by mouse and keyboard, and its text stays text", async () => {
  const app = await open("browser");
  await app.field("Regions").check();
  await app.click("Save");
  await app.field("Name").fill(HOSTILE);
  await app.page.locator("textarea").fill(HOSTILE + "三".repeat(99_000));
  await app.click("Save");
  await app.sees(".notice", "Saved");
  for (const name of ["Export", "Web page"]) await app.click(name);
  const path = await app.saved(() => app.click("Save…"));
  expect(path).toMatch(/\.html$/);
  expect(statSync(path).size).toBeLessThan(1e6);

  const page = await visit(path, { viewport: { width: 1280, height: 800 } });
  const reader = controlsOf(page);
  const first = formatNumber(direct(standard([75, 60, 45]), [0.42, 0.3]).R1);
  await reader.result("R1").toBe(first);
  expect([await page.title(), await page.locator("h1").textContent()]).toEqual([HOSTILE, HOSTILE]);
  expect((await page.locator(".notes").textContent()).startsWith(HOSTILE)).toBe(true);
  await reader.pixels(regionColour("D | LR", THEMES.light)).toBeGreaterThan(3000);
  await reader.drag("Vertex A", ([x, y]) => [x + 40, y + 25]);
  await reader.result("R1").not.toBe(first);
  await reader.click("Reset");
  await reader.result("R1").toBe(first);
  await reader.button(/^Start P:/).press("Shift+ArrowUp");
  await reader.result("R1").not.toBe(first);
  await reader.click("Play");
  await reader.sees(".time", /= 0\.[2-5]/);
});

test("the command's page works in an iframe on a phone, by touch", async () => {
  const folder = scratch();
  const args = ["--preset", "scalene", "--start", "0.42,0.3", "--robots", "1", "--heat", "R1/R2"];
  expect(trivisit(["figure", ...args, "--output", join(folder, "figure.html")]).status).toBe(0);
  const frame =
    '<iframe src="figure.html" sandbox="allow-scripts" style="width: 100%; height: 620px; border: 0"></iframe>';
  writeFileSync(join(folder, "course.html"), `<meta name="viewport" content="width=device-width">${frame}`);
  const page = await visit(join(folder, "course.html"), {
    viewport: { width: 375, height: 667 },
    hasTouch: true,
    isMobile: true,
  });
  const reader = controlsOf(page.frameLocator("iframe"));
  await reader.result("R3").toBe("0.3000");
  expect(await page.frames()[1].evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  const [x, y] = await reader.place("Start P");
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  // A finger lands less exactly than a mouse, and moves the way that would scroll.
  await touch("touchStart", { x: x + 18, y });
  for (const rise of [10, 20, 30, 45]) await touch("touchMove", { x: x + 18, y: y - rise });
  await touch("touchEnd");
  await expect.poll(async () => y - (await reader.place("Start P"))[1]).toBeCloseTo(45, 0);
  await reader.result("R3").toMatch(/^0\.4/);
});
