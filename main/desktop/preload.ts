import { contextBridge, ipcRenderer } from "electron";
import type { Bridge } from "../../shared/api.ts";
import { CHANNELS } from "./channels.ts";

const bridge: Bridge = {
  call: (method, params) => ipcRenderer.invoke(CHANNELS.call, method, params),
  save: (request) => ipcRenderer.invoke(CHANNELS.save, request),
  onCommand(listener) {
    ipcRenderer.on(CHANNELS.command, (_, command) => listener(command));
  },
};

contextBridge.exposeInMainWorld("trivisit", bridge);
