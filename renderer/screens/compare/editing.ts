// What can be done to the comparison's list of cases.

import { withNamedStart } from "../../../shared/documents/editing.ts";
import { copyName, LIMITS, nameOfShape, type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { withCase, withOtherRules } from "../../../shared/documents/session-editing.ts";
import { isStartOf } from "../../../shared/documents/start-names.ts";
import { SHARED_VIEW } from "../../../shared/documents/view.ts";
import { InputError } from "../../../shared/errors.ts";
import { usualStart } from "../../../shared/geometry/named-points.ts";
import { edgeNameIn, type Polygon } from "../../../shared/geometry/polygon.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { pastedShape } from "../../../shared/notation/triangles.ts";
import { namedCase, type StartName } from "../../../shared/problem/case.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { carryRules, RULE_NAMES, RULES, type RuleName, type Rules } from "../../../shared/problem/rules.ts";
import { addCases, compared, editComparison } from "../../state/comparison.ts";
import { notify } from "../../state/notices.ts";
import { tellWhatWent } from "../../state/session.ts";
import { chosenCase } from "./dragging.ts";
import { lit, results, stage } from "./model.ts";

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
    return isStartOf(one, own) ? withCase(one, withNamedStart(one, own)) : one;
  });
  editComparison({ cases: moved });
  const kept = moved.filter((one, i) => one === cases[i]).length;
  if (kept > 0)
    notify({ text: `${formatCount(kept, "case")} kept ${kept === 1 ? "its" : "their"} start, having no such point.` });
}

/** Gives some cases the value that one rule has in `rules`. Edges go by their numbers. */
export function setRule(edited: readonly SessionContent[], name: RuleName, rules: Rules | undefined): void {
  const cases = compared.value.cases.map((one) => {
    if (!edited.includes(one)) return one;
    const changed = withOtherRules(one, { ...one.rules, [name]: carryRules(rules, one.shape.length)?.[name] }, [name]);
    tellWhatWent(one, changed);
    return changed;
  });
  editComparison({ cases });
  results.settled().then(() => stage.clock.present());
}

/** A value of each kind of rule that shows in any fleet: a first robot that is twice as fast, and the last edge left out. */
const examplesFor = (edges: number): Record<(typeof RULES)[RuleName]["kind"], Rules[RuleName]> => ({
  switch: true,
  numbers: [2],
  edges: sizesFor(edges - 1).map((size) => edgeNameIn(edges, size - 1)),
});

/** Adds a copy of the case for each rule, in which that rule alone is changed. */
export function addUnderEachRule(one: SessionContent): void {
  const examples = examplesFor(one.shape.length);
  addCases(
    RULE_NAMES.map((name) =>
      withOtherRules(one, { ...one.rules, [name]: one.rules?.[name] ? undefined : examples[RULES[name].kind] }, [name]),
    ),
  );
  results.settled().then(() => stage.clock.present());
}
