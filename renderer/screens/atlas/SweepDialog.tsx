import type { JSX } from "preact";
import { latticeOf } from "../../../shared/documents/lattice.ts";
import { DEFAULT_SWEEP, MOST_STEPS, type Range, type SweepOptions } from "../../../shared/documents/sweep.ts";
import { requireWholeNumber } from "../../../shared/errors.ts";
import { FINEST, USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { formatCount } from "../../../shared/notation/format.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import type { Context } from "../../../shared/notation/numerals.ts";
import { type RulesOption, rulesField } from "../../../shared/problem/rules.ts";
import { Dialog, useWork } from "../../controls/Dialog.tsx";
import { Check, Choice } from "../../controls/fields.tsx";
import { useForm } from "../../controls/form.tsx";
import { RuleFields } from "../../controls/RuleFields.tsx";
import { sweeps } from "../../state/jobs.ts";
import { mapRules, RULES_OF_TRIANGLES } from "./mapping.ts";

const START = {
  ...DEFAULT_SWEEP,
  steps: String(DEFAULT_SWEEP.steps),
  windowed: false,
  largestFrom: "80",
  largestTo: "90",
  smallestFrom: "0",
  smallestTo: "20",
};
type Form = typeof START & RulesOption;

function optionsOf(form: Form, context?: Context): SweepOptions {
  const range = (which: "largest" | "smallest"): Range => [
    parseNumber(form[`${which}From`], "angle", context),
    parseNumber(form[`${which}To`], "angle", context),
  ];
  return {
    kind: "shapes",
    steps: requireWholeNumber(parseNumber(form.steps, "length", context), 1, MOST_STEPS, "The steps"),
    tolerance: form.tolerance,
    obtuse: form.obtuse,
    window: form.windowed ? { largest: range("largest"), smallest: range("smallest") } : null,
    ...rulesField(form.rules),
  };
}

export function SweepDialog(): JSX.Element {
  const work = useWork();
  const {
    form,
    set,
    input,
    options: lattice,
    remarks,
  } = useForm({ ...START, rules: mapRules.peek() }, (typed, context) => latticeOf(optionsOf(typed, context)));
  const { tolerance, obtuse, windowed } = form;
  const submit = {
    label: lattice ? `Sweep ${formatCount(lattice.size, "shape")}` : "Start",
    disabled: !lattice,
    run: () => lattice && sweeps.start(lattice.options).then(work.close),
  };
  return (
    <Dialog title="New sweep" work={work} submit={submit}>
      <div class="labelled">
        <span>Steps</span>
        {input("steps", "Steps")}
      </div>
      <Choice
        label="Tolerance"
        value={tolerance}
        options={[
          [1e-3, "0.001"],
          [USUAL_GAP, "1e-6"],
          [FINEST, "1e-9"],
        ]}
        onChange={(choice) => set({ tolerance: choice })}
      />
      <Check checked={obtuse} onChange={(checked) => set({ obtuse: checked })}>
        Include obtuse shapes
      </Check>
      <Check
        checked={windowed}
        hint="The steps then span this window alone, for a closer look."
        onChange={(checked) => set({ windowed: checked })}
      >
        Only a window of angles
      </Check>
      {windowed &&
        (["largest", "smallest"] as const).map((which) => (
          <div key={which} class="labelled">
            <span>{which === "largest" ? "Largest" : "Smallest"} angle</span>
            {input(`${which}From`, `${which} angle from`)} to {input(`${which}To`, `${which} angle to`)}
          </div>
        ))}
      <RuleFields rules={form.rules} edges={3} names={RULES_OF_TRIANGLES} onChange={(rules) => set({ rules })} />
      {remarks}
    </Dialog>
  );
}
