// Opens and saves .trivisit files.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { access, constants } from "node:fs/promises";
import { basename } from "node:path";
import type { Params } from "../../shared/api/contract.ts";
import type { OpenedDocument } from "../../shared/documents/document-file.ts";
import type { DocumentFile } from "../../shared/documents/session.ts";
import { ConflictError, InputError, messageOf } from "../../shared/errors.ts";
import { explainFileError } from "../files/disk.ts";
import type { Context } from "./context.ts";
import { exportFile } from "./exporting.ts";
import { unwatched } from "./operations.ts";

const MISSING = "missing";

/** By content, since sync clients and copies change a file's times without changing the file. */
async function revisionOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return MISSING;
    throw explainFileError(error, "read", path);
  }
  return hash.digest("hex");
}

export async function openDocument(
  { uploads, settings, thread }: Context,
  { upload, name }: Params<"openDocument">,
): Promise<OpenedDocument | null> {
  const copy = await uploads.pathOf(upload);
  const found = await thread("library")
    .run("readDocument", copy)
    .catch((error) => Promise.reject(new InputError(`${name} cannot be opened. ${messageOf(error)}`)));
  if (!found) return null;
  const original = uploads.originalOf(upload);
  const id = original === null ? null : settings.noteFile(original);
  return { ...found, file: { id, name, revision: await revisionOf(copy) } };
}

/** For a file that has just been written. */
export const documentFileAt = async ({ settings }: Context, path: string): Promise<DocumentFile> => ({
  id: settings.noteFile(path),
  name: basename(path),
  revision: await revisionOf(path),
});

export async function saveDocument(
  context: Context,
  { file, ...document }: Params<"saveDocument">,
): Promise<DocumentFile> {
  const path = context.settings.pathOf(file.id);
  if (!path) throw new InputError(`Trivisit no longer knows where ${file.name} is. Use Save to a File.`);
  const revision = await revisionOf(path);
  if (revision !== file.revision)
    throw new ConflictError(
      `${file.name} has been ${revision === MISSING ? "moved or deleted" : "changed on disk"} since it was opened here.`,
      revision,
    );
  // Renaming over a read-only file would succeed, and mail programs mark attachments so to keep them from being edited.
  if (revision !== MISSING)
    await access(path, constants.W_OK).catch(() =>
      Promise.reject(new InputError(`${file.name} is read-only. Use Save to a File, or Add to Library.`)),
    );
  await exportFile(context, { ...document, format: "json" }, path, unwatched());
  return documentFileAt(context, path);
}
