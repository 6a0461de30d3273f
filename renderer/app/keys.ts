// Runs the command that a key press gives, on any keyboard layout.
import { COMMAND_NAMES, COMMANDS, type Command } from "../../shared/api/commands.ts";
import { dialogIsOpen } from "../controls/dialog-stack.tsx";
import { focusHasOwnUndo, isTyping, presenting } from "../state/window.ts";
import { runCommand } from "./commands.tsx";
import { front } from "./screens.ts";

const ALIASES: Record<string, Command | undefined> = { "+": "zoom-in", "Mod+Y": "redo", F5: "present" };
const MARKS: Record<string, string | undefined> = { Comma: ",", Period: "." };

/**
 * What the key types comes first, so that Dvorak and AZERTY letters are where their users expect. Its place on the
 * keyboard counts where a layout has no Latin letters, or has its digits behind Shift.
 */
function readingsOf({ key, code, shiftKey }: KeyboardEvent): string[] {
  const foreign = /^[^\0-\x7f\p{Script=Latin}]$/u.test(key);
  const letter = foreign && (/^Key([A-Z])$/.exec(code)?.[1] ?? MARKS[code]);
  const digit = !shiftKey && /^Digit(\d)$/.exec(code)?.[1];
  return [key === " " ? "Space" : key.length > 1 ? key : key.toUpperCase(), letter || digit || ""].filter(Boolean);
}

function commandFor(event: KeyboardEvent): Command | undefined {
  if (event.altKey || event.isComposing || !event.key) return undefined;
  const mod = event.ctrlKey || event.metaKey;
  return readingsOf(event)
    .map((key) => `${mod ? "Mod+" : ""}${mod && event.shiftKey && /^[A-Z]$/.test(key) ? "Shift+" : ""}${key}`)
    .map((pressed) => ALIASES[pressed] ?? COMMAND_NAMES.find((name) => COMMANDS[name].keys === pressed))
    .find(Boolean);
}

/** On Windows and Linux, releasing Alt focuses the menu bar. It must not, once Alt has been held in a drag. */
function keepAltFromMenuAfterDrags(): void {
  let [pressing, usedInDrag] = [false, false];
  for (const type of ["pointerdown", "pointermove", "pointerup"] as const)
    addEventListener(
      type,
      ({ buttons, altKey }) => {
        pressing = buttons !== 0;
        usedInDrag = altKey && (usedInDrag || pressing);
      },
      { capture: true },
    );
  addEventListener("keyup", (event) => {
    if (event.key !== "Alt") return;
    if (usedInDrag || pressing) event.preventDefault();
    usedInDrag = false;
  });
}

/** Whether the focused control has its own use for the key. */
function belongsToFocus(event: KeyboardEvent, command: Command): boolean {
  const plain = !event.ctrlKey && !event.metaKey && event.key.length === 1;
  // Page Up and Page Down scroll as usual, except where there are figures to step through.
  if (command === "next" || command === "previous") return !presenting.value && !front.value.step;
  if (command === "undo" || command === "redo") return focusHasOwnUndo();
  if (isTyping()) return plain;
  if (document.activeElement?.matches("select")) return plain;
  return (
    command === "play" &&
    !!document.activeElement?.matches(
      ":is(button:not(.handle), summary, [type=checkbox], [type=radio]):not([data-clicked])",
    )
  );
}

export function listenForKeys(): void {
  keepAltFromMenuAfterDrags();
  // After a click Space should still play; only for someone who tabbed to a control does it press that.
  addEventListener("pointerup", () => document.activeElement?.setAttribute("data-clicked", ""));
  addEventListener("focusout", ({ target }) => (target as Element).removeAttribute?.("data-clicked"));
  addEventListener("keydown", (event) => {
    const command = commandFor(event);
    if (!command || dialogIsOpen() || event.defaultPrevented || belongsToFocus(event, command)) return;
    event.preventDefault();
    runCommand(command);
  });
}
