// What the user is told when the app cannot start, or its window keeps crashing.
import { app, type BrowserWindow, dialog } from "electron";
import { messageOf } from "../../shared/errors.ts";
import { STARTED } from "../hosting/started.ts";

let started = false;

export function failToStart(error: unknown): void {
  console.error(`Trivisit could not start: ${messageOf(error)}`);
  dialog.showErrorBox("Trivisit could not start", messageOf(error));
  app.exit(1);
}

/** To be called when a page has had an answer. Returns whether that was the first. */
export function noteStarted(): boolean {
  if (started) return false;
  started = true;
  process.off("uncaughtException", failToStart);
  if (process.env[STARTED]) console.error(STARTED);
  return true;
}

export function onCrashLoop(window: BrowserWindow, reason: string): void {
  if (!started) return void failToStart(`Its page keeps crashing (${reason}).`);
  dialog.showErrorBox(
    "Trivisit's window keeps crashing",
    `The cause given is "${reason}". Your work is kept, and will be back when you start Trivisit again.`,
  );
  window.close();
}
