// Saves an open document, in the library or to its file. A save that fails changes nothing: the document is still unsaved, and
// its draft holds the work.

import { signal } from "@preact/signals";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { isSame } from "../../shared/documents/equality.ts";
import { copyName, type Details, type Origin, type Stamp } from "../../shared/documents/session.ts";
import { CANCELLED, ConflictError, InputError } from "../../shared/errors.ts";
import { formatShape, shorten } from "../../shared/notation/format.ts";
import { askForDetails } from "../controls/DetailsDialog.tsx";
import { call, callUntil } from "../host/api.ts";
import { askAboutConflict } from "./ConflictDialog.tsx";
import type { AnyContent, OpenDocument } from "./document.ts";
import { writeDocument } from "./file-saving.tsx";
import { refreshLibrary } from "./library.ts";
import { notify } from "./notices.ts";

const NOTICEABLE_MS = 400;

/** How many saves have been on their way for long enough to notice. */
export const waitingSaves = signal(0);

async function showingWait<T>(saving: Promise<T>): Promise<T> {
  let shown = false;
  const timer = setTimeout(() => {
    shown = true;
    waitingSaves.value++;
  }, NOTICEABLE_MS);
  try {
    return await saving;
  } finally {
    clearTimeout(timer);
    if (shown) waitingSaves.value--;
  }
}

let queue: Promise<unknown> = Promise.resolve();
let queued = 0;

/** The window's writes take turns, so that each begins from the revision that the last one made. */
export function inTurn<T>(write: () => Promise<T>): Promise<T> {
  queued++;
  const result = queue.then(write).finally(() => queued--);
  queue = result.catch(() => null);
  return result;
}

/** Resolves when the saves begun so far are over. */
export const savesSettled = (): Promise<unknown> => queue;

/** Asks what to do if the library holds a revision that the user has not seen. Null if they cancel. */
export async function store(
  { id, base }: Origin,
  content: AnyContent,
  stop?: AbortSignal,
): Promise<(AnyContent & Stamp) | null> {
  if (stop?.aborted) throw new Error(CANCELLED);
  try {
    const saved = await showingWait<AnyContent & Stamp>(
      "cases" in content
        ? callUntil(stop, "saveComparison", { id, base, content })
        : callUntil(stop, "saveSession", { id, base, content }),
    );
    refreshLibrary();
    notify({ text: "Saved to the library." });
    return saved;
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    const choice = await askAboutConflict({
      title: "Changed elsewhere",
      text: `Another version of “${shorten(content.name, 80)}” has been saved since you opened this one. Keep both saves yours as a copy beside it.`,
      both: "Keep both",
      replace: "Replace the other",
    });
    if (choice === "both") return store({ id: null }, { ...content, name: copyName(content.name) }, stop);
    return choice && store({ id, base: error.revision }, content, stop);
  }
}

function requireCases({ content }: OpenDocument): void {
  if ("cases" in content && content.cases.length === 0)
    throw new InputError("A comparison needs at least one case before it can be saved.");
}

/** `write` gives the document's new place and name, or null if the user calls the save off. */
function saveBy(
  document: OpenDocument,
  write: (origin: Origin, content: AnyContent) => Promise<{ origin: Origin; name: string } | null>,
): Promise<boolean> {
  requireCases(document);
  const { content, edits } = document;
  const opening = document.openings.peek();
  const isStillOpen = (): boolean => document.openings.peek() === opening;
  return inTurn(async () => {
    const saved = isStillOpen() && (await write(document.draft.peek(), content));
    if (saved && isStillOpen()) {
      if (document.content.name === content.name) document.adjust({ ...document.content, name: saved.name });
      document.moveTo(saved.origin, document.edits !== edits);
    }
    return !!saved;
  });
}

const saveInLibrary = (document: OpenDocument, stop?: AbortSignal): Promise<boolean> =>
  saveBy(document, async (origin, content) => {
    const saved = await store(origin, content, stop);
    return saved && { origin: { id: saved.id, base: saved.updatedAt }, name: saved.name };
  });

/** To the document's own file, or to one that the user chooses. */
export const saveToFile = (document: OpenDocument, asNew: boolean): Promise<boolean> =>
  saveBy(document, async (origin, content) => {
    const file = await writeDocument({ kind: document.kind, content } as DocumentContent, origin.file, asNew);
    return file && { origin: { id: null, file }, name: content.name };
  });

/** What the details dialog asks for. A comparison has no tags, and its notes are on its screen. */
const detailsOf = (content: AnyContent): Pick<Details, "name"> & Partial<Details> =>
  "cases" in content ? { name: content.name } : { name: content.name, notes: content.notes, tags: content.tags };

export function editDetails(document: OpenDocument, details: Partial<Details>): void {
  const next = { ...document.content, ...details };
  if (!isSame(next, document.content)) document.edit(next);
}

export const askToEditDetails = (document: OpenDocument): Promise<boolean> =>
  askForDetails(
    document.kind === "session" ? "Session details" : "Rename the comparison",
    detailsOf(document.content),
    async (details) => editDetails(document, details) ?? true,
    "Change",
  );

/** The name under which something goes into the library if the user has given it none. */
export const nameToSave = (content: AnyContent): string =>
  content.name === "Untitled" && "shape" in content ? formatShape(content.shape) : content.name;

/** Saves the document where it belongs, or else asks for its details and adds it to the library. False if the user cancels. */
export function save(document: OpenDocument, asNew = false, stop?: AbortSignal): Promise<boolean> {
  const { id, file, content } = document.draft.peek();
  if (file) return saveToFile(document, asNew);
  if (id !== null && !asNew) return saveInLibrary(document, stop);
  requireCases(document);
  const title = id === null ? `Save ${document.kind}` : `Save as a new ${document.kind}`;
  return askForDetails(title, { ...detailsOf(content), name: nameToSave(content) }, (details, closing) => {
    // Even if this save fails, a later one must not put the new name over the original.
    document.moveTo({ id: null }, true);
    editDetails(document, details);
    return saveInLibrary(document, closing);
  });
}

/** Marks the document as unsaved for as long as its file or the library does not hold it, since its draft is then the only copy. */
export async function checkSaved(document: OpenDocument): Promise<void> {
  const isEdited = (): boolean => document.draft.peek().unsaved && !document.isOnlyCopy;
  const { id, base, file } = document.draft.peek();
  if (isEdited() || queued > 0 || (id === null && !file?.id)) return;
  const turn = queue;
  const isHeld = await call("holdsRevision", { kind: document.kind, id, base, file });
  const now = document.draft.peek();
  if (isEdited() || queue !== turn || now.base !== base || now.file !== file) return;
  document.isOnlyCopy = !isHeld;
  if (now.unsaved === isHeld) document.mark({ unsaved: !isHeld });
}
