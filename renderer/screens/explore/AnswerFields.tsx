// The part of the question's panel that takes an answer. It needs no solver, so a withheld worksheet has this part alone.
import type { ComponentChildren, JSX } from "preact";
import { goalOf } from "../../../shared/documents/asking.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import { type CaseQuantity, isSearched, unitOf } from "../../../shared/problem/case-quantities.ts";
import { NumberFields } from "../../controls/NumberFields.tsx";
import { Title } from "../../controls/Title.tsx";
import { answer, attempt, draft, editAnswer, openings, question } from "../../state/session.ts";
import { RouteAdvice, RouteTimes, Stops } from "./OwnRoutes.tsx";

export const Goal = (): JSX.Element => (
  <p class="goal" dir="auto">
    <Title text={goalOf(draft.value.content)} />
  </p>
);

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

const ADVICE = { start: "Drag P, or Tab to it and use the arrow keys.", value: "Type a number, and press Enter." };

export function Advice(): JSX.Element {
  const ask = question.value?.ask;
  return <span class="quiet">{ask ? ADVICE[isSearched(ask) ? "start" : "value"] : <RouteAdvice />}</span>;
}

/** The children say what becomes of the answer. */
export function AnswerFields({ children }: { children: ComponentChildren }): JSX.Element {
  const [ask, own] = [question.value?.ask, attempt.value];
  return (
    <>
      <section class="section attempt" aria-label="Question">
        <Goal />
        {own && <RouteTimes attempt={own} />}
        {ask && !isSearched(ask) && <Prediction ask={ask} />}
        {children}
      </section>
      {own && <Stops attempt={own} />}
    </>
  );
}
