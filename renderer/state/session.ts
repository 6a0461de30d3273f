// The session on the Explore screen, with its undo history.

import { computed, signal } from "@preact/signals";
import { asSlide } from "../../shared/documents/asking.ts";
import { reshape } from "../../shared/documents/editing.ts";
import { fitHeat } from "../../shared/documents/heat.ts";
import { type Details, firstSession, type SessionContent } from "../../shared/documents/session.ts";
import { withCase, withCaseAndFormulas, withOtherRules } from "../../shared/documents/session-editing.ts";
import { caseIfAny, formulasOf, searchedStartOf, type Variation } from "../../shared/documents/variation.ts";
import { fitView, type View } from "../../shared/documents/view.ts";
import { formatList } from "../../shared/notation/format.ts";
import type { Analysis } from "../../shared/problem/analysis.ts";
import type { Attempt } from "../../shared/problem/attempt.ts";
import { type Case, caseOf, shownAttempt } from "../../shared/problem/case.ts";
import { isUsual } from "../../shared/problem/case-quantities.ts";
import { type Answer, isConcealed, shownQuestion } from "../../shared/problem/question.ts";
import type { RuleName, Rules } from "../../shared/problem/rules.ts";
import { OpenDocument } from "./document.ts";
import { notify } from "./notices.ts";
import { followStarts } from "./searched-starts.ts";
import { slide, tourStep } from "./slides.ts";

const documentOf = (content: SessionContent) => new OpenDocument(content, { kind: "session", restore });

/** The user's own work. */
export const openedSession = documentOf(firstSession());
/** The slide on show, as a document that is never saved and lasts until the next slide. */
export const slideSession = computed(() => slide.value && documentOf(asSlide(slide.value)));
/** What Explore shows. Everything below reads and edits this one. */
export const shownSession = computed(() => slideSession.value ?? openedSession);
export const draft = computed(() => shownSession.value.draft.value);

let opened = 0;
/** Changes whenever another session or slide comes on show. */
export const openings = computed(() => {
  void shownSession.value.openings.value;
  return ++opened;
});

const content = (): SessionContent => draft.peek().content;
const edit = (next: SessionContent, gesture: unknown): void => shownSession.peek().edit(next, gesture);
const adjust = (change: Partial<SessionContent>): void => shownSession.peek().adjust({ ...content(), ...change });

export const rules = computed(() => draft.value.content.rules);
const savedView = computed(() => draft.value.content.view);
/** Only the paper's rules have rivals, and Redo can bring back other rules after one has been chosen. */
export const view = computed(() =>
  savedView.value.rival && rules.value ? { ...savedView.value, rival: null } : savedView.value,
);
export const shape = computed(() => draft.value.content.shape);
export const edges = computed(() => shape.value.length);
const start = computed(() => draft.value.content.start);
export const startName = computed(() => draft.value.content.startName);
/** The user's own routes, unless they are put away. */
export const attempt = computed(() => shownAttempt(draft.value.content));
/** The question that is being asked, and whether its true answer is hidden. */
export const question = computed(() => shownQuestion(draft.value.content));
export const concealed = computed(() => isConcealed(draft.value.content));
export const answer = computed(() => draft.value.content.answer);
/** An exported page sets this if it asks questions. A withheld one never shows the true answer, and has no solver. */
export const pageExercise = signal<{ withheld: boolean } | null>(null);
/** Set while the reader answers someone else's question, and so cannot change the problem. */
export const exercise = computed(
  () => pageExercise.value ?? (tourStep.value && question.value ? { withheld: false } : null),
);
export const notes = computed(() => draft.value.content.notes);
export const variation = computed(() => draft.value.content.variation);
/** The shape, the rules and the start, without the user's own routes. */
export const currentCase = computed<Case>(() => caseOf(shape.value, start.value, startName.value, rules.value));

/** The analysis that comes with the draft at launch, so that the first picture needs no request of its own. */
export const restoredAnalysis = signal<{ of: Case; analysis: Analysis } | null>(null);

