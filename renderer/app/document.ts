// The session or comparison in front, as the header and the window's title show it.

import { computed, effect } from "@preact/signals";
import { capitalised, shorten } from "../../shared/notation/format.ts";
import { openedComparison } from "../state/comparison.ts";
import type { OpenDocument } from "../state/document.ts";
import { leaveCase } from "../state/notices.ts";
import { openedSession, openings, rules, shape } from "../state/session.ts";
import { screen } from "../state/window.ts";

export const frontDocument = computed((): OpenDocument | null =>
  screen.value === "explore" ? openedSession : screen.value === "compare" ? openedComparison : null,
);
export const frontDraft = computed(() => frontDocument.value?.draft.value);
export const documentName = computed(() => frontDraft.value?.content.name ?? null);
export const documentUnsaved = computed(() => frontDraft.value?.unsaved ?? false);

export function startDroppingOldNotices(): void {
  const cases = computed(() => openedComparison.draft.value.content.cases);
  for (const edited of [shape, rules, cases]) edited.subscribe(() => leaveCase("edited"));
  for (const opened of [openings, openedComparison.openings]) opened.subscribe(() => leaveCase("replaced"));
}

export function startTitle(): void {
  effect(() => {
    const name = documentName.value === null ? capitalised(screen.value) : shorten(documentName.value, 80);
    document.title = `${name}${documentUnsaved.value ? " •" : ""} – Trivisit`;
  });
}
