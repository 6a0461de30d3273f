// The rules of the case in Explore: the section that edits them, and the bar over the stage that names them.
import type { JSX } from "preact";
import { RULE_NAMES, type RuleName, type Rules } from "../../../shared/problem/rules.ts";
import { Button } from "../../controls/buttons.tsx";
import { RuleFields } from "../../controls/RuleFields.tsx";
import { foldNamed, Section } from "../../controls/Section.tsx";
import { edges, editRules, rules } from "../../state/session.ts";
import { ruleWithFormulas } from "./formulas.ts";
import { noteOnRules, replay } from "./model.ts";
import { rulesOnShow } from "./parameter.ts";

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

export const RulesBar = (): JSX.Element | null =>
  rulesOnShow.value ? (
    <div class="rules-bar">
      <b class="clipped" title={rulesOnShow.value} data-result="rules">
        {rulesOnShow.value}
      </b>
      <span class="clipped quiet spacer" title={noteOnRules.value}>
        {noteOnRules.value && "Whole lines change nothing here"}
      </span>
      <Button onClick={() => change(undefined, RULE_NAMES)}>Back to the paper's rules</Button>
    </div>
  ) : null;
