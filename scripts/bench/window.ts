import type { Page } from "playwright-core";
import { RULES } from "../../shared/problem/rules.ts";
import { type App, type Host, launch } from "../../test/support/app.ts";
import { scratchLibrary, trivisitJson } from "../../test/support/processes.ts";
import { tableFile } from "./commands.ts";
import { click, dragTimes, emptyStageTimes, frameTimes, placeOf, timeUntil } from "./page.ts";
import { heading, median, quantile, report } from "./report.ts";

/**
 * For each preset, the median of a vertex's drag. It is the best of some rounds, taken in turns: a frame, which is the
 * baseline, does not slow down with the machine, so a slow spell would otherwise miss the target.
 */
async function vertexDrags(page: Page, presets: string[]): Promise<number[]> {
  const best = presets.map(() => Infinity);
  for (let round = 0; round < 3; round++)
    for (const [i, label] of presets.entries()) {
      await page.getByLabel("Preset").selectOption({ label });
      await page.waitForTimeout(label === "Octagon" ? 2000 : 500);
      const from = await placeOf(page, '[aria-label^="Vertex A"]');
      best[i] = Math.min(best[i]!, median(await dragTimes(page, from, true, label === "Octagon" ? 6 : 60)));
    }
  return best;
}

/** Both are timed with the chart on show, in turns. */
async function benchSlider(page: Page): Promise<void> {
  await page.getByLabel("Preset").selectOption({ label: "Scalene" });
  await click(page, "Vertices");
  await page.getByLabel("C x").fill("u");
  await page.keyboard.press("Enter");
  const rounds: number[][] = [];
  for (let round = 0; round < 3; round++) {
    const times: number[] = [];
    for (const selector of ['[aria-label="Slide u"]', '[aria-label^="Vertex A"]']) {
      await page.getByText("Found by search").waitFor();
      times.push(median(await dragTimes(page, await placeOf(page, selector), true, 12)));
    }
    rounds.push(times);
  }
  const [measured = 0, baseline = 0] = [0, 1].map((i) => Math.min(...rounds.map((times) => times[i]!)));
  report({
    what: "the slider's move to its picture; baseline: a vertex drag",
    unit: "ms",
    measured,
    baseline,
    atMost: 1.25,
  });
}

async function benchPlayback({ page }: App): Promise<void> {
  const empty = await emptyStageTimes(page);
  const backend = await page.locator("canvas").getAttribute("data-backend");
  heading(
    `Playback of three fleets with regions and a heat map, 1440×900, painted on ${backend}; baseline: a frame of an empty Pixi stage`,
  );
  // A snapped vertex would not move at every step.
  await page.getByLabel("Snap while dragging").uncheck();
  await page.getByLabel("Regions").check();
  await page.getByLabel("Heat map").fill("R1/R2");
  await page.getByLabel("Heat map").blur();
  await click(page, "Loop");
  for (const state of ["no sweep", "a sweep running"]) {
    if (state !== "no sweep") {
      for (const name of ["Atlas", "New sweep…"]) await click(page, name);
      await page.getByLabel("Steps").fill("1000");
      for (const name of ["Sweep 501,501 shapes", "Explore"]) await click(page, name);
    }
    await page.waitForTimeout(1000);
    await click(page, "Play");
    const frames = await frameTimes(page);
    await click(page, "Pause");
    report({ what: `frame, ${state}, median`, unit: "ms", measured: median(frames), baseline: median(empty) });
    report({
      what: `frame, ${state}, 95th percentile`,
      unit: "ms",
      measured: quantile(frames, 0.95),
      baseline: quantile(empty, 0.95),
      // Frames come at whole multiples of the display's period, give or take a tenth of a millisecond.
      atMost: 2.02,
    });
    const [drag = 0] = await vertexDrags(page, ["Scalene"]);
    report({
      what: `vertex drag to its picture, ${state}, median`,
      unit: "ms",
      measured: drag,
      baseline: median(empty),
      atMost: 2,
    });
  }
  for (const name of ["Atlas", "Pause", "Explore"]) await click(page, name);
  for (const heat of ["R1/R2", ""]) {
    await page.getByLabel("Heat map").fill(heat);
    await page.getByLabel("Heat map").blur();
    const [baseline = 0, measured = 0] = await vertexDrags(page, ["Scalene", "Octagon"]);
    const what = `an octagon's vertex drag with regions${heat && " and a heat map"}; baseline: a triangle's`;
    report({ what, unit: "ms", measured, baseline });
  }
  await benchSlider(page);
  await page.waitForTimeout(5000);
  const idle = await page.evaluate(async () => {
    let count = 0;
    addEventListener("painted", () => count++);
    await new Promise((resolve) => setTimeout(resolve, 2000));
    return count;
  });
  console.log(`\nFrames drawn in two idle seconds: ${idle}`);
  if (idle > 0) process.exitCode = 1;
}

