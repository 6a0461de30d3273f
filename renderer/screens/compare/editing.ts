// What can be done to the comparison's list of cases.

import { copyName, LIMITS, nameOfShape, type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { withCase } from "../../../shared/documents/session-editing.ts";
import { SHARED_VIEW } from "../../../shared/documents/view.ts";
import { InputError } from "../../../shared/errors.ts";
import { type PointName, pointNamesFor, usualStart } from "../../../shared/geometry/named-points.ts";
import { type Polygon, sameShape } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { pastedShape } from "../../../shared/notation/triangles.ts";
import { type Case, caseOf, namedCase } from "../../../shared/problem/case.ts";
import { THEOREMS } from "../../../shared/problem/paper.ts";
import { type Ratio, ratiosFor } from "../../../shared/problem/quantities.ts";
import type { TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import { callUntil } from "../../host/api.ts";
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

/** A case for which `startOf` gives nothing keeps its start, and the user is told. */
function setStarts(startOf: (shape: Polygon) => Case | undefined, lacked: string): void {
  const { cases } = compared.value;
  const starts = cases.map(({ shape }) => startOf(shape));
  editComparison({ cases: cases.map((one, i) => (starts[i] ? withCase(one, starts[i]) : one)) });
  const kept = starts.filter((start) => !start).length;
  if (kept > 0)
    notify({ text: `${formatCount(kept, "case")} kept ${kept === 1 ? "its" : "their"} start, having no ${lacked}.` });
}

/** A triangle's incenter and a polygon's minimax point stand in for each other. */
export const startAllAt = (name: PointName): void =>
  setStarts((shape) => {
    const own = name === "incenter" && !isTriangle(shape) ? "minimax" : name;
    return pointNamesFor(shape).includes(own) ? namedCase(shape, own) : undefined;
  }, "such point");

/** A triangle's worst start is a named point, and so follows its shape. A polygon's is searched for. */
export async function startAllAtWorst(ratio: Ratio, stop: AbortSignal): Promise<void> {
  const hasRatio = (shape: Polygon): boolean => ratiosFor(shape.length).includes(ratio);
  const found: Case[] = [];
  for (const { shape } of compared.value.cases) {
    if (isTriangle(shape) || !hasRatio(shape)) continue;
    const worst = await callUntil(stop, "worst", { shape, lane: "compare", tolerance: USUAL_GAP, ratios: [ratio] });
    const { named, start } = worst[ratio]!;
    found.push(named ? namedCase(shape, named) : caseOf(shape, start));
  }
  setStarts(
    (shape) =>
      isTriangle(shape) && hasRatio(shape)
        ? namedCase(shape, THEOREMS[ratio as TriangleRatio].start)
        : found.find((one) => sameShape(one.shape, shape)),
    ratio,
  );
}
