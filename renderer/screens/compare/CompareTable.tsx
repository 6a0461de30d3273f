import type { ComponentChildren, JSX } from "preact";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import { fleetTitle, formatDifference, formatNumber, formatShape } from "../../../shared/notation/format.ts";
import { optimalFor } from "../../../shared/problem/analysis.ts";
import { playOfAttempt, untouchedEdges } from "../../../shared/problem/attempt.ts";
import { sizesFor } from "../../../shared/problem/quantities.ts";
import { loneRoute, quantityOf } from "../../../shared/problem/results.ts";
import { ORDERS } from "../../../shared/problem/triangle-only.ts";
import { QuantitySymbol, spellOrder } from "../../controls/symbols.tsx";
import { comparedRatios, editComparison, results, worstCases } from "./model.ts";

/** The fraction by which two searches of one worst case may differ: the usual gap, over a ratio of about 3. */
const SAME_WORST_CASE = 3e-7;

type Result = NonNullable<typeof results.answer.value>[number];

function ownTime({ analysis: { solution }, attempt }: Result): string {
  if (!attempt) return "–";
  if (untouchedEdges(solution, attempt).length > 0) return "unfinished";
  return `${formatNumber(playOfAttempt(solution, attempt).makespan)}, with ${fleetTitle(attempt.routes.length)}`;
}

export function CompareTable({ baseline }: { baseline: number }): JSX.Element | null {
  const cases = results.answer.value;
  const standard = cases?.[baseline];
  if (!cases || !standard) return null;

  const worst = worstCases.fresh.value ? worstCases.answer.value : null;
  const solutions = cases.map(({ analysis }) => analysis.solution);
  const ratios = comparedRatios(solutions);
  const most = Math.max(...solutions.map(({ fleets }) => fleets.length));
  const numbers = (
    heading: ComponentChildren,
    read: (result: Result) => number | undefined,
    slack = SAME_COST,
  ): JSX.Element => (
    <tr>
      <th scope="row">{heading}</th>
      {cases.map((result, i) => {
        const [value, base] = [read(result), read(standard)];
        if (!value) return <td key={i}>{worst ? "–" : "…"}</td>;
        return (
          <td key={i}>
            {formatNumber(value)}{" "}
            <small>
              {i !== baseline &&
                !!base &&
                (Math.abs(value - base) <= slack * base ? "same" : formatDifference(value - base))}
            </small>
          </td>
        );
      })}
    </tr>
  );
  const words = (heading: string, read: (result: Result) => string | null): JSX.Element => (
    <tr>
      <th scope="row">{heading}</th>
      {cases.map((result, i) => (
        <td key={i}>{read(result)}</td>
      ))}
    </tr>
  );

  return (
    <table class="comparison">
      <thead>
        <tr>
          <th scope="row" title="Differences are from the case chosen here">
            Baseline
          </th>
          {cases.map(({ name }, i) => (
            <th key={i} scope="col">
              <label class="check" title={name}>
                <input
                  type="radio"
                  name="baseline"
                  checked={i === baseline}
                  onChange={() => editComparison({ baseline: i })}
                />
                <span class="clipped">
                  ({i + 1}) {name}
                </span>
              </label>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {words("Shape", ({ analysis }) => formatShape(analysis.solution.shape))}
        {[...sizesFor(most).map((size) => `R${size}` as const), ...ratios].map((quantity) =>
          numbers(<QuantitySymbol of={quantity} />, ({ analysis }) => quantityOf(analysis.solution, quantity)),
        )}
        {ratios.map((ratio) =>
          numbers(
            <>
              max <QuantitySymbol of={ratio} />
            </>,
            (result) => worst?.[cases.indexOf(result)]?.[ratio]?.lower,
            SAME_WORST_CASE,
          ),
        )}
        {words(
          "Best order",
          ({ analysis }) => optimalFor(analysis, 1).orderNames ?? loneRoute(analysis.solution).edges.join(" "),
        )}
        {cases.some(({ attempt }) => attempt) && words("Your own", ownTime)}
        {cases.some(({ analysis }) => analysis.rivals) &&
          ORDERS.map((order) =>
            numbers(
              <span title={spellOrder(order)}>{order}</span>,
              ({ analysis }) => analysis.rivals?.[order].makespan,
            ),
          )}
      </tbody>
    </table>
  );
}
