import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { app, type BrowserWindow, dialog } from "electron";
import { SAVE_REQUEST } from "../../shared/api/contract.ts";
import { isDocumentName } from "../../shared/documents/document-file.ts";
import { check } from "../../shared/documents/schema.ts";
import type { Service } from "../service/service.ts";

/** Endings that people choose on purpose for a text format. */
const OTHER_ENDINGS: Record<string, string[] | undefined> = { ".tex": [".tikz", ".pgf", ".txt"], ".csv": [".txt"] };

let lastFolder: string | undefined;

function firstFolder(): string {
  try {
    return app.getPath("documents");
  } catch {
    // As with a OneDrive folder that is offline. The dialog then picks a folder itself.
    return "";
  }
}

/** Asks where to save. The path has the ending of `fileName`, whether or not it was typed. */
async function askWhereToSave(window: BrowserWindow, fileName: string): Promise<string | null> {
  const ending = extname(fileName);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title: isDocumentName(fileName) ? "Save to a file" : "Save the export",
    defaultPath: join(lastFolder ?? firstFolder(), fileName),
    filters: [{ name: ending.slice(1).toUpperCase(), extensions: [ending.slice(1)] }],
    properties: ["createDirectory", "showOverwriteConfirmation"],
  });
  if (canceled || !filePath) return null;
  lastFolder = dirname(filePath);
  if ([ending, ...(OTHER_ENDINGS[ending] ?? [])].includes(extname(filePath).toLowerCase())) return filePath;
  const path = filePath.replace(/\.$/, "") + ending;
  if (!existsSync(path)) return path;
  // The system asked only about the name as it was typed.
  const { response } = await dialog.showMessageBox(window, {
    type: "question",
    title: "Replace the file?",
    message: `“${basename(path)}” already exists. Replace it?`,
    buttons: ["Cancel", "Replace"],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1 ? path : askWhereToSave(window, basename(path));
}

/** Returns the file's path, unless the user cancels. */
export async function askAndSave(window: BrowserWindow, service: Service, request: unknown): Promise<string | null> {
  const { fileName, content, operation } = check(SAVE_REQUEST, request, "Invalid save request");
  const path = await askWhereToSave(window, fileName);
  if (path) await service.operations.run(operation, (running) => service.exportTo(path, content, running));
  return path;
}
