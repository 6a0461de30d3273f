// A comparison's cases as panels.

import { type ComparisonContent, letterOf, viewOf } from "../../documents/comparison.ts";
import { differInRules } from "../../documents/rules-text.ts";
import { type Bounds, boxAt, heightOf, widthOf } from "../../geometry/box.ts";
import { firstOf } from "../../geometry/sequence.ts";
import { fleetTitle } from "../../notation/format.ts";
import { typesetTitle } from "../../notation/titles.ts";
import { type Analysis, optimalFor } from "../../problem/analysis.ts";
import type { Attempt } from "../../problem/attempt.ts";
import { shownAttempt } from "../../problem/case.ts";
import { rulesInWords } from "../../problem/rules.ts";
import type { CaseTitle, Panel } from "../layers/panel.ts";
import { commonFrame, equalFrames } from "./layout.ts";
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

type Content = Omit<Panel, "frame">;

const caseTitleOf = ({ name }: SolvedCase, i: number): CaseTitle => ({ letter: letterOf(i), name: typesetTitle(name) });

function sideBySide(cases: readonly SolvedCase[], fleets: readonly number[]): Content[] {
  const differ = differInRules(cases.map(({ analysis }) => analysis.solution));
  return cases.flatMap((one, i) => {
    const [{ analysis }, attempt] = [one, shownAttempt(one)];
    const caseTitle = { ...caseTitleOf(one, i), ...(differ && { rules: rulesInWords(analysis.solution.rules) }) };
    const best = fleets.map((size) => ({
      title: fleetTitle(size),
      caseTitle,
      analysis,
      play: optimalFor(analysis, size),
    }));
    // A comparison is about the best routes, so it hides nothing. A grid of several fleets has no column for the user's own.
    if (fleets.length > 1 || !attempt?.routes.flat().length) return best;
    return [
      ...best,
      {
        ...ownPanel(analysis, { ...attempt, revealed: true }),
        title: "Your own",
        caseTitle: { letter: caseTitle.letter, name: "" },
      },
    ];
  });
}

const overlaid = (cases: readonly SolvedCase[], fleets: readonly number[]): Content[] =>
  fleets.map((size) => {
    const overlay = cases.map((one, i) => ({
      caseTitle: caseTitleOf(one, i),
      analysis: one.analysis,
      play: optimalFor(one.analysis, size),
    }));
    const { analysis, play } = firstOf(overlay);
    return { analysis, play, title: fleetTitle(size), overlay };
  });

/** The frames that just hold the panels' figures, all at one scale. */
const framesOf = (contents: readonly Content[], layers: Show["layers"]): Bounds[] =>
  contents[0]?.overlay
    ? contents.map(({ overlay = [] }) => commonFrame(overlay, layers))
    : equalFrames(contents, layers);

/**
 * `cases` have been placed and solved. All panels zoom and pan together, by showing the same `part` of their frames. Those
 * are the `held` ones during a drag, and otherwise fit the figures.
 */
export function showOfComparison(
  content: ComparisonContent,
  cases: readonly SolvedCase[],
  part: Bounds | null,
  held?: readonly Bounds[],
): Show {
  const { fleets, overlay } = viewOf(content);
  const contents = (overlay === null ? sideBySide : overlaid)(cases, fleets);
  // The other layers belong to one shape, and would cover each other.
  const layers = overlay === null ? content.layers : content.layers.filter((layer) => layer === "grid");
  const frames = held?.length === contents.length ? held : framesOf(contents, layers);
  return {
    layers,
    heat: overlay === null ? content.heat : null,
    together: overlay === null ? fleets.length : 1,
    panels: contents.map((one, i) => ({ ...one, frame: part ? within(frames[i]!, part) : frames[i]! })),
  };
}
