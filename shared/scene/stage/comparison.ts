// A comparison's cases as panels.
import type { ComparisonContent } from "../../documents/comparison.ts";
import { type Bounds, boxAt, heightOf, widthOf } from "../../geometry/box.ts";
import { type Analysis, optimalFor } from "../../problem/analysis.ts";
import type { Attempt } from "../../problem/attempt.ts";
import { equalFrames } from "./layout.ts";
import { ownPanel, type Show } from "./request.ts";

export interface SolvedCase {
  name: string;
  attempt?: Attempt;
  analysis: Analysis;
}

const within = (frame: Bounds, part: Bounds): Bounds =>
  boxAt(
    frame.minX + part.minX * widthOf(frame),
    frame.minY + part.minY * heightOf(frame),
    widthOf(part) * widthOf(frame),
    heightOf(part) * heightOf(frame),
  );

/** `part` is the part of each fitted frame to show, in fractions of that frame, so that all panels zoom and pan together. */
export function showOfComparison(
  { robots, layers, heat }: ComparisonContent,
  cases: readonly SolvedCase[],
  part: Bounds | null,
): Show {
  const contents = cases.flatMap(({ name, analysis, attempt }, i) => [
    { title: `(${i + 1}) ${name}`, analysis, play: optimalFor(analysis, robots) },
    // A comparison is about the best routes, so it hides nothing.
    ...(attempt?.routes.flat().length
      ? [{ ...ownPanel(analysis, { ...attempt, revealed: true }), title: `(${i + 1}) Your own` }]
      : []),
  ]);
  const frames = equalFrames(contents, layers);
  return {
    layers,
    heat,
    fitted: part === null,
    panels: contents.map((one, i) => ({ ...one, frame: part ? within(frames[i]!, part) : frames[i]! })),
  };
}
