import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchLibrary, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

inEachHost((host) => {
  test("a new user finds the trapezoid, opens it with its two fleets racing, and exports it to TikZ", async () => {
    const app = await open(host);
    for (const name of ["Atlas", "New search…"]) await app.click(name);
    await app.field("Largest angle").fill("80");
    await app.sees(".problem", "No quadrilateral");
    await app.field("Largest angle").fill("");
    await app.choose("Ratio", "R2/R3");
    await app.choose("Find", "Greatest");
    await app.click("Search");
    await expect
      .poll(() => app.page.locator(".extreme").textContent(), { timeout: 90_000 })
      .toMatch(/^2\.59999≈ 13\/5\d+ of 12 runs/);
    await app.sees(".entry-summary", "The supremum is at least 2.59999.");
    for (const name of ["Export", "LaTeX table"]) await app.click(name);
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toContain("\\approx 13/5");

    await app.click("Open in Explore");
    await app.result("R2/R3").toBe("2.6000");
    expect(await app.page.locator(".track-name").allTextContents()).toEqual(["2 robots", "3 robots"]);
    for (const name of ["Export", "TikZ"]) await app.click(name);
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(/coordinate \(D-2\)/);
  });

  test("an extreme triangle opens with its two fleets racing, and the third is a click away", async () => {
    const db = scratchLibrary();
    trivisitJson(["extremes", "--edges", "3", "--ratio", "R1/R3", "--goal", "max", "--db", db]);
    const app = await open(host, { db });
    for (const name of ["Atlas", /^Triangles/, "Open in Explore"]) await app.click(name);
    await app.result("R1/R3").toBe("4.0000");
    await app.sees(".track-name", /^1 robot\n3 robots$/);
    await app.click("All three");
    await app.sees(".track-name", /^1 robot\n2 robots\n3 robots$/);
  });

  test("a shape is made worse step by step, and that is one step of Undo", async () => {
    const app = await open(host);
    await app.click("Make the shape worse for R1/R3");
    await app.button("Stop changing the shape").waitFor();
    await app.button("Make the shape worse for R1/R3").waitFor();
    await app.result("R1/R3").toBe("4.0000");
    await app.click("Undo");
    await app.value("Angle A").toBe("75");
    expect(await app.button("Undo").isDisabled()).toBe(true);

    await app.click("Make the shape better for R1/R3");
    await app.value("Angle A").not.toBe("75");
    await app.click("Stop changing the shape");
    const stopped = await app.field("Angle A").inputValue();
    await app.result("max R1/R3").toMatch(/^3\./);
    await app.page.waitForTimeout(300);
    expect(Math.abs((await app.field("Angle A").inputValue()) - stopped)).toBeLessThan(1e-9);
  });
});

test("cancelling Longer keeps the finished search", async () => {
  const db = scratchLibrary();
  trivisitJson(["extremes", "--edges", "4", "--ratio", "R1/R4", "--goal", "max", "--db", db]);
  const stored = () => trivisitJson(["searches", "list", "--db", db]);
  const before = stored();
  const app = await open("browser", { db });
  for (const name of ["Atlas", /^Quadrilaterals/, "Longer", "Cancel the search"]) await app.click(name);
  await app.button("Longer").waitFor();
  expect(stored()).toEqual(before);
});
