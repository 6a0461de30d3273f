import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch, trivisit } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";

const numberIn = ({ field }, label) => expect.poll(async () => Number(await field(label).inputValue()));

inEachHost((host) => {
  test("a letter gives a slider and a peak, which is saved with its formulas and exported", async () => {
    const app = await open(host);
    await app.choose("Start at", "Incenter");
    await app.type("Angle B", "u");
    await app.value("Value of u").toBe("60");
    await app.type("Angle C", "u");
    await app.sees(".findings li", /max R1\/R3 4\.000000at u = 60\n/);
    await app.click(/^Greatest max/);
    await app.result("R1/R3").toBe("4.0000");
    await app.field("Slide u").press("Shift+ArrowLeft");
    await numberIn(app, "Angle A").toBeGreaterThan(61);
    await app.click("Undo");
    await numberIn(app, "Angle A").toBeCloseTo(60, 4);

    for (const name of ["Export", "Its chart", "CSV"]) await app.click(name);
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(
      /^\ufeffu,R1\/R3,worst:R1\/R3\r\n(?:.+\r\n){101}$/,
    );
    await app.click("Save");
    await app.type("Name", "Family");
    await app.sees(".notice", "Saved");
    for (const name of ["File", "New", "Library", /^Open Family/]) await app.click(name);
    await app.value("Angle C").toBe("u");
    await numberIn(app, "Value of u").toBeCloseTo(60, 4);
  });

  test("a drag moves the slider or says why not, a gap gives its reason, and a preset drops the formulas with Undo", async () => {
    const app = await open(host);
    await app.page.evaluate(() => navigator.clipboard.writeText("0,0 1,0 1+cos(u),sin(u) cos(u),sin(u)"));
    await app.page.keyboard.press("ControlOrMeta+v");
    await app.value("C x").toBe("1+cos(u)");
    await app.type("Value of u", "90");
    await app.result("R4").toBe("0.5000");
    await app.drag("Vertex D", ([x, y]) => [x + 25, y]);
    await numberIn(app, "Value of u").toSatisfy((u) => u > 40 && u < 88);
    await app.value("D x").toBe("cos(u)");
    await app.type("B x", "v");
    await app.sees(".problem", "one parameter");
    await app.page.keyboard.press("Escape");
    await app.type("u to", "181");
    await app.type("Value of u", "180");
    await app.sees(".waiting", /Repeated vertex|straight angle/);
    await app.sees('[aria-label="Results"]', /There is no case at this value of u\.$/);
    expect(await app.page.locator("[data-result]").count()).toBe(0);
    await app.value("Start x").toBe("–");
    await app.value("B x").toBe("1");
    await app.choose("Preset", "Square");
    await app.sees(".notice", "no longer depends on u");
    await app.click("Undo");
    await app.value("C y").toBe("sin(u)");
  });

  test("a letter that moves gets a range of its own, π in an end means radians, and a question hides the chart", async () => {
    const app = await open(host);
    await app.type("Angle B", "u");
    await app.value("Value of u").toBe("60");
    await app.click("Vertices");
    const height = Number(await app.field("A y").inputValue());
    await app.type("A y", "u");
    await numberIn(app, "Value of u").toBeCloseTo(height, 3);
    await numberIn(app, "u to").toBeLessThan(2);

    await app.type("A y", "2+sin(u)");
    await app.type("u from", "0");
    await app.type("u to", "6.28");
    await app.sees(".problem", "Write 6.28° or 6.28 rad");
    await app.type("u to", "2pi");
    await app.sees(".ends", "rad");
    await app.type("Value of u", "pi/2");
    await app.value("Value of u").toBe("1.5708");
    await app.sees(".findings li", /at u = (1\.5708|4\.71239)/);

    await app.click("Question");
    await app.sees(".findings", /^$/);
    expect([await app.page.locator(".curve").count(), await app.field("Slide u").count()]).toEqual([0, 1]);
  });

  test("the start runs along an altitude, and one compared case morphs into another", async () => {
    const app = await open(host);
    await app.page.keyboard.press("c");
    await app.page.getByText("Vary", { exact: true }).click();
    await app.choose("Move the start along", "Altitude from A");
    await app.click("Play t");
    await numberIn(app, "Value of t").toBe(1);
    await numberIn(app, "Start x").toBeCloseTo(0.366025, 5);
    await app.sees(".findings", /→.*Found by search/s);
    for (const name of ["Compare", "Add a case", "Add Equilateral"]) await app.click(name);
    await app.page.keyboard.press("Escape");
    await app.choose("Morph the chosen case into", "(b) Equilateral");
    await app.click("Discard changes");
    await app.type("Value of t", "1");
    await app.result("R1/R3").toBe("4.0000");
  });
});

