import { CircleSlash, Check as Tick, X } from "lucide-preact";
import type { JSX } from "preact";
import { anglesOf } from "../../../shared/geometry/triangle.ts";
import { formatAngles } from "../../../shared/notation/format.ts";
import {
  agrees,
  type Check,
  type Demonstration,
  outcomeOf,
  type Statement,
} from "../../../shared/problem/statement.ts";
import { Maths, Prose } from "../../controls/Maths.tsx";
import { demonstration, shown } from "./model.ts";

const OUTCOMES = {
  agree: [Tick, "The solver agrees."],
  differ: [X, "The solver disagrees."],
  outside: [CircleSlash, "Outside the hypothesis:"],
} as const;

function valueText({ logical, tolerance }: Check, value: number): string {
  if (logical) return value ? "yes" : "no";
  if (!Number.isFinite(value)) return "none";
  // Digits past the tolerance would be rounding.
  const decimals = Math.min(8, Math.floor(-Math.log10(tolerance)));
  return (Number(value.toFixed(decimals)) || 0).toFixed(decimals).replace("-", "−");
}

function Comparison({ of, counts }: { of: Check; counts: boolean }): JSX.Element {
  const Sign = agrees(of) ? Tick : X;
  return (
    <li data-agrees={counts ? agrees(of) : undefined}>
      <Sign role="img" aria-label={agrees(of) ? "holds" : "fails"} />
      <span title="From the solver">
        <Maths tex={of.solver.name} />
        <output>{valueText(of, of.solver.value)}</output>
      </span>
      {of.paper.name !== "0" || of.relation !== "=" ? (
        <span title="From the statement">
          <Maths
            tex={`{}${{ "=": "=", "≤": "\\le ", "≥": "\\ge " }[of.relation]}${of.paper.name.replace(/^\\text/, "\\;$&")}`}
          />
          <output>{valueText(of, of.paper.value)}</output>
        </span>
      ) : null}
    </li>
  );
}

function Outcome({ of }: { of: Demonstration }): JSX.Element {
  const outcome = outcomeOf(of);
  const [Icon, text] = OUTCOMES[outcome];
  return (
    <p class="outcome" role="status" data-outcome={outcome}>
      <Icon aria-hidden="true" />
      <span>
        <b>{text}</b> {of.outside.length > 0 && `${of.outside.join(", and ")}.`}
      </span>
    </p>
  );
}

export function StatementPanel({ of }: { of: Statement }): JSX.Element {
  const now = shown.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that the keyboard could reach.
    <aside class="panel statement" aria-label="The statement" aria-busy={demonstration.busy} tabIndex={0}>
      <div class="section">
        <h2>
          {of.kind} {of.id}
        </h2>
        <h3>{of.title}</h3>
        <p class="prose">
          <Prose key={of.id} text={of.claim} />
        </p>
        {of.note && <p class="quiet">{of.note}</p>}
      </div>
      {now && (
        <div class="section">
          <Outcome of={now} />
          <ul class="checks" aria-label="The solver's values against the statement's">
            {now.checks.map((one, i) => (
              <Comparison key={i} of={one} counts={now.outside.length === 0} />
            ))}
          </ul>
          <small>Angles {formatAngles(anglesOf(now.shape))}</small>
        </div>
      )}
    </aside>
  );
}
