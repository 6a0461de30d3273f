// A compared case that is open in Explore, from where Update brings its changes back. The session's draft remembers the case, so
// that Update is still there after a reload.
import { batch, computed } from "@preact/signals";
import { sessionOfCase } from "../../shared/documents/comparison.ts";
import type { ComparedSource, SessionContent } from "../../shared/documents/session.ts";
import { isSame, updatedCase } from "../../shared/documents/updating.ts";
import { compared, openedComparison, replaceCase } from "./comparison.ts";
import { openIn } from "./opening.tsx";
import { openedSession } from "./session.ts";

const { draft } = openedSession;
const source = computed(() => draft.value.source);

const placeIn = (cases: readonly SessionContent[], from: ComparedSource | undefined): number =>
  !from ? -1 : isSame(cases[from.index], from.current) ? from.index : cases.indexOf(from.current);

/** The place in the comparison of the case that is open in Explore, or -1. */
export const exploredPlace = computed(() => placeIn(compared.value.cases, source.value));

export const exploreComparedCase = (index: number, current: SessionContent): Promise<boolean> =>
  openIn(openedSession, () => {
    const opened = sessionOfCase(compared.peek(), current);
    return { id: null, content: opened, unsaved: false, source: { index, opened, current } };
  });

export function updateComparedCase(edited: SessionContent): void {
  const [index, from] = [exploredPlace.peek(), source.peek()];
  if (!from || index < 0) return;
  const current = updatedCase(from, edited);
  const opened = sessionOfCase(compared.peek(), current);
  batch(() => {
    replaceCase(index, current);
    const { id, file } = draft.peek();
    // The comparison now has all of this session, so leaving it loses nothing.
    if (id === null && !file) {
      openedSession.adjust(opened);
      openedSession.mark({ unsaved: false });
    }
    openedSession.mark({ source: { index, current, opened: openedSession.content } });
  });
}

/** Follows the case as Compare moves or edits it. A case that is removed is found again if Undo brings it back. */
export function startFollowingExploredCase(): void {
  let [before, opening] = [compared.peek().cases, openedComparison.openings.peek()];
  compared.subscribe(({ cases }) => {
    const from = source.peek();
    const isSameComparison = opening === openedComparison.openings.peek();
    const old = isSameComparison ? placeIn(before, from) : -1;
    const moved = cases.indexOf(before[old] as SessionContent);
    // Undo can move a case and change it in one step, if a search has moved its start since.
    const isReplaced = old >= 0 && moved < 0 && cases.length === before.length;
    const isNew = (one: SessionContent | undefined): boolean => !before.includes(one as SessionContent);
    const index = !isReplaced ? moved : isNew(cases[old]) ? old : cases.findIndex(isNew);
    [before, opening] = [cases, openedComparison.openings.peek()];
    const current = cases[index];
    if (from && current && (current !== from.current || index !== from.index))
      openedSession.mark({ source: { ...from, index, current } });
  });
}
