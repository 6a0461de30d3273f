import { DOCUMENT_EXTENSION, type DocumentContent } from "../../shared/documents/document-file.ts";
import type { DocumentFile } from "../../shared/documents/session.ts";
import { ConflictError } from "../../shared/errors.ts";
import { call, saveFile } from "../host/api.ts";
import { askAboutConflict } from "./ConflictDialog.tsx";
import { notify } from "./notices.ts";

const stemOf = (fileName: string): string => fileName.replace(/\.trivisit.*$/i, "");

async function writeNew(document: DocumentContent, old: DocumentFile | undefined): Promise<DocumentFile | null> {
  const name = old ? stemOf(old.name) : document.content.name;
  const saved = await saveFile(name, DOCUMENT_EXTENSION, { ...document, format: "json" });
  return saved ? (saved.file ?? { id: null, name: saved.name, revision: "" }) : null;
}

async function writeOver(document: DocumentContent, file: DocumentFile): Promise<DocumentFile | null> {
  try {
    return await call("saveDocument", { ...document, file });
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    const choice = await askAboutConflict({
      title: "The file has changed",
      text: error.message,
      both: "Save to another file…",
      replace: "Write it anyway",
    });
    if (choice === "both") return writeNew(document, file);
    return choice && writeOver(document, { ...file, revision: error.revision });
  }
}

/** Asks where, unless `old` can be written again. Null if the user cancels. */
export async function writeDocument(
  document: DocumentContent,
  old: DocumentFile | undefined,
  asNew: boolean,
): Promise<DocumentFile | null> {
  const file = await (old?.id && !asNew ? writeOver(document, old) : writeNew(document, old));
  if (file) notify({ text: `Saved ${file.name}${file.id ? "" : " to the browser's downloads"}.` });
  return file;
}
