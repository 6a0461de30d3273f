// The dialogs that are open. A new one goes on top, so that nothing typed in another is lost, and each closes only itself.
import { signal } from "@preact/signals";
import { type ComponentChildren, createContext, type JSX } from "preact";

interface Entry {
  key: number;
  content: ComponentChildren;
  /** Closes the dialog. False if it was closed already. */
  close: () => boolean;
}

const entries = signal<Entry[]>([]);
let lastKey = 0;

export const CloseDialog = createContext<Entry["close"]>(() => false);

export const dialogIsOpen = (): boolean => entries.peek().length > 0;

/** Shows a dialog, and resolves to its answer; to null if it is closed without one. A later answer goes unheard. */
export function ask<T>(render: (answer: (value: T) => void) => ComponentChildren): Promise<T | null> {
  return new Promise((resolve) => {
    const key = ++lastKey;
    function close(value: T | null = null): boolean {
      const wasOpen = entries.peek().some((entry) => entry.key === key);
      entries.value = entries.peek().filter((entry) => entry.key !== key);
      resolve(value);
      return wasOpen;
    }
    entries.value = [...entries.peek(), { key, content: render(close), close: () => close() }];
  });
}

export const showDialog = (content: ComponentChildren): void => void ask(() => content);

export const Dialogs = (): JSX.Element => (
  <>
    {entries.value.map(({ key, content, close }) => (
      <CloseDialog.Provider key={key} value={close}>
        {content}
      </CloseDialog.Provider>
    ))}
  </>
);
