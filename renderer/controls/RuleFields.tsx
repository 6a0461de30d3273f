// The control for editing rules. It has a part for each rule in `RULES`, chosen by the rule's kind.
import type { JSX } from "preact";
import { readRule } from "../../shared/documents/rules-text.ts";
import { toggled } from "../../shared/documents/view.ts";
import { edgeNameIn } from "../../shared/geometry/polygon.ts";
import { formatShort } from "../../shared/notation/format.ts";
import { parseNumber } from "../../shared/notation/number.ts";
import { isSeveral } from "../../shared/notation/points.ts";
import { sizesFor } from "../../shared/problem/quantities.ts";
import { RULE_NAMES, RULES, type RuleName, type Rules, requireRules } from "../../shared/problem/rules.ts";
import { Check } from "./fields.tsx";
import { type Entry, NumberFields } from "./NumberFields.tsx";

interface Props {
  rules: Rules | undefined;
  edges: number;
  /** Gets the rules in normal form, and the one that was changed. */
  onChange: (rules: Rules | undefined, changed: RuleName) => void;
  /** The rules to offer, if not all. */
  names?: readonly RuleName[];
  /** The rules in which the cases that are being edited differ. They show no value. */
  mixed?: readonly RuleName[];
  /** Lets a rule's numbers be formulas: gives those that are, and the entry that takes them in place of the `plain` one. */
  formulas?: (name: RuleName, plain: Entry) => { fields: readonly (number | string | null)[]; entry: Entry };
}

type PartProps = Props & { name: RuleName; isMixed: boolean; set: (value: Rules[RuleName]) => void };

const Switch = ({ rules, name, isMixed, set }: PartProps): JSX.Element => (
  <Check checked={!isMixed && !!rules?.[name]} indeterminate={isMixed} hint={RULES[name].hint} onChange={set}>
    {RULES[name].title}
  </Check>
);

function Numbers({ rules, edges, name, isMixed, set, formulas }: PartProps): JSX.Element {
  const given = isMixed ? [] : ((rules?.[name] ?? []) as number[]);
  const values = sizesFor(edges).map((robot) => given[robot - 1] ?? 1);
  const plain: Entry = {
    apply: (typed, context) =>
      set(
        values.map((value, i) => (typed.has(i) ? parseNumber(typed.get(i)?.trim() || "1", "length", context) : value)),
      ),
    applyList(text, _, context) {
      if (isSeveral(text)) set(readRule(name, text, context));
      return isSeveral(text);
    },
  };
  const { fields = [], entry = plain } = formulas?.(name, plain) ?? {};
  const cells = values.map((value, i) => {
    const [label, text, field] = [`Robot ${i + 1}'s speed`, isMixed ? "" : formatShort(value, 6), fields[i]];
    return typeof field === "string" ? { label, text: field, value: text } : { label, text };
  });
  return (
    <fieldset>
      <legend>{RULES[name].title}</legend>
      <NumberFields rows={[{ symbol: "", hint: RULES[name].hint, cells }]} step={0.1} {...entry} />
    </fieldset>
  );
}

function Edges({ rules, edges, name, isMixed, set }: PartProps): JSX.Element {
  const all = sizesFor(edges).map((size) => edgeNameIn(edges, size - 1));
  const chosen = isMixed ? [] : ((rules?.[name] ?? all) as string[]);
  return (
    <fieldset>
      <legend>{RULES[name].title}</legend>
      <div class="edge-checks">
        {all.map((edge) => (
          <Check
            key={edge}
            checked={chosen.includes(edge)}
            indeterminate={isMixed}
            disabled={chosen.length === 1 && chosen.includes(edge)}
            hint={RULES[name].hint}
            onChange={() => set(isMixed ? all : toggled(chosen, edge))}
          >
            {edge}
          </Check>
        ))}
      </div>
    </fieldset>
  );
}

const PARTS = { switch: Switch, numbers: Numbers, edges: Edges };

export function RuleFields(props: Props): JSX.Element {
  const { rules, edges, names = RULE_NAMES, mixed = [], onChange } = props;
  return (
    <div class="rules">
      {names.map((name) => {
        const Part = PARTS[RULES[name].kind];
        const set: PartProps["set"] = (value) => onChange(requireRules({ ...rules, [name]: value }, edges), name);
        return <Part key={name} {...props} name={name} isMixed={mixed.includes(name)} set={set} />;
      })}
    </div>
  );
}
