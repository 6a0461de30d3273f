import { contentOf, type Draft, type SessionContent } from "../../shared/documents/session.ts";
import { formatShape } from "../../shared/notation/format.ts";
import { askForDetails } from "../controls/DetailsDialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { announced } from "./library.ts";
import { draft, openedSession, replaceDraft } from "./session.ts";
import { UnsavedDialog } from "./UnsavedDialog.tsx";
import { showScreen } from "./window.ts";

/** Asks for a name, notes and tags, and saves. False if the user calls it off. */
export function saveWithDetails(asNew: boolean): Promise<boolean> {
  const { id, content } = draft.peek();
  const { name, notes, tags } = content;
  const details = { name: name === "Untitled" ? formatShape(content.shape) : name, notes, tags };
  const title = id === null ? "Save session" : asNew ? "Save as a new session" : "Session details";
  return askForDetails(title, details, (entered) => announced(openedSession.save(entered, asNew)));
}

export const save = (): Promise<boolean> =>
  draft.peek().id === null ? saveWithDetails(false) : announced(openedSession.save());

let lastRequest = 0;

/** Asks about unsaved changes first. `load` runs after that, since the answer may change what there is to load. */
async function open(load: () => Draft | Promise<Draft>): Promise<boolean> {
  const request = ++lastRequest;
  const { unsaved, content } = draft.peek();
  if (unsaved && !(await ask<true>((answer) => <UnsavedDialog name={content.name} save={save} answer={answer} />)))
    return false;
  const agreed = draft.peek();
  const next = await load();
  if (request !== lastRequest) return false;
  // Changes made during the wait have not been asked about.
  if (draft.peek().unsaved && draft.peek().content !== agreed.content) return open(load);
  replaceDraft(next);
  showScreen("explore");
  return true;
}

export const openCase = (content: SessionContent): Promise<boolean> =>
  open(() => ({ id: null, content, unsaved: false }));

export const openSession = (id: string): Promise<boolean> =>
  open(async () => {
    if (draft.peek().id === id) await openedSession.settled();
    const session = await call("getSession", { id });
    return { id, base: session.updatedAt, content: contentOf(session), unsaved: false };
  });
