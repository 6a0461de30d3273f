// The selected sessions, and what can be done to them.

import { computed, signal } from "@preact/signals";
import { asComparedCase } from "../../../shared/documents/comparison.ts";
import { contentOf, LIMITS, type Session, type SessionContent } from "../../../shared/documents/session.ts";
import { toggled } from "../../../shared/documents/view.ts";
import { InputError } from "../../../shared/errors.ts";
import { formatCount, grouped, shorten } from "../../../shared/notation/format.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { refreshLibrary, removeWithUndo } from "../../state/library.ts";
import { notify } from "../../state/notices.ts";
import { savesSettled } from "../../state/saving.tsx";
import { retag } from "./details.ts";
import { filter, NO_FILTER, page, version } from "./model.ts";

/** The selected sessions' ids, in the order in which they were picked. They are kept from page to page. */
export const selected = signal<ReadonlySet<string>>(new Set());

export function selectOnly(ids: Iterable<string>): void {
  const next = new Set(ids);
  if (next.size > LIMITS.selected)
    throw new InputError(`At most ${grouped(LIMITS.selected)} sessions can be selected at once. Narrow the filter.`);
  selected.value = next;
}

export function select(ids: readonly string[], on: boolean): void {
  const these = new Set(ids);
  selectOnly(on ? [...selected.value, ...ids] : [...selected.value].filter((id) => !these.has(id)));
}

export const selectAllMatching = async (): Promise<void> =>
  selectOnly(await call("matchSessions", filter.value ?? NO_FILTER));

export type Modifiers = Pick<MouseEvent, "shiftKey" | "ctrlKey" | "metaKey">;

/** The session from which Shift extends the selection. */
let anchor: string | null = null;

/** As in a file manager: a click selects one alone, Ctrl adds or removes it, and Shift takes all from the last one clicked. */
export function pick(id: string, { shiftKey, ctrlKey, metaKey }: Modifiers): void {
  const listed = page.answer.value?.rows.map(({ session }) => session.id) ?? [];
  const [from, to] = [listed.indexOf(anchor ?? id), listed.indexOf(id)];
  const adding = ctrlKey || metaKey;
  if (shiftKey && from >= 0 && to >= 0) {
    const range = listed.slice(Math.min(from, to), Math.max(from, to) + 1);
    selectOnly(adding ? [...selected.value, ...range] : range);
    return;
  }
  anchor = id;
  selectOnly(adding ? toggled([...selected.value], id) : [id]);
}

/** A checkbox never unselects the others. */
export const tick = (id: string, { shiftKey }: Modifiers): void =>
  pick(id, { shiftKey, ctrlKey: true, metaKey: false });

export const matchingSelection = follow(
  () =>
    filter.value && selected.value.size > 0
      ? { ...filter.value, ids: [...selected.value], version: version.value }
      : null,
  ({ version: _, ...request }) => call("matchSessions", request),
);

/** The selected sessions that the filter does not hide, on whatever page. Tagging, Delete and Export act on these alone. */
export const shownSelection = computed(() =>
  filter.value ? (matchingSelection.answer.value ?? []).filter((id) => selected.value.has(id)) : [...selected.value],
);

/** Unselects the sessions that another window or the command has deleted, and says so. */
export async function dropDeleted(): Promise<void> {
  const ids = [...selected.peek()];
  if (ids.length === 0) return;
  const kept = new Set(await call("matchSessions", { ...NO_FILTER, ids }));
  const gone = ids.filter((id) => !kept.has(id) && selected.value.has(id));
  if (gone.length === 0) return;
  select(gone, false);
  refreshLibrary();
  notify({ text: `Unselected ${formatCount(gone.length, "session")} that had been deleted elsewhere.` });
}

/** The selected sessions as they are now, saves that are on their way included. */
export async function fetchSelected(most = Infinity): Promise<Session[]> {
  await savesSettled();
  await dropDeleted();
  return Promise.all([...selected.value].slice(0, most).map((id) => call("getSession", { id })));
}

export async function selectedCases(): Promise<SessionContent[]> {
  if (selected.value.size > LIMITS.compared)
    throw new InputError(
      `A comparison holds at most ${LIMITS.compared} cases, and ${selected.value.size} are selected.`,
    );
  return (await fetchSelected()).map(contentOf).map(asComparedCase);
}

export async function deleteSessions(ids: string[]): Promise<void> {
  const only = page.answer.value?.rows.find(({ session }) => ids.length === 1 && session.id === ids[0]);
  const what = only ? `“${shorten(only.session.name, 40)}”` : formatCount(ids.length, "session");
  await removeWithUndo({ kind: "sessions", ids }, `Deleted ${what}.`);
  select(ids, false);
}

export async function deleteShownSelection(): Promise<void> {
  await matchingSelection.settled();
  if (shownSelection.value.length > 0) await deleteSessions(shownSelection.value);
}

export async function tagShownSelection(tag: string, on: boolean): Promise<void> {
  await matchingSelection.settled();
  const changed = await retag(shownSelection.value, tag, on);
  const [what, name] = [formatCount(changed.length, "session"), `“${shorten(tag, 40)}”`];
  if (changed.length === 0) return notify({ text: `${on ? "All" : "None"} of them had the tag ${name}.` });
  notify({
    text: on ? `Tagged ${what} ${name}.` : `Took the tag ${name} off ${what}.`,
    action: { label: "Undo", run: () => retag(changed, tag, !on) },
  });
}
