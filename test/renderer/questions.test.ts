import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { standard } from "../support/cases.ts";
import { direct } from "../support/direct.ts";
import { inEachHost, open } from "../support/screen.ts";

const { R1, R2 } = direct(standard([75, 60, 45]), [0.42, 0.3]);

inEachHost((host) => {
  test("an author asks for a value, which nothing shows until it is predicted, or revealed on a slide", async () => {
    const app = await open(host);
    const { page } = app;
    for (const name of ["Question", "A value"]) await app.click(name);
    await app.type("Quantity", "R2");
    await page.getByText("Write the question").click();
    await app.field("Hint").fill("Who takes <two>?");
    await app.field("Why").fill("One robot bounces.");
    await page.getByText("Write the question").click();
    await app.type("Your answer", String(R1));
    await app.sees("[data-verdict]", "Not yet. Who takes <two>?");
    expect(await page.content()).not.toContain(formatNumber(R2));
    await app.click("Export");
    await app.click(/^SVG/);
    const svg = readFileSync(await app.saved(() => app.click("Save…")), "utf8");
    for (const secret of [formatNumber(R2), "robots<", "bounces."]) expect(svg).not.toContain(secret);
    async function exportedRow() {
      for (const name of ["Export", /^CSV/]) await app.click(name);
      const text = readFileSync(await app.saved(() => app.click("Save…")), "utf8");
      return Papa.parse(text, { header: true, dynamicTyping: true }).data[0];
    }
    expect(await exportedRow()).toMatchObject({
      px: 0.42,
      R2: null,
      "R1/R2": null,
      order: null,
      LRD: null,
      notes: null,
    });

    await app.type("Your answer", R2.toFixed(3));
    await app.sees(".loss", new RegExp(`You have it.*${formatNumber(R2)}.*One robot bounces`));
    expect((await exportedRow()).R2).toBeCloseTo(R2, 6);

    const notes = "Think of the two edges that meet at a corner. ".repeat(40);
    await app.field("Notes on this case").fill(notes);
    for (const name of ["Add to the comparison", "Compare", "Present"]) await app.click(name);
    await app.sees(".slide-question", /^Predict the least time in which 2 robots can touch every edge.→ reveals/);
    const hiddenHeight = (element) => element.scrollHeight - element.clientHeight;
    expect(await page.locator(".slide-notes").evaluate(hiddenHeight)).toBeLessThan(2);
    await page.keyboard.press("ArrowRight");
    await app.sees(".slide-question", `is ${formatNumber(R2)}. One robot bounces.`);
    await page.keyboard.press("ArrowRight");
    await app.sees(".slide-title", "2 of 2");
  });

  test("a question for a start hides the heat map and the named starts, and then shows where it is", async () => {
    const app = await open(host);
    await app.choose("Preset", "Equilateral");
    await app.choose("Start at", "Incenter");
    for (const name of ["Question", "A start"]) await app.click(name);
    await app.choose("Which start", "Worst for R1/R3");
    await app.result("own").toMatch(/^[12]\./);
    for (const name of ["Start at", "Heat map"]) expect(await app.field(name).count()).toBe(0);
    await app.button(/^Start P/).press("ArrowLeft");
    await app.click("Reveal");
    await app.result("truth").toMatch(/is 4.0000. Yours is \d\d.*% less/);
    await app.click("Put P there");
    await app.result("truth").toMatch(/is 4.0000.$/);
    await app.click("Question");
    await app.result("R3").toBe(formatNumber(Math.sqrt(3) / 6));
    await app.click("Question");
    await app.result("own").toBe("4.0000");
  });

  test("Compare marks a prediction in its case's own units and a start, and Clear puts a question away", async () => {
    const app = await open(host);
    for (const name of ["Question", "A value"]) await app.click(name);
    await app.type("Quantity", "R2");
    await app.type("Your answer", String(1.5 * R2));
    for (const name of ["Add to the comparison", "A start"]) await app.click(name);
    await app.choose("Preset", "Equilateral");
    await app.choose("Which start", "Worst for R1/R3");
    await app.button(/^Start P/).press("ArrowLeft");
    await app.page.locator("[aria-busy=true]").waitFor({ state: "detached" });
    const ratio = Number(await app.page.locator("[data-result=own]").textContent());
    for (const name of ["Add to the comparison", "Compare"]) await app.click(name);
    await app.choose("Scale", "Same area");
    const lossOf = (row) =>
      expect.poll(async () => Number.parseFloat(await app.page.locator(`[data-result="${row} loss"]`).textContent()));
    await lossOf(0).toBeCloseTo(50, 1);
    await lossOf(1).toBeCloseTo(100 * (1 - ratio / 4), 1);
    await app.click("Clear the own view of (a)");
    await expect.poll(() => app.button("Clear the own view of (a)").count()).toBe(0);
  });

  test("a question says so when other rules or fewer edges leave it without an answer", async () => {
    const app = await open(host);
    for (const name of ["Question", "A start"]) await app.click(name);
    await app.page.locator("summary", { hasText: "Rules" }).click();
    await app.field("AB").uncheck();
    await app.sees(".loss", /there is no worst start. Change the rules/);
    expect(await app.button("Reveal").count()).toBe(0);
    await app.field("AB").check();
    await app.click("Reveal");
    await app.result("truth").toMatch(/greatest/);

    await app.choose("Preset", "Square");
    await app.click("A value");
    await app.type("Quantity", "R4");
    await app.choose("Preset", "Equilateral");
    await app.sees("[aria-label=Messages]", "Removed the question for R4");
    await app.click("Undo");
    await app.value("Quantity").toBe("R4");
  });
});
