import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { kindColour } from "../../shared/scene/layers/region-kinds.ts";
import { regionColour } from "../../shared/scene/primitives/palette.ts";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { between, QUICK } from "../support/cases.ts";
import { directMakespans } from "../support/polygons.ts";
import { libraryOf, ROOT, scratch, scratchLibrary, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

inEachHost((host) => {
  test("Undo brings back the fleet and the heat map that went with a vertex", async () => {
    const app = await open(host);
    await app.choose("Preset", "Pentagon");
    await app.field("Race 4 robots").check();
    await app.field("Race 2 robots").uncheck();
    await app.type("Heat map", "R1/R5");
    const before = await app.field("Heat map").inputValue();
    await app.page.mouse.dblclick(...(await app.place("Vertex B")));
    await app.sees(".track-name", /^1 robot\n4 robots$/);
    await app.click("Undo");
    await app.sees(".track-name", /^1 robot\n4 robots\n5 robots$/);
    await app.value("Heat map").toBe(before);
    await app.click("Redo");
    await app.sees(".track-name", /^1 robot\n4 robots$/);
  });

  test("the opening triangle becomes a pentagon that is raced, searched, saved, compared and exported", async () => {
    const app = await open(host);
    const { page, click, sees, field, place } = app;
    async function saveAs(name, command) {
      if (command !== "Save") await click("File");
      await click(command);
      await field("Name").fill(name);
      await click("Save");
      await sees(".document", name);
    }
    await saveAs("Three", "Save");
    await page.mouse.dblclick(...between(await place("Vertex C"), await place("Vertex A")));
    await sees(".panel h2", "Quadrilateral");
    await click("Add a vertex");
    await sees(".track-name", "1 robot\n2 robots\n5 robots");
    expect(await page.getByText("Constructions").count()).toBe(0);
    await field("Race 3 robots").check();
    await sees(".track-name", "2 robots\n3 robots\n5 robots");

    const [from, to] = [await place("Vertex B"), await place("Start P")];
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...between(from, to, 1.5), { steps: 4 });
    await sees(".tip", "It must stay convex: any farther, and the angle at B");
    await page.mouse.up();
    await click("Undo");

    await page.locator('.panel [aria-busy="false"] [data-result="max R1/R5"]').click();
    const worst = Number(await page.locator('[data-result="max R1/R5"]').textContent());
    await app.result("R1/R5").toBe(formatNumber(worst));
    await saveAs("Five", "Save As…");
    const { polygon, start } = trivisitJson(["sessions", "list", "--db", app.db]).find(({ name }) => name === "Five");
    const times = directMakespans(polygon, start);
    for (const [i, time] of times.entries()) await app.result(`R${i + 1}`).toBe(formatNumber(time));

    for (const name of ["Export", "TikZ"]) await click(name);
    expect(readFileSync(await app.saved(() => click("Save…")), "utf8")).toMatch(/\\coordinate \(E-4\)/);

    await click("Library");
    await sees(".card", "Pentagon");
    await field("Select page").check();
    await click("Compare");
    await app.choose("Scale", "As saved");
    await click("Columns");
    await page.locator('[name="R5"]').check();
    await sees(".comparison", new RegExp(`R5.*${formatNumber(times[4])}`));
    await expect.poll(() => page.title()).toMatch(/^Five vs Three/);
  });

  test("the Atlas charts a stored family of polygons, and opens one", async () => {
    const db = scratchLibrary();
    trivisitJson(["sweep", "--family", "rectangle", "--steps", "4", "--db", db]);
    const { page, click, choose, sees, result } = await open(host, { db });
    for (const name of ["Atlas", /^Rectangles/]) await click(name);
    await result("max R1/R4").toBe("4.24264");
    await choose("Ratio", "R1/R4");
    await page.locator('main[aria-busy="false"] .surface').press("ArrowRight");
    await sees(".tip", "Rectangle, 1 × 0.01");
    await page.keyboard.press("Enter");
    await sees(".track-name", /^1 robot\n4 robots$/);
  });

  test.skipIf(QUICK)("a long import shows its progress, and Cancel leaves the library as it was", async () => {
    const file = join(scratch(), "long.csv");
    writeFileSync(file, `angle_b,angle_c\n${"50,60\n".repeat(250_000)}`);
    const { page, click, sees, db } = await open(host, { file });
    await click("Import 250,000 sessions");
    await page.locator("progress[aria-label=Importing][value]").waitFor();
    await click("Cancel");
    await sees(".notice", "The import was cancelled");
    expect(trivisitJson(["sessions", "list", "--db", db])).toEqual([]);
  });
});

/** Opens the app with an octagon whose regions never come, for any fleet or for the `stalled` one of a race. */
async function waitingForOctagon({ stalled = "", ...options } = {}) {
  const stall = JSON.stringify(join(ROOT, "test/support/stall-octagons.cjs"));
  const app = await open("browser", { ...options, env: { NODE_OPTIONS: `--require ${stall}`, STALL_FLEET: stalled } });
  if (!stalled) await app.click("1 robot");
  await app.choose("Preset", "Octagon");
  await app.field("Regions").check();
  await app.sees(".waiting", "Working out the regions…");
  return app;
}

test("a fleet's regions do not wait for those of the next", async () => {
  const app = await waitingForOctagon({ stalled: "8" });
  await app.pixels(kindColour("fromVertex", THEMES.light)).toBeGreaterThan(2000);
});

test("a triangle's regions do not wait for those of the octagon before it", async () => {
  const app = await waitingForOctagon();
  await app.choose("Preset", "Equilateral");
  await app.pixels(regionColour("LDR", THEMES.light)).toBeGreaterThan(500);
  await app.sees(".waiting", /^$/);
});

test("a comparison's regions do not wait for those of an octagon in Explore", async () => {
  const app = await waitingForOctagon({ db: libraryOf("name,angle_b,angle_c\nOne,60,60\nTwo,70,50\n") });
  await app.click("Library");
  await app.sees(".card", "Two");
  await app.field("Select page").check();
  await app.click("Compare");
  await app.field("Regions").check();
  await app.pixels(regionColour("LDR", THEMES.light)).toBeGreaterThan(200);
});