test("an octagon's curve shows its progress and can be stopped, while the slider goes on working", async () => {
  const app = await open("browser");
  await app.choose("Preset", "Octagon");
  await app.type("B x", "u");
  await app.click("Plot");
  for (const quantity of ["worst:R1/R2", "worst:R2/R3", "worst:R3/R4"])
    await app.page.locator(`[name="${quantity}"]`).check();
  await app.page.keyboard.press("Escape");
  const before = await app.page.locator('[data-result="R1"]').textContent();
  await app.field("Slide u").press("Home");
  await app.result("R1").not.toBe(before);
  await app.click("Stop tracing the curve");
  await app.button("Trace the curve again").waitFor();
});

test("the parameter's film has a frame for each step, and a page keeps its slider and its worst start", async () => {
  const app = await open("browser");
  await app.type("Angle B", "u");
  for (const name of ["Export", "GIF"]) await app.click(name);
  await app.field("Width").fill("300");
  await app.field("Height").fill("200");
  const gif = readFileSync(await app.saved(() => app.click("Save…")));
  expect(gif.toString("latin1").split("\x00\x21\xf9\x04").length).toBeGreaterThan(140);

  const file = join(scratch(), "page.html");
  trivisit([
    "vary",
    "--angles",
    "u,u",
    "--start",
    "worst:R1/R2",
    "--over",
    "u=45,80",
    "--of",
    "R1/R2",
    "--output",
    file,
  ]);
  const page = await app.page.context().newPage();
  await page.goto(pathToFileURL(file).href);
  const reader = controlsOf(page);
  await reader.click(/^Least/);
  await reader.result("R2").toBe((Math.sqrt(3) / 4).toFixed(4));
});

test("an example says how its race ends, the chart's cursor spares the numbers, and nothing covers its slide", async () => {
  const app = await open("browser");
  const { page } = app;
  await page.getByText("Vary", { exact: true }).click();
  await app.choose("Open an example", "Isosceles triangles");
  await app.sees(".findings", "Found by search");
  await app.type("Value of u", "60");
  await app.sees(".caption", /^Three robots are 4 times as fast as one\. No triangle does better\. $/);

  const gaps = () =>
    page.locator(".chart-cursor").evaluate(({ style }) => style.background.split("transparent").length - 1);
  for (const [u, meetsNumber] of [
    ["158", true],
    ["125", false],
  ]) {
    await app.type("Value of u", u);
    await expect.poll(async () => (await gaps()) > 0).toBe(meetsNumber);
  }

  // An untitled slide with notes has neither a title nor a sentence above its panels.
  for (const name of ["File", "New", "Discard changes"]) await app.click(name);
  await app.type("Angle B", "u");
  for (const [notes, top] of [
    ["", ".caption > b"],
    ["A note", ".canvas"],
  ]) {
    await app.field("Notes on this case").fill(notes);
    await app.click("Present");
    await expect
      .poll(async () => {
        const leave = await page.locator(".leave").boundingBox();
        const { x, y } = await page.locator(top).first().boundingBox();
        return x >= leave.x + leave.width || y >= leave.y + leave.height - 0.5;
      })
      .toBe(true);
    await app.click("Stop presenting (Esc)");
  }
});
