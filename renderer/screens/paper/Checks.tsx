// The solver's check of a statement in the triangle on show.
import { CircleSlash, Check as Tick, X } from "lucide-preact";
import type { JSX } from "preact";
import { anglesOf } from "../../../shared/geometry/triangle.ts";
import { formatAngles } from "../../../shared/notation/format.ts";
import { agrees, type Check, type Demonstration, outcomeOf } from "../../../shared/problem/statement.ts";
import { Maths } from "../../controls/Maths.tsx";
import { Passage, pointable } from "./Passage.tsx";

const OUTCOMES = {
  agree: [Tick, "The solver agrees."],
  differ: [X, "The solver disagrees."],
  outside: [CircleSlash, "Outside the hypothesis:"],
} as const;

const RELATIONS = { "=": "equals", "≤": "is at most", "≥": "is at least" };

function valueText({ logical, tolerance }: Check, value: number): string {
  if (logical) return value ? "yes" : "no";
  if (!Number.isFinite(value)) return "none";
  // Digits past the tolerance would be rounding.
  const decimals = Math.min(8, Math.floor(-Math.log10(tolerance)));
  return (Number(value.toFixed(decimals)) || 0).toFixed(decimals).replace("-", "−");
}

function Gap({ of }: { of: Check }): JSX.Element {
  return (
    <>
      <p>
        <Passage text={of.says ?? ""} />
      </p>
      <span class="quiet">
        The solver differs from this by <output>{valueText(of, of.solver.value)}</output>
      </span>
    </>
  );
}

function Values({ of }: { of: Check }): JSX.Element {
  const { solver, relation, paper, plotted, logical } = of;
  const ends = new Set([solver.value, solver.upper ?? solver.value].map((value) => valueText(of, value)));
  const formula = (tex: string): JSX.Element => pointable(tex, <Maths tex={tex} />);
  return (
    <>
      <span>
        <small>{plotted ? "The plot:" : "The solver's"}</small>
        {formula(solver.name)}
        <output>{[...ends].join(" to ")}</output>
      </span>
      <span>
        <small>{logical ? "exactly when" : RELATIONS[relation]}</small>
        {formula(paper.name)}
        <output>{valueText(of, paper.value)}</output>
      </span>
    </>
  );
}

function Comparison({ of, counts }: { of: Check; counts: boolean }): JSX.Element {
  const Sign = agrees(of) ? Tick : X;
  return (
    <li data-agrees={counts ? agrees(of) : undefined}>
      <Sign role="img" aria-label={agrees(of) ? "holds" : "fails"} />
      {of.says ? <Gap of={of} /> : <Values of={of} />}
    </li>
  );
}

export function Checks({ of }: { of: Demonstration }): JSX.Element {
  const outcome = outcomeOf(of);
  const [Icon, text] = OUTCOMES[outcome];
  return (
    <div class="section">
      <h2>In this triangle: {formatAngles(anglesOf(of.shape))}</h2>
      <p class="outcome" role="status" data-outcome={outcome}>
        <Icon aria-hidden="true" />
        <span>
          <b>{text}</b> {of.outside.length > 0 && `${of.outside.join(", and ")}.`}
        </span>
      </p>
      <ul class="checks" aria-label="The solver's values against the statement's">
        {of.checks.map((one, i) => (
          <Comparison key={i} of={one} counts={of.outside.length === 0} />
        ))}
      </ul>
    </div>
  );
}
