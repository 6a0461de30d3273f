// The session's question, with the reader's answer and what it loses. Explore, the tour and exported pages all show this.

import { Check, Eye, EyeOff } from "lucide-preact";
import type { JSX } from "preact";
import { formatNumber, formatPercent } from "../../../shared/notation/format.ts";
import { type CaseQuantity, isSearched, unitOf, worstRatioIn } from "../../../shared/problem/case-quantities.ts";
import { isAnswered, kindOf, type Question, soughtBy } from "../../../shared/problem/question.ts";
import { Button } from "../../controls/buttons.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { Title } from "../../controls/Title.tsx";
import { attempt, concealed, draft, exercise, openings, question } from "../../state/session.ts";
import { Advice, AnswerFields, Goal } from "./AnswerFields.tsx";
import { AS_GOOD, Losses, PullTight } from "./OwnRoutes.tsx";
import { AskChoice, Wording } from "./QuestionFields.tsx";
import {
  goToSoughtStart,
  mark,
  toggleRevealed,
  valueNow,
  verdict,
  verdictsSoFar,
  whyUnanswerable,
} from "./questioning.ts";

function AtStart({ ask }: { ask: CaseQuantity }): JSX.Element | null {
  const value = valueNow(soughtBy(ask));
  return value === null ? null : (
    <p class="row">
      <span class="spacer">
        <QuantityName of={soughtBy(ask)} /> from where P is
      </span>
      <b data-result="own">{formatNumber(value)}</b>
    </p>
  );
}

/** The true answer to a question for a start or a value, and how far the reader's is from it. */
function Truth({ ask }: { ask: CaseQuantity }): JSX.Element | null {
  const [truth, marked] = [valueNow(ask), mark.value];
  if (truth === null) return null;
  const which = isSearched(ask) ? `The ${worstRatioIn(ask) ? "greatest" : "least"} ${soughtBy(ask)}` : "The answer";
  const off = marked && marked.loss > 100 * AS_GOOD && formatPercent(marked.loss / 100);
  return (
    <b data-result="truth">
      <Title text={which.replace(/R(\d)/g, "$R_$1$")} /> is {formatNumber(truth)}
      {unitOf(ask)}.{off && ` Yours is ${off} ${marked.own < truth ? "less" : "more"}.`}
    </b>
  );
}

const Why = ({ why }: Question): JSX.Element | null =>
  why ? (
    <span class="why" dir="auto">
      <Title text={why} />
    </span>
  ) : null;

function Outcome({ asked }: { asked: Question }): JSX.Element {
  const { ask, hint } = asked;
  const [isMet, soFar] = [verdict.value === "met", verdictsSoFar.value];
  const isExplained = !concealed.value || soFar.includes("met");
  const isHinted = !isExplained && soFar.includes("missed");
  return (
    <p class="loss" aria-live="polite">
      {isMet && (
        <b class="met" data-verdict="met">
          <Check aria-hidden="true" /> You have it.
        </b>
      )}
      {ask ? (!concealed.value || isMet) && <Truth ask={ask} /> : !concealed.value && <Losses />}
      {isExplained && <Why {...asked} />}
      {isHinted && (
        <span class="miss" data-verdict="missed" dir="auto">
          {verdict.value && <b>Not yet. </b>}
          <Title text={hint ?? ""} />
        </span>
      )}
      {!isExplained && !(isHinted && hint) && <Advice />}
    </p>
  );
}

/** In an exercise Reveal waits for an answer. Pull tight waits for a miss if there is a hint to try first. */
function Actions({ asked }: { asked: Question }): JSX.Element {
  const answered = isAnswered({ ...draft.value.content, question: asked });
  return (
    <div class="row actions">
      {attempt.value && <PullTight waits={!!asked.hint && concealed.value && verdictsSoFar.value.length === 0} />}
      {kindOf(asked) === "start" && !concealed.value && <Button onClick={goToSoughtStart}>Put P there</Button>}
      <Button
        icon={concealed.value ? Eye : EyeOff}
        primary={concealed.value && answered && !asked.hint}
        disabled={!!exercise.value && concealed.value && !answered}
        title="Show the true answer beside yours"
        onClick={toggleRevealed}
      >
        {concealed.value ? "Reveal" : "Hide the answer"}
      </Button>
    </div>
  );
}

export function QuestionPanel(): JSX.Element | null {
  const asked = question.value;
  if (!asked) return null;
  const { ask } = asked;
  return (
    <>
      {!exercise.value && <AskChoice question={asked} />}
      <AnswerFields>
        {ask && isSearched(ask) && <AtStart ask={ask} />}
        {whyUnanswerable.value ? (
          <p class="loss">{whyUnanswerable.value} Change the rules, or ask for something else.</p>
        ) : (
          <>
            <Actions asked={asked} />
            <Outcome asked={asked} />
          </>
        )}
      </AnswerFields>
      {!exercise.value && <Wording key={openings.value} question={asked} />}
    </>
  );
}

/** A slide has no panel, so its question stands under the stage. */
export function SlideQuestion(): JSX.Element | null {
  const asked = question.value;
  if (!asked) return null;
  return (
    <div class="slide-question">
      <Goal />
      <p aria-live="polite">
        {concealed.value ? (
          <small class="quiet">→ reveals the answer</small>
        ) : (
          <>
            {asked.ask && <Truth ask={asked.ask} />} <Why {...asked} />
          </>
        )}
      </p>
    </div>
  );
}
