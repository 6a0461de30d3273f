// The page's requests, as they arrive. Nothing here needs the service, so a window can take them before that is loaded.
import type { BrowserWindow } from "electron";
import { CHANNELS } from "./channels.ts";
import { APP_URL } from "./security.ts";

const REQUESTS = ["call", "save", "adopt", "reveal"] as const;

export type Answers = Record<(typeof REQUESTS)[number], (...args: unknown[]) => unknown>;

/** A window whose requests wait, in their order, until `answerWith` is called. */
export interface AskingWindow {
  window: BrowserWindow;
  answerWith(answers: Answers): void;
}

export function takeRequests(window: BrowserWindow, onRequest?: () => void): AskingWindow {
  let answerWith!: AskingWindow["answerWith"];
  const answers = new Promise<Answers>((resolve) => {
    answerWith = resolve;
  });
  for (const request of REQUESTS)
    window.webContents.ipc.handle(CHANNELS[request], async ({ sender, senderFrame }, ...args) => {
      if (senderFrame !== sender.mainFrame || !senderFrame.url.startsWith(APP_URL))
        throw new Error("The request is not from Trivisit's own page.");
      onRequest?.();
      return (await answers)[request](...args);
    });
  return { window, answerWith };
}
