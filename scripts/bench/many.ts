// The window with many cases: the library's table and chart, and a large comparison.
import type { Page } from "playwright-core";
import { type Host, launch } from "../../test/support/app.ts";
import { scratchLibrary, trivisitJson } from "../../test/support/processes.ts";
import { tableFile } from "./commands.ts";
import { click, dragTimes, emptyStageTimes, frameTimes, placeOf, timeUntil } from "./page.ts";
import { heading, median, quantile, report } from "./report.ts";

const ROUNDS = 7;

/** The medians of opening the table, sorting it and filtering it, each until its new rows are there. */
async function tableTimes(page: Page): Promise<number[]> {
  const stateOf = (): Promise<string> =>
    page.evaluate(() => document.querySelector(".session-table tbody")?.textContent ?? "");
  async function untilChanged(action: () => Promise<unknown>): Promise<number> {
    const before = await stateOf();
    return timeUntil(action, () =>
      page.waitForFunction(
        (old) => (document.querySelector(".session-table [aria-busy=false] tbody")?.textContent ?? old) !== old,
        before,
      ),
    );
  }
  for (const name of ["Library", "Table"]) await click(page, name);
  const times: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    await click(page, "Explore");
    await page.waitForTimeout(500);
    times[0]?.push(await untilChanged(() => click(page, "Library")));
    await page.waitForTimeout(500);
    times[1]?.push(await untilChanged(() => page.locator('[data-sort="worst:R1/R3"]').click()));
    await click(page, "Filter by Largest angle");
    // The sort changes direction in each round, and the filter must remove the rows that come first.
    await page.getByLabel(round % 2 === 0 ? "At least" : "At most").fill(String(80 + round));
    times[2]?.push(await untilChanged(() => page.keyboard.press("Enter")));
    await page.keyboard.press("Escape");
    await click(page, "Remove the filter on Largest angle");
  }
  return times.map(median);
}

async function benchComparison(page: Page, frame: number[]): Promise<void> {
  for (const name of ["Explore", "Compare", "Add a case"]) await click(page, name);
  for (let i = 0; i < 12; i++) await page.locator(".popover .presets > button").nth(i).click();
  await page.keyboard.press("Escape");
  for (const name of ["2 robots", "3 robots", "Loop"]) await click(page, name);
  await page.waitForTimeout(3000);
  await click(page, "Play");
  const frames = await frameTimes(page);
  const what = "twelve cases with three fleets each: a frame, 95th percentile; baseline: an empty stage";
  report({ what, unit: "ms", measured: quantile(frames, 0.95), baseline: quantile(frame, 0.95), atMost: 1.02 });
}

export async function benchMany(host: Host): Promise<void> {
  const results: number[][] = [];
  heading("Many cases, 1440×900");
  for (const sessions of [1000, 100_000]) {
    const db = scratchLibrary();
    trivisitJson(["sessions", "import", tableFile(sessions), "--db", db]);
    const { page, quit } = await launch(host, { db, size: [1440, 900] });
    // A large library is checked in the background at first.
    await page.waitForTimeout(3000);
    const frame = await emptyStageTimes(page);
    results.push(await tableTimes(page));
    if (sessions === 1000) await benchComparison(page, frame);
    else {
      for (const name of ["Chart", "Pan"]) await click(page, name);
      await page.locator('[aria-busy="false"] + .canvas canvas').waitFor();
      const measured = median(await dragTimes(page, await placeOf(page, ".surface"), false));
      report({
        what: "pan a chart of 100,000 sessions; baseline: a frame",
        unit: "ms",
        measured,
        baseline: median(frame),
        atMost: 2,
      });
    }
    await quit();
  }
  for (const [i, what] of ["open the table of 100,000 sessions; baseline: 1,000", "sort it", "filter it"].entries())
    report({ what, unit: "ms", measured: results[1]![i]!, baseline: results[0]![i]!, atMost: 3 });
}
