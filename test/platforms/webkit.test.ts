// Exported pages and the browser host in WebKit.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { regionColour } from "../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { end, fileOf, scratch, scratchLibrary, startHost, trivisit, trivisitJson } from "../support/processes.ts";
import { countPixels } from "../support/screen.ts";
import { openInWebKit } from "../support/webkit.ts";

const RIGHT = ["--vertices", "0,3 0,0 4,0", "--start", "1,1"];
/** The browser's own toolbar keeps its window from being any narrower. */
const NARROW = [450, 850];

function pageOf(...flags) {
  const path = join(scratch(), "page.html");
  expect(trivisit(["figure", ...flags, "--output", path]).stderr).toBe("");
  return pathToFileURL(path).href;
}

test("a page draws its regions in a worker, follows a drag without selecting text, and plays", async () => {
  const browser = await openInWebKit(pageOf(...RIGHT, "--robots", "2", "--layers", "regions"));
  await browser.sees('[data-result="R2"]', "1.4142");
  await expect
    .poll(async () => countPixels(await browser.screenshot(), regionColour("D | LR", THEMES.light)))
    .toBeGreaterThan(1000);
  const [x, y] = await browser.place("Start P");
  await browser.press([x, y], [x + 30, y], [x + 60, y + 10]);
  await expect.poll(() => browser.text('[data-result="R2"]')).not.toBe("1.4142");
  expect(await browser.evaluate(() => getComputedStyle(document.querySelector(".surface")).webkitUserSelect)).toBe(
    "none",
  );
  await browser.click("Reset");
  await browser.sees(".time", "1.414");
});

test("an exercise is solved by pointer in a narrow window", async () => {
  const browser = await openInWebKit(pageOf(...RIGHT, "--exercise"), NARROW);
  await browser.click("Go to vertex B", "Go to edge CA", "Pull tight");
  await browser.sees('[data-result="untouched"]', "Every edge");
  await browser.click("Reveal");
  await browser.sees(".loss", "You lost");
});

test("a worksheet keeps its routes over a reload, and its answers import", async () => {
  const cases = fileOf(
    'name,notes,vertices,start\nOne,Is $\\frac12$ enough?,"0,3 0,0 4,0","1,1"\nTwo,,"0,0 1,0 1,1 0,1","0.3,0.4"\n',
  );
  const browser = await openInWebKit(pageOf("--file", cases, "--exercise", "--notes"), NARROW);
  await browser.sees(".task mfrac", "12");
  await browser.click("Go to vertex B", "Go to vertex A", "Question b");
  await browser.reload();
  await browser.sees(".hand-in", "1 of 2 answered.");
  await browser.click("Your name");
  await browser.type("Ada L");
  expect(await browser.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  const { name, bytes } = await browser.downloaded(() => browser.click("Save my answers"));
  const db = scratchLibrary();
  expect(trivisitJson(["sessions", "import", fileOf(bytes, name), "--db", db])).toMatchObject({
    sessions: 2,
    remarks: [],
  });
  expect(trivisitJson(["sessions", "list", "--db", db])[0]).toMatchObject({
    tags: ["Ada L", "One vs Two"],
    attempt: { routes: [[{ edge: 1 }, { edge: 0 }]] },
  });
});

test("the app draws without WebGL, typesets the Atlas, and exports a video in a format that the browser has", async () => {
  const { url, child } = await startHost(scratchLibrary());
  onTestFinished(() => end(child));
  const browser = await openInWebKit(url, [1024, 700]);
  await browser.sees('[data-result="R1"]', "0.8962");
  await expect
    .poll(() => browser.evaluate(() => !!document.querySelector(".surface > canvas")?.getContext("2d")))
    .toBe(true);
  await browser.click("Atlas");
  await browser.sees(".formula msqrt", "4");
  await browser.click("Explore", "3 robots", "Export", "Video");
  const { name, bytes } = await browser.downloaded(() => browser.click("Save…"));
  const probe = [
    "-v",
    "error",
    "-count_frames",
    "-show_entries",
    "stream=nb_read_frames",
    "-of",
    "csv=p=0",
    fileOf(bytes, name),
  ];
  expect(Number(execFileSync("ffprobe", probe, { encoding: "utf8" }))).toBeGreaterThan(100);
});
