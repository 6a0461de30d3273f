import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

const controlsOn = (page) =>
  page.$$eval("button, input, select, textarea, summary, a[href], .handle", (all) =>
    all.filter((one) => one.checkVisibility()).map((one) => one.getAttribute("aria-label") ?? one.textContent),
  );

const overlap = (p, q) => p.x < q.x + q.width && q.x < p.x + p.width && p.y < q.y + q.height && q.y < p.y + p.height;

async function paste({ page }, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

inEachHost((host) => {
  test("a new window has few controls, and the rest stay once they are opened", async () => {
    const first = await open(host, { asNew: true, size: [1440, 900] });
    await first.button("unfolded").waitFor();
    const few = await controlsOn(first.page);
    expect(few).toEqual(expect.arrayContaining(["Rules", "Play", expect.stringMatching(/^Start P/)]));
    // The fortieth is kept for the tour.
    expect(few.filter((name) => !/tour/i.test(name)).length).toBeLessThanOrEqual(39);

    await first.button(/^Show the buttons for speed/).press("Enter");
    await expect.poll(() => first.page.locator(":focus").getAttribute("aria-label")).toBe("Speed");
    await first.click(/^Show the buttons for zoom/);
    for (const title of ["Exact values", "Layers"]) await first.page.getByText(title, { exact: true }).click();
    await first.field("Regions").check();
    await first.sees("summary", "Layers (1 on)");
    await first.quit();

    const second = await open(host, { db: first.db, asNew: true, size: [1440, 900] });
    expect(await controlsOn(second.page)).toEqual(
      expect.arrayContaining([
        "Angle A",
        "Start x",
        "Heat map",
        "Zoom in",
        "Hide the left panel",
        "Loop",
        "Next touch",
      ]),
    );
  });
});

test("the results wait for the end of the first race, but not once the case is the user's", async () => {
  const app = await open("browser", { asNew: true });
  const opacity = () =>
    expect.poll(() =>
      app.page
        .locator(".gauge")
        .first()
        .evaluate((one) => getComputedStyle(one).opacity),
    );
  await app.click(/^Show the buttons for speed/);
  await app.choose("Speed", "0.25×");
  await app.click("Play");
  await opacity().toBe("0.08");
  await app.page.locator(".gauge").first().hover();
  await opacity().toBe("1");
  await app.click("Pause");
  await app.choose("Preset", "3-4-5");
  await app.click("Play");
  await app.button("Pause").waitFor();
  await opacity().toBe("1");
});

test("a ratio is said in words first, and its bar ends at its place on the scale", async () => {
  const app = await open("browser");
  await app.sees(
    ".gauge",
    /^3 robots are 2\.99 times as fast as 1R1\/R32\.9874\n3 robots are 1\.13 times as fast as 2/,
  );
  await app.choose("Preset", "Equilateral");
  await app.choose("Start at", "Incenter");
  await app.result("R1/R3").toBe("4.0000");
  const edgesOf = (selector, side) =>
    app.page.$$eval(selector, (all, name) => all.map((one) => one.getBoundingClientRect()[name]), side);
  const marks = await edgesOf(".gauge-marks > small", "left");
  const values = (await edgesOf(".gauge .filled", "right")).map((end) => 1 + (end - marks[0]) / (marks[1] - marks[0]));
  expect(values).toEqual([4, 2, 2].map((value) => expect.closeTo(value, 0.5)));
  await app.sees(".gauge-marks", "1×2×3×4×");

  await app.choose("Preset", "Square");
  await app.choose("Start at", "Centroid");
  await app.sees(".gauge", /4 robots are 4\.24 times as fast as 1/);
});

test("the worst start's tools stand once, for the chosen ratio", async () => {
  const app = await open("browser");
  await app.choose("Preset", "Square");
  await app.result("interval").toMatch(/\[4\.24264\d+, 4\.24264\d+\]/);
  const tools = async () => (await controlsOn(app.page)).filter((name) => /^(Make the shape|Prove)/.test(name));
  const toolsFor = (ratio) => [
    `Prove the worst ${ratio}`,
    ...["worse", "better"].map((word) => `Make the shape ${word} for ${ratio}`),
  ];
  expect(await tools()).toEqual(toolsFor("R1/R4"));

  const start = await app.place("Start P");
  await app.choose("Chosen ratio", "R2/R4");
  await expect.poll(tools).toEqual(toolsFor("R2/R4"));
  await app.result("interval").toMatch(/\[1\.41421/);
  expect(await app.place("Start P")).toEqual(start);
  await app.page.locator('[data-result="max R1/R2"]').click();
  await expect.poll(tools).toEqual(toolsFor("R1/R2"));
});

test("a notice covers neither the stage nor a panel, and goes with its case", async () => {
  const app = await open("browser", { size: [1024, 680] });
  await paste(app, "0,0 1,1 2,2");
  await app.sees(".notice.error", /./);
  const notice = await app.page.locator(".notice").boundingBox();
  expect(overlap(notice, await app.page.locator(".centre").boundingBox())).toBe(false);
  const panelEnd = () => app.field("Results").evaluate((one) => one.getBoundingClientRect().top + one.clientHeight);
  await expect.poll(panelEnd).toBeLessThanOrEqual(notice.y);

  // It is left long enough to be read, and then goes at the next edit.
  await app.page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + 5000;
  });
  await app.sees(".notice.error", /./);
  await app.choose("Preset", "3-4-5");
  await app.sees(".notice", /^$/);
});

test("the manual's search answers words and questions", async () => {
  const app = await open("browser", { asNew: true });
  await app.page.keyboard.press("F1");
  for (const [query, answer] of [
    ["dark mode", /^Using the app.*dark mode/],
    ["how do I vary a shape?", /^Varying/],
    ["keyboard shortcuts", /^Using the app/],
    ["workshet", /^Worksheets/],
    ["qqqq", /^$/],
  ]) {
    await app.field("Search the manual").fill(query);
    await app.sees(".manual nav a:first-child", answer);
  }
});

test("the first script holds neither Pixi nor the other screens", () => {
  const folder = join(ROOT, "dist/renderer");
  const [, name] = /<script[^>]* src="(.*?)"/.exec(readFileSync(join(folder, "index.html"), "utf8"));
  const script = readFileSync(join(folder, name), "utf8");
  expect(script).toContain("Exact values");
  for (const later of ["PixiJS", "Include obtuse shapes", "A preview of the figure", "Search the manual"])
    expect(script).not.toContain(later);
});

test("a moved vertex is not painted before its routes are there", async () => {
  const app = await open("browser", { asNew: true });
  const { page } = app;
  await page.waitForSelector("canvas[data-backend=canvas]");
  const [x, y] = await app.place("Vertex A");
  await page.mouse.move(x, y);
  await page.mouse.down();
  const frames = () => page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done), 400)));
  // No answer comes from here on.
  await page.route(/api\/analyse$/, () => null);
  await page.mouse.move(x + 20, y + 20);
  await frames();
  const paintings = await page.evaluateHandle(() => {
    const seen = [];
    addEventListener("painted", () => seen.push(1));
    return seen;
  });
  await page.mouse.move(x + 40, y + 30);
  await frames();
  expect(await paintings.jsonValue()).toEqual([]);
});
