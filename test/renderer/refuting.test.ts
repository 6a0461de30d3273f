import { expect, test } from "vitest";
import { inEachHost, open } from "../support/screen.ts";

const LOOK = "Look for a counterexample";

inEachHost((host) => {
  test("a user types R2 <= 2*R3, chooses quadrilaterals, and watches the fleets that refute it", async () => {
    const app = await open(host);
    const before = await app.page.locator('[data-result="R2"]').textContent();
    await app.type("Heat map", "R2 <= 2*R3");
    await app.choose("Among", "All quadrilaterals");
    await app.click(LOOK);
    await app.sees(".refutation", "Counterexample found");
    await app.sees(".track-name", /^2 robots\n3 robots$/);
    const shown = async (name) => Number(await app.page.locator(`[data-result="${name}"]`).textContent());
    const [left, right] = [await shown("left side"), await shown("right side")];
    expect(left).toBeGreaterThan(right);
    expect(await shown("R2")).toBeCloseTo(left, 2);
    expect(await shown("R3")).toBeCloseTo(right / 2, 2);

    await app.click("Undo");
    await app.result("R2").toBe(before);
    await app.click("Show that case again");
    await expect.poll(() => shown("R2")).toBeCloseTo(left, 2);
    await app.type("Heat map", "R2 <= 3*R3");
    await expect.poll(() => app.page.locator(".refutation").count()).toBe(0);
  });

  test("a class refuses unlike sides, a search can be stopped, and none found opens the closest case", async () => {
    const app = await open(host);
    const before = await app.page.locator('[data-result="R1"]').textContent();
    await app.type("Heat map", "R1 <= 3");
    await app.choose("Among", "All octagons");
    await app.sees(".refute .problem", "scale differently");
    expect(await app.button(LOOK).isDisabled()).toBe(true);

    await app.type("Heat map", "R2 <= R1");
    await app.click(LOOK);
    await app.page.getByLabel("Searched so far").waitFor();
    await app.click("Stop");
    await app.button(LOOK).waitFor();
    await app.result("R1").toBe(before);

    await app.type("Heat map", "R1 <= R2 + 2*R3");
    await app.choose("Among", "All triangles");
    await app.click(LOOK);
    await app.sees(".refutation", /None found.*no proof.*equal/s);
    await app.result("R1/R3").toBe("4.0000");
  });
});
