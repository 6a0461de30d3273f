// What can be done to the comparison's list of cases.

import { withNamedStart } from "../../../shared/documents/editing.ts";
import { copyName, LIMITS, nameOfShape, type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { withCase } from "../../../shared/documents/session-editing.ts";
import { startNamesFor } from "../../../shared/documents/start-names.ts";
import { SHARED_VIEW } from "../../../shared/documents/view.ts";
import { InputError } from "../../../shared/errors.ts";
import { usualStart } from "../../../shared/geometry/named-points.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { pastedShape } from "../../../shared/notation/triangles.ts";
import { namedCase, type StartName } from "../../../shared/problem/case.ts";
import { addCases, compared, editComparison } from "../../state/comparison.ts";
import { notify } from "../../state/notices.ts";
import { chosenCase } from "./dragging.ts";
import { lit } from "./model.ts";

/** The baseline stays with its case. */
function rearrange(cases: SessionContent[], chosen: number, gesture?: unknown): void {
  const { cases: old, baseline } = compared.value;
  lit.value = null;
  editComparison({ cases, baseline: Math.max(0, cases.indexOf(old[baseline] as SessionContent)) }, gesture);
  chosenCase.value = Math.max(0, Math.min(chosen, cases.length - 1));
}

export const removeCase = (index: number): void =>
  rearrange(
    compared.value.cases.filter((_, i) => i !== index),
    index,
  );

export function duplicateCase(index: number): void {
  const cases = [...compared.value.cases];
  const original = cases[index] as SessionContent;
  if (cases.length === LIMITS.compared) throw new InputError(`A comparison holds at most ${LIMITS.compared} cases.`);
  cases.splice(index + 1, 0, { ...original, name: copyName(original.name) });
  rearrange(cases, index + 1);
}

export function moveCase(from: number, to: number, gesture?: unknown): void {
  const cases = [...compared.value.cases];
  if (to === from || !cases[to]) return;
  cases.splice(to, 0, ...cases.splice(from, 1));
  rearrange(cases, to, gesture);
}

export const addShape = (shape: Polygon): void =>
  addCases([sessionOf(namedCase(shape, usualStart(shape)), nameOfShape(shape), SHARED_VIEW)]);

export function pasteCase(text: string): boolean {
  const notes: string[] = [];
  const shape = pastedShape(text, { note: (note) => notes.push(note) });
  if (shape) addShape(shape);
  if (shape && notes.length > 0) notify({ text: notes.join(" "), lasting: true });
  return shape !== null;
}

/** A triangle's incenter and a polygon's minimax point stand in for each other. A case with no such start keeps its own. */
export function startAllAt(name: StartName): void {
  const { cases } = compared.value;
  const moved = cases.map((one) => {
    const own =
      name === "incenter" && !isTriangle(one.shape)
        ? "minimax"
        : name === "minimax" && isTriangle(one.shape)
          ? "incenter"
          : name;
    return startNamesFor(one.shape.length).includes(own) ? withCase(one, withNamedStart(one, own)) : one;
  });
  editComparison({ cases: moved });
  const kept = moved.filter((one, i) => one === cases[i]).length;
  if (kept > 0)
    notify({ text: `${formatCount(kept, "case")} kept ${kept === 1 ? "its" : "their"} start, having no such point.` });
}
