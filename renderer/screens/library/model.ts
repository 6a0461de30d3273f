// The Library screen's lists, and what can be done to the things in them.

import { computed, signal } from "@preact/signals";
import type { Params } from "../../../shared/api/contract.ts";
import { contentOf, copyName, type Session } from "../../../shared/documents/session.ts";
import { InputError } from "../../../shared/errors.ts";
import { formatCount, shorten } from "../../../shared/notation/format.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { libraryVersion, refreshLibrary, removeWithUndo, shelf } from "../../state/library.ts";
import { draft, openedSession, orphanDraft } from "../../state/session.ts";
import { screen } from "../../state/window.ts";

export const PAGE_SIZE = 60;

type Query = Omit<Params<"listSessions">, "limit">;

export const query = signal<Query>({ search: "", tag: null, sort: "recent", descending: true, offset: 0 });
/** In the order they were picked, and kept from page to page. */
export const selected = signal<ReadonlySet<string>>(new Set());
export function changeQuery(change: Partial<Query>): void {
  query.value = { ...query.value, offset: 0, ...change };
}

export const page = follow(
  () =>
    screen.value === "library"
      ? { request: { ...query.value, limit: PAGE_SIZE }, version: libraryVersion.value }
      : null,
  async ({ request }) => {
    const found = await call("listSessions", request);
    if (JSON.stringify(request) !== JSON.stringify({ ...query.value, limit: PAGE_SIZE })) return found;
    // Deleting may have emptied the last page, or taken the last session with the tag.
    if (found.rows.length === 0 && request.offset > 0) changeQuery({ offset: Math.max(0, request.offset - PAGE_SIZE) });
    if (request.tag !== null && !found.tags.some(({ tag }) => tag === request.tag)) changeQuery({ tag: null });
    return found;
  },
);

/** Null while every session is listed. */
export const filter = computed(() => {
  const { search, tag } = query.value;
  return search.trim() || tag !== null ? { search, tag } : null;
});

export const matchingSelection = follow(
  () =>
    filter.value && selected.value.size > 0
      ? { ...filter.value, ids: [...selected.value], version: libraryVersion.value }
      : null,
  ({ version: _, ...request }) => call("matchSessions", request),
);

/** The selected sessions that the filter does not hide, on whatever page. Delete and Export act on these alone. */
export const shownSelection = computed(() =>
  filter.value ? (matchingSelection.answer.value ?? []).filter((id) => selected.value.has(id)) : [...selected.value],
);

export async function deleteShownSelection(): Promise<void> {
  await matchingSelection.settled();
  if (shownSelection.value.length > 0) await deleteSessions(shownSelection.value);
}

/** How many deletions are listed. It grows when the user asks for more. */
export const deletionsListed = signal(PAGE_SIZE);

export const deleted = follow(
  () =>
    screen.value === "library" && shelf.value === "deleted"
      ? { limit: deletionsListed.value, version: libraryVersion.value }
      : null,
  ({ limit }) => call("listDeleted", { offset: 0, limit }),
);

export const comparisons = follow(
  () => (screen.value === "library" ? libraryVersion.value : null),
  () => call("listComparisons", {}),
);

export function select(ids: readonly string[], on: boolean): void {
  selected.value = new Set(on ? [...selected.value, ...ids] : [...selected.value].filter((id) => !ids.includes(id)));
}

/** The selected sessions as they are now, saves that are on their way included. */
export async function fetchSelected(): Promise<Session[]> {
  const ids = [...selected.value];
  await openedSession.settled();
  const fetch = (id: string): Promise<Session> =>
    call("getSession", { id }).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      select([id], false);
      throw new InputError("One of the selected sessions has been deleted elsewhere, and is no longer selected.");
    });
  return Promise.all(ids.map(fetch));
}

export async function deleteSessions(ids: string[]): Promise<void> {
  const only = page.answer.value?.rows.find(({ session }) => ids.length === 1 && session.id === ids[0]);
  const what = only ? `“${shorten(only.session.name, 40)}”` : formatCount(ids.length, "session");
  await removeWithUndo({ kind: "sessions", ids }, `Deleted ${what}.`);
  select(ids, false);
  if (ids.some((id) => id === draft.peek().id)) orphanDraft();
}

export async function duplicateSession(session: Session): Promise<void> {
  await call("saveSession", { id: null, content: { ...contentOf(session), name: copyName(session.name) } });
  refreshLibrary();
}
