// The open libraries, each with its service and its window.
import { setTimeout as pause } from "node:timers/promises";
import { app, type BrowserWindow, nativeTheme } from "electron";
import { APPEARANCES, type Command } from "../../shared/api/commands.ts";
import { clearLeftovers } from "../files/temporary.ts";
import { WORKER_FILE } from "../hosting/installation.ts";
import { Service } from "../service/service.ts";
import { guardClosing } from "./closing.ts";
import { failToStart, noteStarted } from "./failures.ts";
import { answerRenderer, sendCommand } from "./ipc.ts";
import { argumentsFor, type Launch } from "./launch.ts";
import { installMenu } from "./menu.ts";
import { type AskingWindow, takeRequests } from "./requests.ts";
import { openWindow, revealWindow } from "./window.ts";

/** Files that are opened together arrive one by one, and are to share a preview. */
const FILES_TOGETHER_MS = 250;

/** Serves the first library in its window, which is still hidden, and returns the function that serves a launch. */
export async function serveLibraries(firstDb: string, first: AskingWindow): Promise<(what: Launch) => void> {
  // Each library has one service, which on macOS outlives its window, and at most one window.
  const services = new Map<string, Service>();
  const windows = new Map<string, BrowserWindow>();
  let current = firstDb;

  let quitting = false;
  let offering: NodeJS.Timeout | undefined;

  function serviceFor(db: string): Service {
    const service = services.get(db) ?? new Service(db, WORKER_FILE);
    services.set(db, service);
    service.settings.onChange = followSettings;
    return service;
  }

  /** The menu is built only when it would differ, since building it closes it if it is open. */
  let menuShows: string | undefined;

  function followSettings(): void {
    const { settings } = serviceFor(current);
    const appearance = APPEARANCES.find((name) => settings.preferences.appearance === JSON.stringify(name)) ?? "system";
    // Setting it has every page laid out again, even if it stays the same.
    if (nativeTheme.themeSource !== appearance) nativeTheme.themeSource = appearance;
    const ids = settings.recentFiles().map(({ id }) => id);
    if (ids.join() === menuShows) return;
    const newest = menuShows !== undefined && settings.pathOf(ids[0] ?? null);
    if (newest) app.addRecentDocument(newest);
    menuShows = ids.join();
    installMenu(
      settings,
      (command) => launch({}, command),
      (path) => launch({ files: [path] }),
    );
  }

  function serve(db: string, asking: AskingWindow): void {
    const { window } = asking;
    windows.set(db, window);
    answerRenderer(asking, serviceFor(db), () => noteStarted() && clearLeftovers());
    guardClosing(window, serviceFor(db));
    window.on("focus", () => {
      current = db;
      followSettings();
    });
    window.on("closed", () => {
      windows.delete(db);
      current = [...windows.keys()].at(-1) ?? db;
    });
  }

  function show({ db = current, files = [] }: Launch, command?: Command): void {
    // This process is about to end, and would take the new window with it.
    if (quitting) return void app.relaunch({ args: argumentsFor({ db, files }) });
    current = db;
    followSettings();
    let window = windows.get(db);
    if (window) {
      if (window.isMinimized()) window.restore();
      window.focus();
      // macOS does not bring an app forward for its window's sake.
      if (process.platform === "darwin") app.focus({ steal: true });
    } else {
      window = openWindow(db);
      serve(db, takeRequests(window));
      revealWindow(window);
    }
    if (command) sendCommand(window, command);
    if (files.length === 0) return;
    for (const file of files) serviceFor(db).uploads.offer(file);
    clearTimeout(offering);
    offering = setTimeout(() => {
      for (const open of windows.values()) sendCommand(open, "file-offered");
    }, FILES_TOGETHER_MS);
  }

  function launch(what: Launch, command?: Command): void {
    try {
      show(what, command);
    } catch (error) {
      failToStart(error);
    }
  }

  app.on("activate", () => windows.size === 0 && launch({}));
  // The drafts and a running sweep are written before the process ends.
  app.once("will-quit", (event) => {
    event.preventDefault();
    quitting = true;
    // A launch from now on becomes a process of its own. It finds the drafts in their pending files.
    app.releaseSingleInstanceLock();
    Promise.allSettled([...services.values()].map((service) => service.close())).then(() => app.exit());
  });
  serve(firstDb, first);
  // The page's first call is usually waiting by now. It is answered first, so that the page renders while the menu is built.
  await pause();
  // The app was quit meanwhile. Serving its own launch now would start it again.
  if (first.window.isDestroyed()) return () => null;
  followSettings();
  revealWindow(first.window);
  return launch;
}
