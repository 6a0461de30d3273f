import { basename, resolve } from "node:path";
import { app, type BrowserWindow, dialog, Menu } from "electron";
import type { Command } from "../../shared/api/commands.ts";
import { messageOf } from "../../shared/errors.ts";
import { WORKER_FILE } from "../hosting/installation.ts";
import type { Service } from "../service/service.ts";
import { chosenLibrary, defaultLibrary } from "../store/location.ts";
import { answerRenderer, sendCommand } from "./ipc.ts";
import { installMenu } from "./menu.ts";
import { lockDown, serveRenderer } from "./security.ts";
import { openWindow } from "./window.ts";

/** What a launch asks for. With no library, any that is open will do. */
interface Launch {
  db?: string;
  file?: string;
}

/** `[--db FILE] [FILE]`, among Chromium's own switches and, when not packaged, after the app's folder. */
function ownArguments(): Launch {
  const words = process.argv.slice(1).flatMap((word) => (word.startsWith("--db=") ? ["--db", word.slice(5)] : word));
  const plain = words.filter(
    (word, i) => !word.startsWith("-") && !["--db", "-r", "--require"].includes(words[i - 1]!),
  );
  const file = plain[process.defaultApp ? 1 : 0];
  const db = chosenLibrary(words.includes("--db") ? words[words.indexOf("--db") + 1] : undefined);
  return { db, file: file && resolve(file) };
}

function failToStart(error: unknown): void {
  console.error(`Trivisit could not start: ${messageOf(error)}`);
  dialog.showErrorBox("Trivisit could not start", messageOf(error));
  app.exit(1);
}

function run(first: Launch): void {
  // Each library has one service, which on macOS outlives its window, and at most one window.
  const services = new Map<string, Promise<Service>>();
  const windows = new Map<string, BrowserWindow>();
  let current = first.db ?? defaultLibrary();

  /** Loaded at the page's first request. Any sooner, the page would wait for this thread while it starts. */
  function serviceFor(db: string): Promise<Service> {
    const known = services.get(db);
    if (known) return known;
    const service = import("../service/service.ts").then(({ Service }) => new Service(db, WORKER_FILE));
    service.catch(failToStart);
    services.set(db, service);
    return service;
  }

  async function show({ db = current, file }: Launch, command?: Command): Promise<void> {
    let window = windows.get(db);
    if (window) {
      if (window.isMinimized()) window.restore();
      window.focus();
    } else {
      window = openWindow(db === defaultLibrary() ? null : basename(db), failToStart);
      windows.set(db, window);
      answerRenderer(window, () => serviceFor(db));
      window.on("focus", () => {
        current = db;
      });
      window.on("closed", () => {
        windows.delete(db);
        current = [...windows.keys()].at(-1) ?? db;
      });
    }
    current = db;
    if (file) (await serviceFor(db)).offerFile(file);
    const told = file ? "file-offered" : command;
    if (told) sendCommand(window, told);
  }

  lockDown();
  // A window is hidden while it reads its script, which must not be done at a background's priority.
  app.commandLine.appendSwitch("disable-renderer-backgrounding");
  // Or Electron builds a menu of its own first.
  Menu.setApplicationMenu(null);
  const ready = app.whenReady().then(() => {
    serveRenderer();
    installMenu((command) => launch({}, command));
  });
  const launch = (what: Launch, command?: Command): void =>
    void ready.then(() => show(what, command)).catch(failToStart);
  launch(first);
  app.on("second-instance", (_event, _argv, _folder, data) => launch((data as Launch | null) ?? {}));
  app.on("open-file", (event, file) => {
    event.preventDefault();
    launch({ file });
  });
  app.on("activate", () => windows.size === 0 && launch({}));
  app.on("window-all-closed", () => {
    if (process.platform !== "darwin") app.quit();
  });
  // The drafts and a running sweep are written before the process ends.
  app.once("will-quit", (event) => {
    event.preventDefault();
    Promise.allSettled([...services.values()].map(async (service) => (await service).close())).then(() => app.exit());
  });
}

function main(): void {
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
