// Changes to a stored session's name, notes and tags. If Explore has that revision open, it takes the change as an edit.
import { contentOf, type Details, type Session } from "../../../shared/documents/session.ts";
import { nameAfter } from "../../../shared/documents/session-editing.ts";
import { toggled } from "../../../shared/documents/view.ts";
import { askForDetails } from "../../controls/DetailsDialog.tsx";
import { call } from "../../host/api.ts";
import { refreshLibrary } from "../../state/library.ts";
import { editDetails, inTurn, savesSettled, store } from "../../state/saving.tsx";
import { openedSession } from "../../state/session.ts";

const { draft } = openedSession;
const isOpen = ({ id, updatedAt }: Session): boolean => draft.peek().id === id && draft.peek().base === updatedAt;

/** The open session goes on from the new revision, or its next save would be a conflict. */
function follow(base: string, details: Partial<Details>): void {
  const { unsaved } = draft.peek();
  editDetails(openedSession, details);
  openedSession.mark({ base, unsaved });
}

/** For the session that is open, the dialog begins from Explore's details, saved or not. It stores all that it shows. */
export async function askToEditStored(id: string): Promise<boolean> {
  await savesSettled();
  const stored = await call("getSession", { id });
  const shown = isOpen(stored) ? openedSession.content : stored;
  // Explore's shape is not stored here, so a name that describes it must not be either.
  return askForDetails("Session details", { ...shown, name: nameAfter(shown, stored.shape) }, (details, stop) =>
    inTurn(async () => {
      const saved = await store({ id, base: stored.updatedAt }, { ...contentOf(stored), ...details }, stop);
      if (saved?.id === id && isOpen(stored))
        follow(saved.updatedAt, { ...details, name: nameAfter(saved as Session, openedSession.content.shape) });
      return saved !== null;
    }),
  );
}

/** Returns the ids of the sessions that changed. */
export const retag = (ids: string[], tag: string, on: boolean): Promise<string[]> =>
  inTurn(async () => {
    const openId = ids.find((id) => id === draft.peek().id);
    const before = openId && (await call("getSession", { id: openId }).catch(() => null));
    const changed = await call("tagSessions", { ids, tag, on });
    if (before && changed.includes(before.id)) {
      const { updatedAt } = await call("getSession", { id: before.id });
      const { tags } = openedSession.content;
      if (isOpen(before)) follow(updatedAt, { tags: tags.includes(tag) === on ? tags : toggled(tags, tag) });
    }
    refreshLibrary();
    return changed;
  });
