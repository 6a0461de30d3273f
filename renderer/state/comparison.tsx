// The comparison on the Compare screen, with its undo history.

import { batch, computed, signal } from "@preact/signals";
import {
  type Comparison,
  type ComparisonContent,
  type ComparisonView,
  comparisonOf,
  fitComparison,
  letterOf,
  nameFor,
  SCALES,
  viewOf,
  withCases,
  withView,
} from "../../shared/documents/comparison.ts";
import { contentOf, type Draft, LIMITS, type SessionContent, type Stamp } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { formatCount, shorten } from "../../shared/notation/format.ts";
import { askForDetails } from "../controls/DetailsDialog.tsx";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { History } from "./history.ts";
import { announced, refreshLibrary } from "./library.ts";
import { notify } from "./notices.ts";
import { OpenDocument } from "./saving.tsx";
import { UnsavedDialog } from "./UnsavedDialog.tsx";
import { screen, showScreen } from "./window.ts";

/** For a notice. The Compare screen dismisses any that has it. */
export const SHOW_COMPARISON = { label: "Show", run: async () => showScreen("compare") };

export const emptyComparison = (): Draft<ComparisonContent> => ({
  id: null,
  content: comparisonOf([]),
  unsaved: false,
});

export const openedComparison = new OpenDocument("comparison", emptyComparison(), (save) =>
  call("saveComparison", save),
);
export const comparison = openedComparison.draft;
export const compared = computed(() => comparison.value.content);
export const comparedView = computed(() => viewOf(compared.value));

function put(content: ComparisonContent, unsaved: boolean): void {
  const now = comparison.peek();
  // Until the user names a comparison, its name follows its cases.
  const isStored = now.id !== null || now.file !== undefined;
  const name = !isStored && now.content.name === nameFor(now.content.cases) ? nameFor(content.cases) : now.content.name;
  const isWorthKeeping = isStored || content.cases.length > 0 || !!content.notes;
  comparison.value = { ...now, content: { ...content, name }, unsaved: isWorthKeeping && (unsaved || now.unsaved) };
}

export const comparisonHistory = new History(
  () => compared.peek(),
  // The notes have the undo of their own field, so typing in them is no step here.
  (content) => put({ ...content, notes: compared.peek().notes }, true),
);

/** Edits that share a `gesture`, such as the moves of one drag, are undone together. */
export function editComparison(change: Partial<ComparisonContent>, gesture: unknown = {}): void {
  comparisonHistory.record(gesture, () => put(fitComparison({ ...compared.peek(), ...change }), true));
}

export function editComparisonView(change: Partial<ComparisonView>): void {
  comparisonHistory.record({}, () => put(withView(compared.peek(), change), true));
}

/** For zooming and the pace of playback, which are saved but are neither worth asking about nor a step of Undo. */
export const adjustComparisonView = (change: Partial<ComparisonView>): void =>
  put(withView(compared.peek(), change), false);

export const editComparisonNotes = (notes: string): void =>
  put({ ...compared.peek(), notes: notes || undefined }, true);

/** The compared case that is open in Explore, and that Explore's change would replace. */
export const caseInExplore = signal<SessionContent | null>(null);

export function replaceCase(index: number, next: SessionContent, gesture?: unknown): void {
  const { cases } = compared.peek();
  batch(() => {
    if (caseInExplore.peek() === cases[index]) caseInExplore.value = next;
    editComparison({ cases: cases.map((one, i) => (i === index ? next : one)) }, gesture);
  });
}

export function addCases(added: readonly SessionContent[]): void {
  const before = compared.peek();
  const room = LIMITS.compared - before.cases.length;
  const [first] = added;
  if (!first) return;
  if (room === 0) throw new InputError(`A comparison holds at most ${LIMITS.compared} cases. Remove one first.`);
  const after = withCases(before, added);
  editComparison(after);
  const isHere = screen.peek() === "compare";
  const what = added.length === 1 ? `“${shorten(first.name, 40)}”` : formatCount(Math.min(room, added.length), "case");
  const remarks = [
    !isHere && `Added ${what} to the comparison${added.length === 1 ? `, as (${letterOf(before.cases.length)})` : ""}.`,
    added.length > room &&
      `It holds at most ${LIMITS.compared} cases, so the last ${added.length - room} were left out.`,
    after.scale !== before.scale && `The cases differ much in size, so the scale is now “${SCALES[after.scale]}”.`,
  ].filter(Boolean);
  const action = isHere ? undefined : SHOW_COMPARISON;
  if (remarks.length > 0) notify({ text: remarks.join(" "), action });
}

export function replaceComparison(next: Draft<ComparisonContent>): void {
  batch(() => {
    openedComparison.open(next);
    comparisonHistory.clear();
    caseInExplore.value = null;
  });
}

/** Asks about unsaved changes first. False if the user calls it off. */
export async function openComparison(
  next: Draft<ComparisonContent> | (() => Promise<Draft<ComparisonContent>>),
): Promise<boolean> {
  const { unsaved, content } = comparison.peek();
  const save = (): Promise<boolean> => askToSaveComparison(false);
  if (unsaved && !(await ask<true>((answer) => <UnsavedDialog name={content.name} save={save} answer={answer} />)))
    return false;
  const loaded = typeof next === "function" ? await next() : next;
  if (comparison.peek().unsaved) void openedComparison.forgetFailedSaves();
  batch(() => {
    showScreen("compare");
    replaceComparison(loaded);
  });
  return true;
}

export const compareCases = (cases: readonly SessionContent[]): Promise<boolean> =>
  openComparison({ id: null, content: comparisonOf(cases), unsaved: true });

export const openSavedComparison = (saved: Comparison): Promise<boolean> =>
  openComparison({ id: saved.id, base: saved.updatedAt, content: contentOf(saved), unsaved: false });

/** Asks for a name, unless the comparison has a file, or is in the library and is to stay the same one. */
export async function askToSaveComparison(asNew: boolean): Promise<boolean> {
  const { id, file, content } = comparison.peek();
  if (file) return openedComparison.saveToFile(asNew);
  if (content.cases.length === 0) throw new InputError("A comparison needs at least one case before it can be saved.");
  if (id !== null && !asNew) return announced(openedComparison.save());
  return askForDetails("Save comparison", { name: content.name }, ({ name }, stop) =>
    announced(openedComparison.save({ name }, asNew, stop)),
  );
}

/** Changes the name of the open comparison in the library, and leaves its other changes unsaved. */
export async function renameComparison(): Promise<boolean> {
  const { id, file, content: shown } = comparison.peek();
  if (file)
    return askForDetails(
      "Rename the comparison",
      { name: shown.name },
      async ({ name }) => {
        comparison.value = { ...comparison.peek(), content: { ...compared.peek(), name }, unsaved: true };
        return true;
      },
      "Change",
    );
  const find = async (): Promise<Comparison | undefined> =>
    (await call("listComparisons", {})).find((one) => one.id === id);
  if (!id || !(await find())) return askToSaveComparison(true);
  async function load(): Promise<{ stamp: Stamp; content: ComparisonContent }> {
    const found = await find();
    if (!found) throw new InputError("That is no longer among the library's comparisons.");
    return { stamp: found, content: contentOf(found) };
  }
  return askForDetails("Rename the comparison", { name: shown.name }, ({ name }, stop) =>
    openedComparison.saveFields(shown, { name }, load, stop).finally(refreshLibrary),
  );
}