export function editWhole(edited: SessionContent, gesture?: unknown): void {
  tellWhatWent(content(), edited);
  edit(edited, gesture);
}

export const editAnswer = (change: Answer): void => editWhole({ ...content(), answer: { ...answer.value, ...change } });

/** It is no edit, so that opening a student's right answer leaves nothing to save. */
export const showTrueAnswer = (): void => adjust({ answer: { ...answer.value, revealed: true } });

export const editCase = (next: Case, gesture?: unknown): void => editWhole(withCase(content(), next), gesture);

/** The rules that are `changed` lose any formulas. */
export const editRules = (next: Rules | undefined, changed: readonly RuleName[]): void =>
  editWhole(withOtherRules(content(), next, changed));

/** Says what an edit has removed besides what it changed: the case's formulas, and whatever needs a vertex or a robot that has gone. */
export function tellWhatWent({ variation: old, view, question }: SessionContent, next: SessionContent): void {
  const lacking = (what: string, text?: string | null): string[] =>
    text && !fitHeat(text, next.shape.length) ? [`the ${what} ${text}`] : [];
  // The usual curves are replaced by those of the new shape.
  const curves = (next.variation && old?.plotted.filter((one) => !isUsual(one))) ?? [];
  const gone = [
    ...lacking("heat map", view.heat),
    ...lacking("question for", question?.ask),
    ...curves.flatMap((one) => lacking("curve", one)),
  ];
  const said = [
    old && !next.variation && `The case no longer depends on ${old.letter}.`,
    gone.length > 0 && `Removed ${formatList(gone)}, for which this shape has no value.`,
  ].filter(Boolean);
  if (said.length > 0) notify({ text: `${said.join(" ")} Undo brings that back.` });
}

/** The case becomes that of the slider's value. In a gap it stays as it was. Without any formula there is no variation. */
export function editVariation(next: Variation | undefined, gesture: unknown = {}): void {
  const now = currentCase.peek();
  const given = (next && caseIfAny(next, next.value)) ?? now;
  // Until the search for a start has answered, the old start is carried along.
  const rule = next && searchedStartOf(next);
  const shown = rule ? reshape({ ...now, startName: rule }, given.shape) : given;
  const kept = next && formulasOf(next).length > 0 ? next : undefined;
  const edited = withCaseAndFormulas(content(), shown, kept);
  // The user need not be told of formulas that they have removed themselves.
  tellWhatWent({ ...content(), variation: kept && content().variation }, edited);
  edit(edited, gesture);
}

export const searchedStart = followStarts(
  () => [draft.value.content],
  (moved, _, how) => shownSession.peek()[how](moved),
);

/** Sets the user's own routes. Undefined removes them. */
export function editAttempt(next: Attempt | undefined, gesture?: unknown): void {
  const { attempt: _, ...rest } = content();
  edit({ ...rest, ...(next && { attempt: next }) }, gesture);
}

export const editSession = (change: Partial<Details>, gesture?: unknown): void =>
  edit({ ...content(), ...change }, gesture);

/** The view is saved with the session, but a change of view alone is not worth asking about. */
export const editView = (change: Partial<View>): void =>
  adjust({ view: fitView({ ...view.peek(), ...change }, edges.peek()) });

/** The frame that the app itself last froze, as opposed to one that the user zoomed or panned to. */
let heldFrame: View["frame"] = null;

/** Stops a fitted view from fitting itself, so that it does not slide under a drag. Undo and Redo let it fit again. */
export function holdFrame(frame: NonNullable<View["frame"]>): void {
  if (view.peek().frame !== null) return;
  heldFrame = frame;
  editView({ frame });
}

/** The view is no part of a step, except for the fleets and the heat map that went with a vertex. */
function restore(step: SessionContent, now: SessionContent): SessionContent {
  const { robots, race, heat, rival, nonObtuse } = step.view;
  const withEdges = step.shape.length !== now.shape.length && { robots, race, heat, rival, nonObtuse };
  const frame = now.view.frame === heldFrame ? null : now.view.frame;
  return { ...step, view: fitView({ ...now.view, ...withEdges, frame }, step.shape.length) };
}
