import axe from "axe-core";
import { expect, test } from "vitest";
import { fileOf, libraryOf, scratchLibrary, trivisitJson } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";
import { anglesTable } from "../support/service.ts";

test.each([false, true])(
  "axe finds nothing serious on any screen, and nothing overflows a small window (dark: %s)",
  async (dark) => {
    const db = scratchLibrary();
    trivisitJson(["sessions", "import", "test/fixtures/export-1.json", fileOf(anglesTable(20)), "--db", db]);
    const { page, click, sees, choose } = await open("browser", { db, dark, size: dark ? [960, 540] : [1024, 680] });
    await page.evaluate(axe.source);
    const problems = [];
    async function audit(screen) {
      await page.mouse.move(0, 0);
      const { violations } = await page.evaluate(() => window.axe.run());
      for (const { id, impact, nodes } of violations)
        if (["serious", "critical"].includes(impact))
          problems.push(`${screen}: ${id} at ${nodes.map(({ html }) => html.slice(0, 90))}`);
      const clipped = await page.evaluate(() =>
        [...document.querySelectorAll(".top, .panel, .toolbar, .card, .dialog-body")]
          .filter((element) => element.scrollWidth > element.clientWidth + 1)
          .map(({ className }) => className),
      );
      problems.push(...clipped.map((name) => `${screen}: ${name} overflows`));
      if (await page.evaluate(() => document.documentElement.scrollHeight > innerHeight))
        problems.push(`${screen}: the whole page scrolls`);
    }
    await choose("Preset", "Obtuse");
    const folded = page.locator("details:not([open]) > summary");
    while (await folded.count()) await folded.first().click();
    await click(/^LDR/);
    await audit("Explore");
    for (const name of ["File", "Shortcuts and About", "Manual", "Export", "Save"]) {
      if (/Shortcuts|Manual/.test(name)) await click("Help and appearance");
      await click(name);
      await page.getByRole("dialog").waitFor();
      await audit(name);
      await page.keyboard.press("Escape");
    }
    await click("Paper");
    await sees(".exhibits", "Theorem 6.1");
    await audit("Highlights");
    await click(/^5\.5/);
    await sees(".outcome", "agrees");
    await audit("Statement");
    await click("Atlas");
    await sees(".formula", "incenter");
    await audit("Atlas");
    await click(/^Small/);
    await sees('[aria-label="Against the formulas"]', /e−/);
    await audit("Sweep");
    await click("New sweep…");
    await audit("New sweep");
    await page.keyboard.press("Escape");
    await click("Library");
    await sees(".card", "Obtuse");
    await audit("Library");
    await click("Table");
    await sees(".session-table", "Obtuse");
    await audit("Table");
    await click("Chart");
    await audit("Chart");
    await click("Comparisons");
    await click(/^Open Pair /);
    await sees(".comparison", "Best order");
    await audit("Comparison");
    await click(/^Open .b. in Explore/);
    await click("Discard changes");
    await sees(".toolbar", "Update");
    await audit("A compared case in Explore");
    expect(problems).toEqual([]);
  },
);

inEachHost((host) => {
  test("the keyboard alone shapes, plays, saves and reopens a case, and results are announced", async () => {
    const { page, sees, value } = await open(host);
    const { keyboard } = page;
    async function tabTo(name) {
      const focused = () =>
        page.evaluate(() => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent);
      for (let presses = 0; !name.test(await focused()); presses++) {
        expect(presses, `Tab never reached ${name}`).toBeLessThan(120);
        await keyboard.press("Tab");
      }
    }
    await tabTo(/^Angle A$/);
    await keyboard.type("90\n");
    await sees('[role="status"]', /1 robot: 0\.\d+\. 2 robots: 0\.\d+\. 3 robots/);
    await tabTo(/^Vertex A/);
    await keyboard.press("Shift+ArrowUp");
    await value("Angle A").toMatch(/^8\d/);
    for (const key of ["2", ",", ",", ","]) await keyboard.press(key);
    await sees(".track-name", /^2 robots$/);
    await sees(".time", "= 0.000");
    await keyboard.press("Space");
    await sees(".time", /= 0\.[1-9]/);
    await keyboard.press("ControlOrMeta+s");
    await page.getByRole("dialog").waitFor();
    await keyboard.type("By keys\n");
    await sees(".notice", "Saved");
    await keyboard.press("ControlOrMeta+5");
    await sees(".card", "By keys");
    await tabTo(/^Open By keys/);
    await keyboard.press("Enter");
    await value("Angle A").toMatch(/^8\d/);
    await keyboard.press("?");
    await sees("dialog", "Next Touch");
  });
});

test("a small window has room for the Library's table with its rules, and for a question's buttons", async () => {
  const db = libraryOf("name,angle_b,angle_c,round_trip\nOne,60,60,\nTwo,70,50,yes\n");
  const { page, click, sees } = await open("browser", { db, size: [1024, 680] });
  const overflowOf = (selector) =>
    page.$$eval(selector, (all) => Math.max(...all.map((one) => one.scrollWidth - one.clientWidth)));
  for (const name of ["2 robots", "Question", "Go to vertex B", "Reveal"]) await click(name);
  await sees(".attempt .actions", "Hide the answer");
  expect(await overflowOf(".attempt .actions, .attempt .actions > button")).toBe(0);
  for (const name of ["Library", "Table"]) await click(name);
  await sees(".session-table", /round trips.*2\.5795/);
  expect(await overflowOf(".session-table")).toBe(0);
});
