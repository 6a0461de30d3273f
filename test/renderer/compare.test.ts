import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { fileOf, libraryOf, scratchLibrary } from "../support/processes.ts";
import { controlsOf, inEachHost, open } from "../support/screen.ts";
import { query } from "../support/service.ts";

const namesIn = ({ page }) =>
  expect.poll(() => page.locator(".case-list input").evaluateAll((all) => all.map(({ value }) => value)));
const exported = async (app, format) => {
  for (const name of ["Export", format]) await app.click(name);
  return app.saved(() => app.click("Save…"));
};

async function withPresets(host, ...titles) {
  const app = await open(host);
  for (const name of ["Compare", "Add a case"]) await app.click(name);
  for (const title of titles) await app.page.locator(".popover").getByLabel(`Add ${title}`).click();
  await app.page.keyboard.press("Escape");
  return app;
}

inEachHost((host) => {
  test("the three worst of 500 triangles are overlaid from their worst starts, nudged and exported, with nothing saved", async () => {
    const rows = Array.from({ length: 500 }, (_, i) => `T${i},${46 + ((i * 37) % 500) / 25},45.5`);
    const app = await open(host, { file: fileOf(`name,angle_b,angle_c\n${rows.join("\n")}\n`) });
    for (const name of ["Import 500 sessions", "Table"]) await app.click(name);
    await app.page.locator('[data-sort="worst:R1/R2"]').click();
    // 2 − cos 2A is greatest where B is least: for i = 0, 473 and 446.
    await app.sees(".session-table .name", /^Open T0\nOpen T473\nOpen T446\n/);
    const cells = app.page.locator('[data-quantity="R1"]');
    await cells.nth(0).click();
    await cells.nth(2).click({ modifiers: ["Shift"] });
    await app.click("Compare");
    await app.choose("Move every start to", "The worst for R1/R2");
    for (const name of ["Overlay", "Columns"]) await app.click(name);
    await app.page.locator('[name="R1/R2"]').check();
    await app.page.keyboard.press("Escape");
    await app.result("0 R1/R2").toBe((2 - Math.cos((2 * 88.5 * Math.PI) / 180)).toFixed(4));

    await app.drag("Vertex A of \\(a\\)", ([x, y]) => [x, y - 40]);
    const table = readFileSync(await exported(app, "LaTeX table"), "utf8");
    const [x, y] = JSON.parse(/^% Trivisit recipe: (.*)/m.exec(table)[1]).subject.content.cases[0].triangle[0];
    const nudged = 2 - Math.cos(2 * (Math.atan2(x, y) + Math.atan2(1 - x, y)));
    expect(nudged).toBeLessThan(2.99);
    expect(table).toContain(`$${nudged.toFixed(4)}$`);
    await app.result("0 R1/R2").toBe(nudged.toFixed(4));
    expect(readFileSync(await exported(app, "TikZ"), "utf8")).toMatch(/\(a\) T0.*\(c\) T446/s);
    expect(query(app.db, "SELECT count(*) FROM comparisons")).toEqual([[0]]);
  });

  test("cases are pinned, duplicated, renamed, reordered and removed, and Undo goes back through it all", async () => {
    const app = await open(host);
    await app.page.keyboard.press("c");
    await app.choose("Preset", "Square");
    for (const name of ["Add to the comparison", "Show", "Duplicate (a)"]) await app.click(name);
    await app.type("Name of (b)", "Twin");
    await app.field("(c) Square").check();
    await app.button("Move (c)").press("ArrowUp");
    await namesIn(app).toEqual(["Scalene", "Square", "Twin"]);
    await app.button("Move (a)").dragTo(app.button("Move (c)"));
    await namesIn(app).toEqual(["Square", "Twin", "Scalene"]);
    await app.button("Remove (b)").dblclick();
    await namesIn(app).toEqual(["Square", "Scalene"]);
    expect(await app.field("(a) Square").isChecked()).toBe(true);
    for (let i = 0; i < 5; i++) await app.click("Undo");
    await namesIn(app).toEqual(["Scalene", "Scalene (copy)", "Square"]);
    await app.click("Redo");
    await namesIn(app).toEqual(["Scalene", "Twin", "Square"]);
  });

  test("a case goes to Explore and its change comes back, and a polygon's worst start is found", async () => {
    const app = await withPresets(host, "Equilateral", "Square");
    await app.click("Open (a) in Explore");
    await app.type("Angle A", "90");
    await app.click("Update (a)");
    await app.sees(".comparison tbody tr", /^\(a\) 90°, .*\n\(b\) Square/);
    await app.result("0 worst:R1/R3").not.toBe("4.0000");
    await app.choose("Move every start to", "The worst for R1/R3");
    await app.result("1 worst:R1/R3").toBe("3.4142");
    await app.result("1 R1/R3").toBe("3.4142");
    await app.page.locator(".comparison tbody tr").last().hover();
    await expect.poll(() => app.page.locator('[data-lit="true"]').count()).toBe(3);
  });

  test("pasted rows and vertices join it, and its notes and whole view come back from the library", async () => {
    const app = await open(host);
    await app.click("Compare");
    for (const text of ["(0,3), (0,0), (4,0)", "name\tangle_b\tangle_c\nOne\t60\t60\nTwo\t30\t60\n"]) {
      await app.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await app.page.keyboard.press("ControlOrMeta+v");
    }
    for (const name of ["Add 2 cases", "Overlay", "3 robots"]) await app.click(name);
    await app.choose("Line them up", "on edge BC");
    await app.field("Notes").fill("Three of them");
    await app.click("Save");
    await app.type("Name", "Kept");
    await app.sees(".notice", "Saved");
    await app.quit();

    const again = await open(host, { db: app.db });
    for (const name of ["Library", "Comparisons", /^Open Kept /]) await again.click(name);
    await namesIn(again).toEqual(["53.13°, 90°, 36.87°", "One", "Two"]);
    await again.value("Notes").toBe("Three of them");
    await again.sees(
      '.toolbar [aria-pressed="true"], [aria-label="Line them up"] :checked',
      "Overlay\non edge BC\n1\n3\nBoth",
    );
    expect(query(app.db, "SELECT count(*) FROM sessions")).toEqual([[0]]);
  });

  test("the library's chart opens a dot and selects a box, which is tagged with Undo", async () => {
    const app = await open(host, { db: libraryOf("name,angle_b,angle_c\nEven,60,60\nRight,45,45\nFlat,10,10\n") });
    for (const name of ["Library", "Chart"]) await app.click(name);
    await app.page.locator('[aria-busy="false"] + .canvas canvas').waitFor();
    const { x, y, width, height } = await app.page.locator(".surface").boundingBox();
    const { mouse } = app.page;
    await mouse.move(x + 60, y + 36);
    await mouse.down();
    await mouse.move(x + width / 2, y + height - 50, { steps: 4 });
    await mouse.up();
    await app.sees(".foot", "2 selected");
    await app.click("Tag or untag");
    await app.type("Tag to add or remove", "acute");
    const tagged = () => expect.poll(() => query(app.db, "SELECT count(*) FROM session_tags").flat());
    await tagged().toEqual([2]);
    await app.click("Undo");
    await tagged().toEqual([0]);
    // The equilateral has the least largest angle and the greatest ratio.
    await app.page.locator('[aria-busy="false"] + .canvas canvas').waitFor();
    await expect
      .poll(async () => {
        await mouse.move(x + 88, y + 62, { steps: 2 });
        return (await app.page.locator(".tip").allTextContents()).join();
      })
      .toMatch(/Even.*4\.0000/);
    await mouse.click(x + 88, y + 62);
    await app.sees(".document", "Even");
  });

  test("the table fills in polygons' worst ratios, filters by a range, and selects all that match", async () => {
    const rows = Array.from({ length: 70 }, (_, i) => `R${i},"0,0 ${1 + i},0 ${1 + i},1 0,1"`);
    const app = await open(host, { db: libraryOf(`name,vertices\n${rows.join("\n")}\nEven,"0,0 2,0 1,1.7"\n`) });
    for (const name of ["Library", "Table"]) await app.click(name);
    await app.sees('[data-quantity="worst:R1/R2"]', /^(?:\d\.\d{4}\n?){60}$/);
    await app.click("Filter by Largest angle");
    await app.type("At least", "π/2");
    await app.page.keyboard.press("Escape");
    await app.sees(".foot", "of 70 sessions");
    for (const name of ["Select all", "Delete", "Remove the filter on Largest angle"]) await app.click(name);
    await app.sees(".session-table .name", /^Open Even$/);
  });
});

