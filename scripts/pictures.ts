// Remakes the README's pictures with the app itself: the animation is its own GIF export.
import { copyFileSync, mkdirSync } from "node:fs";
import { launch } from "../test/support/app.ts";
import { closeSharedChromium } from "../test/support/chromium.ts";
import { clearScratch, scratchLibrary, trivisit } from "../test/support/processes.ts";
import { electronObstacle, ensureDisplay } from "./display.ts";

ensureDisplay();
mkdirSync("docs/pictures", { recursive: true });
const UNFOLDING = "--preset scalene --start 0.3,0.36 --robots 1 --layers unfolding,bounces --no-headings --height 380";
trivisit(["figure", ...UNFOLDING.split(" "), "--output", "docs/pictures/unfolding.svg"]);
const app = await launch(electronObstacle() ? "browser" : "electron", { db: scratchLibrary(), size: [1360, 850] });
const { page } = app;
const click = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).last().click();

async function screenshot(name: string): Promise<void> {
  await page.mouse.move(2, 2);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}

for (const name of ["Export", "GIF"]) await click(name);
await page.getByLabel("Width").fill("900");
await page.getByLabel("Height").fill("304");
await page.getByLabel("Pixels").selectOption({ index: 1 });
copyFileSync(await app.saved(() => click("Save…")), "docs/pictures/fleets.gif");
await page.getByRole("button", { name: "Dismiss" }).click();

await click("1 robot");
await page.getByLabel("Start x").fill("0.3");
await page.getByLabel("Start y").fill("0.36");
await page.getByLabel("Regions").check();
await page.getByLabel("Unfolding").check();
await page.getByLabel("Time", { exact: true }).fill("400");
await screenshot("explore");

await click("Question");
for (const name of ["Go to edge AB", "Go to edge BC", "Go to edge CA", "Pull tight", "Reveal"]) await click(name);
for (const layer of ["Regions", "Unfolding"]) await page.getByLabel(layer).uncheck();
await screenshot("own-route");

await click("Question");
await page.getByText("Vary", { exact: true }).click();
await page.getByLabel("Open an example").selectOption({ label: "Rhombi" });
await click("Discard changes");
await page.getByText("Found by search").waitFor();
await page.locator(".findings li button").first().click();
await screenshot("vary");

for (const name of ["Compare", "Add a case"]) await click(name);
for (const name of ["Equilateral", "Scalene", "Right isosceles"])
  await page.locator(".popover").getByLabel(`Add ${name}`).click();
await page.keyboard.press("Escape");
await page.getByLabel("Move every start to").selectOption({ label: "The worst for R1/R3" });
for (const name of ["Overlay", "2 robots"]) await click(name);
await screenshot("compare");

await click("Paper");
await page.getByRole("button", { name: /^4\.7 / }).click();
await screenshot("paper");

await click("Atlas");
await screenshot("atlas");

await click("New search…");
await page.getByLabel("Find", { exact: true }).selectOption({ label: "Greatest" });
await click("Search");
await page.getByText("runs, from seed").waitFor({ timeout: 300_000 });
await page.locator('[data-result="max R2/R3"]').click();
await screenshot("extremes");

await app.quit();
await closeSharedChromium();
clearScratch();
