// Brings the changes made to a compared case in Explore back into the comparison, which may have changed the case meanwhile.

import type { ComparedSource, SessionContent } from "./session.ts";
import { fitView } from "./view.ts";

/** Whether two records have the same fields and values, in whatever order. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key as never], other[key as never]));
}

/** The parts that can change apart. `problem` is everything else, whose fields must stay consistent with each other. */
function partsOf({ name, notes, tags, view, ...problem }: SessionContent) {
  return { name, notes, tags, view, problem };
}

/** Each part is Explore's if it was changed there, and otherwise Compare's. Notes that were changed in both are both kept. */
export function updatedCase({ opened, current }: ComparedSource, edited: SessionContent): SessionContent {
  const [was, mine, theirs] = [partsOf(opened), partsOf(edited), partsOf(current)];
  const chosen = <Part extends keyof typeof was>(part: Part): (typeof was)[Part] =>
    isSame(mine[part], was[part]) ? theirs[part] : mine[part];
  const problem = chosen("problem");
  const losesNotes = mine.notes !== was.notes && theirs.notes !== was.notes && !mine.notes.includes(theirs.notes);
  // Dragging freezes the frame, which must not turn the comparison's view into the case's own.
  const view = isSame({ ...mine.view, frame: null }, { ...was.view, frame: null })
    ? { ...theirs.view, frame: mine.view.frame }
    : mine.view;
  return {
    ...problem,
    name: chosen("name"),
    notes: losesNotes ? `${theirs.notes}\n\n${mine.notes}` : chosen("notes"),
    tags: chosen("tags"),
    view: fitView(view, problem.shape.length),
  };
}
