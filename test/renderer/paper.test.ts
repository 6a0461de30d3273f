import { expect, test } from "vitest";
import { ROOT, scratchLibrary, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

inEachHost((host) => {
  test("a statement is found by its number, follows a drag, and says when its hypothesis is left", async () => {
    const app = await open(host);
    await app.click("Paper");
    await app.click(/^5\.2 /);
    await app.sees(".statement .number", "Lemma 5.2");
    await app.sees(".outcome", "The solver agrees.");
    expect(await app.page.locator(".prose math").count()).toBeGreaterThan(3);
    const values = () => app.page.locator(".checks output").allTextContents();
    const [before] = await values();
    await app.drag("Vertex A", ([x, y]) => [x + 30, y - 6]);
    await expect.poll(async () => (await values())[0]).not.toBe(before);
    await app.sees(".outcome", "The solver agrees.");
    expect(new Set(await values()).size).toBe(1);
    await app.drag("Vertex A", ([x, y]) => [x, y + 110]);
    await app.sees(".outcome", "Outside the hypothesis: the triangle is obtuse.");
    await app.click("Reset the figure");
    await expect.poll(async () => (await values())[0]).toBe(before);
  });

  test("a student follows the links from Theorem 6.1 down to Observation 3.1 and back, and lights up a line", async () => {
    const app = await open(host);
    await app.click("Paper");
    await app.page.locator(".exhibits .thumbnail path").first().waitFor();
    expect(await app.page.locator(".exhibits > button:not(:has(polyline, path))").count()).toBe(0);
    await app.page.locator('.table-one [title="Theorem 6.1"]').click();
    for (const name of ["Lemma 6.2", "Lemma 5.2", "Lemma 3.3", "Observation 3.1"]) {
      await app.page.locator(".proof").getByRole("button", { name }).first().click();
      await app.sees(".statement .number", name);
    }
    await app.sees(".outcome", "The solver agrees.");
    const picture = () => app.page.locator(".surface canvas").evaluate((canvas) => canvas.toDataURL());
    const unlit = await picture();
    await app.page.locator(".proof .pointable").first().hover();
    await expect.poll(picture).not.toBe(unlit);
    await app.page.locator(".statement h3").hover();
    await expect.poll(picture).toBe(unlit);
    await app.page.locator(".proof .pointable").first().focus();
    await expect.poll(picture).not.toBe(unlit);
    await app.click("Back to Lemma 3.3");
    await app.sees(".statement", "Back to Lemma 5.2");
  });

  test("a clicker steps through the paper, and through a selection of sessions", async () => {
    const db = scratchLibrary();
    trivisitJson(["sessions", "import", `${ROOT}/test/fixtures/export-1.json`, "--db", db]);
    const { page, click, sees, field } = await open(host, { db });
    const { keyboard } = page;
    // As a share of the width, since a full screen makes type larger anyway.
    const typeSize = () =>
      page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize) / innerWidth);
    await click("Paper");
    await click(/^4\.8 /);
    await keyboard.press("p");
    await expect.poll(typeSize).toBeGreaterThan(1 / 80);
    expect(await page.locator(".outline").isVisible()).toBe(false);
    for (const [key, number] of [
      ["PageDown", "4.9"],
      ["ArrowRight", "4.10"],
      ["PageUp", "4.9"],
      ["ArrowLeft", "4.8"],
    ]) {
      await keyboard.press(key);
      await sees(".statement .number", `Lemma ${number}`);
    }
    await sees(".time", "0.980");
    await keyboard.press("Space");
    await sees(".time", /= 0\.[1-8]/);
    await keyboard.press("Escape");
    await page.locator(".outline").waitFor();

    await click("Library");
    await sees(".card", "Obtuse");
    await field("Select page").check();
    await keyboard.press("F5");
    await sees(".slide-title", "1 of 2");
    const first = await page.locator(".slide-title .clipped").textContent();
    await keyboard.press("PageDown");
    await sees(".slide-title", "2 of 2");
    expect(await page.locator(".slide-title .clipped").textContent()).not.toBe(first);
    await keyboard.press("p");
    await sees(".foot", "2 selected");
  });

  test("while presenting, the Paper opens at its highlights, and going to the Library ends it", async () => {
    const { page, sees } = await open(host);
    await page.keyboard.press("F5");
    await sees(".leave", "Esc");
    await page.keyboard.press("Control+3");
    await sees(".table-one", "√10");
    await page.locator(".exhibits > button").first().waitFor();
    await page.keyboard.press("PageDown");
    await sees(".statement .number", "2.1");
    await page.keyboard.press("Control+5");
    await sees(".empty", "No sessions yet");
    expect(await page.locator(".leave").count()).toBe(0);
  });
});

test("a statement opens in Explore under its own rules", async () => {
  const { page, click, sees } = await open("browser");
  const explore = async () => {
    await click("Open in Explore");
    await page.getByRole("main", { name: "Explore" }).waitFor();
  };
  await click("Paper");
  await page
    .locator(".exhibits")
    .getByRole("button", { name: /^Fagnano/ })
    .click();
  await sees(".outcome", "The solver agrees.");
  const roundTrip = Number(await page.locator(".checks output").first().textContent());
  await explore();
  const r1 = () => expect.poll(async () => Number(await page.locator('[data-result="R1"]').textContent()));
  await r1().toBeCloseTo(roundTrip, 3);
  await click("Paper");
  await click(/^3\.2 /);
  await sees(".checks", "PM");
  const twoEdges = Number(await page.locator(".checks output").first().textContent());
  await explore();
  await r1().toBeCloseTo(twoEdges, 3);
});

test("a late answer for a statement that was stepped past leaves the figure in place", async () => {
  const { page, click, sees } = await open("browser");
  await click("Paper");
  await click(/^4\.8 /);
  await sees(".time", "0.980");
  const waiting = [];
  await page.route("**/api/demonstrate", (route) => waiting.push(route));
  await page.keyboard.press("PageDown");
  await expect.poll(() => waiting.length).toBe(1);
  await page.keyboard.press("PageUp");
  await sees(".statement .number", "Lemma 4.8");
  await waiting[0].continue();
  // The next request is sent once that answer has been taken.
  await expect.poll(() => waiting.length).toBe(2);
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: "Pause" }).waitFor({ timeout: 10_000 });
});
