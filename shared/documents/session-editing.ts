// Gives a session another shape or start. Explore and Compare both edit through this, so the rest of the session follows alike.
import type { Polygon } from "../geometry/polygon.ts";
import { formatShape } from "../notation/format.ts";
import { carryAttempt } from "../problem/attempt.ts";
import type { Case } from "../problem/case.ts";
import { nameOfShape, type SessionContent } from "./session.ts";
import { caseIfAny, type Variation } from "./variation.ts";
import { afterEdit } from "./varying.ts";
import { fitView } from "./view.ts";

/** A name that only describes the old shape, or a copy of it, becomes that of the new one. */
function nameAfter({ name, shape: old }: SessionContent, shape: Polygon): string {
  if (shape === old) return name;
  const stem = name.replace(/( \(copy\))+$/, "");
  const describe = [formatShape, nameOfShape].find((naming) => naming(old) === stem);
  return describe && describe(shape) !== stem ? describe(shape) : name;
}

/** With these formulas, or none. The user's own routes come along, even while they are put away. */
export function withCaseAndFormulas(
  session: SessionContent,
  { shape, start, startName }: Case,
  variation: Variation | undefined,
): SessionContent {
  const { attempt, variation: _, ...old } = session;
  return {
    ...old,
    shape,
    start,
    startName,
    name: nameAfter(session, shape),
    ...(attempt && { attempt: carryAttempt(attempt, old.shape, shape) }),
    ...(variation && { variation }),
    view: shape.length === old.shape.length ? old.view : fitView(old.view, shape.length),
  };
}

/** The formulas that the edit leaves true come along. */
export function withCase(session: SessionContent, next: Case): SessionContent {
  const kept = session.variation && afterEdit(session.variation, session, next);
  const byFormulas = kept?.start.kind === "fields" ? caseIfAny(kept, kept.value) : null;
  return withCaseAndFormulas(session, byFormulas ?? next, kept);
}
