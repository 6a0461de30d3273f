import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { decode } from "fast-png";
import { expect, onTestFinished, test } from "vitest";
import { mix } from "../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { lacks } from "../support/cases.ts";
import { launchChromium } from "../support/chromium.ts";
import { scratch, trivisit, trivisitJson } from "../support/processes.ts";
import { countPixels, inEachHost, open } from "../support/screen.ts";

const NAME = "50% of <a> & b_1 \\x";

async function exportAs(app, format, settings = async () => null) {
  await app.click("Export");
  await app.click(format);
  await settings();
  const path = await app.saved(() => app.click("Save…"));
  await app.page.getByRole("dialog").waitFor({ state: "detached" });
  return path;
}

const sized = (app, width, height) => () =>
  app
    .field("Width")
    .fill(String(width))
    .then(() => app.field("Height").fill(String(height)));

function streamOf(path) {
  const entries = ["-count_frames", "-show_entries", "stream=width,height,nb_read_frames", "-of", "json"];
  return JSON.parse(execFileSync("ffprobe", ["-v", "error", ...entries, path])).streams[0];
}

const frameOf = (path, n) =>
  execFileSync("ffmpeg", [
    "-v",
    "error",
    "-i",
    path,
    "-vf",
    `select=eq(n\\,${n})`,
    "-frames:v",
    "1",
    "-c:v",
    "png",
    "-f",
    "image2pipe",
    "-",
  ]);

inEachHost((host) => {
  test("the stage exports as SVG, TikZ, PNG and data, and copies to the clipboard", async () => {
    const app = await open(host);
    await app.click("Save");
    await app.type("Name", NAME);
    await app.field("Regions").check();
    expect(readFileSync(await exportAs(app, "SVG"), "utf8")).toMatch(/DLR = DRL.*>50% of &lt;a&gt; &amp; b_1 \\x</s);
    expect(readFileSync(await exportAs(app, "TikZ"), "utf8")).toContain(
      "50\\% of $<$a$>$ \\& b{\\ttfamily\\char95}1 {\\ttfamily\\char92}x",
    );
    const alone = await exportAs(app, "TikZ", () => app.field("Picture alone, to \\input").check());
    expect(readFileSync(alone, "utf8")).toMatch(/^%.*\n\\begin\{tikzpicture\}/);
    await app.sees(".notice", `Exported ${basename(alone)}`);
    const png = readFileSync(await exportAs(app, "PNG", sized(app, 900, 400)));
    expect(decode(png)).toMatchObject({ width: 1800, height: 800 });
    expect(countPixels(png, THEMES.light.robots[2])).toBeGreaterThan(600);
    for (const format of ["JSON", "CSV"])
      expect(trivisitJson(["solve", "--file", await exportAs(app, format)])).toMatchObject([
        { name: NAME, start: [0.42, 0.3] },
      ]);

    await app.page.keyboard.press("ControlOrMeta+Shift+c");
    await app.sees(".notice", "Copied the figure");
    await app.page.evaluate(() =>
      addEventListener("paste", ({ clipboardData }) => Object.assign(window, { pasted: clipboardData.files[0]?.type })),
    );
    await app.page.keyboard.press("ControlOrMeta+v");
    await expect.poll(() => app.page.evaluate(() => window.pasted)).toBe("image/png");
  });

  test.skipIf(lacks("ffprobe"))("playback exports as a looping GIF and as a video, and can be cancelled", async () => {
    const app = await open(host);
    await app.click("3 robots");
    await app.click("Export");
    await app.click("GIF");
    await app.field("Pixels").selectOption({ index: 1 });
    await app.click("Save…");
    await app.field("Frames drawn").waitFor();
    await app.click("Cancel");
    await app.field("Frames drawn").waitFor({ state: "detached" });
    expect(await app.page.locator(".problem, .notice").count()).toBe(0);
    await app.click("Cancel");

    await app.choose("Speed", "4×");
    const gif = await exportAs(app, "GIF", sized(app, 400, 300));
    expect(streamOf(gif)).toMatchObject({ width: 400, height: 300, nb_read_frames: "41" });
    expect(readFileSync(gif).includes("NETSCAPE2.0\x03\x01\0\0")).toBe(true);
    const video = await exportAs(app, "Video", sized(app, 401, 300));
    expect(streamOf(video)).toMatchObject({ width: 802, height: 600, nb_read_frames: "110" });
    for (const path of [gif, video]) {
      // The band along the third robot's edge.
      const band = mix("#ffffff", THEMES.light.robots[2], 0.3);
      const [first, last] = [0, 40].map((n) => countPixels(frameOf(path, n), band));
      expect(last).toBeGreaterThan(first + 150);
    }
  });

  test.skipIf(lacks("ffprobe"))(
    "a film shows the user's own routes, and not the best until they are revealed",
    async () => {
      const app = await open(host);
      await app.click("Question");
      for (const name of ["Go to vertex B", "Go to vertex C", "Go to vertex A"]) await app.button(name).press("Enter");
      await app.choose("Speed", "4×");
      const gif = await exportAs(app, "GIF", sized(app, 400, 300));
      const [first, last] = [0, 40].map((n) => countPixels(frameOf(gif, n), THEMES.light.robots[0]));
      // P, B, C, A is 2.5 bases long, or over 550 pixels. The best route is a third of that.
      expect(last - first).toBeGreaterThan(900);
    },
  );
});

test("two SVGs in one page each look as they do alone, in fonts of their own", async () => {
  const svgs = ["scalene", "obtuse"].map((preset) => {
    const path = join(scratch(), "figure.svg");
    const args = [
      "--preset",
      preset,
      "--robots",
      "1",
      "--heat",
      "R1",
      "--title",
      `Prałat △ ${preset}`,
      "--output",
      path,
    ];
    expect(trivisit(["figure", ...args]).status).toBe(0);
    return readFileSync(path, "utf8").replace(/^<\?xml.*/, "");
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  let page = null;
  // A new page each time, since one that has drawn a picture before may scale it from its cache.
  async function lastOf(figures) {
    page = await browser.newPage({ viewport: { width: 900, height: 1400 } });
    await page.setContent(`<body style="margin: 0; "><style>svg { position: absolute }</style>${figures.join("")}`);
    await page.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())).then(() => null));
    return decode(await page.locator("svg").last().screenshot()).data;
  }
  const alone = await lastOf(svgs.slice(1));
  expect(Buffer.compare(await lastOf(svgs), alone)).toBe(0);

  const session = await page.context().newCDPSession(page);
  await Promise.all(["DOM.enable", "CSS.enable"].map((method) => session.send(method)));
  const { root } = await session.send("DOM.getDocument");
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector: "text" });
  const used = await Promise.all(nodeIds.map((nodeId) => session.send("CSS.getPlatformFontsForNode", { nodeId })));
  expect([...new Set(used.flatMap(({ fonts }) => fonts.map(({ isCustomFont }) => isCustomFont)))]).toEqual([true]);
});
