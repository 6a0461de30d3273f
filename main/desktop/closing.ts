import { type BrowserWindow, dialog } from "electron";
import type { Service } from "../service/service.ts";

/** Keeps the window open if closing it would lose work, unless the user says otherwise. */
export function guardClosing(window: BrowserWindow, service: Service): void {
  // When the user logs off, Windows ends the process after this event, with no close and no quit.
  window.on("session-end", () => service.keeper.setAside());
  window.on("close", (event) => {
    if (service.keeper.setAside()) return;
    const answer = dialog.showMessageBoxSync(window, {
      type: "warning",
      title: "Close and lose your changes?",
      message: "Your latest changes could not be stored.",
      detail:
        "The library's disk is full or read-only. Keep the window open to make room, or to export your work elsewhere.",
      buttons: ["Keep open", "Close and lose them"],
      defaultId: 0,
      cancelId: 0,
    });
    if (answer === 0) event.preventDefault();
  });
}
