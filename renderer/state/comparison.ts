// The comparison on the Compare screen, with its undo history.

import { computed } from "@preact/signals";
import {
  type ComparisonContent,
  type ComparisonView,
  comparisonOf,
  edgesIn,
  fitComparison,
  letterOf,
  nameFor,
  SCALES,
  viewOf,
  withCases,
  withView,
} from "../../shared/documents/comparison.ts";
import { fitHeat } from "../../shared/documents/heat.ts";
import { LIMITS, type SessionContent } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { formatCount, shorten } from "../../shared/notation/format.ts";
import { OpenDocument } from "./document.ts";
import { notify } from "./notices.ts";
import { screen, showScreen } from "./window.ts";

/** A notice's button that goes to the Compare screen. That screen dismisses any notice that has it. */
export const SHOW_COMPARISON = { label: "Show", run: async () => showScreen("compare") };

export const openedComparison = new OpenDocument<ComparisonContent>(comparisonOf([]), {
  kind: "comparison",
  isBlank: ({ cases, notes }) => cases.length === 0 && !notes,
});
export const comparison = openedComparison.draft;
export const compared = computed(() => comparison.value.content);
export const comparedView = computed(() => viewOf(compared.value));

export function editComparison(change: Partial<ComparisonContent>, gesture?: unknown): void {
  const { id, file, content } = comparison.peek();
  // Until the user names or saves a comparison, its name follows its cases.
  const follows = id === null && !file && content.name === nameFor(content.cases);
  const name = follows ? nameFor(change.cases ?? content.cases) : content.name;
  const next = fitComparison({ ...content, ...change, name });
  if (content.heat && !fitHeat(content.heat, edgesIn(next.cases).fewest) && next.cases.length > 0) {
    const text = `Removed the comparison's heat map ${content.heat}, for which a case has no value. Undo in Compare brings it back.`;
    notify({ text, lasting: true });
  }
  openedComparison.edit(next, gesture);
}

export const editComparisonView = (change: Partial<ComparisonView>): void =>
  openedComparison.edit(withView(compared.peek(), change));

/** For zooming and the pace of playback. */
export const adjustComparisonView = (change: Partial<ComparisonView>): void =>
  openedComparison.adjust(withView(compared.peek(), change));

export const replaceCase = (index: number, next: SessionContent, gesture?: unknown): void =>
  editComparison({ cases: compared.peek().cases.map((one, i) => (i === index ? next : one)) }, gesture);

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
