import type { Page } from "playwright-core";
import { build } from "vite";
import type { Figure } from "../../shared/scene/primitives/figure.ts";
import { type App, type Host, launch } from "../../test/support/app.ts";
import { scratchLibrary, trivisitJson } from "../../test/support/processes.ts";
import { tableFile } from "./commands.ts";
import { heading, median, quantile, report } from "./report.ts";

const click = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole("button", { name, exact: true }).last().click();

/** The gaps between animation frames over a few seconds, in milliseconds. */
const frameTimes = (page: Page): Promise<number[]> =>
  page.evaluate(async () => {
    const times: number[] = [];
    while (times.length < 2 || times.at(-1)! - times[0]! < 2500)
      times.push(await new Promise<number>(requestAnimationFrame));
    return times.slice(1).map((time, i) => time - times[i]!);
  });

async function emptyStageTimes(page: Page): Promise<number[]> {
  const lib = { entry: "scripts/bench/empty-stage.ts", name: "EmptyStage", formats: ["iife" as const] };
  const [bundle] = (await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, target: "chrome114", lib },
  })) as unknown as { output: [{ code: string }] }[];
  await page.evaluate(
    `${bundle!.output[0].code}; EmptyStage.runEmptyStage().then((stop) => { window.stopEmptyStage = stop; })`,
  );
  const times = await frameTimes(page);
  await page.evaluate("stopEmptyStage()");
  return times;
}

const MOVES = 36;

/** From each move of the pointer to the end of the painting that has its results. */
async function dragTimes(page: Page, from: [number, number], solved: boolean, reach = 60): Promise<number[]> {
  // A figure's named points are those of the solver's answer, so they tell a new answer from an old one painted again.
  const shown = await page.evaluateHandle(() => {
    const last = { points: "" };
    addEventListener("painted", (event) => {
      last.points = JSON.stringify((event as CustomEvent<Figure>).detail.names);
    });
    return last;
  });
  await page.mouse.move(...from);
  await page.mouse.down();
  const times: number[] = [];
  for (let i = 1; i <= MOVES; i++) {
    // To and fro, since a polygon's vertex soon meets the limit of convexity.
    const along = reach - Math.abs((i % (2 * reach)) - reach);
    const waiting = await shown.evaluateHandle((last, mustDiffer) => {
      const [before, stop] = [last.points, new AbortController()];
      let moved = 0;
      for (const type of ["pointerrawupdate", "pointermove"])
        addEventListener(
          type,
          ({ timeStamp }) => {
            moved ||= timeStamp;
          },
          { signal: stop.signal, capture: true },
        );
      const time = new Promise<number>((resolve, reject) => {
        setTimeout(reject, 5000, new Error("A move changed nothing."));
        addEventListener(
          "painted",
          () => moved > 0 && (!mustDiffer || last.points !== before) && resolve(performance.now() - moved),
          { signal: stop.signal },
        );
      });
      return { time: time.finally(() => stop.abort()) };
    }, solved);
    // A hand is not in step with the frames.
    await page.waitForTimeout((i * 7) % 17);
    await page.mouse.move(from[0] + 2 * along + 2, from[1] + along);
    times.push(await waiting.evaluate(({ time }) => time));
  }
  await page.mouse.up();
  // The first move had no painting to differ from.
  return times.slice(1);
}

async function placeOf(page: Page, selector: string): Promise<[number, number]> {
  const { x, y, width, height } = (await page.locator(selector).first().boundingBox())!;
  return [x + width / 2, y + height / 2];
}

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

async function timeUntil(action: () => Promise<unknown>, done: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await action();
  await done();
  return performance.now() - began;
}

async function benchPlayback({ page }: App): Promise<void> {
  const backend = await page.locator("canvas").getAttribute("data-backend");
  const empty = await emptyStageTimes(page);
  heading(
    `Playback of three fleets with regions and a heat map, 1440×900, Pixi on ${backend}; baseline: a frame of an empty Pixi stage`,
  );
  // A snapped vertex would not move at every step.
  await page.getByLabel("Snap while dragging").uncheck();
  await page.getByLabel("Regions").check();
  await page.getByLabel("Heat map").selectOption({ label: "R1/R2" });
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
  for (const heat of ["R1/R2", "None"]) {
    await page.getByLabel("Heat map").selectOption({ label: heat });
    const [baseline = 0, measured = 0] = await vertexDrags(page, ["Scalene", "Octagon"]);
    const what = `an octagon's vertex drag with regions${heat === "None" ? "" : " and a heat map"}; baseline: a triangle's`;
    report({ what, unit: "ms", measured, baseline });
  }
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
