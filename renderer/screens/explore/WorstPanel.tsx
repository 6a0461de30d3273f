import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { GOALS, type Goal } from "../../../shared/documents/search.ts";
import { firstOf, lastOf } from "../../../shared/geometry/sequence.ts";
import { FINEST, USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { formatCertain } from "../../../shared/notation/format.ts";
import { caseOf, namedCase } from "../../../shared/problem/case.ts";
import { recognise, START_PHRASES, spellClosedForm } from "../../../shared/problem/paper.ts";
import { type Ratio, ratioName } from "../../../shared/problem/quantities.ts";
import type { ExplainedWorst, WorstStart } from "../../../shared/problem/results.ts";
import { sameRules } from "../../../shared/problem/rules.ts";
import { Failure } from "../../controls/Failure.tsx";
import { Check, Choice } from "../../controls/fields.tsx";
import { holdHeights } from "../../controls/holding.ts";
import { loadMaths, Maths } from "../../controls/Maths.tsx";
import { Section } from "../../controls/Section.tsx";
import { QuantitySymbol } from "../../controls/symbols.tsx";
import { setter } from "../../host/follow.ts";
import { shownProof, worstIsOpen } from "../../state/proofs.ts";
import { edges, editCase, rules, shape } from "../../state/session.ts";
import { climb, climbing, stopClimbing } from "./climbing.ts";
import { racing, racingRatios, whyNoWorst, worst, worstTolerance } from "./model.ts";
import { ProofTools, Proved } from "./ProofLine.tsx";

const LIMITS = { work: "The search reached its work limit", rounding: "Rounding allows nothing narrower" };
const PLACES = {
  incenter: "at the incenter",
  "altitude-midpoint": "at mid-altitude",
  centroid: "at the centroid",
  minimax: "at the minimax point",
};

const picked = signal<Ratio | null>(null);
/** The ratio that the tools under the list work on. At first it is that of the smallest racing fleet to the largest. */
const chosenRatio = computed(() => {
  const ratios = racingRatios.value;
  const widest = ratioName(firstOf(racing.value), lastOf(racing.value));
  return [climbing.value?.ratio, picked.value, widest].find((ratio) => ratio && ratios.includes(ratio));
});

const searching = computed(() => worst.busy.value || !worst.answer.value);

/** The rounding error that is ignored, in units of the last decimal shown. This keeps 3.9999999999999991 from showing as 3.9999999. */
const ROUNDING_SLACK = 1e-4;

/** Rounded outwards. */
function intervalOf({ lower, upper }: WorstStart): string {
  const decimals = worstTolerance.value < USUAL_GAP ? 10 : 7;
  const ends = [
    Math.floor(lower * 10 ** decimals + ROUNDING_SLACK),
    Math.ceil(upper * 10 ** decimals - ROUNDING_SLACK),
  ];
  return `[${ends.map((end) => (end / 10 ** decimals).toFixed(decimals)).join(", ")}]`;
}

/** Typeset with stacked fractions, the longest formula fits on one line. */
const texOf = (formula: string): string =>
  formula
    .replace(/^√\((.*)\)$/, "\\sqrt{$1}")
    .replace(/\((?:\((. − .)\)|(.))\/2\)/g, "\\tfrac{$1$2}2")
    .replace(/csc|cos|sin/g, "\\$& ")
    .replaceAll("²", "^2")
    .replace(/√(\d+)/g, "\\sqrt{$1}");

function foundFor(ratio: Ratio): ExplainedWorst | undefined {
  const answer = worst.answer.value;
  return answer?.shape.length === edges.value && sameRules(answer.rules, rules.value) ? answer.found[ratio] : undefined;
}

function WorstRow({ ratio }: { ratio: Ratio }): JSX.Element {
  const [answer, found] = [worst.answer.value, foundFor(ratio)];
  if (!answer || !found)
    return (
      <div class="worst">
        <QuantitySymbol of={ratio} />
        <span class="quiet">searching…</span>
      </div>
    );
  const name = found.named;
  const form = recognise(ratio, found, answer.shape);
  const move = (): void => {
    picked.value = ratio;
    if (worst.fresh.value) editCase(name ? namedCase(shape.value, name) : caseOf(shape.value, found.start));
  };
  return (
    <button
      type="button"
      class="entry worst"
      aria-current={ratio === chosenRatio.value}
      title={`The maximum lies in ${intervalOf(found)}. Click to move P to ${name ? START_PHRASES[name] : "the worst start"}.`}
      onClick={move}
    >
      <QuantitySymbol of={ratio} />
      <span data-result={`max ${ratio}`}>{formatCertain(found)}</span>
      <small>
        {[form && !form.proved && spellClosedForm(form), name && PLACES[name], found.ties].filter(Boolean).join(", ")}
        {found.limit && `. ${LIMITS[found.limit]}.`}
      </small>
      {form?.proved && (
        <small class="row closed-form" title={spellClosedForm(form)}>
          <Maths tex={`{=\\:${texOf(form.text)}}`} /> proved
        </small>
      )}
    </button>
  );
}

const CLIMBS = { max: "worse", min: "better" } as const;

function Climb({ ratio }: { ratio: Ratio }): JSX.Element {
  const buttons = useRef<HTMLDivElement>(null);
  async function start(goal: Goal): Promise<void> {
    const element = buttons.current;
    const panel = element?.closest(".panel");
    if (!element || !panel) return;
    const release = holdHeights(panel, ":scope > *, .worst-line, .worst-tools > *");
    const releaseUnlessClimbing = (): unknown => climbing.peek() || release();
    // An element that is hidden, or has been removed, has no offset parent.
    await climb(ratio, goal, () => element.offsetParent !== null).finally(() => {
      // A click that was meant for Stop may come just after the climb has ended, and must not land on something else.
      if (element.matches(":hover")) element.addEventListener("pointerleave", releaseUnlessClimbing, { once: true });
      else releaseUnlessClimbing();
    });
  }
  return (
    <div ref={buttons} class="row climb">
      <small>Make the shape</small>
      {GOALS.map((goal) => {
        const word = CLIMBS[goal];
        const running = climbing.value?.ratio === ratio && climbing.value.goal === goal;
        return (
          <button
            type="button"
            key={goal}
            aria-label={running ? "Stop changing the shape" : `Make the shape ${word} for ${ratio}`}
            title={`Change the shape, step by step, to make its worst ${ratio} ${goal === "max" ? "greater" : "smaller"}`}
            aria-pressed={running}
            onClick={() => (running ? stopClimbing() : start(goal))}
          >
            {running ? "Stop" : word}
          </button>
        );
      })}
    </div>
  );
}

function Tools({ ratio }: { ratio: Ratio }): JSX.Element {
  const found = foundFor(ratio);
  return (
    <div class="worst-tools">
      <div class="row">
        <Choice
          label="Chosen ratio"
          value={ratio}
          options={racingRatios.value.map((one) => [one, one] as const)}
          onChange={(one) => {
            stopClimbing();
            picked.value = one;
          }}
        />
      </div>
      <small
        data-result="interval"
        title="The maximum lies in this interval. The list shows only the digits that are certain."
      >
        {found ? `It lies in ${intervalOf(found)}` : "searching…"}
      </small>
      <Check
        checked={worstTolerance.value < USUAL_GAP}
        hint="Enclose each maximum within 1e-9 instead of 1e-6."
        onChange={(fine) => setter(worstTolerance)(fine ? FINEST : USUAL_GAP)}
      >
        Narrow to 10<sup>−9</sup>
      </Check>
      <ProofTools ratio={ratio} />
      <Climb ratio={ratio} />
    </div>
  );
}

function WorstStarts(): JSX.Element {
  useEffect(() => void loadMaths(), []);
  // A certificate that is opened brings its own ratio forward.
  useEffect(() => shownProof.subscribe((proof) => proof && setter(picked)(proof.ratio)), []);
  return (
    <>
      <div aria-busy={searching}>
        {racingRatios.value.map((ratio) => (
          <div key={ratio} class="worst-line">
            <WorstRow ratio={ratio} />
            <Proved ratio={ratio} />
          </div>
        ))}
      </div>
      {rules.value && (
        <small>The numbers are enclosed by a search. Certificates are for the paper's rules alone.</small>
      )}
      <Failure of={worst} />
      {chosenRatio.value && <Tools ratio={chosenRatio.value} />}
    </>
  );
}

export const WorstPanel = (): JSX.Element => (
  <Section title="Worst start" fold={worstIsOpen}>
    {whyNoWorst.value ? <p class="quiet">{whyNoWorst.value}</p> : <WorstStarts />}
  </Section>
);
