// Under a conjecture: where to look for a counterexample, and what was found.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import {
  describeRefutation,
  edgesIn,
  formatSides,
  type RefutationOptions,
  requireRefutation,
} from "../../../shared/documents/refutation.ts";
import { DEFAULT_SEARCH } from "../../../shared/documents/search.ts";
import { samePoint } from "../../../shared/geometry/point.ts";
import { nounFor, sameShape } from "../../../shared/geometry/polygon.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import type { Context } from "../../../shared/notation/numerals.ts";
import { conjectureNamed, isInequality } from "../../../shared/problem/conjecture.ts";
import { ANY_EDGES } from "../../../shared/problem/formula.ts";
import { carryRules, sameRules } from "../../../shared/problem/rules.ts";
import { Choice } from "../../controls/fields.tsx";
import { useForm } from "../../controls/form.tsx";
import { currentCase, openings, rules, shape, view } from "../../state/session.ts";
import { type Answer, lastAnswer, openAnswer, refute, refuting, stopRefuting } from "./refuting.ts";

const conjecture = computed(() => {
  const { heat } = view.value;
  return heat && isInequality(heat) ? heat : null;
});

/** `edges` is null for the starts of the shape on show. */
const FIRST_FORM = { edges: null as number | null, smallestAngle: "", largestAngle: "" };
type Form = typeof FIRST_FORM;

function optionsOf({ edges, smallestAngle, largestAngle }: Form, context: Context): RefutationOptions {
  const bound = (text: string): number | null => (text.trim() === "" ? null : parseNumber(text, "angle", context));
  const over = edges
    ? { edges, smallestAngle: bound(smallestAngle), largestAngle: bound(largestAngle) }
    : { shape: shape.value };
  const { seed, effort } = DEFAULT_SEARCH;
  const options = {
    conjecture: conjecture.value ?? "",
    over,
    seed,
    effort,
    rules: carryRules(rules.value, edgesIn(over)),
  };
  requireRefutation(options);
  return options;
}

/** Whether a search is still about the conjecture, the rules and any one shape that are on show. */
const isAboutShown = ({ conjecture: text, over, rules: asked }: RefutationOptions): boolean =>
  text === conjecture.value &&
  sameRules(asked, carryRules(rules.value, edgesIn(over))) &&
  (!("shape" in over) || sameShape(over.shape, shape.value));

function Finding({ answer }: { answer: Answer }): JSX.Element {
  const { asked, found } = answer;
  const sides = conjectureNamed(asked.conjecture);
  const { headline, detail } = describeRefutation(sides, asked.over, found);
  const [left, right] = formatSides(found);
  const { shape: shown, start } = currentCase.value;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.scrollIntoView({ block: "nearest" }), [answer]);
  return (
    <div ref={element} class="refutation" role="status" data-refuted={found.refuted}>
      <b>{headline}</b>
      <small>{detail}</small>
      <dl>
        <dt>{sides.left.text}</dt>
        <dd data-result="left side">{left}</dd>
        <dt>{sides.right.text}</dt>
        <dd data-result="right side">{right}</dd>
      </dl>
      {!(sameShape(shown, found.shape) && samePoint(start, found.start)) && (
        <button type="button" onClick={() => openAnswer(answer)}>
          Show that case again
        </button>
      )}
    </div>
  );
}

function Search(): JSX.Element {
  const { form, set, input, options, remarks } = useForm(FIRST_FORM, optionsOf);
  const [running, answer] = [refuting.value, lastAnswer.value];
  // A search must not go on once its Stop button has left the screen.
  useEffect(() => stopRefuting, [form]);
  function toggle({ currentTarget }: { currentTarget: HTMLElement }): unknown {
    const opening = openings.peek();
    if (running || !options) return stopRefuting();
    return refute(
      options,
      () => isAboutShown(options) && openings.peek() === opening && currentTarget.offsetParent !== null,
    );
  }
  return (
    <div class="refute">
      <Choice
        label="Among"
        value={form.edges}
        options={[
          [null, "This shape's starts"],
          ...ANY_EDGES.map((edges) => [edges, `All ${nounFor(edges)}s`] as const),
        ]}
        onChange={(edges) => set({ edges })}
      />
      {form.edges && (
        <div class="labelled">
          <span>Angles</span>
          {input("smallestAngle", "Smallest angle", "0°")}
          <span>to</span>
          {input("largestAngle", "Largest angle", "180°")}
        </div>
      )}
      {remarks}
      <button type="button" disabled={!options && !running} onClick={toggle}>
        {running ? "Stop" : "Look for a counterexample"}
      </button>
      {running && <progress value={running.fraction} aria-label="Searched so far" />}
      {answer && isAboutShown(answer.asked) && <Finding answer={answer} />}
    </div>
  );
}

export const RefutePanel = (): JSX.Element | null => (conjecture.value ? <Search /> : null);
