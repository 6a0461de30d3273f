// The Library screen's lists, and what can be done to the things in them.
import { batch, signal } from "@preact/signals";
import type { Params } from "../../shared/api.ts";
import { formatCount, shorten } from "../../shared/format.ts";
import { contentOf, type Details, LIMITS, type Session } from "../../shared/model.ts";
import { call } from "../host/api.ts";
import { follow } from "../host/follow.ts";
import { notify } from "../state/notices.ts";
import { adoptDetails, draft, orphanDraft } from "../state/session.ts";
import { screen, showScreen } from "../state/window.ts";

export const PAGE_SIZE = 60;

type Query = Omit<Params<"listSessions">, "limit">;

export const shelf = signal<"sessions" | "comparisons">("sessions");
export const query = signal<Query>({ search: "", tag: null, sort: "recent", descending: true, offset: 0 });
/** In the order they were picked, and kept from page to page. */
export const selected = signal(new Map<string, Session>());
/** Goes up whenever the library may have changed. */
export const libraryVersion = signal(1);

export function refreshLibrary(): void {
  libraryVersion.value++;
}

export function announceSaved(): void {
  refreshLibrary();
  notify({ text: "Saved to the library." });
}

// The command line may have changed it meanwhile.
addEventListener("focus", refreshLibrary);

export function showShelf(name: typeof shelf.value): void {
  shelf.value = name;
  showScreen("library");
}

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
    // Deleting may have emptied the last page, or taken the last session with the tag.
    if (found.rows.length === 0 && request.offset > 0) changeQuery({ offset: Math.max(0, request.offset - PAGE_SIZE) });
    if (request.tag !== null && !found.tags.some(({ tag }) => tag === request.tag)) changeQuery({ tag: null });
    return found;
  },
);

export const comparisons = follow(
  () => (screen.value === "library" ? libraryVersion.value : null),
  () => call("listComparisons", {}),
);

export function select(sessions: readonly Session[], on: boolean): void {
  const next = new Map(selected.value);
  for (const session of sessions) on ? next.set(session.id, session) : next.delete(session.id);
  selected.value = next;
}

export async function removeWithUndo(selection: Params<"remove">, text: string): Promise<void> {
  await call("remove", selection);
  refreshLibrary();
  notify({ text, action: { label: "Undo", run: () => call("restore", selection).then(refreshLibrary) } });
}

export async function deleteSessions(sessions: Session[]): Promise<void> {
  const what = sessions.length === 1 ? `“${shorten(sessions[0]!.name, 40)}”` : formatCount(sessions.length, "session");
  await removeWithUndo({ kind: "sessions", ids: sessions.map(({ id }) => id) }, `Deleted ${what}.`);
  select(sessions, false);
  if (sessions.some(({ id }) => id === draft.peek().id)) orphanDraft();
}

export async function duplicateSession(session: Session): Promise<void> {
  await call("saveSession", {
    id: null,
    content: { ...contentOf(session), name: `${session.name.slice(0, LIMITS.name - 7)} (copy)` },
  });
  refreshLibrary();
}

export async function editDetails(session: Session, details: Details): Promise<void> {
  const saved = await call("saveSession", { id: session.id, content: { ...contentOf(session), ...details } });
  batch(() => {
    if (draft.peek().id === session.id) adoptDetails(details);
    if (selected.value.has(session.id)) select([saved], true);
    refreshLibrary();
  });
}
