// What each command does, and the keys that give it.
import { COMMAND_NAMES, COMMANDS, type Command } from "../shared/commands.ts";
import { firstSession, type Layer, type View } from "../shared/model.ts";
import { THE_END } from "../shared/scene/figure.ts";
import { THEMES } from "../shared/scene/palette.ts";
import { GalleryDialog } from "./dialogs/GalleryDialog.tsx";
import { ShortcutsDialog } from "./dialogs/ShortcutsDialog.tsx";
import { openCase, save, saveWithDetails } from "./explore/opening.tsx";
import { ExportDialog } from "./export/ExportDialog.tsx";
import { copyPng, makePng } from "./export/still.ts";
import { chooseFile } from "./importing.tsx";
import { askToSaveComparison } from "./library/Compare.tsx";
import { closeComparison, comparison } from "./library/comparing.ts";
import { showShelf } from "./library/model.ts";
import { ZOOM_STEP } from "./stage/gestures.ts";
import { act, notices, notify } from "./state/notices.ts";
import { draft, redo, toggled, undo } from "./state/session.ts";
import { dialog, isTyping, screen, showDialog, showScreen } from "./state/window.ts";
import { currentSubject, type Subject } from "./subject.ts";

type Action = (subject: Subject | null) => unknown;

const comparing = (): boolean => screen.value === "library" && comparison.value !== null;
const fleet =
  (robots: View["robots"]): Action =>
  (subject) =>
    subject?.stage?.change({ robots });
const layer =
  (name: Layer): Action =>
  (subject) =>
    subject?.stage?.change({ layers: toggled(subject.stage.look.layers, name) });

function undoDeletion(): unknown {
  const notice = notices.value.findLast(({ action }) => action);
  return notice && act(notice);
}

const ACTIONS: Record<Command, Action> = {
  new: () => openCase(firstSession()),
  open() {
    closeComparison();
    showShelf("sessions");
  },
  save: () => (comparing() ? askToSaveComparison() : save()),
  "save-as": () => (comparing() ? askToSaveComparison(true) : saveWithDetails(null)),
  details: () => (comparing() ? askToSaveComparison() : saveWithDetails(draft.value.id)),
  import: chooseFile,
  export: (subject) =>
    subject
      ? showDialog(<ExportDialog subject={subject} />)
      : notify({ text: "There is nothing to export yet: run a sweep first." }),
  undo: () => (screen.value === "explore" ? undo() : undoDeletion()),
  redo: () => screen.value === "explore" && redo(),
  async "copy-figure"(subject) {
    const figure = await subject?.picture?.figureFor(subject.picture.size, THEMES.print, 2);
    if (!figure) return;
    await copyPng(await makePng(figure, subject?.stage?.clock.moment.value ?? THE_END, 2));
    notify({ text: "Copied the figure." });
  },
  explore: () => showScreen("explore"),
  atlas: () => showScreen("atlas"),
  library: () => showScreen("library"),
  "robots-1": fleet(1),
  "robots-2": fleet(2),
  "robots-3": fleet(3),
  "robots-all": fleet("all"),
  regions: layer("regions"),
  unfolding: layer("unfolding"),
  "zoom-in": (subject) => subject?.picture?.gestures.zoom(ZOOM_STEP),
  "zoom-out": (subject) => subject?.picture?.gestures.zoom(1 / ZOOM_STEP),
  fit: (subject) => subject?.picture?.gestures.fit(),
  play: (subject) => subject?.stage?.clock.toggle(),
  "next-touch": (subject) => subject?.stage?.clock.step(1),
  "previous-touch": (subject) => subject?.stage?.clock.step(-1),
  loop: (subject) => subject?.stage?.change({ loop: !subject.stage.look.loop }),
  gallery: () => showDialog(<GalleryDialog />),
  shortcuts: () => showDialog(<ShortcutsDialog />),
};

export async function runCommand(command: Command): Promise<void> {
  // From the menu, Undo in a text field is the field's own.
  if (isTyping() && (command === "undo" || command === "redo")) document.execCommand(command);
  else if (!dialog.value) await ACTIONS[command](currentSubject());
}

const ALIASES: Record<string, Command> = { "+": "zoom-in", "Mod+Y": "redo" };

function commandFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Command | undefined {
  const mod = ctrlKey || metaKey;
  const pressed = `${mod ? "Mod+" : ""}${mod && shiftKey && /^[a-z]$/i.test(key) ? "Shift+" : ""}${key === " " ? "Space" : key.toUpperCase()}`;
  return altKey ? undefined : (ALIASES[pressed] ?? COMMAND_NAMES.find((name) => COMMANDS[name].keys === pressed));
}

/** Whether the focused control has its own use for the key. */
function belongsToFocus(event: KeyboardEvent, command: Command): boolean {
  const plain = !event.ctrlKey && !event.metaKey && event.key.length === 1;
  if (isTyping()) return plain || command === "undo" || command === "redo";
  if (document.activeElement?.matches("select")) return plain;
  return (
    command === "play" &&
    !!document.activeElement?.matches(
      ":is(button:not(.handle), summary, [type=checkbox], [type=radio]):not([data-clicked])",
    )
  );
}

export function listenForKeys(): void {
  // After a click Space should still play; only for someone who tabbed to a control does it press that.
  addEventListener("pointerup", () => document.activeElement?.setAttribute("data-clicked", ""));
  addEventListener("focusout", ({ target }) => (target as Element).removeAttribute?.("data-clicked"));
  addEventListener("keydown", (event) => {
    const command = event.key && commandFor(event);
    if (!command || dialog.value || event.defaultPrevented || belongsToFocus(event, command)) return;
    event.preventDefault();
    // A value that is typed but not yet entered counts, as it would had the user clicked Save.
    if (isTyping()) (document.activeElement as HTMLElement).blur();
    runCommand(command);
  });
}
