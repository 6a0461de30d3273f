// Brings the last drafts back at launch, and keeps them from then on.

import { effect, signal } from "@preact/signals";
import type { LibraryProblem } from "../../shared/api/contract.ts";
import { messageOf } from "../../shared/errors.ts";
import { call } from "../host/api.ts";
import { comparison, openedComparison } from "./comparison.ts";
import { waitingSaves } from "./saving.tsx";
import { currentCase, draft, replaceDraft, restoredAnalysis } from "./session.ts";

const RETRY_MS = 4000;

/** Set while a draft cannot be kept. */
export const libraryProblem = signal<LibraryProblem | null>(null);

/** Every change is sent at once, so that a crash of this page loses none; the main process spaces out the writes. */
function keeperOf(send: () => Promise<unknown>): () => Promise<void> {
  let retry: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;
  return async function keep() {
    const attempt = ++latest;
    clearTimeout(retry);
    try {
      await send();
      libraryProblem.value = null;
    } catch (error) {
      const known = attempt === latest ? await call("startUp", {}).catch(() => null) : null;
      if (attempt !== latest) return;
      libraryProblem.value = known?.problem ?? { message: messageOf(error), replaceable: false, backup: null };
      if (!libraryProblem.value.replaceable) retry = setTimeout(keep, RETRY_MS);
    }
  };
}

const keepDraft = keeperOf(() => call("keepDraft", draft.peek()));
// A comparison that is saved is on the shelf, and need not open by itself.
const keepComparison = keeperOf(() => call("keepComparison", comparison.peek()?.unsaved ? comparison.peek() : null));

export const keepDrafts = (): Promise<unknown> => Promise.all([keepDraft(), keepComparison()]);

/** An untouched draft is not sent: if the library was only locked, that would replace the one it holds. */
function onChange(read: () => unknown, keep: () => unknown): void {
  let last = read();
  effect(() => {
    // Behind the questions that the same change asks of the solver.
    if (read() !== last) queueMicrotask(keep);
    last = read();
  });
}

/** For a browser's tab, which may hold the only copy of the work. Electron's main process decides this for its windows. */
export function askBeforeLeaving(): void {
  addEventListener("beforeunload", (event) => {
    const unsaved = draft.peek().unsaved || comparison.peek()?.unsaved;
    if (waitingSaves.peek() > 0 || (unsaved && libraryProblem.peek())) event.preventDefault();
  });
}

export async function restoreDrafts(): Promise<void> {
  try {
    const found = await call("startUp", {});
    libraryProblem.value = found.problem;
    if (found.draft) replaceDraft(found.draft);
    if (found.analysis) restoredAnalysis.value = { of: currentCase.value, analysis: found.analysis };
    openedComparison.open(found.comparison);
  } finally {
    onChange(() => draft.value, keepDraft);
    onChange(() => comparison.value, keepComparison);
  }
}
