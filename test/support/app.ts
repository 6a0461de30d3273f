// The real app in either host, behind one face, so that every scenario runs in both.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { _electron, type ElectronApplication, type Page } from "playwright-core";
import { launchChromium, sharedChromium } from "./chromium.ts";
import { end, ROOT, scratch, startHost } from "./processes.ts";

export type Host = "browser" | "electron";

export interface LaunchOptions {
  db: string;
  file?: string;
  size?: [number, number];
  ratio?: number;
  dark?: boolean;
  /** Unless this is set, the app is asked for reduced motion and so does not play by itself. */
  motion?: boolean;
  /** Leaves the window as it opens. Otherwise what begins folded is opened, but for Rules and Vary. */
  asNew?: boolean;
  flags?: string[];
  /** Electron's settings folder, to share between launches. */
  home?: string;
  env?: NodeJS.ProcessEnv;
  /** The X display for Electron, if not the tests' own. */
  display?: string;
}

export interface App {
  page: Page;
  /** The process that holds the library. */
  pid: number;
  electron?: ElectronApplication;
  /** Uncaught errors, and whatever the page logged as one. */
  errors: string[];
  /** Runs an action that saves a file, and returns where the file is. */
  saved(action: () => Promise<unknown>): Promise<string>;
  quit(): Promise<void>;
  /** Ends the process that holds the library, with no warning. */
  kill(): Promise<void>;
}

/**
 * An unpacked Electron cannot start Chromium's sandbox as root, or for anyone on Ubuntu 24.04. X11 is asked for by name,
 * since the tests work the window through an X display even in a Wayland session.
 */
export const ELECTRON_FLAGS = process.platform === "linux" ? ["--no-sandbox", "--ozone-platform=x11"] : [];

function watch(page: Page): string[] {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.setDefaultTimeout(30_000);
  return errors;
}

const mediaOf = ({ dark, motion }: LaunchOptions) =>
  ({ colorScheme: dark ? "dark" : "light", reducedMotion: motion ? "no-preference" : "reduce" }) as const;

async function inBrowser(options: LaunchOptions): Promise<App> {
  const { db, file, size: [width, height] = [1440, 900], ratio = 1, flags } = options;
  const [{ url, child }, browser] = await Promise.all([
    startHost(db, file ? [file] : [], options.env),
    flags ? launchChromium(flags) : sharedChromium(),
  ]);
  const context = await browser.newContext({
    viewport: { width, height },
    deviceScaleFactor: ratio,
    permissions: ["clipboard-read", "clipboard-write"],
    ...mediaOf(options),
  });
  const page = await context.newPage();
  const errors = watch(page);
  await page.goto(url);
  return {
    page,
    errors,
    pid: child.pid!,
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), action()]);
      const path = join(scratch(), download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    quit: () => (flags ? browser : context).close().then(() => end(child)),
    kill: () => end(child, "SIGKILL"),
  };
}

async function inElectron(options: LaunchOptions): Promise<App> {
  const { db, file, size, ratio = 1, flags = [], home = scratch() } = options;
  const electron = await _electron.launch({
    args: [
      ROOT,
      ...ELECTRON_FLAGS,
      `--force-device-scale-factor=${ratio}`,
      `--user-data-dir=${home}`,
      ...flags,
      ...(file ? [file] : []),
    ],
    env: {
      ...process.env,
      TRIVISIT_DB: db,
      XDG_CONFIG_HOME: home,
      TMPDIR: scratch(),
      ...options.env,
      ...(options.display && { DISPLAY: options.display }),
    },
  });
  const page = await electron.firstWindow();
  const errors = watch(page);
  await page.emulateMedia(mediaOf(options));
  if (size)
    await electron.evaluate(
      ({ BrowserWindow }, [width, height]) => BrowserWindow.getAllWindows()[0]!.setContentSize(width, height),
      size,
    );
  const pid = await electron.evaluate(() => process.pid);
  let running = true;
  const closed = electron.waitForEvent("close", { timeout: 0 }).then(() => {
    running = false;
  });
  return {
    page,
    errors,
    electron,
    pid,
    async saved(action) {
      const folder = scratch();
      // This answers in the place of the system's dialog, which native.test.ts drives for real.
      const chosen = electron.evaluate(
        ({ dialog }, into) =>
          new Promise<string>((resolve) => {
            dialog.showSaveDialog = async (...args: unknown[]) => {
              const filePath = `${into}/${(args.at(-1) as { defaultPath: string }).defaultPath.split(/[\\/]/).at(-1)}`;
              resolve(filePath);
              return { canceled: false, filePath };
            };
          }),
        folder,
      );
      await action();
      const path = await chosen;
      while (!existsSync(path)) await pause(50);
      return path;
    },
    async quit() {
      if (!running) return;
      // A test that has failed may leave a system dialog open, and the app would wait for it for ever.
      const giveUp = setTimeout(() => process.kill(pid, "SIGKILL"), 120_000);
      await electron.close().finally(() => clearTimeout(giveUp));
    },
    async kill() {
      process.kill(pid, "SIGKILL");
      await closed;
    },
  };
}

/** Opens Explore's folded sections and buttons. The focus is left where a new window has it. */
export function unfold(page: Page): Promise<void> {
  return page.evaluate(async () => {
    const titles = /^(Exact values|Layers|Worst start|Other routes)/;
    for (const summary of document.querySelectorAll<HTMLElement>("details:not([open]) > summary"))
      if (titles.test(summary.textContent)) summary.click();
    for (const button of document.querySelectorAll<HTMLElement>('.more[data-folded="true"] > button')) button.click();
    await new Promise((resolve) => setTimeout(resolve));
    (document.activeElement as HTMLElement).blur();
  });
}

export async function launch(host: Host, options: LaunchOptions): Promise<App> {
  const app = await (host === "browser" ? inBrowser(options) : inElectron(options));
  await app.page.waitForSelector(".surface > canvas[style*=rem]");
  if (options.asNew) return app;
  await app.page.waitForSelector("summary:has-text('Worst start')");
  await unfold(app.page);
  await app.page.waitForSelector('[data-result="max R1/R3"]');
  return app;
}
