import { textOfExport } from "../../shared/documents/document-file.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { dialogIsOpen } from "../controls/dialog-stack.tsx";
import { notify } from "../state/notices.ts";
import { isTyping } from "../state/window.ts";

export const COPIED = "Copied the case. Paste it into another window.";

export function textOfCase(content: SessionContent): string {
  const now = new Date().toISOString();
  return textOfExport([{ id: crypto.randomUUID(), createdAt: now, updatedAt: now, ...content }]);
}

/** With no text to copy, the system's Copy takes the case on show. */
export function offerCopying(shown: () => SessionContent | undefined): void {
  addEventListener("copy", (event) => {
    const content = isTyping() || dialogIsOpen() || String(getSelection()) ? undefined : shown();
    if (!content) return;
    event.clipboardData?.setData("text/plain", textOfCase(content));
    event.preventDefault();
    notify({ text: COPIED });
  });
}

/** Call this before any await: Safari lets a page copy only while it handles the click, but will wait for the content. */
export async function copy(type: "image/png" | "text/plain", content: Promise<Blob>): Promise<void> {
  const typed = content.then((blob) => blob.slice(0, blob.size, type));
  const written = navigator.clipboard.write([new ClipboardItem({ [type]: typed })]);
  written.catch(() => null);
  // A failure to make the content says more than the clipboard's refusal of it.
  await typed;
  await written;
}
