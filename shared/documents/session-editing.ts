// Gives a session another shape or start. Explore and Compare both edit through this, so the rest of the session follows alike.

import { clamp, samePoint } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { formatShape } from "../notation/format.ts";
import { carryAttempt, type Stop } from "../problem/attempt.ts";
import { type Case, nearestStart } from "../problem/case.ts";
import { isOfShape, type SearchedQuantity } from "../problem/case-quantities.ts";
import { kindOf, shownQuestion } from "../problem/question.ts";
import { effectsOf, type RuleName, type Rules, requireRules, rulesAfter, rulesField } from "../problem/rules.ts";
import { withAsk } from "./asking.ts";
import { reshape } from "./editing.ts";
import { nameOfShape, type SessionContent } from "./session.ts";
import { isSearchedStart, isStartOf } from "./start-names.ts";
import { caseIfAny, formulasOf, searchedStartOf, underRules, type Variation } from "./variation.ts";
import { variedIn } from "./varied-rules.ts";
import { afterEdit, startRuleOf } from "./varying.ts";
import { fitView } from "./view.ts";

/** Sessions that were saved by version 0.1 name such a start only in their formulas. */
export const searchedStartIn = ({ startName, variation }: SessionContent): SearchedQuantity | null =>
  isSearchedStart(startName) ? startName : variation ? searchedStartOf(variation) : null;

type Named = Pick<SessionContent, "name" | "shape">;

const stemOf = (name: string): string => name.replace(/( \(copy\))+$/, "");

/** The function that made the name from the shape. There is none for a name that the user gave. */
export const namingOf = ({ name, shape }: Named): ((shape: Polygon) => string) | undefined =>
  [formatShape, nameOfShape].find((naming) => naming(shape) === stemOf(name));

/** A name that only describes the old shape, or a copy of it, becomes that of the new one. */
export function nameAfter(old: Named, shape: Polygon): string {
  const name = shape === old.shape ? undefined : namingOf(old)?.(shape);
  return name && name !== stemOf(old.name) ? name : old.name;
}

/** With these formulas, or none. The rules come along, but for those that a formula sets, and so do the user's own routes, even while they are put away. */
export function withCaseAndFormulas(
  session: SessionContent,
  { shape, start, startName }: Case,
  formulas: Variation | undefined,
): SessionContent {
  const ask = session.question?.ask;
  // A shape with fewer edges may lack what was asked.
  const asking = ask && !isOfShape(ask, shape.length) ? withAsk(session, undefined) : session;
  const { attempt, rules: oldRules, variation: _, ...old } = asking;
  const isAnswer =
    kindOf(shownQuestion(asking) ?? {}) === "start" && shape === old.shape && !samePoint(start, old.start);
  const carried = rulesAfter({ shape: old.shape, rules: oldRules }, shape);
  const variation = formulas && underRules(formulas, carried);
  // In a gap the case stays as it was, and so do its speeds.
  const varied = variation && variedIn(variation.rules).length > 0 && caseIfAny(variation, variation.value);
  return {
    ...old,
    shape,
    start,
    startName,
    ...rulesField(varied ? varied.rules : carried),
    name: nameAfter(session, shape),
    ...(attempt && { attempt: carryAttempt(attempt, old.shape, shape) }),
    ...(variation && { variation }),
    ...(isAnswer && { answer: { ...old.answer, placed: true } }),
    view: shape.length === old.shape.length ? old.view : fitView(old.view, shape.length),
  };
}

/** The formulas that the edit leaves true come along. */
export function withCase(session: SessionContent, next: Case): SessionContent {
  const kept = session.variation && afterEdit(session.variation, session, next);
  const byFormulas = kept?.start.kind === "fields" ? caseIfAny(kept, kept.value) : null;
  // A drag edits the case as it was at the press, but a search has moved the start since.
  const follows = isSearchedStart(next.startName) && next.startName === session.startName;
  return withCaseAndFormulas(session, byFormulas ?? (follows ? reshape(session, next.shape) : next), kept);
}

/**
 * The session under other rules, which are checked. A rule that changes, or that is named as `retyped`, loses its formulas. A start
 * that the rules forbid moves into the shape, and one that they leave undefined stays where it is without its name.
 */
export function withOtherRules<T extends SessionContent>(
  session: T,
  wanted: Rules | undefined,
  retyped: readonly RuleName[] = [],
): T {
  const { rules: old, variation: formulas, ...rest } = session;
  const { shape, attempt } = session;
  const rules = requireRules(wanted, shape.length);
  const kept = variedIn(formulas?.rules).filter(
    (name) => !retyped.includes(name) && String(old?.[name]) === String(rules?.[name]),
  );
  const searched = searchedStartIn(session);
  const isUndefined = searched && !isStartOf({ shape, rules }, searched);
  const variation = formulas && {
    ...underRules(formulas, rules, kept),
    ...(isUndefined && { start: startRuleOf({ ...session, startName: null }) }),
  };
  const onEdge = (stop: Stop): Stop =>
    effectsOf({ shape, rules }).wholeLines ? stop : { ...stop, along: clamp(stop.along, 0, 1) };
  return {
    ...rest,
    start: nearestStart({ shape, rules }, session.start),
    ...(isUndefined && { startName: null }),
    ...rulesField(rules),
    ...(rules && session.view.rival && { view: { ...session.view, rival: null } }),
    ...(attempt && { attempt: { ...attempt, routes: attempt.routes.map((stops) => stops.map(onEdge)) } }),
    ...(variation && formulasOf(variation).length > 0 && { variation }),
  } as T;
}
