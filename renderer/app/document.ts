// The session or comparison in front, as the header and the window's title show it.

import { computed, effect } from "@preact/signals";
import { capitalised, shorten } from "../../shared/notation/format.ts";
import { openedComparison } from "../state/comparison.ts";
import type { OpenDocument } from "../state/document.ts";
import { openedSession } from "../state/session.ts";
import { screen } from "../state/window.ts";

export const frontDocument = computed((): OpenDocument | null =>
  screen.value === "explore" ? openedSession : screen.value === "compare" ? openedComparison : null,
);
export const frontDraft = computed(() => frontDocument.value?.draft.value);
export const documentName = computed(() => frontDraft.value?.content.name ?? null);
export const documentUnsaved = computed(() => frontDraft.value?.unsaved ?? false);

export function startTitle(): void {
  effect(() => {
    const name = documentName.value === null ? capitalised(screen.value) : shorten(documentName.value, 80);
    document.title = `${name}${documentUnsaved.value ? " •" : ""} – Trivisit`;
  });
}
