import { expect, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { mix, SHADING } from "../../shared/scene/primitives/palette.ts";
import { standard } from "../support/cases.ts";
import { direct } from "../support/direct.ts";
import { inEachHost, open } from "../support/screen.ts";

const { R1, R2, R3 } = direct(standard([75, 60, 45]), [0.42, 0.3]);
const SHADED = mix("#ffffff", SHADING.colour, SHADING.alpha);

inEachHost((host) => {
  test("the heat map takes a usual quantity, a formula or an inequality, whose shading follows a drag", async () => {
    const app = await open(host);
    const { page } = app;
    await app.click("Usual quantities");
    await app.click("R1/R2");
    await app.value("Heat map").toBe("R1/R2");
    await app.type("Heat map", "R1/height");
    await app.sees(".formula-box .problem", /"height" is not a known name.*perimeter/);
    await app.field("Heat map").press("Escape");
    await app.value("Heat map").toBe("R1/R2");

    await app.type("Heat map", "a≤1.3c");
    await app.value("Heat map").toBe("a <= 1.3c");
    await app.pixels(SHADED).toBeGreaterThan(5000);
    // Raising A makes AB longer, until the inequality holds. The button is still down.
    const [x, y] = await app.place("Vertex A");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 30, y - 30, { steps: 5 });
    await app.pixels(SHADED).toBeLessThan(500);
    await page.mouse.up();
  });

  test("a question and Compare's columns take formulas", async () => {
    const app = await open(host);
    for (const name of ["Question", "A value"]) await app.click(name);
    await app.type("Quantity", "(r1 - r2)/r3 + 0 max R1/R2");
    await app.type("Your answer", "1");
    await app.click(/^Reveal/);
    await app.result("truth").toContain(formatNumber((R1 - R2) / R3));
    await app.click("Question");

    await app.click("Add to the comparison");
    await app.click("Compare");
    await app.click("Columns");
    await app.type("Add a formula", "r1*r2 + 0 best:R2");
    await app.sees("table", formatNumber(R1 * R2).slice(0, -1));
    await app.field("R1·R2 + 0 best:R2").uncheck();
    await expect.poll(() => app.page.locator("table .formula").count()).toBe(0);
    await app.field("R1·R2 + 0 best:R2").check();
  });
});
