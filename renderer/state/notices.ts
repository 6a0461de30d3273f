import { signal } from "@preact/signals";
import { CANCELLED, LOCKED, messageOf } from "../../shared/errors.ts";
import { HOST_GONE } from "../host/http-bridge.ts";

export interface Notice {
  text: string;
  error?: boolean;
  /** The notice stays until it is dismissed, or the user moves on from the case. */
  lasting?: boolean;
  /** The notice is about the library, and so stays whatever happens to the case. */
  ofLibrary?: boolean;
  action?: { label: string; run: () => Promise<unknown> };
}

export const notices = signal<Notice[]>([]);

export const offersUndo = ({ action }: Notice): boolean => action?.label === "Undo";

export const isAboutLock = ({ text, error }: Notice): boolean => !!error && text.includes(LOCKED);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export async function act(notice: Notice): Promise<void> {
  await notice.action?.run();
  dismiss(notice);
}

const READING_MS = 4000;
/** A notice this young was raised by the same action as the change that follows it. */
const SAME_ACTION_MS = 500;

const shownAt = new WeakMap<Notice, number>();

/**
 * Drops what was said of the last case. After an edit a notice is left long enough to be read, since it may have come in the
 * middle of a drag. One with a button stays, as the user may still want it.
 */
export function leaveCase(how: "edited" | "replaced"): void {
  const before = performance.now() - (how === "edited" ? READING_MS : SAME_ACTION_MS);
  for (const notice of notices.peek())
    if (!notice.action && !notice.ofLibrary && !isAboutLock(notice) && (shownAt.get(notice) ?? 0) < before)
      dismiss(notice);
}

export function notify(notice: Notice): void {
  shownAt.set(notice, performance.now());
  // A new notice replaces the older ones, except for lasting ones and offers to undo.
  const kept = notices.peek().filter((old) => offersUndo(old) || (old.lasting && old.text !== notice.text));
  notices.value = [...kept.slice(-2), notice];
  if (!notice.lasting) setTimeout(() => dismiss(notice), notice.action ? 20_000 : READING_MS);
}

export function report(error: unknown): void {
  const text = messageOf(error);
  // A host that has gone is shown by the banner, and a cancellation is what the user asked for.
  if (text !== HOST_GONE && text !== CANCELLED) notify({ text, error: true, lasting: true });
}
