// What typing or pasting does to the case on the Explore screen.

import { batch } from "@preact/signals";
import { completeAngles, reshape } from "../../../shared/documents/editing.ts";
import { settleStartIn } from "../../../shared/documents/typed-start.ts";
import { InputError } from "../../../shared/errors.ts";
import { fromAngles, fromSides } from "../../../shared/geometry/construct.ts";
import { MOST_EDGES, requireShape } from "../../../shared/geometry/convex.ts";
import { distance } from "../../../shared/geometry/point.ts";
import { anglesAround, edgeAt, type Polygon } from "../../../shared/geometry/polygon.ts";
import { withVertexOn } from "../../../shared/geometry/reshaping.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { isObtuse, isTriangle } from "../../../shared/geometry/triangle.ts";
import { type Measure, parseNumber } from "../../../shared/notation/number.ts";
import type { Context } from "../../../shared/notation/numerals.ts";
import { countPoints, isSeveral, readPoint, readPoints } from "../../../shared/notation/points.ts";
import { parseAngles, parseSides, parseVertices, pastedShape } from "../../../shared/notation/triangles.ts";
import { caseOf } from "../../../shared/problem/case.ts";
import type { Entry } from "../../controls/NumberFields.tsx";
import { notify } from "../../state/notices.ts";
import { currentCase, editCase, editView, shape, view } from "../../state/session.ts";

export function setShape(next: Polygon): void {
  if (view.value.nonObtuse && isTriangle(next) && isObtuse(next))
    throw new InputError('That triangle is obtuse. Turn off "Keep non-obtuse" to allow it.');
  batch(() => {
    editCase(reshape(currentCase.value, next));
    editView({ frame: null });
  });
}

/** Adds a vertex on the given edge, or else on the longest. */
export function addVertex(
  edge = least([...shape.value.keys()], (i) => -distance(...edgeAt(shape.value, i))),
  fraction = 0.5,
): void {
  if (shape.value.length === MOST_EDGES) throw new InputError(`A polygon can have at most ${MOST_EDGES} edges.`);
  setShape(requireShape(withVertexOn(shape.value, edge, fraction)));
}

export function removeVertex(vertex: number): void {
  const left = requireShape(shape.value.filter((_, i) => i !== vertex));
  batch(() => {
    editCase(reshape(currentCase.value, left));
    // After the edit, so that Undo turns it on again.
    editView({ frame: null, nonObtuse: view.value.nonObtuse && !(isTriangle(left) && isObtuse(left)) });
  });
}

function setStart([x = 0, y = 0]: readonly number[], { note }: Context): void {
  editCase(caseOf(shape.value, settleStartIn(currentCase.value, [x, y], note)));
}

const sides = (): number[] => shape.value.map((_, i) => distance(...edgeAt(shape.value, i + 1)));

/** Cells that were not typed in keep all their digits. */
const merged = (values: readonly number[], typed: Map<number, string>, measure: Measure, context: Context): number[] =>
  values.map((value, i) => {
    const text = typed.get(i);
    return text === undefined ? value : parseNumber(text, measure, context);
  });

const ifSeveral =
  (take: (text: string, index: number, context: Context) => void): Entry["applyList"] =>
  (text, index, context) => {
    if (!isSeveral(text)) return false;
    take(text, index, context);
    return true;
  };

/** Three or more points, whichever field they were pasted into. */
const isVertexList = (text: string): boolean => /[([{\n]/.test(text.trim()) && countPoints(text) >= 3;

let lastTyped: number | undefined;

export const ENTRIES = {
  Angles: {
    apply(typed, context) {
      const given = merged(anglesAround(shape.value), typed, "angle", context);
      setShape(fromAngles(completeAngles(given, [...typed.keys()], lastTyped), sides()[0]));
      lastTyped = [...typed.keys()].at(-1);
    },
    applyList: ifSeveral((text, _, context) =>
      setShape((isVertexList(text) ? parseVertices : parseAngles)(text, context)),
    ),
  },
  Sides: {
    apply: (typed, context) => setShape(fromSides(merged(sides(), typed, "length", context))),
    applyList: ifSeveral((text, _, context) =>
      setShape((isVertexList(text) ? parseVertices : parseSides)(text, context)),
    ),
  },
  Vertices: {
    apply(typed, context) {
      const xy = merged(shape.value.flat(), typed, "length", context);
      setShape(requireShape(shape.value.map((_, i) => xy.slice(2 * i, 2 * i + 2))));
    },
    applyList: ifSeveral((text, index, context) => {
      const [only, other] = readPoints(text);
      const moved = shape.value.map((vertex, i) => (i === index >> 1 ? only : vertex));
      setShape(other ? parseVertices(text, context) : requireShape(moved));
    }),
  },
  Start: {
    apply: (typed, context) => setStart(merged(currentCase.value.start, typed, "length", context), context),
    applyList: ifSeveral((text, _, context) => setStart(readPoint(text, context), context)),
  },
} satisfies Record<string, Entry>;

/** Takes text that was pasted on the screen itself, unless it is a table or an export. Throws if it is bad vertices. */
export function pasteShape(text: string): boolean {
  const notes: string[] = [];
  const pasted = pastedShape(text, { note: (note) => notes.push(note) });
  if (!pasted) return false;
  setShape(pasted);
  notify({ text: ["Pasted the vertices.", ...notes].join(" "), lasting: notes.length > 0 });
  return true;
}
