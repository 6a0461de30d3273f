import { resolve } from "node:path";
import { app, BrowserWindow } from "electron";
import type { Command } from "../../shared/commands.ts";
import { WORKER_FILE } from "../installation.ts";
import { Service } from "../service.ts";
import { libraryFile } from "../store/location.ts";
import { CHANNELS } from "./channels.ts";
import { answerRenderer } from "./ipc.ts";
import { installMenu } from "./menu.ts";
import { lockDown, serveRenderer } from "./security.ts";
import { openWindow } from "./window.ts";

/** `[--db FILE] [FILE]`, among Chromium's own switches and, when not packaged, after the app's folder. */
function ownArguments(): { db?: string; file?: string } {
  const words = process.argv.slice(1).flatMap((word) => (word.startsWith("--db=") ? ["--db", word.slice(5)] : word));
  const plain = words.filter(
    (word, i) => !word.startsWith("-") && !["--db", "-r", "--require"].includes(words[i - 1]!),
  );
  const file = plain[process.defaultApp ? 1 : 0];
  return { db: words.includes("--db") ? words[words.indexOf("--db") + 1] : undefined, file: file && resolve(file) };
}

function run({ db, file }: ReturnType<typeof ownArguments>): void {
  const service = new Service(libraryFile(db), WORKER_FILE);
  const send = (command: Command | "file-offered"): void =>
    BrowserWindow.getAllWindows()[0]?.webContents.send(CHANNELS.command, command);

  function show(offered?: string): void {
    if (offered) service.offerFile(offered);
    if (!app.isReady()) return;
    const window = BrowserWindow.getAllWindows()[0] ?? openWindow();
    if (window.isMinimized()) window.restore();
    window.focus();
    if (offered) send("file-offered");
  }

  lockDown();
  app.whenReady().then(() => {
    serveRenderer();
    answerRenderer(service);
    installMenu(send);
    show(file);
  });
  app.on("second-instance", (_event, _argv, _folder, data) => show((data as { file?: string } | null)?.file));
  app.on("open-file", (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on("activate", () => show());
  app.on("window-all-closed", () => {
    if (process.platform !== "darwin") app.quit();
  });
  // The draft and a running sweep are written before the process ends.
  app.once("will-quit", (event) => {
    event.preventDefault();
    service.close().finally(() => app.exit());
  });
}

const given = ownArguments();
if (app.requestSingleInstanceLock({ file: given.file })) run(given);
else app.exit();
