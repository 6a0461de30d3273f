import { expect, test } from "vitest";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { inEachHost, open } from "../support/screen.ts";

const { medal, accent } = THEMES.light;

inEachHost((host) => {
  test("a first launch, left alone, says what the robots do, who won and what to try", async () => {
    const app = await open(host, { asNew: true, motion: true });
    await app.sees(".caption", "race from P to touch every edge");
    await expect
      .poll(() => app.page.locator(".caption").textContent(), { timeout: 30_000 })
      .toMatch(/^Three robots are 2.99 times as fast as one. Drag P/);
    await app.pixels(medal).toBeGreaterThan(100);
  });

  test("with reduced motion the result shows at once; scrubbing hides it, and a drag reveals it", async () => {
    const app = await open(host, { asNew: true });
    const { page } = app;
    await app.sees(".caption", "2.99 times as fast");
    await app.field("Time").fill("50");
    await app.sees(".caption", "race from P");
    await app.pixels(medal).toBe(0);
    const [x, y] = await app.place("Start P");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 12, y + 12, { steps: 3 });
    await app.sees(".caption", "times as fast");
    await app.pixels(medal).toBeGreaterThan(100);
    await page.mouse.up();
    await app.sees(".caption", "race from P");
  });

  test("the tour's button stays inside the caption of the smallest window", async () => {
    const app = await open(host, { asNew: true, size: [1024, 680] });
    for (const name of ["Take the tour", "Skip", "Leave the tour"]) await app.click(name);
    const bottomOf = (one) => one.boundingBox().then(({ y, height }) => y + height);
    await expect
      .poll(
        async () => (await bottomOf(app.button("Continue the tour"))) - (await bottomOf(app.page.locator(".caption"))),
      )
      .toBeLessThanOrEqual(0);
  });

  test("a word of the sentence switches its layer on", async () => {
    const app = await open(host);
    await app.click("unfolded");
    await expect.poll(() => app.field("Unfolding").isChecked()).toBe(true);
  });

  test("an octagon's five fleets fit the timeline, and a region is named when it is pointed at", async () => {
    const app = await open(host, { size: [1024, 680] });
    const { page } = app;
    await page.locator("select").first().selectOption({ label: "Octagon" });
    for (const size of [3, 4]) await app.field(`Race ${size} robots`).check();
    await expect.poll(() => page.locator(".track").count()).toBe(5);
    expect(await page.locator(".tracks").evaluate((one) => one.scrollHeight - one.clientHeight)).toBeLessThan(2);
    const { x, width } = await page.locator(".scrubber").boundingBox();
    await app.sees(".track-value", /^6\.0594\n3\.0461\n/);
    for (const time of await page.locator(".track-value").all())
      expect((await time.boundingBox()).x).toBeGreaterThan(x + width - 1);
    await app.field("Regions").check();
    const [[left, top], [right, bottom]] = await Promise.all(["Vertex H", "Vertex D"].map(app.place));
    // In Electron a screenshot of the stage ends the pointing, so the painted figure is read instead.
    await page.evaluate(() => addEventListener("painted", ({ detail }) => Object.assign(window, { shown: detail })));
    let tries = 0;
    /** The tip at the next of some places, if a region is outlined there. */
    async function outlinedRegion() {
      await page.mouse.move(left + (0.2 + 0.07 * (tries++ % 9)) * (right - left), top + 0.1 * (bottom - top));
      const isOutlined = await page.evaluate(
        (colour) => window.shown?.over.some((one) => one.colour === colour),
        accent,
      );
      return isOutlined ? (await page.locator(".tip").allTextContents()).join() : "";
    }
    await expect.poll(outlinedRegion, { timeout: 30_000 }).toMatch("the last robot goes to");
  });
});
