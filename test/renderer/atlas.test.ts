import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scaleColour } from "../../shared/scene/primitives/palette.ts";
import { incenterRatio, radians } from "../support/cases.ts";
import { scratchLibrary, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";
import { query } from "../support/service.ts";

inEachHost((host) => {
  test("one click maps every shape; the map can be pointed at, opened, exported and found again", async () => {
    const app = await open(host);
    await app.click("Atlas");
    await app.pixels(scaleColour(0.5)).toBeGreaterThan(1000);
    await app.click("Sweep 3,721 shapes");
    await app.sees(".sweeps", "3,721 shapes, to 1e-6");
    await app.sees('[aria-label="Against the formulas"]', "3,721 shapes");
    await app.result("difference R1/R3").toMatch(/e−1[2-6]$/);
    for (const [name, value] of Object.entries({
      "min R1/R3": incenterRatio([89.995, 89.995, 0.01]).toFixed(5),
      "max R1/R3": "4.00000",
      "min R2/R3": "1.41421",
      "min R1/R2": "2.50000",
    }))
      await app.result(name).toBe(value);
    await app.pixels(scaleColour(0.5)).toBeGreaterThan(1000);
    await app.click("Rename the sweep");
    await app.type("Name", "Mine");
    await app.sees(".sweep", "Mine");

    await app.click("Export");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toMatch(
      /<svg.*data:image\/png.*equilateral/s,
    );
    await app.click("Export");
    await app.click("CSV");
    expect(
      readFileSync(await app.saved(() => app.click("Save…")), "utf8")
        .trim()
        .split("\r\n"),
    ).toHaveLength(3722);
    await app.quit();

    const { page, click, result, db } = await open(host, { db: app.db });
    await click("Atlas");
    await click(/^Mine/);
    const { x, y, width, height } = await page.locator(".surface").boundingBox();
    let nudge = 0;
    await expect
      .poll(() =>
        page.mouse.move(x + 0.3 * width, y + 0.5 * height + (nudge++ % 2)).then(() => page.locator(".tip").count()),
      )
      .toBe(1);
    await page.waitForTimeout(300);
    const value = Number(/= ([\d.]+)/.exec(await page.locator(".tip").textContent())[1]);
    await page.mouse.down();
    await page.mouse.up();
    await result("R1/R3").toBe(value.toFixed(4));
    expect(query(db, "SELECT count(*) FROM sweeps")).toEqual([[1]]);
  });

  test("a long sweep leaves the app usable, and can be paused, resumed and cancelled", async () => {
    const app = await open(host);
    await app.click("Atlas");
    await app.click("New sweep…");
    await app.field("Steps").fill("2000");
    await app.sees(".problem", "from 1 to 1000");
    await app.field("Include obtuse shapes").check();
    await app.type("Steps", "1000");
    await app.sees(".sweep", /of 1,002,001, .* left/);
    await app.click("Explore");
    await app.choose("Preset", "3-4-5");
    await app.result("max R1/R2").toContain("3.0000000");
    await app.click("Atlas");
    await app.click("Pause");
    await app.sees(".sweep", "paused");
    const done = () => query(app.db, "SELECT done FROM sweeps")[0][0];
    const paused = done();
    await app.click("Resume");
    await expect.poll(done).toBeGreaterThan(paused);
    await app.click("Cancel the sweep");
    await app.button("Sweep 3,721 shapes").waitFor();
    await app.click("Undo");
    await app.sees(".sweep", "paused");
  });

  test("a stored family of triangles is a chart", async () => {
    const db = scratchLibrary();
    trivisitJson(["sweep", "--family", "isosceles", "--obtuse", "--db", db]);
    const app = await open(host, { db });
    for (const name of ["Atlas", /^Isosceles/]) await app.click(name);
    await app.sees('[aria-label="Obtuse triangles"]', `1 to ${(1 / Math.sin(radians(93 / 2))).toFixed(3)}1 to √2`);
    await expect
      .poll(() =>
        app.page
          .locator(".surface")
          .press("ArrowRight")
          .then(() => app.page.locator(".tip").count()),
      )
      .toBe(1);
    await app.page.keyboard.press("Enter");
    await expect
      .poll(async () => (await app.field("Angle A").inputValue()) === (await app.field("Angle B").inputValue()))
      .toBe(true);
  });
});
