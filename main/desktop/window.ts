import { basename, join } from "node:path";
import { BrowserWindow, nativeTheme } from "electron";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { PRELOAD_FILE, RENDERER_FOLDER } from "../hosting/installation.ts";
import { defaultLibrary } from "../store/location.ts";
import { failToStart, onCrashLoop } from "./failures.ts";
import { recallPlacement, rememberPlacement } from "./placement.ts";
import { APP_URL } from "./security.ts";

/** Chromium's code for a load that another has replaced. */
const ABORTED = -3;

/** Reloads a crashed page, whose work is in the draft; but not for ever, if it keeps crashing. */
function reviveOnCrash(window: BrowserWindow): void {
  let crashes: number[] = [];
  window.webContents.on("render-process-gone", (_, { reason }) => {
    if (reason === "clean-exit" || window.isDestroyed()) return;
    crashes = [...crashes.filter((time) => Date.now() - time < 30_000), Date.now()];
    if (crashes.length <= 3) setImmediate(() => window.loadURL(`${APP_URL}?recovered`).catch(() => null));
    else onCrashLoop(window, reason);
  });
}

/** Starts loading a library's window. It stays hidden until `revealWindow`, since its colour depends on the library's settings. */
export function openWindow(db: string): BrowserWindow {
  const library = db === defaultLibrary() ? null : basename(db);
  const { maximised, ...bounds } = recallPlacement();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    // A 1366×768 display at 125% leaves 566 above the Windows taskbar.
    minHeight: 540,
    title: "Trivisit",
    icon: join(RENDERER_FOLDER, "icon.png"),
    show: false,
    // A page that paints waits for the graphics process to start. A hidden one runs its script meanwhile.
    paintWhenInitiallyHidden: false,
    webPreferences: {
      preload: PRELOAD_FILE,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  reviveOnCrash(window);
  window.on("page-title-updated", (event, title) => {
    event.preventDefault();
    window.setTitle(library ? `${title} (${library})` : title);
  });
  window.webContents.on("preload-error", (_event, _path, error) => failToStart(error));
  window.webContents.on("did-fail-load", (_event, code, description) => {
    if (code !== ABORTED) failToStart(`Its page did not load (${description}).`);
  });
  window.loadURL(APP_URL).catch(() => null);
  return window;
}

export function revealWindow(window: BrowserWindow): void {
  window.setBackgroundColor(THEMES[nativeTheme.shouldUseDarkColors ? "dark" : "light"].ground);
  if (recallPlacement().maximised) window.maximize();
  window.show();
  // Until now the window was not maximised, so a quit would have remembered it wrongly.
  window.on("close", () => rememberPlacement(window));
}
