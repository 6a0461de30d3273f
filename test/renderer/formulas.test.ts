import { expect, test } from "vitest";
import { formatNumber } from "../../shared/notation/format.ts";
import { mix, SHADING } from "../../shared/scene/primitives/palette.ts";
import { standard } from "../support/cases.ts";
import { direct } from "../support/direct.ts";
import { libraryOf } from "../support/processes.ts";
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

test("whatever needs a vertex that goes is named as it is removed, and Undo brings it back", async () => {
  const app = await open("browser");
  const hears = (text) => app.sees("[aria-label=Messages]", text);
  await app.choose("Preset", "Square");
  await app.type("Heat map", "PD <= R1");
  await app.click("Remove vertex D");
  await hears("Removed the heat map PD <= R1,");
  await app.click("Undo");
  await app.value("Heat map").toBe("PD <= R1");

  const paste = async (text) => {
    await app.page.evaluate(
      (pasted) => navigator.clipboard.writeText(pasted).then(() => document.activeElement.blur()),
      text,
    );
    await app.page.keyboard.press("ControlOrMeta+v");
  };
  await paste("(0,u) (0,0) (1,0) (1,1)");
  await app.click("Plot");
  for (const formula of ["PD*2", "PA*2"]) await app.type("Add a formula", formula);
  await app.page.keyboard.press("Escape");
  await paste("(0,u) (0,0) (1,0)");
  await hears("Removed the heat map PD <= R1 and the curve PD*2,");
  await app.click("Plot");
  await expect.poll(() => app.field("PA·2").isChecked()).toBe(true);
  await app.page.keyboard.press("Escape");

  for (const name of ["Undo", "Add to the comparison", "Compare"]) await app.click(name);
  await app.type("Heat map", "R4");
  await paste("(0,1) (0,0) (1,0)");
  await hears("Removed the comparison's heat map R4,");
});

test("the Library's columns and axes take formulas", async () => {
  const app = await open("browser", { db: libraryOf('name,vertices,px,py\nRight,"0,3 0,0 4,0",1,1\n') });
  for (const name of ["Library", "Table", "Columns"]) await app.click(name);
  await app.type("Add a formula", "LDR*0 + perimeter/r3");
  await app.sees('[data-quantity="LDR*0 + perimeter/R3"]', /^12/);
  await app.page.keyboard.press("Escape");
  await app.click("Chart");
  await app.type("Plot", "pa^2");
  await app.page.reload();
  await app.click("Library");
  await app.value("Plot").toBe("PA^2");
});
