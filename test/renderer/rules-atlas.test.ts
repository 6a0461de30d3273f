// The Atlas under other rules.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scaleColour } from "../../shared/scene/primitives/palette.ts";
import { inEachHost, open } from "../support/screen.ts";
import { query } from "../support/service.ts";

const sweepsIn = ({ db }, which = "1") =>
  expect.poll(() => query(db, `SELECT name FROM sweeps WHERE ${which} ORDER BY id`).flat());
const FINDINGS = '[aria-label="Findings"]';

inEachHost((host) => {
  test("ticking a rule maps it, with its Table 1; the map is kept, and what leaves it has the rule", async () => {
    const app = await open(host);
    await app.click("Atlas");
    await app.button(/^Sweep 3,721/).waitFor();
    expect(await app.page.locator("main .primary").count()).toBe(0);
    await app.field("Return to the start").check();
    await app.sees(".sweeps", "961 shapes, to 1e-6");
    await app.pixels(scaleColour(0.5)).toBeGreaterThan(100);
    for (const [name, value] of Object.entries({
      "max R1/R3": Math.sqrt(7),
      "min R2/R3": Math.SQRT2,
      "max R2/R3": Math.sqrt(3),
      "max R1/R2": 2,
    }))
      await app.result(name).toBe(value.toFixed(5));
    await app.sees(FINDINGS, /With round trips.*√7/);
    expect(await app.page.locator(FINDINGS).textContent()).not.toMatch(/√10|Against the formulas/);

    await app.field("Return to the start").uncheck();
    await app.sees(FINDINGS, "√10 to 4");
    await app.field("Return to the start").check();
    await app.result("max R1/R3").toBe("2.64575");
    await sweepsIn(app).toEqual(["All shapes, 30 steps, with round trips"]);

    await app.click("Rename the sweep");
    await app.type("Name", "Mine");
    await app.sees(".sweeps", "Mine, with round trips");
    await app.click("Export");
    expect(readFileSync(await app.saved(() => app.click("Save…")), "utf8")).toContain("With round trips");
    await app.page.locator(".surface").press("ArrowRight");
    await app.sees(".tip", "2.64575");
    await app.page.keyboard.press("c");
    await app.click("2.64575");
    await app.result("R1/R3").toBe("2.6458");
    await app.click(/^Compare/);
    await app.sees("main", "2.6458");
  });
});

test("other rules cancel a map that is still running, which can be restored, and keep a finished or renamed one", async () => {
  const app = await open("browser");
  const named = (speeds) => `All shapes, 20 steps, with speeds ${speeds}`;
  await app.click("Atlas");
  await app.type("Robot 2's speed", "-1");
  await app.sees(".problem", "from 0.001 to 1000");
  await app.type("Robot 2's speed", "0.9");
  for (let i = 0; i < 4; i++) await app.field("Robot 2's speed").press("ArrowDown");
  await app.sees(FINDINGS, "With speeds 1, 0.5 and 1");
  await app.sees('.sweep[aria-current="true"]', "441 shapes, to");
  expect(await app.page.locator(FINDINGS).textContent()).not.toMatch(/Proved|Paper|√/);
  await app.type("Robot 3's speed", "0.25");
  await app.sees(FINDINGS, "0.25");
  await app.click("Rename the sweep");
  await app.type("Name", "Mine");
  await app.sees(".sweeps", "Mine");
  await app.type("Robot 3's speed", "0.5");
  await app.sees(FINDINGS, "0.5 and 0.5");
  await app.field("Return to the start").check();
  await app.sees(FINDINGS, "With round trips");
  const all = [named("1, 0.5 and 1"), "Mine", named("1, 0.5 and 0.5")];
  await sweepsIn(app).toEqual(expect.arrayContaining(all));
  await sweepsIn(app, "deleted_at IS NULL").toEqual(expect.arrayContaining(all.slice(0, 2)));
  // A quick machine may have finished the third before the tick.
  await expect
    .poll(async () => {
      const listed = await app.page.locator(".sweep", { hasText: all[2] }).allTextContents();
      return listed.every((text) => text.includes("441 shapes, to"));
    })
    .toBe(true);
  await app.click(/^Every triangle/);
  await app.value("Robot 2's speed").toBe("1");
});

test("a search takes rules, refuses those with no worst start, and offers no proof", async () => {
  const app = await open("browser");
  await app.click("Atlas");
  await app.click("New search…");
  await app.field("CD").uncheck();
  await app.choose("Edges", "3: triangles");
  await app.field("CA").check();
  await app.field("AB").uncheck();
  await app.sees("dialog .problem", "BC and CA meet at C");
  await app.field("AB").check();
  await app.field("Return to the start").check();
  await app.type("Robot 2's speed", "0");
  await app.sees("dialog .problem", "from 0.001 to 1000");
  await app.click("Search");
  await app.field("Robot 2's speed").fill("1");
  await app.choose("Ratio", "R2/R3");
  await app.choose("Find", "Greatest");
  await app.click("Search");
  await app.sees(".sweeps", "runs, from seed");
  expect(query(app.db, "SELECT count(*) FROM jobs")).toEqual([[1]]);
  await app.result("max R2/R3").toMatch(/^1\.7320/);
  await app.sees(FINDINGS, /With round trips.*Certificates are for the paper's rules alone/);
  await app.click("Export");
  await app.button("CSV").waitFor();
  expect(await app.page.getByRole("button", { name: "Certificates" }).count()).toBe(0);
  await app.page.keyboard.press("Escape");
  await app.click("Open in Explore");
  await app.result("R2/R3").toMatch(/^1\.732/);
});
