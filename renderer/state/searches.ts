// The stored searches for extreme shapes, and the one on show.
import { batch, computed, signal } from "@preact/signals";
import type { SearchOptions, SearchStatus } from "../../shared/documents/search.ts";
import { call } from "../host/api.ts";
import { follow, startPolling } from "../host/follow.ts";
import { libraryVersion, removeWithUndo } from "./library.ts";
import { chosenId } from "./sweeps.ts";
import { screen } from "./window.ts";

export const searches = follow(
  () => (screen.value === "atlas" ? libraryVersion.value : null),
  () => call("listSearches", {}),
);

/** While one is chosen, it takes the place of the map. */
const chosenSearchId = signal<number | null>(null);
export const chosenSearch = computed(
  () => searches.answer.value?.find(({ id }) => id === chosenSearchId.value) ?? null,
);

export function startFollowingSearches(): void {
  startPolling(searches);
  chosenId.subscribe((id) => id !== null && chooseSearch(null));
}

/** Null goes back to the map of the closed forms. */
export function chooseSearch(id: number | null): void {
  batch(() => {
    if (id !== null) chosenId.value = null;
    chosenSearchId.value = id;
  });
}

export async function startSearch(options: SearchOptions): Promise<void> {
  chooseSearch((await call("startSearch", { options })).id);
  searches.refresh();
}

export async function chooseNewestSearch(): Promise<void> {
  chooseSearch((await call("listSearches", {}))[0]?.id ?? null);
}

export const pauseSearch = (id: number): Promise<void> => call("pauseSearch", { id }).then(searches.refresh);
export const resumeSearch = (id: number, longer: boolean): Promise<void> =>
  call("resumeSearch", { id, longer }).then(searches.refresh);
export const renameSearch = (id: number, name: string): Promise<void> =>
  call("renameSearch", { id, name }).then(searches.refresh);
export const deleteSearch = ({ id }: SearchStatus): Promise<void> =>
  removeWithUndo({ kind: "searches", ids: [id] }, "Deleted the search.");
