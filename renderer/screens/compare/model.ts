// The comparison's stage and results.

import { computed, signal } from "@preact/signals";
import { comparisonTable } from "../../../shared/documents/comparison-table.ts";
import { normalise, type Placing, placed, placingOf } from "../../../shared/documents/placing.ts";
import type { Bounds } from "../../../shared/geometry/box.ts";
import type { Analysis } from "../../../shared/problem/analysis.ts";
import { type Case, justCase, namedCase, shownAttempt } from "../../../shared/problem/case.ts";
import {
  bestFleetIn,
  type CaseQuantity,
  isSearched,
  numbersOf,
  type Value,
  valueFrom,
  valueOfName,
} from "../../../shared/problem/case-quantities.ts";
import { formulaNamed } from "../../../shared/problem/formula.ts";
import { isAnswered, markOf, neededToMark, shownQuestion } from "../../../shared/problem/question.ts";
import type { Problem } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { type SolvedCase, showOfComparison } from "../../../shared/scene/stage/comparison.ts";
import type { Show } from "../../../shared/scene/stage/request.ts";
import { call, callUntil } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { atRest } from "../../host/resting.ts";
import { Stage } from "../../stage/stage.ts";
import { compared, comparedView, openedComparison } from "../../state/comparison.ts";
import { followStarts } from "../../state/searched-starts.ts";

/**
 * While something is moved the panels keep their frames, or fitting them would hide the move. Under a pointer the cases keep
 * their `placings` too, or the handle would slide away from it.
 */
export const held = signal<{ placings?: Placing[]; frames: Bounds[] } | null>(null);

/** The number of the case that the pointer is on, in the list, the table, the timeline or the stage. */
export const lit = signal<number | null>(null);

export const lighting = (index: number) => ({
  "data-lit": lit.value === index,
  onPointerEnter: () => setter(lit)(index),
  onPointerLeave: () => setter(lit)(null),
});

const cases = computed(() => compared.value.cases);
const scale = computed(() => compared.value.scale);
const overlay = computed(() => comparedView.value.overlay);

export const placings = computed(
  () =>
    (held.value?.placings?.length === cases.value.length && held.value.placings) ||
    cases.value.map((one) => placingOf(one, scale.value, overlay.value)),
);

/** The analyses of the last answer, by their cases as JSON, so that a drag solves only the case that moves. */
let known = new Map<string, Analysis>();

/** `analysis` is of the case as it is drawn, and `atScale` of the case at the comparison's scale. They differ only during a drag. */
export const results = follow(
  () =>
    cases.value.map((one, i) => {
      const [name, attempt] = [one.name, shownAttempt(one)];
      const [placing, scaled] = [placings.value[i]!, placingOf(one, scale.value)];
      const isHeld = placing.factor !== scaled.factor;
      return { name, attempt, drawn: justCase(placed(one, placing)), scaled: isHeld && justCase(placed(one, scaled)) };
    }),
  async (shown): Promise<(SolvedCase & { atScale: Analysis })[]> => {
    const now = new Map<string, Analysis>();
    async function analysed({ startName: _, attempt: _own, ...place }: Case): Promise<Analysis> {
      const key = JSON.stringify(place);
      // Panels are told apart by their analyses, so two equal cases must not share one.
      const analysis = (!now.has(key) && known.get(key)) || (await call("analyse", place));
      now.set(key, analysis);
      return analysis;
    }
    const solved = await Promise.all(
      shown.map(async ({ drawn, scaled, ...one }) => {
        const [analysis, atScale] = await Promise.all([analysed(drawn), scaled && analysed(scaled)]);
        return { ...one, analysis, atScale: atScale || analysis };
      }),
    );
    known = now;
    return solved;
  },
);

/** What searches have found, by the problem and the quantity as JSON. */
const found = signal<ReadonlyMap<string, Value>>(new Map());
const keyOf = (problem: Problem | undefined, quantity: CaseQuantity): string => JSON.stringify([problem, quantity]);

const scaledProblems = computed(() =>
  cases.value.map((one): Problem => ({ shape: normalise(one, scale.value).shape, rules: one.rules })),
);
export const shapesRest = atRest(() => scaledProblems.value, 200);

