// Timing what happens in a window.
import type { Page } from "playwright-core";
import { build } from "vite";
import type { Figure } from "../../shared/scene/primitives/figure.ts";

export const click = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole("button", { name, exact: true }).last().click();

/** The gaps between animation frames over a few seconds, in milliseconds. */
export const frameTimes = (page: Page): Promise<number[]> =>
  page.evaluate(async () => {
    const times: number[] = [];
    while (times.length < 2 || times.at(-1)! - times[0]! < 2500)
      times.push(await new Promise<number>(requestAnimationFrame));
    return times.slice(1).map((time, i) => time - times[i]!);
  });

export async function emptyStageTimes(page: Page): Promise<number[]> {
  // The first picture is painted without Pixi, which takes over at the first pause.
  await page.waitForSelector(".surface > canvas:not([data-backend=plain])");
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
export async function dragTimes(page: Page, from: [number, number], solved: boolean, reach = 60): Promise<number[]> {
  // A figure's named points are those of the solver's answer, so they tell a new answer from an old one painted again.
  const shown = await page.evaluateHandle(() => {
    const last = { points: "" };
    addEventListener("painted", (event) => {
      const { names } = (event as CustomEvent<Figure>).detail;
      // A chart under the stage has none.
      if (names.length > 0) last.points = JSON.stringify(names);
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

export async function placeOf(page: Page, selector: string): Promise<[number, number]> {
  const { x, y, width, height } = (await page.locator(selector).first().boundingBox())!;
  return [x + width / 2, y + height / 2];
}

export async function timeUntil(action: () => Promise<unknown>, done: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await action();
  await done();
  return performance.now() - began;
}
