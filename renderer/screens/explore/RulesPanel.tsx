// The rules of the case in Explore: the section that edits them, and the bar over the stage that names them.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import { variedRulesInWords } from "../../../shared/documents/varied-rules.ts";
import { RULE_NAMES, type RuleName, type Rules } from "../../../shared/problem/rules.ts";
import { Button } from "../../controls/buttons.tsx";
import { RuleFields } from "../../controls/RuleFields.tsx";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { edges, editRules, rules } from "../../state/session.ts";
import { ruleWithFormulas } from "./formulas.ts";
import { noteOnRules, replay } from "./model.ts";
import { formulas } from "./parameter.ts";

const isOpen = foldNamed("rules");

async function change(next: Rules | undefined, changed: readonly RuleName[]): Promise<void> {
  editRules(next, changed);
  await replay();
}

export const RulesPanel = (): JSX.Element => (
  <Section title="Rules" fold={isOpen}>
    <RuleFields
      rules={rules.value}
      edges={edges.value}
      formulas={ruleWithFormulas}
      onChange={(next, name) => change(next, [name])}
    />
  </Section>
);

/** A varied speed goes by its formula, so that the bar stays as it is while the slider moves. */
const words = computed(() =>
  formulas.value?.rules ? `With ${variedRulesInWords(formulas.value.rules)}` : rulesNote(rules.value),
);

export const RulesBar = (): JSX.Element | null =>
  words.value ? (
    <div class="rules-bar">
      <b class="clipped" title={words.value} data-result="rules">
        {words.value}
      </b>
      <span class="clipped quiet spacer" title={noteOnRules.value}>
        {noteOnRules.value && "Whole lines change nothing here"}
      </span>
      <Button onClick={() => change(undefined, RULE_NAMES)}>Back to the paper's rules</Button>
    </div>
  ) : null;
