// Sets a rule for all the compared cases, or for the chosen one, and says in which rules the cases differ.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { letterOf } from "../../../shared/documents/comparison.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { carryRules, RULE_NAMES, RULES, wordsForRule } from "../../../shared/problem/rules.ts";
import { Button, Segmented } from "../../controls/buttons.tsx";
import { RuleFields } from "../../controls/RuleFields.tsx";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { setter } from "../../host/follow.ts";
import { compared } from "../../state/comparison.ts";
import { chosenCase } from "./dragging.ts";
import { addUnderEachRule, setRule } from "./editing.ts";
import { results } from "./model.ts";

const isOpen = foldNamed("compared rules");
const scope = signal<"all" | "chosen">("all");

function Fields(): JSX.Element | null {
  const { cases } = compared.value;
  const chosen = cases[chosenCase.value];
  if (!chosen) return null;
  const mark = `(${letterOf(chosenCase.value)})`;
  const edited = scope.value === "all" ? cases : [chosen];
  // The shape with the most edges has a field for every speed and every edge.
  const { shape, rules } = least(edited, (one) => -one.shape.length);
  const mixed = RULE_NAMES.filter((name) =>
    edited.some((one) => wordsForRule(one.rules, name) !== wordsForRule(carryRules(rules, one.shape.length), name)),
  );
  const unchanged = (results.answer.value ?? []).flatMap(({ analysis: { note } }, i) => (note ? { note, i } : []));
  return (
    <div class="rules">
      <Segmented
        label="Set the rules of"
        value={scope.value}
        options={[
          ["all", "All cases"],
          ["chosen", `Only ${mark}`, "The case that is chosen in the list"],
        ]}
        onChange={setter(scope)}
      />
      <RuleFields
        rules={rules}
        edges={shape.length}
        mixed={mixed}
        onChange={(next, name) => setRule(edited, name, next)}
      />
      <Button title="Add a copy with each rule changed in turn" onClick={async () => addUnderEachRule(chosen)}>
        Add {mark} under each rule
      </Button>
      {mixed.length > 0 && (
        <small data-result="differing rules">
          The cases differ in: {mixed.map((name) => RULES[name].title).join(", ")}.
        </small>
      )}
      {unchanged.length > 0 && (
        <small>
          ({unchanged.map(({ i }) => letterOf(i)).join(", ")}) {unchanged[0]?.note}
        </small>
      )}
    </div>
  );
}

export const RulesSection = (): JSX.Element => (
  <Section title="Rules" fold={isOpen}>
    <Fields />
  </Section>
);
