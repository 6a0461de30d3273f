// What each command does.

import type { Command } from "../../shared/api/commands.ts";
import { USUAL_SHEET } from "../../shared/documents/recipe.ts";
import { firstSession } from "../../shared/documents/session.ts";
import { type Layer, toggled, type View } from "../../shared/documents/view.ts";
import { THE_END } from "../../shared/scene/primitives/figure.ts";
import { dialogIsOpen, showDialog } from "../controls/dialog-stack.tsx";
import { ZOOM_STEP } from "../stage/gestures.ts";
import { addCases } from "../state/comparison.ts";
import type { OpenDocument } from "../state/document.ts";
import { act, notices, notify, offersUndo, report } from "../state/notices.ts";
import { compareCases, openCase } from "../state/opening.tsx";
import { askToEditDetails, save, saveToFile, store } from "../state/saving.tsx";
import { slideSession } from "../state/session.ts";
import type { Subject } from "../state/subject.ts";
import { focusHasOwnUndo, isTyping, screen, showScreen } from "../state/window.ts";
import { COPIED, copy, textOfCase } from "../transfer/clipboard.ts";
import { chooseToImport, chooseToOpen } from "../transfer/importing.tsx";
import { frontDocument } from "./document.ts";
import { togglePresenting } from "./presenting.ts";
import { front, type Later, loadedLater, loadLater } from "./screens.ts";

type Action = (subject: Subject | null, later: Later) => unknown;

const comparing = (): boolean => screen.value === "compare";
/** A document that is hidden behind another screen is left alone. */
const onDocument =
  (act: (document: OpenDocument) => unknown): Action =>
  () =>
    frontDocument.value ? act(frontDocument.value) : notify({ text: "This screen has no session or comparison open." });
const fleet =
  (robots: View["robots"]): Action =>
  (subject) =>
    subject?.stage?.change({ robots });
const layer =
  (name: Layer): Action =>
  (subject) =>
    subject?.stage?.change({ layers: toggled(subject.stage.look.layers, name) });

/**
 * Goes to the next or the previous figure. Where there is only one, it goes from touch to touch, so that a presenter's
 * remote still does something.
 */
const step =
  (by: 1 | -1): Action =>
  (subject) =>
    front.value.step ? front.value.step(by) : subject?.stage?.clock.step(by);

const undoable = (): OpenDocument | null => slideSession.value ?? frontDocument.value;

function undoFromNotice(): unknown {
  const notice = notices.value.findLast(offersUndo);
  return notice && act(notice);
}

const ACTIONS: Record<Command, Action> = {
  new: () => (comparing() ? compareCases([]) : openCase(firstSession())),
  open: chooseToOpen,
  save: onDocument((document) => save(document)),
  "save-as": onDocument((document) => save(document, true)),
  "save-file": onDocument((document) => saveToFile(document, true)),
  "add-to-library": onDocument((document) =>
    document.draft.peek().file ? store({ id: null }, document.content) : save(document),
  ),
  details: onDocument(askToEditDetails),
  import: chooseToImport,
  export: (subject, { ExportDialog }) =>
    subject
      ? showDialog(<ExportDialog subject={subject} />)
      : notify({
          text: `There is nothing to export yet${screen.value === "paper" ? ": choose a statement first" : ""}.`,
        }),
  undo: () => (undoable()?.undo ?? undoFromNotice)(),
  redo: () => undoable()?.redo(),
  async pin(subject) {
    const cases = (await subject?.cases?.()) ?? [];
    if (cases.length > 0) addCases(cases);
    else if (!comparing()) notify({ text: "There is no case here to add. Point at one, or select some." });
  },
  async "copy-case"(subject) {
    if (!subject?.session) return notify({ text: "There is no case on this screen to copy." });
    await navigator.clipboard.writeText(textOfCase(subject.session));
    notify({ text: COPIED });
  },
  async "copy-figure"(subject, { makePng }) {
    if (!subject?.picture) return notify({ text: "There is no figure on this screen to copy." });
    const { picture, stage } = subject;
    const figure = picture.figureFor({ ...USUAL_SHEET, width: picture.size[0], height: picture.size[1] }, 2);
    await copy(
      "image/png",
      figure.then((shown) => makePng(shown, stage?.clock.moment.peek() ?? THE_END, 2)),
    );
    notify({ text: "Copied the figure." });
  },
  explore: () => showScreen("explore"),
  compare: () => showScreen("compare"),
  atlas: () => showScreen("atlas"),
  library: () => showScreen("library"),
  paper: () => showScreen("paper"),
  present: togglePresenting,
  next: (subject, later) => (subject?.reveal ?? step(1))(subject, later),
  previous: step(-1),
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
  tour: (_, { takeTour }) => takeTour(),
  manual: async () => (await import("./ManualDialog.tsx")).showManual(),
  gallery: (_, { showHighlights }) => showHighlights(),
  shortcuts: (_, { ShortcutsDialog }) => showDialog(<ShortcutsDialog />),
};

/** A failure is shown as a notice and not thrown, since a caller such as the native menu would not report it. */
export async function runCommand(command: Command): Promise<void> {
  // From the menu, Undo in a text field is the field's own.
  const undoing = command === "undo" || command === "redo";
  if (undoing && focusHasOwnUndo()) return void document.execCommand(command);
  if (dialogIsOpen()) return;
  // A value that is typed but not yet entered counts, as it would had the user clicked Save.
  if (isTyping() && !undoing) (document.activeElement as HTMLElement).blur();
  try {
    // A browser lets a page copy or fill the screen only while it handles the key, so there is no wait once this is loaded.
    const later = loadedLater() ?? (await loadLater());
    if (command === "export") await front.value.beforeExport?.();
    await ACTIONS[command](front.value.subject(), later);
  } catch (error) {
    report(error);
  }
}
