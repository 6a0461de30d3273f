// Working the app as a user does, in each host that is available.
import { decode } from "fast-png";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { launch } from "./app.ts";
import { closeSharedChromium } from "./chromium.ts";
import { startXvfb } from "./desktop.ts";
import { scratchLibrary } from "./processes.ts";

export const NO_ELECTRON = !process.env.TEST_ELECTRON;

afterAll(closeSharedChromium);
if (!NO_ELECTRON && process.env.TEST_OWN_DISPLAYS)
  beforeAll(async () => {
    const { display, stop } = await startXvfb("2600x1600");
    process.env.DISPLAY = display;
    return stop;
  });

/** Declares the same tests for the browser and for Electron. */
export function inEachHost(declare) {
  describe("in the browser", () => declare("browser"));
  describe.skipIf(NO_ELECTRON)("in Electron", () => declare("electron"));
}

/** Starts the app. When the test ends it is closed, and must have logged no error unless `faulty` is set. */
export async function open(host, { faulty = false, ...options } = {}) {
  const db = options.db ?? scratchLibrary();
  const app = await launch(host, { size: [1280, 800], ...options, db });
  onTestFinished(async () => {
    await app.quit();
    if (!faulty) expect(app.errors).toEqual([]);
  });
  async function saved(action) {
    const path = await app.saved(action);
    // The file is there before the dialog knows, and until that has closed nothing behind it takes keys.
    await app.page.locator("dialog[open] [type=submit]:disabled").waitFor({ state: "detached" });
    return path;
  }
  return { ...app, saved, db, ...controlsOf(app.page) };
}

/** A second window on the same library: a tab in the browser, and another app in Electron. */
export async function openAnother(host, app) {
  if (host === "electron") return open(host, { db: app.db });
  const page = await app.page.context().newPage();
  await page.goto(app.page.url());
  return { page, ...controlsOf(page) };
}

export function controlsOf(page) {
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" }).last();
  const field = (name) => page.getByLabel(name, { exact: true }).last();

  /** Where a handle ("Start P", "Vertex A") is in the window. */
  async function place(handle) {
    const { x, y, width, height } = await button(new RegExp(`^${handle}:`)).boundingBox();
    return [x + width / 2, y + height / 2];
  }

  return {
    button,
    field,
    place,
    click: (name) => button(name).click(),
    fromFileMenu: (name) =>
      button("File")
        .click()
        .then(() => button(name).click()),
    choose: (name, label) => field(name).selectOption({ label }),
    /** Waits until an element's text matches. */
    sees: (selector, text) =>
      expect
        .poll(() =>
          page
            .locator(selector)
            .allTextContents()
            .then((all) => all.join("\n")),
        )
        .toMatch(text),
    result: (name) => expect.poll(() => page.locator(`[data-result="${name}"]`).textContent()),
    value: (name) => expect.poll(() => field(name).inputValue()),

    async type(name, text) {
      await field(name).fill(text);
      await field(name).press("Enter");
    },

    async drag(handle, to) {
      const from = await place(handle);
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to(from), { steps: 5 });
      await page.mouse.up();
      // Until the last position has been solved, Explore's numbers are those of an earlier one.
      await page.locator("aside[aria-busy=true]").waitFor({ state: "detached" });
    },

    /** Drops files that lie on the disk, as a file manager does. */
    async drop(...files) {
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files, dragOperationsMask: 1 };
      const seen = await page.evaluateHandle(() => {
        const seen = { drops: 0 };
        addEventListener("drop", () => seen.drops++, { capture: true, once: true });
        return seen;
      });
      async function send() {
        for (const type of ["dragEnter", "dragOver", "drop"])
          await session.send("Input.dispatchDragEvent", { type, x: 500, y: 300, data });
        await expect.poll(() => seen.evaluate(({ drops }) => drops), { timeout: 8000 }).toBe(1);
      }
      // A real drag repeats `dragOver`. This one does not, so it is lost if a screen that is still loading replaces its target.
      await send().catch(send);
    },

    /** Waits for a count of the stage's pixels that are near a colour. */
    pixels: (colour, options) =>
      expect.poll(async () => countPixels(await page.locator(".surface").first().screenshot(), colour), options),
  };
}

export function countPixels(png, colour) {
  const { data, channels } = decode(png);
  const wanted = [1, 3, 5].map((i) => Number.parseInt(colour.slice(i, i + 2), 16));
  let count = 0;
  for (let i = 0; i < data.length; i += channels)
    if (wanted.every((value, k) => Math.abs(data[i + k] - value) < 12)) count++;
  return count;
}
