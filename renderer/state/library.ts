// The library as every screen sees it: when it has changed, and what is said of that.

import { signal } from "@preact/signals";
import type { Params } from "../../shared/api/contract.ts";
import { call } from "../host/api.ts";
import { notify } from "./notices.ts";
import { showScreen } from "./window.ts";

export const shelf = signal<"sessions" | "comparisons" | "deleted">("sessions");
/** Set whenever sessions have been imported, with whether they are answers to a worksheet. */
export const lastImport = signal<{ areAnswers: boolean } | null>(null);
/** Goes up whenever the library may have changed. */
export const libraryVersion = signal(1);

export function refreshLibrary(): void {
  libraryVersion.value++;
}

export function showShelf(name: typeof shelf.value): void {
  shelf.value = name;
  showScreen("library");
}

export async function removeWithUndo(selection: Params<"remove">, text: string): Promise<void> {
  await call("remove", selection);
  refreshLibrary();
  notify({ text, action: { label: "Undo", run: () => call("restore", selection).then(refreshLibrary) } });
}
