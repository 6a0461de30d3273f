import { app, dialog, Menu } from "electron";
import { defaultLibrary } from "../store/location.ts";
import { runCommand } from "./command.ts";
import { failToStart } from "./failures.ts";
import { commandGiven, type Launch, ownArguments } from "./launch.ts";
import { type AskingWindow, takeRequests } from "./requests.ts";
import { lockDown, serveRenderer } from "./security.ts";
import { openWindow } from "./window.ts";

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

/** About how long Chromium needs this thread to deliver a file that it has been given. */
const DELIVERY_MS = 25;

/**
 * Resolves when the service should be loaded. Loading blocks this thread, which also delivers the page's files, so it waits
 * until the page has its script and is busy running it, has asked for something, or has loaded without a script.
 * It never resolves if the app is quit before that.
 */
const openFirstWindow = (db: string): Promise<AskingWindow> =>
  new Promise((resolve) => {
    function load(): void {
      if (!asking.window.isDestroyed()) resolve(asking);
    }
    serveRenderer(() => setTimeout(load, DELIVERY_MS));
    const asking = takeRequests(openWindow(db), load);
    asking.window.webContents.once("did-finish-load", load);
  });

function run(first: Launch): void {
  lockDown();
  // Without this, Electron builds a default menu first.
  Menu.setApplicationMenu(null);
  const ready = app.whenReady().then(async () => {
    if (!mayRunAsItIs()) app.exit();
    const db = first.db ?? defaultLibrary();
    const asking = await openFirstWindow(db);
    return (await import("./libraries.ts")).serveLibraries(db, asking);
  });
  const launch = (what: Launch): void => void ready.then((serve) => serve(what)).catch(failToStart);
  launch(first);
  app.on("second-instance", (_event, _argv, _folder, data) => launch((data as Launch | null) ?? {}));
  app.on("open-file", (event, file) => {
    event.preventDefault();
    launch({ files: [file] });
  });
  app.on("window-all-closed", () => {
    if (process.platform !== "darwin") app.quit();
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
