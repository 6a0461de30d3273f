import { contextBridge, ipcRenderer, webUtils } from "electron";
import type { Bridge } from "../../shared/api/contract.ts";
import { CHANNELS } from "./channels.ts";

type Listener = Parameters<Bridge["onCommand"]>[0];

/**
 * The path of a dropped or chosen file. It is empty for a file that a script has made, so the page cannot name a path.
 * Before Electron 29 the path is a property of the file.
 */
const pathOf = (file: File): string => webUtils?.getPathForFile(file) ?? (file as { path?: string }).path ?? "";

function exposeBridge(): void {
  // A command may have opened this window, and then comes before the page is listening.
  const listening = new Promise<Listener>((onCommand) => {
    const bridge: Bridge = {
      call: (method, params) => ipcRenderer.invoke(CHANNELS.call, method, params),
      save: (request) => ipcRenderer.invoke(CHANNELS.save, request),
      reveal: (id) => ipcRenderer.invoke(CHANNELS.reveal, id),
      adopt: (file) => ipcRenderer.invoke(CHANNELS.adopt, pathOf(file as File)),
      onCommand,
    };
    contextBridge.exposeInMainWorld("trivisit", bridge);
  });
  ipcRenderer.on(CHANNELS.command, async (_, command) => (await listening)(command));
}

exposeBridge();