/** Best starts, and a polygon's worst, take a while, so they wait for a drag to pause, and each is shown as it comes. */
export const searches = follow(
  () => {
    const quantities = [...new Set(comparedView.value.columns.flatMap((one) => formulaNamed(one).names))].filter(
      isSearched,
    );
    return shapesRest.resting.value ? { problems: scaledProblems.value, quantities } : null;
  },
  async ({ problems, quantities }, stop) => {
    const wanted = problems.flatMap((problem) => quantities.map((quantity) => keyOf(problem, quantity)));
    found.value = new Map([...found.peek()].filter(([key]) => wanted.includes(key)));
    for (const problem of problems) {
      const { shape, rules } = problem;
      const missing = quantities.filter(
        (quantity) =>
          (shape.length > 3 || !holds("closedForms", rules) || bestFleetIn(quantity)) &&
          !found.peek().has(keyOf(problem, quantity)),
      );
      if (missing.length === 0) continue;
      const values = await callUntil(stop, "values", {
        ...namedCase(shape, "centroid", rules),
        lane: "compare",
        quantities: missing,
      });
      found.value = new Map([
        ...found.peek(),
        ...missing.map((quantity, i) => [keyOf(problem, quantity), values[i] ?? null] as const),
      ]);
    }
  },
  { background: true },
);

/** The losses of answers that are a start or a value. A prediction is in its case's own units, so the case is not scaled. */
export const losses = follow(
  () =>
    shapesRest.resting.value && comparedView.value.columns.some((one) => formulaNamed(one).names.includes("loss"))
      ? cases.value.map((one) =>
          shownQuestion(one)?.ask && isAnswered(one)
            ? { ...justCase(one), question: one.question, answer: one.answer }
            : null,
        )
      : null,
  async (answers, stop) => {
    const marked: Value[] = [];
    for (const one of answers) {
      const values =
        one && (await callUntil(stop, "values", { ...justCase(one), lane: "compare", quantities: neededToMark(one) }));
      marked.push((one && values && markOf(one, values)?.loss) ?? null);
    }
    return marked;
  },
  { background: true },
);

export const table = computed(() =>
  comparisonTable(
    compared.value,
    (results.answer.value ?? []).map(({ name, atScale: analysis, attempt }, i) => {
      const { solution } = analysis;
      function ofName(named: string): Value | undefined {
        if (named === "loss" && !attempt) return losses.fresh.value ? (losses.answer.value?.[i] ?? null) : null;
        const value = valueOfName(named, { ...solution, startName: null, attempt }, numbersOf(solution));
        return value === undefined ? found.value.get(keyOf(scaledProblems.value[i], named)) : value;
      }
      const values = comparedView.value.columns.map((quantity) => valueFrom<undefined>(quantity, ofName));
      return { name, analysis, values };
    }),
  ),
);

function showing(part: Bounds | null): Show | null {
  const solved = results.lastGood.value;
  return solved?.length ? showOfComparison(compared.value, solved, part, held.value?.frames) : null;
}

const show = computed(() => showing(comparedView.value.part));

/** The panels' frames before any zooming. */
export const wholeFrames = computed(() => showing(null)?.panels.map(({ frame }) => frame) ?? []);

export const stage = new Stage("compare", show, () => comparedView.value, results, openedComparison.openings);

/** The numbers of the cases that a panel shows. */
export function casesIn(panel: number): number[] {
  const shown = stage.plan.value?.panels[panel];
  const solved = results.lastGood.value ?? [];
  return shown?.overlay
    ? [...solved.keys()]
    : [solved.findIndex(({ analysis }) => analysis === shown?.analysis)].filter((i) => i >= 0);
}

export const searchedStarts = followStarts(
  () => cases.value,
  (moved, index, how) =>
    openedComparison[how]({ ...compared.peek(), cases: cases.peek().map((one, i) => (i === index ? moved : one)) }),
);

export function startModel(): void {
  for (const part of [stage, shapesRest, searches, losses, searchedStarts]) part.start();
}