/** Each rule alone, as it is set in Explore. */
const RULE_SETTINGS: Record<string, (page: Page) => Promise<void>> = {
  "the paper's rules": async () => {},
  "round trips": (page) => page.getByLabel(RULES.roundTrip.title).check(),
  "whole lines": (page) => page.getByLabel(RULES.lines.title).check(),
  "speeds 1, 0.6 and 1.7": async (page) => {
    await page.getByLabel("Robot 1's speed").fill("1, 0.6, 1.7");
    await page.keyboard.press("Enter");
  },
  "only AB and BC": (page) => page.getByLabel("CA", { exact: true }).uncheck(),
};

export async function benchRuleDrags(host: Host): Promise<void> {
  const { page, quit } = await launch(host, { db: scratchLibrary(), size: [1440, 900] });
  const baseline = median(await emptyStageTimes(page));
  heading(
    "A triangle's vertex drag to its picture, with regions and a heat map; baseline: a frame of an empty Pixi stage",
  );
  await page.locator("summary", { hasText: "Rules" }).click();
  await page.getByLabel("Snap while dragging").uncheck();
  await page.getByLabel("Regions").check();
  await page.getByLabel("Heat map").fill("R1/R2");
  await page.getByLabel("Heat map").blur();
  for (const [what, set] of Object.entries(RULE_SETTINGS)) {
    await set(page);
    // From inside a non-obtuse triangle whole lines change nothing, so there would be less to compute.
    const [measured = 0] = await vertexDrags(page, [what === "whole lines" ? "Obtuse" : "Scalene"]);
    report({ what, unit: "ms", measured, baseline, atMost: 2 });
    if (await page.locator(".rules-bar").isVisible()) await click(page, "Back to the paper's rules");
  }
  await quit();
}

/** The time to open the Library and to search it, and to open the Atlas and to pan it. */
async function browse({ page, quit }: App, sessions: string): Promise<number[]> {
  const shows = (text: string) => () =>
    page.waitForFunction((wanted) => document.querySelector(".foot")?.textContent?.includes(wanted), text);
  const times = [
    await timeUntil(() => click(page, "Library"), shows(`${sessions} sessions`)),
    await timeUntil(
      () => page.getByLabel("Search").fill("no such case"),
      () => page.waitForFunction(() => document.querySelector(".empty")),
    ),
    await timeUntil(
      () => click(page, "Atlas").then(() => page.locator('[aria-label="Sweeps"] .sweep > button').click()),
      () => page.waitForFunction(() => document.querySelector("main[aria-label=Atlas][aria-busy=false] canvas")),
    ),
    median(await dragTimes(page, await placeOf(page, ".surface"), false)),
  ];
  await quit();
  return times;
}

export async function benchWindow(host: Host, large: boolean): Promise<void> {
  const open = (db: string): Promise<App> => launch(host, { db, size: [1440, 900] });
  const app = await open(scratchLibrary());
  await benchPlayback(app);
  await app.quit();

  const [small, largeSweep] = [scratchLibrary(), scratchLibrary()];
  trivisitJson(["sweep", "--steps", large ? "1000" : "200", "--db", largeSweep]);
  trivisitJson(["sweep", "--db", small]);
  trivisitJson(["sessions", "import", tableFile(100), "--db", small]);
  trivisitJson(["sessions", "import", tableFile(10_000), "--db", largeSweep]);
  const [before, after] = [await browse(await open(small), "100"), await browse(await open(largeSweep), "10,000")];
  heading(`Large libraries, in ${host === "electron" ? "Electron" : "the browser"}`);
  const rows = [
    "open 10,000 sessions; baseline: 100",
    "search them",
    `open a sweep of ${large ? "501,501" : "20,301"} shapes; baseline: 1,891`,
    "pan it, pointer to picture",
  ];
  for (const [i, what] of rows.entries()) report({ what, unit: "ms", measured: after[i]!, baseline: before[i]! });
}
