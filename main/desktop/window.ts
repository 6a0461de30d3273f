import { join } from "node:path";
import { BrowserWindow, nativeTheme } from "electron";
import { THEMES } from "../../shared/scene/primitives/themes.ts";
import { PRELOAD_FILE, RENDERER_FOLDER } from "../hosting/installation.ts";
import { recallPlacement, rememberPlacement } from "./placement.ts";
import { APP_URL } from "./security.ts";

/** Chromium's code for a load that another has replaced. */
const ABORTED = -3;

type OnCrashLoop = (window: BrowserWindow, reason: string) => void;

/** Reloads a crashed page, whose work is in the draft; but not for ever, if it keeps crashing. */
function reviveOnCrash(window: BrowserWindow, onCrashLoop: OnCrashLoop): void {
  let crashes: number[] = [];
  window.webContents.on("render-process-gone", (_, { reason }) => {
    if (reason === "clean-exit" || window.isDestroyed()) return;
    crashes = [...crashes.filter((time) => Date.now() - time < 30_000), Date.now()];
    if (crashes.length <= 3) setImmediate(() => window.loadURL(`${APP_URL}?recovered`).catch(() => null));
    else onCrashLoop(window, reason);
  });
}

/** `library` goes in the title, for one that is not the usual. `onFailure` hears of a page that cannot load. */
export function openWindow(
  library: string | null,
  onFailure: (error: unknown) => void,
  onCrashLoop: OnCrashLoop,
): BrowserWindow {
  const { maximised, ...bounds } = recallPlacement();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    // A 1366×768 display at 125% leaves 566 above the Windows taskbar.
    minHeight: 540,
    title: "Trivisit",
    icon: join(RENDERER_FOLDER, "icon.png"),
    backgroundColor: THEMES[nativeTheme.shouldUseDarkColors ? "dark" : "light"].ground,
    webPreferences: {
      preload: PRELOAD_FILE,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximised) window.maximize();
  window.on("close", () => rememberPlacement(window));
  reviveOnCrash(window, onCrashLoop);
  window.on("page-title-updated", (event, title) => {
    event.preventDefault();
    window.setTitle(library ? `${title} (${library})` : title);
  });
  window.webContents.on("preload-error", (_event, _path, error) => onFailure(error));
  window.webContents.on("did-fail-load", (_event, code, description) => {
    if (code !== ABORTED) onFailure(`Its page did not load (${description}).`);
  });
  window.loadURL(APP_URL).catch(() => null);
  return window;
}