test("24 cases leave no lane or column cut off in the smallest window", async () => {
  const app = await withPresets("browser", ...Array(12).fill(["Scalene", "Square"]).flat());
  await app.page.setViewportSize({ width: 1024, height: 680 });
  await app.result("23 worst:R1/R3").toBe("3.4142");
  const overflow = await app.page.evaluate(() => {
    const [table, timeline, lanes] = [".compare-table", ".timeline", ".track-list"].map((one) =>
      document.querySelector(one),
    );
    return [table.scrollWidth - table.clientWidth, Math.max(0, lanes.offsetHeight - timeline.offsetHeight)];
  });
  expect(overflow).toEqual([0, 0]);
});

test("a released comparison opens as it was, and its page works by itself", async () => {
  const db = scratchLibrary();
  copyFileSync("test/fixtures/library-2.db", db);
  const app = await open("browser", { db });
  for (const name of ["Library", "Comparisons", /^Open Pair /]) await app.click(name);
  await app.sees('[aria-label="Scale"] :checked', "Same inradius");
  const page = await app.page.context().newPage();
  await page.goto(pathToFileURL(await exported(app, "Web page")).href);
  const reader = controlsOf(page);
  await reader.result("0 R2").toBe("1.4142");
  await reader.drag("Start P of \\(a\\)", ([x, y]) => [x + 25, y]);
  await reader.result("0 R2").not.toBe("1.4142");
});
