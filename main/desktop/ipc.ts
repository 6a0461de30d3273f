import { basename, isAbsolute } from "node:path";
import { type BrowserWindow, shell } from "electron";
import type { Command } from "../../shared/api/commands.ts";
import type { HostEvent, SavedFile } from "../../shared/api/contract.ts";
import { replyTo } from "../../shared/api/reply.ts";
import { pack } from "../../shared/api/wire.ts";
import { isDocumentName } from "../../shared/documents/document-file.ts";
import type { Service } from "../service/service.ts";
import { CHANNELS } from "./channels.ts";
import type { AskingWindow } from "./requests.ts";
import { askAndSave } from "./save-dialog.ts";

export function answerRenderer({ window, answerWith }: AskingWindow, service: Service, onAnswer: () => void): void {
  const savedPaths: string[] = [];
  answerWith({
    // The context bridge copies object by object, which for a map of regions takes half a frame. Bytes cross at once.
    async call(method, params) {
      const reply = await service.call(method, params);
      onAnswer();
      return pack(reply);
    },
    save: (request) =>
      replyTo(async (): Promise<SavedFile | false> => {
        const path = await askAndSave(window, service, request);
        if (!path) return false;
        savedPaths.push(path);
        const file = isDocumentName(path)
          ? await (await import("../service/documents.ts")).documentFileAt(service, path)
          : undefined;
        return { id: savedPaths.length - 1, name: basename(path), file };
      }),
    adopt: (path) =>
      typeof path === "string" && isAbsolute(path) && isDocumentName(path) ? service.uploads.adopt(path) : null,
    reveal(id) {
      const path = savedPaths[Number(id)];
      if (path) shell.showItemInFolder(path);
    },
  });

  // Electron keeps the Escape that ends full screen, and a page that had not yet seen it begin sees no change at all.
  window.on("leave-html-full-screen", () =>
    window.webContents.send(CHANNELS.command, "left-full-screen" satisfies HostEvent),
  );
}

export async function sendCommand({ webContents }: BrowserWindow, command: Command | HostEvent): Promise<void> {
  // A page may open a file chooser or write to the clipboard only after a gesture, and cannot see one in a native menu.
  // This also waits for a new window to load.
  await webContents.executeJavaScript("null", true);
  webContents.send(CHANNELS.command, command);
}
