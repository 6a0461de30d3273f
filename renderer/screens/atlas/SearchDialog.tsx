import type { JSX } from "preact";
import { DEFAULT_SEARCH, requireSearch, type SearchOptions } from "../../../shared/documents/search.ts";
import { MOST_EDGES } from "../../../shared/geometry/convex.ts";
import { nounFor } from "../../../shared/geometry/polygon.ts";
import { parseNumber } from "../../../shared/notation/number.ts";
import type { Context } from "../../../shared/notation/numerals.ts";
import { ratiosFor, sizesFor } from "../../../shared/problem/quantities.ts";
import { carryRules } from "../../../shared/problem/rules.ts";
import { Dialog, useWork } from "../../controls/Dialog.tsx";
import { Choice } from "../../controls/fields.tsx";
import { useForm } from "../../controls/form.tsx";
import { RuleFields } from "../../controls/RuleFields.tsx";
import { searches } from "../../state/jobs.ts";
import { mapRules } from "./mapping.ts";

const START = { ...DEFAULT_SEARCH, smallestAngle: "", largestAngle: "", seed: String(DEFAULT_SEARCH.seed) };
type Form = typeof START;

function optionsOf(form: Form, context?: Context): SearchOptions {
  const bound = (text: string): number | null => (text.trim() === "" ? null : parseNumber(text, "angle", context));
  return requireSearch({
    ...form,
    smallestAngle: bound(form.smallestAngle),
    largestAngle: bound(form.largestAngle),
    seed: parseNumber(form.seed, "length", context),
  });
}

export function SearchDialog(): JSX.Element {
  const work = useWork();
  const { form, set, input, options, remarks } = useForm<Form, SearchOptions>(
    { ...START, rules: carryRules(mapRules.peek(), START.edges) },
    optionsOf,
  );
  const { edges, ratio, goal, rules } = form;
  const field = (name: keyof Form, label: string): JSX.Element => (
    <div class="labelled">
      <span>{label}</span>
      {input(name, label, name === "seed" ? "" : "any")}
    </div>
  );
  const submit = {
    label: "Search",
    disabled: !options,
    run: () => options && searches.start(options).then(work.close),
  };
  return (
    <Dialog title="Find extreme shapes" work={work} submit={submit}>
      <p class="quiet">
        Which polygons reward a larger fleet the most, and the least? Each further edge takes a few times longer.
      </p>
      <Choice
        label="Edges"
        value={edges}
        options={sizesFor(MOST_EDGES)
          .slice(2)
          .map((count) => [count, `${count}: ${nounFor(count)}s`])}
        onChange={(count) =>
          set({
            edges: count,
            rules: carryRules(rules, count),
            ratio: ratiosFor(count).find((one) => one === ratio) ?? null,
          })
        }
      />
      <Choice
        label="Ratio"
        value={ratio}
        options={[[null, "All"], ...ratiosFor(edges).map((one) => [one, one] as const)]}
        onChange={(choice) => set({ ratio: choice })}
      />
      <Choice<Form["goal"]>
        label="Find"
        value={goal}
        options={[
          [null, "Greatest and least"],
          ["max", "Greatest"],
          ["min", "Least, which is slower"],
        ]}
        onChange={(choice) => set({ goal: choice })}
      />
      {field("smallestAngle", "Smallest angle")}
      {field("largestAngle", "Largest angle")}
      {field("seed", "Seed")}
      <RuleFields rules={rules} edges={edges} onChange={(chosen) => set({ rules: chosen })} />
      {remarks}
    </Dialog>
  );
}
