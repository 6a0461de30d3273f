// Decides which drafts a window opens with, and which are left over from closed windows and must be offered to the user.
// A window writes only its own drafts. An unsaved draft of another goes only when it is carried on or discarded.
import { randomUUID } from "node:crypto";
import { isSame } from "../../shared/documents/equality.ts";
import { isRunning } from "../runtime.ts";
import type { DraftQueue } from "./draft-queue.ts";
import {
  type AnyDraft,
  type Drafts,
  keyOf,
  newestOfEach,
  SLOTS,
  type Slot,
  slotOf,
  type WindowDraft,
} from "./drafts.ts";

/** The windows that are open in this process, on any library. */
const openWindows = new Set<string>();

const mayBeOpen = ({ window, process: id }: WindowDraft): boolean =>
  id === process.pid ? openWindows.has(window) : id > 0 && isRunning(id);

const removalOf = (draft: WindowDraft): WindowDraft => ({ ...draft, value: null });
const sameContent = (one: WindowDraft, other: WindowDraft): boolean => isSame(one.value?.content, other.value?.content);

export class WindowDrafts {
  private readonly queue: DraftQueue;
  /** The window of a caller that names none. */
  private readonly unnamed: string = randomUUID();
  private readonly windows = new Set<string>();
  /** By the key of a window's slot: the drafts of closed windows that its first write makes obsolete. */
  private readonly carriedOn = new Map<string, WindowDraft[]>();
  /** By the key of a window's slot: the draft that it opened with. */
  private readonly openedWith = new Map<string, WindowDraft>();

  constructor(queue: DraftQueue) {
    this.queue = queue;
  }

  /** Newest first, with the changes that have not reached the library. */
  private current(stored: readonly WindowDraft[]): WindowDraft[] {
    return newestOfEach([...stored, ...this.queue.pending])
      .filter(({ value }) => value)
      .sort((p, q) => q.at - p.at);
  }

  private isCarriedOn(draft: WindowDraft): boolean {
    return [...this.carriedOn.values()].flat().some((other) => keyOf(other) === keyOf(draft));
  }

  private noteOpen(window: string): void {
    this.windows.add(window);
    openWindows.add(window);
  }

  /** In each slot: the window's own draft if it was reloaded, or else a closed window's unsaved work, or else the newest. */
  open(stored: readonly WindowDraft[], window = this.unnamed): Drafts {
    this.noteOpen(window);
    const all = this.current(stored);
    const found: Drafts = { draft: null, comparison: null };
    for (const slot of SLOTS) {
      const key = keyOf({ slot, window });
      this.carriedOn.delete(key);
      const drafts = all.filter((draft) => draft.slot === slot);
      const closed = drafts.filter((draft) => !mayBeOpen(draft) && !this.isCarriedOn(draft));
      const chosen =
        drafts.find((draft) => draft.window === window) ?? closed.find(({ value }) => value?.unsaved) ?? drafts[0];
      if (!chosen) continue;
      Object.assign(found, { [slot]: chosen.value });
      this.openedWith.set(key, chosen);
      this.carriedOn.set(
        key,
        closed.filter((draft) => draft === chosen || !draft.value?.unsaved),
      );
    }
    return found;
  }

  keep(value: AnyDraft, window = this.unnamed): Promise<void> {
    const slot = slotOf(value);
    this.noteOpen(window);
    const key = keyOf({ slot, window });
    const obsolete = this.carriedOn.get(key) ?? [];
    this.carriedOn.delete(key);
    this.openedWith.delete(key);
    return this.queue.keep({ window, slot, value, at: Date.now(), process: process.pid }, ...obsolete.map(removalOf));
  }

  /** The unsaved drafts that no window of this process shows, newest first. */
  leftOver(stored: readonly WindowDraft[]): WindowDraft[] {
    const shown = [...this.openedWith.values()];
    return this.current(stored).filter(
      (draft) =>
        draft.value?.unsaved &&
        !openWindows.has(draft.window) &&
        !shown.some((other) => other.slot === draft.slot && sameContent(other, draft)),
    );
  }

  discard(slot: Slot, window: string): Promise<void> {
    return this.queue.keep({ window, slot, value: null, at: Date.now(), process: process.pid });
  }

  close(window: string): void {
    this.windows.delete(window);
    openWindows.delete(window);
    for (const slot of SLOTS) {
      this.carriedOn.delete(keyOf({ slot, window }));
      this.openedWith.delete(keyOf({ slot, window }));
    }
  }

  closeAll(): void {
    for (const window of this.windows) this.close(window);
  }
}
