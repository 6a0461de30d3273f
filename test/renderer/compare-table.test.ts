// What leaves Compare is what it shows.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

async function exported(app, format) {
  for (const name of ["Export", format]) await app.click(name);
  return app.saved(() => app.click("Save…"));
}

const cellsOn = ({ page }) =>
  page
    .locator(".comparison tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map(({ textContent }) => textContent.trim())));

async function withPresets(host, ...titles) {
  const app = await open(host);
  for (const name of ["Question", "Go to vertex B", "Go to vertex A", "Add to the comparison"]) await app.click(name);
  for (const name of ["Compare", "Add a case"]) await app.click(name);
  for (const title of titles) await app.page.locator(".popover").getByLabel(`Add ${title}`).click();
  await app.page.keyboard.press("Escape");
  await app.choose("Scale", "Same area");
  return app;
}

inEachHost((host) => {
  test("the CSV and the LaTeX table hold every column and number of the screen's table", async () => {
    const app = await withPresets(host, "Square", "Equilateral");
    await app.field("(b) Square").check();
    await app.result("1 worst:R1/R3").toBe("3.4142");
    await app.sees(".comparison caption", "scaled to the same area");
    const [headings, ...rows] = await cellsOn(app);
    const titles = ["R1", "R2", "R3", "R1/R3", "max R1/R3", "Loss"];
    expect(headings.length).toBe(2 + 2 * titles.length);

    const path = await exported(app, "CSV");
    const { data } = Papa.parse(readFileSync(path, "utf8").trim(), { header: true });
    expect(data.map((row) => [row.baseline, row.scale, row["Best order"]])).toEqual(
      rows.map((row, i) => [String(i === 1), "area", row.at(-1)]),
    );
    for (const row of data) expect(row["Best order"]).toMatch(/^[A-D]{2}( [A-D]{2}){2,3}$/);
    const columns = titles.flatMap((title) => [title, `Δ ${title}`]);
    for (const [i, row] of rows.entries())
      for (const [k, column] of columns.entries()) {
        const [shown, written] = [row[k + 1].replace("−", "-").replace("same", "0"), data[i][column]];
        if (/\d/.test(shown)) expect(Number(written)).toBeCloseTo(Number(shown), shown.split(".")[1]?.length ?? 9);
        else expect(written).toBe("");
      }
    expect(trivisitJson(["solve", "--file", path]).length).toBe(3);

    const tex = readFileSync(await exported(app, "LaTeX table"), "utf8");
    for (const text of [...rows.flatMap((row) => row.slice(1)), "Best order", "same area"])
      if (text !== "–") expect(tex).toContain(text.replace("−", "-"));
  });

  test("the table stays at the comparison's scale during a nudge and a drag", async () => {
    const app = await withPresets(host, "Equilateral");
    await app.click("Columns");
    await app.page.locator('[name="area"]').check();
    await app.page.keyboard.press("Escape");
    const time = () => app.page.locator('[data-result="0 R1"]').textContent();
    const first = await time();
    await app.field("Name of (a)").focus();
    await app.button(/^Vertex A of \(a\)/).press("Shift+ArrowUp");
    await app.result("0 R1").not.toBe(first);
    await app.result("0 area").toBe("1.0000");
    const [second, [x, y]] = [await time(), await app.place("Vertex A of \\(a\\)")];
    await app.page.mouse.move(x, y);
    await app.page.mouse.down();
    await app.page.mouse.move(x, y + 30, { steps: 3 });
    await app.result("0 R1").not.toBe(second);
    await app.result("0 area").toBe("1.0000");
  });
});

test("an octagon's table fits the smallest window, with its rules too", async () => {
  const app = await open("browser", { size: [1024, 680] });
  await app.choose("Preset", "Octagon");
  await app.click("Add to the comparison");
  await app.choose("Start at", "Centroid");
  for (const name of ["Add to the comparison", /^Compare/]) await app.click(name);
  await app.result("1 worst:R1/R8").toBe("5.6746");
  const excess = () => app.page.locator(".compare-table").evaluate((one) => one.scrollWidth - one.clientWidth);
  expect(await excess()).toBe(0);
  await app.click("Explore");
  await app.page.getByText("Rules", { exact: true }).click();
  await app.field("Return to the start").check();
  for (const name of ["Add to the comparison", /^Compare/]) await app.click(name);
  await app.result("2 worst:R1/R8").toMatch(/\d/);
  expect(await excess()).toBe(0);
});
