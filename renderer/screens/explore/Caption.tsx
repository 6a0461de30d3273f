// The sentence above the stage: what the robots are doing, and then how it ended and what to try next.

import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { commentaryOn, withLayerWords } from "../../../shared/documents/commentary.ts";
import { LAYERS, toggled } from "../../../shared/documents/view.ts";
import { sameShape } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { type Ratio, ratiosFor } from "../../../shared/problem/quantities.ts";
import { quantityOf, type Solution } from "../../../shared/problem/results.ts";
import { sameRules } from "../../../shared/problem/rules.ts";
import { concealed, currentCase, question, searchedStart, view } from "../../state/session.ts";
import { presenting } from "../../state/window.ts";
import { analysis, noteOnRules, present, stage, worst } from "./model.ts";
import { formulas, gapReason } from "./parameter.ts";

/** In characters. A longer headline is set smaller. */
const LONGEST_LINE = 72;

/** The ratios for which a search has found no worse start than this one. */
function searchedAt(solution: Solution): Ratio[] {
  const answer = worst.answer.value;
  const found =
    answer && sameShape(answer.shape, solution.shape) && sameRules(answer.rules, solution.rules) && answer.found;
  const named = searchedStart.fresh.value && analysis.fresh.value && currentCase.value.startName;
  return ratiosFor(solution.shape.length).filter((ratio) => {
    const upper = found ? found[ratio]?.upper : undefined;
    return named === `worst:${ratio}` || (upper !== undefined && upper <= quantityOf(solution, ratio) + 2 * USUAL_GAP);
  });
}

const commentary = computed(() => {
  const [solved, { plays }] = [analysis.lastGood.value, stage.clock.playback.value];
  return solved && plays.length > 0 ? commentaryOn(solved, plays, searchedAt(solved.solution)) : null;
});

function Words({ text }: { text: string }): JSX.Element {
  const { layers } = view.value;
  return (
    <>
      {withLayerWords(text).map(({ text: piece, layer }) =>
        layer ? (
          <button
            key={layer}
            type="button"
            class="word"
            title={LAYERS[layer].hint}
            aria-pressed={layers.includes(layer)}
            onClick={() => present({ layers: toggled(layers, layer) })}
          >
            {piece}
          </button>
        ) : (
          piece
        ),
      )}
    </>
  );
}

/** `children` follow what to try next, which a slide and a varied case leave out. Nothing is said while a question hides the answer. */
export function Caption({ children }: { children?: ComponentChildren }): JSX.Element | null {
  const said = commentary.value;
  if (concealed.value) return null;
  if (!said?.next)
    return (
      <p class="caption">
        <span>{said && !gapReason.value && <Words text={said.after} />}</span>
      </p>
    );
  const headline = stage.clock.inSuspense.value ? said.during : said.after;
  const isBrief = presenting.value || !!formulas.value;
  return (
    <p class={`caption race ${isBrief ? "brief" : ""}`}>
      <b data-long={headline.length > LONGEST_LINE}>{!gapReason.value && headline}</b>{" "}
      {!isBrief && !question.value && (
        <span>
          <Words text={noteOnRules.value ?? said.next} /> {children}
        </span>
      )}
    </p>
  );
}
