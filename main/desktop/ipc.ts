import { extname, join } from "node:path";
import { app, BrowserWindow, dialog, type IpcMainInvokeEvent, ipcMain } from "electron";
import { SAVE_REQUEST } from "../../shared/api.ts";
import { replyTo } from "../../shared/reply.ts";
import { check } from "../../shared/schemas.ts";
import type { Service } from "../service.ts";
import { CHANNELS } from "./channels.ts";
import { APP_URL } from "./security.ts";

function requireOwnPage({ sender, senderFrame }: IpcMainInvokeEvent): void {
  if (senderFrame !== sender.mainFrame || !senderFrame.url.startsWith(APP_URL))
    throw new Error("The request is not from Trivisit's own page.");
}

export function answerRenderer(service: Service): void {
  let folder = app.getPath("documents");

  ipcMain.handle(CHANNELS.call, (event, method: unknown, params: unknown) => {
    requireOwnPage(event);
    return service.call(method, params);
  });

  ipcMain.handle(CHANNELS.save, (event, request: unknown) => {
    requireOwnPage(event);
    return replyTo(async () => {
      const { fileName, content } = check(SAVE_REQUEST, request, "Invalid save request");
      const extension = extname(fileName).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.fromWebContents(event.sender)!, {
        defaultPath: join(folder, fileName),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ["createDirectory", "showOverwriteConfirmation"],
      });
      if (canceled || !filePath) return false;
      await service.exportTo(filePath, content);
      folder = join(filePath, "..");
      return true;
    });
  });
}
