// The ways in for files: the dialog, drag and drop, paste, the recent files and the command line.

import { isDocumentName, looksLikeExport, type OpenedDocument } from "../../shared/documents/document-file.ts";
import { MEGABYTE, MOST_FILES, type Upload } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { dialogIsOpen, showDialog } from "../controls/dialog-stack.tsx";
import { bridge, call, upload } from "../host/api.ts";
import { addCases, openedComparison } from "../state/comparison.ts";
import type { OpenDocument } from "../state/document.ts";
import { openIn } from "../state/opening.tsx";
import { openedSession } from "../state/session.ts";
import { isTyping, screen } from "../state/window.ts";

/** A certificate is checked instead, since it holds nothing to import. */
async function preview(files: Upload[], toCompare = false): Promise<void> {
  // This file is part of the launch, so that the very first paste or drop is taken. These two are not.
  const [{ takeCertificates }, { ImportDialog }] = await Promise.all([
    import("./certificates.tsx"),
    import("./ImportDialog.tsx"),
  ]);
  const others = await takeCertificates(files);
  if (others.length > 0) showDialog(<ImportDialog files={others} toCompare={toCompare} />);
}

/**
 * Reads an upload of one session or comparison, and discards the upload. Any other file gives null, and is left for the
 * import's preview.
 */
async function readDocument({ id, name }: Upload): Promise<OpenedDocument | null> {
  const discard = (): Promise<unknown> => call("discardUpload", { id });
  const found = await call("openDocument", { upload: id, name }).catch((error) =>
    discard().then(() => Promise.reject(error)),
  );
  if (found) await discard();
  return found;
}

const documentFor = ({ kind }: OpenedDocument): OpenDocument => (kind === "session" ? openedSession : openedComparison);

/** The answer to "Save your changes?" may write the very file that is being opened, so that one is read again. */
const openFile = (found: OpenedDocument): Promise<boolean> =>
  openIn(documentFor(found), async () => {
    const { id } = found.file;
    const isOpen = id && documentFor(found).draft.peek().file?.id === id;
    const again = isOpen ? await readDocument(await call("uploadRecentFile", { id })) : null;
    const { file, content } = again?.kind === found.kind ? again : found;
    return { id: null, file, content, unsaved: false };
  });

/** A single .trivisit file of one session or comparison opens on its screen. Anything else goes to the preview. */
async function open(files: Upload[]): Promise<void> {
  if (files.length === 0) return;
  const found = files.length === 1 && isDocumentName(firstOf(files).name) && (await readDocument(firstOf(files)));
  await (found ? openFile(found) : preview(files));
}

async function uploadsOf(files: readonly File[]): Promise<Upload[]> {
  if (files.length > MOST_FILES) throw new InputError(`At most ${MOST_FILES} files can be imported at once.`);
  const uploads: Upload[] = [];
  for (const file of files) uploads.push((await bridge.adopt?.(file)) ?? { id: await upload(file), name: file.name });
  return uploads;
}

function chooseFiles(take: (files: Upload[]) => unknown): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    multiple: true,
    accept: ".trivisit,.csv,.tsv,.txt,.dat,.md,.xlsx,.json,.geojson,.wkt,.zip",
  });
  input.addEventListener("change", () => input.files?.length && uploadsOf([...input.files]).then(take));
  input.click();
}

export const chooseToOpen = (): void => chooseFiles(open);
export const chooseToImport = (): void => chooseFiles(preview);
export const openRecent = async (id: string): Promise<void> => open([await call("uploadRecentFile", { id })]);
export const takeOfferedFiles = async (): Promise<void> => open(await call("takeOfferedFiles", {}));

/** A copied case opens in Explore. On the Compare screen it joins the comparison, and so do pasted rows. */
async function paste(text: string): Promise<void> {
  const file = { id: await upload(new Blob([text])), name: "pasted cells" };
  const toCompare = screen.peek() === "compare";
  const mayBeCase = screen.peek() !== "library" && text.length < MEGABYTE && looksLikeExport(text);
  const found = mayBeCase ? await readDocument({ ...file, name: "The pasted text" }) : null;
  if (!found) await preview([file], toCompare);
  else if (toCompare) addCases(found.kind === "session" ? [found.content] : found.content.cases);
  else await openIn(documentFor(found), () => ({ id: null, content: found.content, unsaved: true }));
}

/** `take` gets the first look at pasted text, and returns whether it used it. */
export function acceptDropsAndPastes(take: (text: string) => boolean): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", async (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    if (!dialogIsOpen()) await open(await uploadsOf(files));
  });
  addEventListener("paste", async ({ clipboardData }) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    // A search box takes a word; several lines can only be a table.
    const inSearch = document.activeElement?.matches("[type=search]") && /\n./.test(text);
    if (!text.trim() || dialogIsOpen() || (isTyping() && !inSearch)) return;
    const isOwnFile = looksLikeExport(text) || text.includes('"trivisit-certificate"');
    if (isOwnFile || !take(text)) await paste(text);
  });
}
