import { basename } from "node:path";
import { app, type BrowserWindow, dialog, Menu, nativeTheme } from "electron";
import { APPEARANCES, type Command } from "../../shared/api/commands.ts";
import { messageOf } from "../../shared/errors.ts";
import { clearLeftovers } from "../files/temporary.ts";
import { WORKER_FILE } from "../hosting/installation.ts";
import { STARTED } from "../hosting/started.ts";
import { Service } from "../service/service.ts";
import { defaultLibrary } from "../store/location.ts";
import { guardClosing } from "./closing.ts";
import { runCommand } from "./command.ts";
import { answerRenderer, sendCommand } from "./ipc.ts";
import { argumentsFor, commandGiven, type Launch, ownArguments } from "./launch.ts";
import { installMenu } from "./menu.ts";
import { lockDown, serveRenderer } from "./security.ts";
import { openWindow } from "./window.ts";

/** Files that are opened together arrive one by one, and are to share a preview. */
const FILES_TOGETHER_MS = 250;

function failToStart(error: unknown): void {
  console.error(`Trivisit could not start: ${messageOf(error)}`);
  dialog.showErrorBox("Trivisit could not start", messageOf(error));
  app.exit(1);
}

/** The AppImage's start script adds --no-sandbox by itself where the sandbox cannot start. */
function mayRunAsItIs(): boolean {
  if (!process.env.APPIMAGE || !app.commandLine.hasSwitch("no-sandbox")) return true;
  const answer = dialog.showMessageBoxSync({
    type: "warning",
    title: "Run without the sandbox?",
    message: "This AppImage has been started without Chromium's sandbox.",
    detail: "It does that where the system does not allow the sandbox. The .deb package runs with it.",
    buttons: ["Quit", "Run without the sandbox"],
    defaultId: 0,
    cancelId: 0,
  });
  return answer === 1;
}

function run(first: Launch): void {
  // Each library has one service, which on macOS outlives its window, and at most one window.
  const services = new Map<string, Service>();
  const windows = new Map<string, BrowserWindow>();
  let current = first.db ?? defaultLibrary();

  let [started, quitting] = [false, false];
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
    nativeTheme.themeSource =
      APPEARANCES.find((name) => settings.preferences.appearance === JSON.stringify(name)) ?? "system";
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

  function noteStarted(): void {
    if (started) return;
    started = true;
    process.off("uncaughtException", failToStart);
    if (process.env[STARTED]) console.error(STARTED);
    clearLeftovers();
  }

  function onCrashLoop(window: BrowserWindow, reason: string): void {
    if (!started) return void failToStart(`Its page keeps crashing (${reason}).`);
    dialog.showErrorBox(
      "Trivisit's window keeps crashing",
      `The cause given is "${reason}". Your work is kept, and will be back when you start Trivisit again.`,
    );
    window.close();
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
      window = openWindow(db === defaultLibrary() ? null : basename(db), failToStart, onCrashLoop);
      windows.set(db, window);
      answerRenderer(window, serviceFor(db), noteStarted);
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
    if (command) sendCommand(window, command);
    if (files.length === 0) return;
    for (const file of files) serviceFor(db).uploads.offer(file);
    clearTimeout(offering);
    offering = setTimeout(() => {
      for (const open of windows.values()) sendCommand(open, "file-offered");
    }, FILES_TOGETHER_MS);
  }

  lockDown();
  // Without this, Electron builds a default menu first.
  Menu.setApplicationMenu(null);
  const ready = app.whenReady().then(() => {
    if (!mayRunAsItIs()) app.exit();
    serveRenderer();
  });
  const launch = (what: Launch, command?: Command): void =>
    void ready.then(() => show(what, command)).catch(failToStart);
  launch(first);
  app.on("second-instance", (_event, _argv, _folder, data) => launch((data as Launch | null) ?? {}));
  app.on("open-file", (event, file) => {
    event.preventDefault();
    launch({ files: [file] });
  });
  app.on("activate", () => windows.size === 0 && launch({}));
  app.on("window-all-closed", () => {
    if (process.platform !== "darwin") app.quit();
  });
  // The drafts and a running sweep are written before the process ends.
  app.once("will-quit", (event) => {
    event.preventDefault();
    quitting = true;
    // A launch from now on becomes a process of its own. It finds the drafts in their pending files.
    app.releaseSingleInstanceLock();
    Promise.allSettled([...services.values()].map((service) => service.close())).then(() => app.exit());
  });
}

function main(): void {
  const command = commandGiven();
  if (command) runCommand(command);
  // Electron's own box would leave the process running with no window.
  process.on("uncaughtException", failToStart);
  try {
    const given = ownArguments();
    // Through JSON, so that what was not given is left out and does not come back as null.
    if (app.requestSingleInstanceLock(JSON.parse(JSON.stringify(given)))) run(given);
    else app.exit();
  } catch (error) {
    failToStart(error);
  }
}

main();
