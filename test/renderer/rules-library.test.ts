// The Library with sessions under several rules.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { libraryOf } from "../support/processes.ts";
import { inEachHost, open } from "../support/screen.ts";

const TABLE = `name,angle_b,angle_c,start,round_trip,speeds,touch
Plain,60,60,incenter,,,
Back,60,60,incenter,true,,
Both,60,60,incenter,true,"2, 2, 2",
Corner,60,60,"0,0",,,"AB, BC"`;

inEachHost((host) => {
  test("cards, the table and the chart say the rules, and can be filtered by them", async () => {
    const app = await open(host, { db: libraryOf(TABLE) });
    const names = () => expect.poll(async () => (await app.page.locator(".card b").allTextContents()).sort());
    await app.click("Library");
    await app.sees(".card", "With only AB and BC");
    expect(await app.page.locator(".cards").textContent()).not.toContain("NaN");
    for (const [choice, listed] of [
      ["The paper's rules", ["Plain"]],
      ["Other rules", ["Back", "Both", "Corner"]],
      ["Return to the start", ["Back", "Both"]],
      ["Speeds", ["Both"]],
      ["Whole lines", []],
    ]) {
      await app.choose("Rules", choice);
      await names().toEqual(listed);
    }
    await app.click("Show all sessions");
    await names().toHaveLength(4);

    await app.click("Chart");
    const exported = async () => {
      await app.page.locator('.toolbar[aria-busy="false"]').waitFor();
      await app.click("Export");
      await app.click("SVG");
      return readFileSync(await app.saved(() => app.click("Save…")), "utf8");
    };
    await app.sees(".library", "1 session without these values");
    expect(await exported()).toContain("Under 3 different sets of rules");
    await app.choose("Rules", "Speeds");
    expect(await exported()).toContain("With round trips, speeds 2, 2 and 2");
  });
});

test("a worst ratio that the library keeps is not reused once the session's rules have changed", async () => {
  const app = await open("browser", { db: libraryOf(TABLE) });
  const row = (name) => app.page.locator("tr", { hasText: name });
  const worst = (name) =>
    expect.poll(async () => Number(await row(name).locator('[data-quantity="worst:R1/R3"]').textContent()));
  async function saveWithRoundTrips(name, on) {
    await app.click(`Open ${name}`);
    const rules = app.page.locator("details", { has: app.page.getByRole("heading", { name: /^Rules/ }) });
    if ((await rules.getAttribute("open")) === null) await rules.locator("summary").click();
    await app.field("Return to the start").setChecked(on);
    await app.click("Save");
    await app.click("Library");
  }
  await app.click("Library");
  await app.click("Table");
  await worst("Plain").toBe(4);
  for (const name of ["Back", "Both"]) await worst(name).toBeCloseTo(Math.sqrt(7), 3);
  expect(await row("Both").textContent()).toContain("round trips, speeds 2, 2 and 2");

  await saveWithRoundTrips("Plain", true);
  await worst("Plain").toBeCloseTo(Math.sqrt(7), 3);
  // This one keeps its speeds, so its new value is measured too, and is not a formula's.
  await saveWithRoundTrips("Both", false);
  await worst("Both").toBeCloseTo(4, 3);
});
