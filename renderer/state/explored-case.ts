// A compared case that is open in Explore, from where Update brings its changes back. The session's draft remembers the case, so
// that Update is still there after a reload.

import { batch, computed } from "@preact/signals";
import { letterOf, sessionOfCase } from "../../shared/documents/comparison.ts";
import { isSame } from "../../shared/documents/equality.ts";
import { type ComparedSource, copyName, type SessionContent } from "../../shared/documents/session.ts";
import { overwrittenParts, updatedCase } from "../../shared/documents/updating.ts";
import { formatList } from "../../shared/notation/format.ts";
import { askAboutConflict } from "./ConflictDialog.tsx";
import { addCases, compared, openedComparison, replaceCase } from "./comparison.ts";
import { openIn } from "./opening.tsx";
import { openedSession } from "./session.ts";
import { showScreen } from "./window.ts";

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

/** Puts Explore's session back, and shows the comparison. It asks first if that would undo a change made in Compare. */
export async function updateComparedCase(): Promise<void> {
  const [place, from, edited] = [exploredPlace.peek(), source.peek(), openedSession.content];
  if (!from || place < 0) return;
  const updated = updatedCase(from, edited);
  const lost = overwrittenParts(from, updated);
  const choice =
    lost.length === 0
      ? "replace"
      : await askAboutConflict({
          title: "Changed in Compare too",
          text: `Update would undo what you have done in Compare to the ${formatList(lost)} of (${letterOf(place)}). Keep both adds this version as another case.`,
          both: "Keep both",
          replace: "Update anyway",
        });
  if (!choice) return;
  const [index, current] =
    choice === "replace"
      ? [place, updated]
      : [
          compared.peek().cases.length,
          { ...edited, name: edited.name === from.current.name ? copyName(edited.name) : edited.name },
        ];
  const opened = sessionOfCase(compared.peek(), current);
  batch(() => {
    showScreen("compare");
    if (choice === "replace") replaceCase(index, current);
    else addCases([current]);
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
