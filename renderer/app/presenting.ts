// The stage alone, over the whole screen. The style sheet enlarges the type, and the stage follows it.

import { dialogIsOpen } from "../controls/dialog-stack.tsx";
import { ARROWS } from "../stage/gestures.ts";
import { dismiss, notices, offersUndo } from "../state/notices.ts";
import { presenting, requestCommand, screen } from "../state/window.ts";
import { chosen } from "./screens.ts";

/** Counts the requests to start or stop, so that a slow start cannot undo a stop that came after it. */
let turn = 0;

function setPresenting(on: boolean): void {
  turn++;
  presenting.value = on;
  document.documentElement.classList.toggle("presenting", on);
  if (!on && document.fullscreenElement) document.exitFullscreen();
}

export const stopPresenting = (): void => setPresenting(false);

export async function togglePresenting(): Promise<void> {
  if (presenting.value) return stopPresenting();
  const mine = ++turn;
  // A slide has no panel for notices to lie over, so those that would soon go by themselves go now.
  for (const notice of notices.value) if (!notice.lasting && !offersUndo(notice)) dismiss(notice);
  // Asked for before any wait, while the key press still counts. If it is refused, the window will do.
  const filled = document.documentElement.requestFullscreen?.().catch(() => null);
  try {
    await chosen.value.beforePresenting?.();
    if (turn !== mine) return;
    (document.activeElement as HTMLElement | null)?.blur();
    setPresenting(true);
  } finally {
    // Full screen may arrive after presenting has failed or been stopped.
    await filled;
    if (!presenting.value) stopPresenting();
  }
}

export function startPresenting(): void {
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || stopPresenting());
  chosen.subscribe((now) => {
    if (!presenting.peek()) return;
    // Going to the Library ends presenting, since the user goes there to choose something and needs its controls.
    if (screen.peek() === "library") stopPresenting();
    else now.beforePresenting?.();
  });
  // Ahead of the stage, where the arrows would pan.
  addEventListener(
    "keydown",
    (event) => {
      const arrow = ARROWS[event.key];
      if (!presenting.value || dialogIsOpen()) return;
      if (event.key === "Escape") stopPresenting();
      if (!arrow || document.activeElement?.matches(".handle")) return;
      event.stopPropagation();
      requestCommand(arrow[0] + arrow[1] > 0 ? "next" : "previous");
    },
    { capture: true },
  );
}
