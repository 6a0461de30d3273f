import { sessionOfCase } from "../../shared/documents/comparison.ts";
import {
  contentOf,
  type Details,
  type Draft,
  type SessionContent,
  type Stamp,
} from "../../shared/documents/session.ts";
import { formatShape } from "../../shared/notation/format.ts";
import { askForDetails } from "../controls/DetailsDialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { caseInExplore, compared } from "./comparison.tsx";
import { announced, refreshLibrary } from "./library.ts";
import { draft, editSessionDetails, openedSession, replaceDraft } from "./session.ts";
import { UnsavedDialog } from "./UnsavedDialog.tsx";
import { showScreen } from "./window.ts";

/** Asks for a name, notes and tags, and saves a new session. False if the user calls it off. */
export function saveWithDetails(): Promise<boolean> {
  const { id, content } = draft.peek();
  const { name, notes, tags } = content;
  const details = { name: name === "Untitled" ? formatShape(content.shape) : name, notes, tags };
  const title = id === null ? "Save session" : "Save as a new session";
  return askForDetails(title, details, (entered, stop) => announced(openedSession.save(entered, true, stop)));
}

/** Asks for a saved session's name, notes and tags, and changes those alone. */
export function editDetails(id: string, shown: SessionContent): Promise<boolean> {
  async function load(): Promise<{ stamp: Stamp; content: SessionContent }> {
    const session = await call("getSession", { id });
    return { stamp: session, content: contentOf(session) };
  }
  return askForDetails("Session details", shown, (entered, stop) =>
    openedSession.saveFields(shown, entered, load, stop).finally(refreshLibrary),
  );
}

/** A session that is not in the library has no details to change there, so it is saved. */
export async function editOpenDetails(): Promise<boolean> {
  const { id, file, content } = draft.peek();
  if (file) {
    const change = async (entered: Details): Promise<true> => {
      editSessionDetails(entered);
      return true;
    };
    return askForDetails("Session details", content, change, "Change");
  }
  const stored =
    id !== null && (await call("matchSessions", { search: "", tag: null, ids: [id] }).catch(() => [id])).length > 0;
  return stored ? editDetails(id, content) : saveWithDetails();
}

export function save(stop?: AbortSignal): Promise<boolean> {
  const { id, file } = draft.peek();
  if (file) return openedSession.saveToFile();
  return id === null ? saveWithDetails() : announced(openedSession.save({}, false, stop));
}

export const saveAs = (): Promise<boolean> => (draft.peek().file ? openedSession.saveToFile(true) : saveWithDetails());

let lastRequest = 0;

/** Asks about unsaved changes first. `load` runs after that, since the answer may change what there is to load. */
export async function openDraft(load: () => Draft | Promise<Draft>): Promise<boolean> {
  const request = ++lastRequest;
  const { unsaved, content } = draft.peek();
  if (unsaved && !(await ask<true>((answer) => <UnsavedDialog name={content.name} save={save} answer={answer} />)))
    return false;
  const agreed = draft.peek();
  const next = await load();
  if (request !== lastRequest) return false;
  // Changes made during the wait have not been asked about.
  if (draft.peek().unsaved && draft.peek().content !== agreed.content) return openDraft(load);
  if (draft.peek().unsaved) void openedSession.forgetFailedSaves();
  caseInExplore.value = null;
  replaceDraft(next);
  showScreen("explore");
  return true;
}

export const openCase = (content: SessionContent): Promise<boolean> =>
  openDraft(() => ({ id: null, content, unsaved: false }));

/** Opens a compared case in Explore, from where a change can be brought back. */
export async function exploreComparedCase(given: SessionContent): Promise<void> {
  if (await openCase(sessionOfCase(compared.peek(), given))) caseInExplore.value = given;
}

export const openSession = (id: string): Promise<boolean> =>
  openDraft(async () => {
    if (draft.peek().id === id) await openedSession.settled();
    const session = await call("getSession", { id });
    return { id, base: session.updatedAt, content: contentOf(session), unsaved: false };
  });
