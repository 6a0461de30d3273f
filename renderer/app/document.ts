// The session or comparison in front, as the header and the window's title show it.

import { computed, effect } from "@preact/signals";
import { capitalised, shorten } from "../../shared/notation/format.ts";
import { comparison } from "../state/comparison.tsx";
import { draft } from "../state/session.ts";
import { screen } from "../state/window.ts";

export const openDocument = computed(() =>
  screen.value === "explore" ? draft.value : screen.value === "compare" ? comparison.value : null,
);
export const documentName = computed(() => openDocument.value?.content.name ?? null);
export const documentUnsaved = computed(() => openDocument.value?.unsaved ?? false);

export function startTitle(): void {
  effect(() => {
    const name = documentName.value === null ? capitalised(screen.value) : shorten(documentName.value, 80);
    document.title = `${name}${documentUnsaved.value ? " •" : ""} – Trivisit`;
  });
}
