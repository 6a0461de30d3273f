// Puts something else in the place of an open document, once the user has been asked about its unsaved changes.
import { batch } from "@preact/signals";
import { type Comparison, type ComparisonContent, comparisonOf } from "../../shared/documents/comparison.ts";
import { contentOf, type Draft, type SessionContent } from "../../shared/documents/session.ts";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { openedComparison } from "./comparison.ts";
import type { AnyContent, OpenDocument } from "./document.ts";
import { checkSaved, save, savesSettled } from "./saving.tsx";
import { openedSession } from "./session.ts";
import { UnsavedDialog } from "./UnsavedDialog.tsx";
import { showScreen } from "./window.ts";

let lastRequest = 0;

/** `load` runs after the question, since the answer may change what there is to load. False if the user cancels. */
export async function openIn<Content extends AnyContent>(
  document: OpenDocument<Content>,
  load: () => Draft<Content> | Promise<Draft<Content>>,
): Promise<boolean> {
  const request = ++lastRequest;
  await checkSaved(document);
  if (request !== lastRequest) return false;
  const question = (answer: (goOn: true) => void) => (
    <UnsavedDialog name={document.content.name} save={(stop) => save(document, false, stop)} answer={answer} />
  );
  if (document.draft.peek().unsaved && !(await ask(question))) return false;
  const { edits } = document;
  const next = await load();
  if (request !== lastRequest) return false;
  // Changes made during the wait have not been asked about.
  if (document.edits !== edits) return openIn(document, load);
  batch(() => {
    document.open(next);
    showScreen(document.kind === "session" ? "explore" : "compare");
  });
  return true;
}

export const openCase = (content: SessionContent): Promise<boolean> =>
  openIn(openedSession, () => ({ id: null, content, unsaved: false }));

export const openSession = (id: string): Promise<boolean> =>
  openIn(openedSession, async () => {
    if (openedSession.draft.peek().id === id) await savesSettled();
    const session = await call("getSession", { id });
    return { id, base: session.updatedAt, content: contentOf(session), unsaved: false };
  });

export const compareCases = (cases: readonly SessionContent[]): Promise<boolean> =>
  openIn(openedComparison, () => ({ id: null, content: comparisonOf(cases), unsaved: cases.length > 0 }));

/** The comparison is fetched again, since the answer to "Save your changes?" may have replaced the listed revision. */
export const openSavedComparison = (listed: Comparison): Promise<boolean> =>
  openIn<ComparisonContent>(openedComparison, async () => {
    const saved = await call("getComparison", { id: listed.id });
    return { id: saved.id, base: saved.updatedAt, content: contentOf(saved), unsaved: false };
  });
