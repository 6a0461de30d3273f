// The author's side of a question: what it asks for, and in which words.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { usualGoalOf } from "../../../shared/documents/asking.ts";
import { LIMITS } from "../../../shared/documents/session.ts";
import { isStartOf, titleOfStart } from "../../../shared/documents/start-names.ts";
import { InputError } from "../../../shared/errors.ts";
import { capitalised, fleetTitle } from "../../../shared/notation/format.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import { type CaseQuantity, isSearched, readQuantityOfShape } from "../../../shared/problem/case-quantities.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { askableFor, kindOf, QUESTION_TEXTS, type Question, USUALLY_WITHIN } from "../../../shared/problem/question.ts";
import { Segmented } from "../../controls/buttons.tsx";
import { Choice } from "../../controls/fields.tsx";
import { NumberFields } from "../../controls/NumberFields.tsx";
import { QuantityField } from "../../controls/QuantityPicker.tsx";
import { Section } from "../../controls/Section.tsx";
import { attempt, draft, edges, rules, shape } from "../../state/session.ts";
import { setFleetSize } from "./attempting.ts";
import { askFor, editQuestion } from "./questioning.ts";

export function AskChoice({ question }: { question: Question }): JSX.Element {
  const [kind, problem] = [kindOf(question), { shape: shape.value, rules: rules.value }];
  const askable = askableFor(edges.value).filter(
    (ask) => ask === question.ask || !isSearched(ask) || isStartOf(problem, ask),
  );
  const ofKind = (wanted: string): CaseQuantity[] => askable.filter((ask) => kindOf({ ask }) === wanted);
  return (
    <div class="section">
      <Segmented
        label="Ask for"
        value={kind}
        options={[
          ["routes", "Routes", "Draw the quickest routes"],
          ["start", "A start", "Find the worst start for a ratio, or the best for a fleet"],
          ["value", "A value", "Predict a quantity"],
        ]}
        onChange={(chosen) => chosen !== kind && askFor(ofKind(chosen)[0])}
      />
      {attempt.value ? (
        <Choice
          label="Fleet"
          value={attempt.value.routes.length}
          options={sizesFor(edges.value).map((size) => [size, fleetTitle(size)])}
          onChange={setFleetSize}
        />
      ) : kind === "start" ? (
        <Choice
          label="Which start"
          value={question.ask}
          options={askable.filter(isSearched).map((ask) => [ask, titleOfStart(ask)])}
          onChange={askFor}
        />
      ) : (
        <QuantityField
          label="Quantity"
          edges={edges.value}
          among={ofKind(kind)}
          read={(typed) => readQuantityOfShape(typed, edges.value)}
          chosen={question.ask ?? null}
          onChange={askFor}
        />
      )}
    </div>
  );
}

function setWithin(typed: Map<number, string>): void {
  const within = parseNumber(typed.get(0)?.replace(/%\s*$/, "") ?? "");
  if (within < 0 || within > 100) throw new InputError("The loss that meets the goal must be from 0 to 100 per cent.");
  editQuestion({ within }, {});
}

/** It always begins folded, since the hint and the reason give the answer away. */
export function Wording({ question }: { question: Question }): JSX.Element {
  const prompts = { goal: usualGoalOf(draft.value.content), hint: "Shown after a miss", why: "Shown with the answer" };
  const label = "The greatest loss that meets the goal";
  return (
    <Section title="Write the question" fold={useSignal(false)}>
      {QUESTION_TEXTS.map((part) => (
        <label key={part} class="wording">
          <span class="quiet">{capitalised(part)}</span>
          <textarea
            rows={3}
            dir="auto"
            maxLength={LIMITS.questionText}
            placeholder={prompts[part]}
            value={question[part] ?? ""}
            onInput={({ currentTarget }) => editQuestion({ [part]: currentTarget.value }, part)}
          />
        </label>
      ))}
      <NumberFields
        rows={[
          { symbol: "±", hint: label, unit: "%", cells: [{ label, text: String(question.within ?? USUALLY_WITHIN) }] },
        ]}
        step={0.5}
        apply={setWithin}
        applyList={() => false}
      />
    </Section>
  );
}
