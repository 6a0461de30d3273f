// Brings the changes made to a compared case in Explore back into the comparison, which may have changed the case meanwhile.

import { distance } from "../geometry/point.ts";
import { longestSide } from "../geometry/polygon.ts";
import { nearestStart } from "../problem/case.ts";
import { carryRules } from "../problem/rules.ts";
import { reshape } from "./editing.ts";
import { isSame } from "./equality.ts";
import type { ComparedSource, SessionContent } from "./session.ts";
import { nameAfter, namingOf, withCase, withOtherRules } from "./session-editing.ts";
import { fitView } from "./view.ts";

/** The fields that must stay consistent with each other. */
const problemOf = ({ name: _name, notes: _notes, tags: _tags, view: _view, ...problem }: SessionContent) => problem;

/** Whether the start was put somewhere else, and not only carried along by the shape. */
const movesStart = (was: SessionContent, now: SessionContent): boolean =>
  now.startName !== was.startName ||
  (!now.startName && distance(now.start, reshape(was, now.shape).start) > 1e-6 * longestSide(now.shape));

const isSameView = (one: SessionContent, other: SessionContent): boolean =>
  isSame({ ...one.view, frame: null }, { ...other.view, frame: null });

/** The session whose problem is kept. Compare's shape, start, rules, question and answer are applied as edits, so the rest follows them. */
function withBothProblems(was: SessionContent, mine: SessionContent, theirs: SessionContent): SessionContent {
  if (isSame(problemOf(mine), problemOf(was))) return theirs;
  // New formulas set the case themselves, and an edit that contradicted them would remove them.
  if (!isSame(mine.variation, was.variation) && mine.variation) return mine;
  const isTheirs = (field: "shape" | "rules" | "attempt" | "question" | "answer"): boolean =>
    isSame(mine[field], was[field]) && !isSame(theirs[field], was[field]);
  const shape = isTheirs("shape") ? theirs.shape : mine.shape;
  const placed = movesStart(was, theirs) && !movesStart(was, mine) ? theirs : mine;
  let both = mine;
  for (const field of ["attempt", "question", "answer"] as const)
    if (isTheirs(field) && theirs.shape.length === mine.shape.length) both = { ...both, [field]: theirs[field] };
  if (isTheirs("rules")) both = withOtherRules(both, theirs.rules && carryRules(theirs.rules, mine.shape.length));
  if (shape === mine.shape && placed === mine) return both;
  const next = reshape({ ...placed, rules: both.rules }, shape);
  return withCase(both, { ...next, start: nearestStart(next, next.start) });
}

/** Each part is Explore's if it was changed there, and otherwise Compare's. Notes that were changed in both are both kept. */
export function updatedCase({ opened: was, current: theirs }: ComparedSource, mine: SessionContent): SessionContent {
  const chosen = <Part extends "notes" | "tags">(part: Part): SessionContent[Part] =>
    isSame(mine[part], was[part]) ? theirs[part] : mine[part];
  const problem = problemOf(withBothProblems(was, mine, theirs));
  // A name that has only followed its shape gives way to one that the user gave.
  const keepsTheirName = mine.name === was.name || (namingOf(mine) && !namingOf(theirs) && theirs.name !== was.name);
  const losesNotes = mine.notes !== was.notes && theirs.notes !== was.notes && !mine.notes.includes(theirs.notes);
  // Dragging freezes the frame, which must not turn the comparison's view into the case's own.
  const view = isSameView(mine, was) ? { ...theirs.view, frame: mine.view.frame } : mine.view;
  return {
    ...problem,
    name: nameAfter(keepsTheirName ? theirs : mine, problem.shape),
    notes: losesNotes ? `${theirs.notes}\n\n${mine.notes}` : chosen("notes"),
    tags: chosen("tags"),
    view: fitView(view, problem.shape.length),
  };
}

/** The parts that Compare has changed, and that `updated` does not have as Compare left them. */
export function overwrittenParts({ opened: was, current: theirs }: ComparedSource, updated: SessionContent): string[] {
  const isLost = (field: keyof SessionContent): boolean =>
    !isSame(theirs[field], was[field]) && !isSame(theirs[field], updated[field]);
  const lost = {
    name: isLost("name") && !namingOf(theirs),
    shape: isLost("shape"),
    start: movesStart(was, theirs) && movesStart(theirs, updated),
    rules: isLost("rules"),
    routes: isLost("attempt"),
    question: isLost("question") || isLost("answer"),
    view: !theirs.view.shared && !isSameView(theirs, was) && !isSameView(theirs, updated),
  };
  return Object.entries(lost).flatMap(([part, is]) => (is ? part : []));
}
