// The table of drafts: what each window has open, kept so that it is back after a quit or a crash.

import type { ComparisonContent } from "../../shared/documents/comparison.ts";
import { restoreContent, storedForm } from "../../shared/documents/restore.ts";
import type { Draft, SessionContent } from "../../shared/documents/session.ts";
import type { Connection } from "./inspect.ts";

export interface Drafts {
  draft: Draft | null;
  comparison: Draft<ComparisonContent> | null;
}

/** A window has one draft in each slot: its session, and its comparison. */
export type Slot = keyof Drafts;
export const SLOTS: readonly Slot[] = ["draft", "comparison"];

export type AnyDraft = Draft<SessionContent | ComparisonContent>;

export const slotOf = ({ content }: { content: object }): Slot => ("cases" in content ? "comparison" : "draft");

export interface WindowDraft {
  window: string;
  slot: Slot;
  /** Null removes the window's draft. */
  value: AnyDraft | null;
  /** When the user made it, in milliseconds since 1970. */
  at: number;
  /** The id of the process that showed the window, or 0 if that is not known. */
  process: number;
}

export const storedDraft = (draft: AnyDraft | null): object | null =>
  draft && { ...draft, content: storedForm(draft.content) };
export const restoreDraft = (stored: { content: object } | null): AnyDraft | null =>
  stored && ({ ...stored, content: restoreContent(stored.content) } as Draft);

export const keyOf = ({ slot, window }: Pick<WindowDraft, "slot" | "window">): string => `${slot}-${window}`;

/** A time in the future means that the clock has been set back. */
export const isLater = (time: number, than: number): boolean => time > than && time <= Date.now();

/** For each window and slot, the last of `drafts`, unless an earlier one in the list was made later. */
export function newestOfEach(drafts: readonly WindowDraft[]): WindowDraft[] {
  const newest = new Map<string, WindowDraft>();
  for (const draft of drafts)
    if (!isLater(newest.get(keyOf(draft))?.at ?? 0, draft.at)) newest.set(keyOf(draft), draft);
  return [...newest.values()];
}

export function draftTable(db: Connection) {
  return {
    all(): WindowDraft[] {
      const rows = db.prepare("SELECT window, slot, kept_at AS at, process, content FROM drafts").all();
      return (rows as (Omit<WindowDraft, "value"> & { content: string })[]).map(({ content, ...row }) => ({
        ...row,
        value: restoreDraft(JSON.parse(content)),
      }));
    },

    /** Passes over a change that is older than what is stored. */
    write(changes: readonly WindowDraft[]): void {
      const storedAt = db.prepare("SELECT kept_at FROM drafts WHERE window = ? AND slot = ?").pluck();
      for (const { window, slot, value, at, process } of changes) {
        if (isLater((storedAt.get(window, slot) as number | undefined) ?? 0, at)) continue;
        if (value)
          db.prepare("REPLACE INTO drafts VALUES (?, ?, ?, ?, ?)").run(
            window,
            slot,
            at,
            process,
            JSON.stringify(storedDraft(value)),
          );
        else db.prepare("DELETE FROM drafts WHERE window = ? AND slot = ?").run(window, slot);
      }
    },
  };
}
