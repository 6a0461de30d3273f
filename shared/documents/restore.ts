// Sessions and comparisons as the library and files hold them. They are written in the newest form alone, and older forms
// are upgraded here as they are read, so nothing else knows of those. A value from a file must still pass its schema.
import { InputError } from "../errors.ts";
import { renamed, withPublicShape } from "../problem/public-names.ts";
import type { ComparisonContent } from "./comparison.ts";
import type { SessionContent } from "./session.ts";
import { DEFAULT_VIEW, fitView, SHARED_VIEW } from "./view.ts";

export const EXPORT_VERSION = 5;

export const storedForm = (content: SessionContent | ComparisonContent): object =>
  "cases" in content ? { ...content, cases: content.cases.map(withPublicShape) } : withPublicShape(content);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `what` names the record in messages. */
export function restoreShape(value: unknown, what: string): unknown {
  if (!isRecord(value)) return value;
  const { triangle, polygon } = value;
  if (!triangle === !polygon) throw new InputError(`${what} must have either a triangle or a polygon.`);
  const [field, vertices] = triangle ? ["triangle", triangle] : ["polygon", polygon];
  if (!Array.isArray(vertices)) throw new InputError(`${what} must have a list of points as its ${field}.`);
  if ((vertices.length === 3) !== !polygon)
    throw new InputError(`${what} has ${vertices.length} vertices in its ${field}. Only three are called a triangle.`);
  return renamed(value, field, "shape");
}

export function restoreSession(value: unknown, what = "A session"): unknown {
  const session = restoreShape(value, what);
  // Other tools leave out what is empty, or write null for it.
  if (isRecord(session)) {
    session.notes ??= "";
    session.tags ??= [];
    session.startName ??= null;
  }
  return session;
}

/** Up to export version 4 a compared case had no tags, and at most the fleets, layers and heat map of a view. */
function restoreCase(value: unknown, what: string): unknown {
  const one = restoreSession(value, what);
  if (!isRecord(one) || !Array.isArray(one.shape) || (isRecord(one.view) && "speed" in one.view)) return one;
  return { ...one, view: one.view ? fitView({ ...DEFAULT_VIEW, ...one.view }, one.shape.length) : SHARED_VIEW };
}

export function restoreComparison(value: unknown, what = "A comparison"): unknown {
  if (!isRecord(value) || !Array.isArray(value.cases)) return value;
  return { ...value, cases: value.cases.map((one, i) => restoreCase(one, `${what}, case ${i + 1},`)) };
}

/** For what Trivisit itself has stored, which needs no check. */
export const restoreContent = <Content>(stored: object): Content =>
  ("cases" in stored ? restoreComparison(stored) : restoreSession(stored)) as Content;

export function restoreRecipe(value: unknown, what: string): unknown {
  if (!isRecord(value) || !isRecord(value.subject)) return value;
  const { subject } = value;
  if (subject.kind === "case") return { ...value, subject: restoreShape(subject, what) };
  if (subject.kind !== "comparison") return value;
  return { ...value, subject: { ...subject, content: restoreComparison(subject.content, what) } };
}
