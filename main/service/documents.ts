// Opens and saves .trivisit files. A file is known by its real path, so that a link to it is the same document.
import { realpath } from "node:fs/promises";
import { basename } from "node:path";
import type { Params } from "../../shared/api/contract.ts";
import { type OpenedDocument, textOfExport } from "../../shared/documents/document-file.ts";
import type { DocumentFile } from "../../shared/documents/session.ts";
import { ConflictError, InputError, messageOf } from "../../shared/errors.ts";
import { MISSING, revisionOf } from "../files/document-file.ts";
import { freshStamp } from "../store/documents.ts";
import type { Context } from "./context.ts";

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
  const id = original === null ? null : settings.noteFile(await realpath(original));
  return { ...found, file: { id, name, revision: await revisionOf(copy) } };
}

/** For a file that has just been written. */
export const documentFileAt = async ({ settings }: Context, path: string): Promise<DocumentFile> => ({
  id: settings.noteFile(await realpath(path)),
  name: basename(path),
  revision: await revisionOf(path),
});

export async function saveDocument(
  { settings, thread }: Context,
  { file, content }: Params<"saveDocument">,
): Promise<DocumentFile> {
  const path = settings.pathOf(file.id);
  if (!path) throw new InputError(`Trivisit no longer knows where ${file.name} is. Use Save to a File.`);
  const text = textOfExport([{ ...freshStamp(), ...content }]);
  const { written, revision } = await thread("documents").run("replaceRevision", path, file.revision, text);
  if (written) return { ...file, id: settings.noteFile(path), revision };
  const what = revision === MISSING ? "moved or deleted" : "changed on disk";
  throw new ConflictError(`${file.name} has been ${what} since it was opened here.`, revision);
}

/** What cannot be read does not hold it either. */
export async function holdsRevision(
  { settings, store }: Context,
  { kind, id, base, file }: Params<"holdsRevision">,
): Promise<boolean> {
  const path = file && settings.pathOf(file.id);
  if (file) return !!path && (await revisionOf(path).catch(() => null)) === file.revision;
  const stored = await store.read((tables) => tables[`${kind}s`].documents.find(id ?? "")).catch(() => null);
  return !!stored && stored.updatedAt === base;
}
