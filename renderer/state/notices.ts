import { signal } from "@preact/signals";
import { CANCELLED, LOCKED, messageOf } from "../../shared/errors.ts";
import { HOST_GONE } from "../host/http-bridge.ts";

export interface Notice {
  text: string;
  error?: boolean;
  /** The notice stays until it is dismissed. */
  lasting?: boolean;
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

export function notify(notice: Notice): void {
  // A new notice replaces the older ones, except for lasting ones and offers to undo.
  const kept = notices.peek().filter((old) => offersUndo(old) || (old.lasting && old.text !== notice.text));
  notices.value = [...kept.slice(-2), notice];
  if (!notice.lasting) setTimeout(() => dismiss(notice), notice.action ? 20_000 : 4000);
}

export function report(error: unknown): void {
  const text = messageOf(error);
  // A host that has gone is shown by the banner, and a cancellation is what the user asked for.
  if (text !== HOST_GONE && text !== CANCELLED) notify({ text, error: true, lasting: true });
}
