// The session on the Explore screen, with its undo history.

import { batch, computed, signal } from "@preact/signals";
import { reshape } from "../../shared/documents/editing.ts";
import { type Details, type Draft, firstSession, type SessionContent } from "../../shared/documents/session.ts";
import {
  caseIfAny,
  searchedStartOf,
  shapeVaries,
  startFormulas,
  type Variation,
} from "../../shared/documents/variation.ts";
import { afterEdit } from "../../shared/documents/varying.ts";
import { fitView, type View } from "../../shared/documents/view.ts";
import type { Analysis } from "../../shared/problem/analysis.ts";
import { type Attempt, carryAttempt } from "../../shared/problem/attempt.ts";
import { type Case, caseOf, justCase } from "../../shared/problem/case.ts";
import { call } from "../host/api.ts";
import { History } from "./history.ts";
import { notify } from "./notices.ts";
import { OpenDocument } from "./saving.tsx";

export const openedSession = new OpenDocument<SessionContent>(
  "session",
  { id: null, content: firstSession(), unsaved: false },
  (save) => call("saveSession", save),
);
export const { draft } = openedSession;
export const view = computed(() => draft.value.content.view);
export const shape = computed(() => draft.value.content.shape);
export const edges = computed(() => shape.value.length);
const start = computed(() => draft.value.content.start);
export const startName = computed(() => draft.value.content.startName);
export const attempt = computed(() => draft.value.content.attempt);
export const notes = computed(() => draft.value.content.notes);
export const variation = computed(() => draft.value.content.variation);
/** The shape and the start, without the user's own routes. */
export const currentCase = computed<Case>(() => caseOf(shape.value, start.value, startName.value));

/** Two of a triangle's fleets that race by themselves, until other fleets are chosen. A triangle's view stores no `race`. */
export const racingPair = signal<number[] | null>(null);

/** The analysis that comes with the draft at launch, so that the first picture needs no request of its own. */
export const restoredAnalysis = signal<{ of: Case; analysis: Analysis } | null>(null);

/** A step of the undo history. It holds the view too, since removing a vertex can remove fleets and a heat map from the view. */
interface Snapshot {
  case: Case;
  view: View;
  variation?: Variation;
}

const snapshot = (): Snapshot => ({
  case: { ...currentCase.value, attempt: attempt.value },
  view: view.value,
  variation: variation.value,
});

export const history = new History(snapshot, restore);

function put(content: Draft["content"], unsaved = true): void {
  const now = draft.peek();
  draft.value = { ...now, content, unsaved: unsaved || now.unsaved };
}

function putCase(next: Case, formulas: Variation | undefined): void {
  const { attempt: _, variation: _old, ...content } = draft.peek().content;
  const edges = next.shape.length;
  put({
    ...content,
    ...justCase(next),
    ...(formulas && { variation: formulas }),
    view: edges === shape.peek().length ? content.view : fitView(content.view, edges),
  });
}

function edit(next: Case, formulas: Variation | undefined, gesture: unknown): void {
  const own = attempt.peek();
  history.record(gesture, () =>
    putCase({ ...next, attempt: own && carryAttempt(own, shape.peek(), next.shape) }, formulas),
  );
}

/**
 * The user's own routes come along, and so do the formulas that the edit leaves true. Edits that share a `gesture`, such as
 * the moves of one drag, are undone together.
 */
export function editCase(next: Case, gesture: unknown = {}): void {
  const old = variation.peek();
  const kept = old && afterEdit(old, currentCase.peek(), next);
  if (old && !kept) notify({ text: `The case no longer depends on ${old.letter}. Undo brings its formulas back.` });
  const byFormulas = kept?.start.kind === "fields" ? caseIfAny(kept, kept.value) : null;
  edit(byFormulas ?? next, kept, gesture);
}

/** The case becomes that of the slider's value. In a gap it stays as it was. Without any formula there is no variation. */
export function editVariation(next: Variation | undefined, gesture: unknown = {}): void {
  const now = currentCase.peek();
  const given = (next && caseIfAny(next, next.value)) ?? now;
  // Until the search for a start has answered, the old start is carried along.
  const shown = next && searchedStartOf(next) && given !== now ? reshape(now, given.shape) : given;
  edit(shown, next && (shapeVaries(next) || startFormulas(next).length > 0) ? next : undefined, gesture);
}

/** A start that a search has found is no step of Undo. If the shape has moved on since, the start is carried to it. */
export function putFoundStart(found: Case, isOfThisShape: boolean): void {
  const { shape: _, ...start } = isOfThisShape ? found : reshape(found, shape.peek());
  put({ ...draft.peek().content, ...start }, false);
}

/** Sets the user's own routes. Undefined puts them away. */
export const editAttempt = (next: Attempt | undefined, gesture: unknown = {}): void =>
  history.record(gesture, () => putCase({ ...currentCase.peek(), attempt: next }, variation.peek()));

/** Typing has the undo of its own field, so this is no step of the case's. */
export const editSessionDetails = (change: Partial<Details>): void => put({ ...draft.peek().content, ...change });

/** The view is saved with the session, but a change of view alone is not worth asking about. */
export const editView = (change: Partial<View>): void =>
  put({ ...draft.peek().content, view: fitView({ ...view.peek(), ...change }, shape.peek().length) }, false);

/** The frame that the app itself last froze, as opposed to one that the user zoomed or panned to. */
let heldFrame: View["frame"] = null;

/** Stops a fitted view from fitting itself, so that it does not slide under a drag. Undo and Redo let it fit again. */
export function holdFrame(frame: NonNullable<View["frame"]>): void {
  if (view.peek().frame !== null) return;
  heldFrame = frame;
  editView({ frame });
}

function restore(target: Snapshot): void {
  const edgesChange = target.case.shape.length !== shape.peek().length;
  const { robots, race, heat, rival, nonObtuse } = target.view;
  putCase(target.case, target.variation);
  if (heldFrame && view.peek().frame === heldFrame) editView({ frame: null });
  if (edgesChange) editView({ robots, race, heat, rival, nonObtuse });
}

export function replaceDraft(next: Draft): void {
  batch(() => {
    openedSession.open(next);
    racingPair.value = null;
    history.clear();
  });
}

/** The session was deleted from the library, so what is on screen is all there is of it. */
export function orphanDraft(): void {
  draft.value = { ...draft.peek(), unsaved: true };
}
