// The session's question, with the reader's answer and what it loses. Explore, the tour and exported pages all show this.
import { Check, Eye, EyeOff } from "lucide-preact";
import type { JSX } from "preact";
import { goalOf } from "../../../shared/documents/asking.ts";
import { formatNumber, formatPercent } from "../../../shared/notation/format.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import {
  type CaseQuantity,
  isSearched,
  titleOf,
  unitOf,
  worstRatioIn,
} from "../../../shared/problem/case-quantities.ts";
import { isAnswered, kindOf, type Question, soughtBy } from "../../../shared/problem/question.ts";
import { Button } from "../../controls/buttons.tsx";
import { NumberFields } from "../../controls/NumberFields.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { Title } from "../../controls/Title.tsx";
import { answer, attempt, concealed, draft, exercise, openings, question } from "../../state/session.ts";
import { AS_GOOD, Losses, PullTight, RouteAdvice, RouteTimes, Stops } from "./OwnRoutes.tsx";
import { AskChoice, Wording } from "./QuestionFields.tsx";
import { editAnswer, goToSoughtStart, mark, toggleRevealed, valueNow, verdict, verdictsSoFar } from "./questioning.ts";

const Goal = (): JSX.Element => (
  <p class="goal" dir="auto">
    <Title text={goalOf(draft.value.content)} />
  </p>
);

/** A withheld page has no solver, so it cannot say what a start gives. */
function AtStart({ ask }: { ask: CaseQuantity }): JSX.Element | null {
  const value = exercise.value?.withheld ? null : valueNow(soughtBy(ask));
  return value === null ? null : (
    <p class="row">
      <span class="spacer">
        <QuantityName of={soughtBy(ask)} /> from where P is
      </span>
      <b data-result="own">{formatNumber(value)}</b>
    </p>
  );
}

const Prediction = ({ ask }: { ask: CaseQuantity }): JSX.Element => (
  <div class="row prediction">
    <span>Your answer</span>
    <NumberFields
      key={openings.value}
      rows={[
        {
          symbol: "",
          hint: "A number, or a formula such as 2√3",
          unit: unitOf(ask),
          cells: [{ label: "Your answer", text: answer.value?.value === undefined ? "" : String(answer.value.value) }],
        },
      ]}
      step={0.1}
      apply={(typed, context) => {
        const text = typed.get(0)?.trim();
        editAnswer({ value: text ? parseNumber(text, unitOf(ask) === "°" ? "angle" : "length", context) : undefined });
      }}
      applyList={() => false}
    />
  </div>
);

/** The true answer to a question for a start or a value, and how far the reader's is from it. */
function Truth({ ask }: { ask: CaseQuantity }): JSX.Element | null {
  const [truth, marked] = [valueNow(ask), mark.value];
  if (truth === null) return null;
  const which = isSearched(ask) ? `The ${worstRatioIn(ask) ? "greatest" : "least"} ${soughtBy(ask)}` : titleOf(ask);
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

const ADVICE = { start: "Drag P, or Tab to it and use the arrow keys.", value: "Type a number, and press Enter." };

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
      {!isExplained && !(isHinted && hint) && (
        <span class="quiet">{ask ? ADVICE[isSearched(ask) ? "start" : "value"] : <RouteAdvice />}</span>
      )}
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
  const [asked, own] = [question.value, attempt.value];
  if (!asked) return null;
  const { ask } = asked;
  return (
    <>
      {!exercise.value && <AskChoice question={asked} />}
      <section class="section attempt" aria-label="Question">
        <Goal />
        {own && <RouteTimes attempt={own} />}
        {ask && (isSearched(ask) ? <AtStart ask={ask} /> : <Prediction ask={ask} />)}
        {!exercise.value?.withheld && <Actions asked={asked} />}
        <Outcome asked={asked} />
      </section>
      {own && <Stops attempt={own} />}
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
