// Brings the last draft back at launch, and keeps it from then on.
import { effect, signal } from "@preact/signals";
import type { LibraryProblem } from "../../shared/api.ts";
import { messageOf } from "../../shared/errors.ts";
import { call } from "../host/api.ts";
import { draft, replaceDraft } from "./session.ts";

const RETRY_MS = 4000;

/** Set while the draft cannot be kept. */
export const libraryProblem = signal<LibraryProblem | null>(null);

let retry: ReturnType<typeof setTimeout> | undefined;

/** Every change is sent at once, so that a crash of this page loses none; the main process spaces out the writes. */
export async function keepDraft(): Promise<void> {
  const sent = draft.peek();
  clearTimeout(retry);
  try {
    await call("keepDraft", sent);
    libraryProblem.value = null;
  } catch (error) {
    if (sent !== draft.peek()) return;
    const known = await call("startUp", {}).catch(() => null);
    libraryProblem.value = known?.problem ?? { message: messageOf(error), replaceable: false, backup: null };
    if (!libraryProblem.value.replaceable) retry = setTimeout(keepDraft, RETRY_MS);
  }
}

export async function restoreDraft(): Promise<void> {
  const found = await call("startUp", {});
  libraryProblem.value = found.problem;
  if (found.draft) replaceDraft(found.draft);
  // An untouched draft is not sent: if the library was only locked, that would replace the one it holds.
  const untouched = draft.peek();
  effect(() => {
    if (draft.value !== untouched) keepDraft();
  });
}
