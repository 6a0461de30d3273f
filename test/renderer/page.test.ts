import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { regionColour, scaleColour } from "../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { between, lacks, standard } from "../support/cases.ts";
import { sharedChromium } from "../support/chromium.ts";
import { direct, directCost } from "../support/direct.ts";
import { openInFirefox } from "../support/firefox.ts";
import { visit } from "../support/pages.ts";
import { scratch, trivisit } from "../support/processes.ts";
import { controlsOf, countPixels, open } from "../support/screen.ts";

const HOSTILE = '</script><img src=x onerror="throw 1"> <!--case--> $& ł';

test("the app's page works from disk, by mouse and keyboard, and its text stays text", async () => {
  const app = await open("browser");
  await app.field("Regions").check();
  await app.click("Save");
  await app.field("Name").fill(HOSTILE);
  await app.page.locator("dialog textarea").fill(HOSTILE + "三".repeat(99_000));
  await app.click("Save");
  await app.sees(".notice", "Saved");
  for (const name of ["Export", "Web page"]) await app.click(name);
  await app.field("Publish the notes too").check();
  const path = await app.saved(() => app.click("Save…"));
  expect(path).toMatch(/\.html$/);
  expect(statSync(path).size).toBeLessThan(1e6);

  const page = await visit(path, { viewport: { width: 1280, height: 800 } });
  const reader = controlsOf(page);
  const first = formatNumber(direct(standard([75, 60, 45]), [0.42, 0.3]).R1);
  await reader.result("R1").toBe(first);
  expect([await page.title(), await page.locator(".page h1").textContent()]).toEqual([HOSTILE, HOSTILE]);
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

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
const SCALENE = ["--preset", "scalene", "--start", "0.42,0.3"];

const pages = new Map();

function pageOf(...args) {
  if (pages.has(args.join())) return pages.get(args.join());
  const path = join(scratch(), "figure.html");
  expect(trivisit(["figure", ...args, "--output", path])).toMatchObject({ status: 0, stderr: "" });
  expect(statSync(path).size).toBeLessThan(1e6);
  pages.set(args.join(), path);
  return path;
}

function inCourse(path, { sandbox = "allow-scripts", height = 620 } = {}) {
  const frame = `<iframe src="figure.html" sandbox="${sandbox}" style="width: 100%; height: ${height}px; border: 0"></iframe>`;
  const course = path.replace("figure.html", "course.html");
  writeFileSync(
    course,
    `<meta name="viewport" content="width=device-width">${frame}<div style="height: 2000px"></div>`,
  );
  return course;
}

test("an exercise in a phone's frame is drawn by touch, pulled tight and judged", async () => {
  const path = pageOf(...SCALENE, "--exercise");
  expect(readFileSync(path, "utf8")).not.toContain("0.8962");
  const page = await visit(inCourse(path), PHONE);
  const reader = controlsOf(page.frameLocator("iframe"));
  await reader.result("untouched").toBe("Untouched: AB, BC, CA");
  // A question's vertices have no handles, but stops at them do.
  for (const name of "ABC") await reader.click(`Go to vertex ${name}`);
  await page
    .frameLocator("iframe")
    .locator(".page")
    .evaluate((element) => element.scrollTo(0, 0));
  const [a, b, c] = await Promise.all([..."ABC"].map((name) => reader.place(`Robot 1, stop ., at ${name}`)));
  await reader.click("Reset");
  for (const edge of [
    [a, b],
    [b, c],
    [c, a],
  ])
    await page.touchscreen.tap(...between(...edge).map((value) => value + 6));
  await reader.button("Pull tight").tap();
  await reader.result("own").toBe(formatNumber(directCost(standard([75, 60, 45]), [0.42, 0.3], "LDR")));
  await reader.button("Reveal").tap();
  await reader.sees(".loss", /You lost .*Order/s);
  const { y, height } = await page.frameLocator("iframe").locator("[data-loss]").boundingBox();
  expect(y + height).toBeLessThan(620);
});

test.each([620, 400, 300])(
  "a page fits a frame %i px high, and a finger scrolls past it without moving it",
  async (height) => {
    const page = await visit(inCourse(pageOf(...SCALENE, "--robots", "1"), { height }), PHONE);
    const reader = controlsOf(page.frameLocator("iframe"));
    await reader.result("R3").toBe("0.3000");
    expect(await page.frames()[1].evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
    const before = await reader.place("Start P");
    const { y } = await page.frameLocator("iframe").locator(".surface").boundingBox();
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const from = { x: 330, y: y + 30 };
    await touch("touchStart", from);
    for (const rise of [6, 12, 25, 50, 80]) await touch("touchMove", { ...from, y: from.y - rise });
    await touch("touchEnd");
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(20);
    await expect.poll(() => page.evaluate(() => scrollTo(0, 0)).then(() => reader.place("Start P"))).toEqual(before);
  },
);

test.each([[SCALENE], [["--statement", "4.7"]]])("with scripts barred, the still figure of %j shows", async (args) => {
  const page = await (await sharedChromium()).newPage({ colorScheme: "dark" });
  onTestFinished(() => page.close());
  await page.goto(pathToFileURL(inCourse(pageOf(...args), { sandbox: "" })).href);
  expect(countPixels(await page.screenshot(), THEMES.print.robots[0])).toBeGreaterThan(150);
});

test.skipIf(lacks("pdftotext"))("a dark page prints all three panels on white", async () => {
  const page = await visit(pageOf(...SCALENE), { colorScheme: "dark" });
  await controlsOf(page).result("R3").toBe("0.3000");
  const printed = execFileSync("pdftoppm", ["-png", "-r", "110"], {
    input: await page.pdf({ printBackground: true }),
    maxBuffer: 1e8,
  });
  // Only the third panel has a third robot.
  expect(countPixels(printed, THEMES.print.robots[2])).toBeGreaterThan(100);
  expect(countPixels(printed, "#ffffff") / (935 * 1210)).toBeGreaterThan(0.9);
});

test("an octagon's regions are traced by a worker", async () => {
  const page = await visit(pageOf("--regular", "8", "--layers", "regions", "--heat", "R1/R8"));
  await controlsOf(page).pixels(scaleColour(0.5)).toBeGreaterThan(300);
  expect(page.workers()).toHaveLength(1);
});

test("a statement's page has its proof, its links and a figure to drag", async () => {
  const page = await visit(pageOf("--statement", "6.2"), { viewport: { width: 1100, height: 700 } });
  const reader = controlsOf(page);
  await reader.sees(".outcome", "The solver agrees.");
  await reader.drag("Vertex A", ([x, y]) => [x + 40, y]);
  await reader.sees(".outcome", "not equilateral");
  await reader.click("Lemma 5.2");
  await reader.sees(".statement h3", "One robot from the incenter");
});

test.skipIf(lacks("firefox-esr") || !globalThis.WebSocket)(
  "an exercise works in Firefox, with its regions",
  async () => {
    const path = pageOf(...SCALENE, "--exercise", "--robots", "2", "--layers", "regions");
    const { text, centreOf, click, evaluate, screenshot } = await openInFirefox(pathToFileURL(path).href, {
      width: 900,
      height: 600,
    });
    await expect.poll(() => evaluate("document.querySelector('.surface > canvas')?.width")).toBeGreaterThan(400);
    for (const name of "ABC") await click(await centreOf(`[aria-label="Go to vertex ${name}"]`));
    const [a, b, c] = await Promise.all([1, 2, 3].map((stop) => centreOf(`[aria-label^="Robot 1, stop ${stop}"]`)));
    await click(await centreOf('[aria-label="Reset"]'));
    await click(a);
    await click(await centreOf('[aria-label^="Robot 2"]'));
    await click(between(b, c));
    await click(await centreOf(".actions > :first-child"));
    await expect
      .poll(() => text('[data-result="own"]'))
      .toBe(formatNumber(direct(standard([75, 60, 45]), [0.42, 0.3]).R2));
    await click(await centreOf(".actions > :last-child"));
    await expect.poll(() => text(".loss")).toBe("You found a best way.");
    await expect
      .poll(async () => countPixels(await screenshot(), regionColour("D | LR", THEMES.light)))
      .toBeGreaterThan(1000);
    expect(await evaluate("document.documentElement.scrollHeight - innerHeight")).toBe(0);
  },
);
