// Putting another case on the Explore screen, and saving the one that is there.
import { signal } from "@preact/signals";
import { formatAngles } from "../../shared/format.ts";
import { GALLERY } from "../../shared/gallery.ts";
import { anglesOf } from "../../shared/geometry/triangle.ts";
import { type SessionContent, sessionOf } from "../../shared/model.ts";
import { DetailsDialog } from "../dialogs/DetailsDialog.tsx";
import { UnsavedDialog } from "../dialogs/UnsavedDialog.tsx";
import { announceSaved } from "../library/model.ts";
import { draft, replaceDraft, saveDraft } from "../state/session.ts";
import { closeDialog, showDialog, showScreen } from "../state/window.ts";
import { stage } from "./model.ts";

/** The gallery case being shown, by number. */
export const exhibit = signal<number | null>(null);

/** Asks for a name, notes and tags, then saves over `id`, or as a new session. */
export function saveWithDetails(id: string | null, then: () => void = announceSaved): void {
  const { name, notes, tags, triangle } = draft.peek().content;
  const details = { name: name === "Untitled" ? formatAngles(anglesOf(triangle)) : name, notes, tags };
  const title = id ? "Session details" : draft.peek().id ? "Save as a new session" : "Save session";
  showDialog(
    <DetailsDialog title={title} details={details} onSave={(entered) => saveDraft(id, entered)} onSaved={then} />,
  );
}

export async function save(then: () => void = announceSaved): Promise<void> {
  const { id } = draft.peek();
  if (id === null) return saveWithDetails(null, then);
  await saveDraft(id);
  then();
}

export function openCase(content: SessionContent, id: string | null = null, fromGallery: number | null = null): void {
  function open(): void {
    closeDialog();
    replaceDraft({ id, content, unsaved: false });
    exhibit.value = fromGallery;
    showScreen("explore");
    stage.clock.present();
  }
  if (draft.peek().unsaved)
    showDialog(<UnsavedDialog name={draft.peek().content.name} onDiscard={open} onSave={() => save(open)} />);
  else open();
}

export function openExhibit(index: number): void {
  const { case: shown, title, view } = GALLERY[index]!;
  openCase(sessionOf(shown, title, view), null, index);
}
