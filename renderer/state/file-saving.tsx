// Writes a session or a comparison to its .trivisit file.
import type { JSX } from "preact";
import { DOCUMENT_EXTENSION, type DocumentContent } from "../../shared/documents/document-file.ts";
import type { DocumentFile } from "../../shared/documents/session.ts";
import { ConflictError } from "../../shared/errors.ts";
import { Button } from "../controls/buttons.tsx";
import { Dialog, useWork } from "../controls/Dialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call, saveFile } from "../host/api.ts";
import type { Resolution } from "./ConflictDialog.tsx";
import { notify } from "./notices.ts";

const ChangedFileDialog = ({
  reason,
  answer,
}: {
  reason: string;
  answer: (choice: Resolution) => void;
}): JSX.Element => (
  <Dialog
    title="The file has changed"
    work={useWork()}
    submit={{ label: "Save to another file…", run: () => answer("both") }}
    actions={<Button onClick={() => answer("replace")}>Write it anyway</Button>}
  >
    <p>{reason}</p>
  </Dialog>
);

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
    const choice = await ask<Resolution>((answer) => <ChangedFileDialog reason={error.message} answer={answer} />);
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
