import { join } from "node:path";
import { BrowserWindow, dialog, nativeTheme } from "electron";
import { THEMES } from "../../shared/scene/palette.ts";
import { PRELOAD_FILE, RENDERER_FOLDER } from "../installation.ts";
import { recallPlacement, rememberPlacement } from "./placement.ts";
import { APP_URL } from "./security.ts";

/** Reloads a crashed page, whose work is in the draft; but not for ever, if it keeps crashing. */
function reviveOnCrash(window: BrowserWindow): void {
  let crashes: number[] = [];
  window.webContents.on("render-process-gone", (_, { reason }) => {
    if (reason === "clean-exit" || window.isDestroyed()) return;
    crashes = [...crashes.filter((time) => Date.now() - time < 30_000), Date.now()];
    if (crashes.length <= 3) {
      setImmediate(() => window.loadURL(`${APP_URL}?recovered`));
    } else {
      dialog.showErrorBox(
        "Trivisit's window keeps crashing",
        `The cause given is "${reason}". Your work is kept, and will be back when you start Trivisit again.`,
      );
      window.close();
    }
  });
}

export function openWindow(): BrowserWindow {
  const { maximised, ...bounds } = recallPlacement();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    minHeight: 620,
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
  reviveOnCrash(window);
  window.loadURL(APP_URL);
  return window;
}
