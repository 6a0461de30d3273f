import type { JSX } from "preact";
import { titleOfCase } from "../../../shared/documents/comparison.ts";
import { columnFormat } from "../../../shared/notation/columns.ts";
import { formatShape } from "../../../shared/notation/format.ts";
import { type Analysis, optimalFor } from "../../../shared/problem/analysis.ts";
import { isSearched, unitOf } from "../../../shared/problem/case-quantities.ts";
import { loneRoute } from "../../../shared/problem/results.ts";
import { Failure } from "../../controls/Failure.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { compared, comparedView, editComparison } from "../../state/comparison.tsx";
import { lighting, results, searches, values } from "./model.ts";

/** The timeline has the key to a triangle's letters. Where there is no timeline, the edges are spelt out beside them. */
function BestOrder({ of }: { of: Analysis }): JSX.Element {
  const [letters, edges] = [optimalFor(of, 1).orderNames, loneRoute(of.solution).edges.join(" ")];
  return (
    <span title={edges}>
      {letters ?? edges} {letters && comparedView.value.panes === "Numbers" && <span class="quiet">{edges}</span>}
    </span>
  );
}

export function CompareTable(): JSX.Element {
  const { baseline } = compared.value;
  const { columns } = comparedView.value;
  const rows = values.value;
  const formats = columns.map((quantity, k) =>
    columnFormat(
      rows.map((row) => row[k]),
      isSearched(quantity),
    ),
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the table scrolls, which the keyboard must be able to do.
    <section class="compare-table" aria-label="Results" tabIndex={0}>
      <table class="comparison numbers">
        <thead>
          <tr>
            <th scope="col" title="The differences are from the case that is marked here">
              Baseline
            </th>
            {columns.flatMap((quantity) => [
              <th key={quantity} scope="col">
                <QuantityName of={quantity} />
                {unitOf(quantity) && `, ${unitOf(quantity)}`}
              </th>,
              <th
                key={`${quantity} difference`}
                scope="col"
                class="difference"
                title="The difference from the baseline"
              >
                Δ
              </th>,
            ])}
            <th scope="col" title="The order in which one robot touches the edges">
              Best order
            </th>
          </tr>
        </thead>
        <tbody>
          {results.answer.value?.map((one, i) => (
            <tr key={i} {...lighting(i)}>
              <th scope="row">
                <label class="check" title={`${one.name}\n${formatShape(one.analysis.solution.shape)}`}>
                  <input
                    type="radio"
                    name="baseline"
                    checked={i === baseline}
                    onChange={() => editComparison({ baseline: i })}
                  />
                  <span class="clipped">{titleOfCase(one, i)}</span>
                </label>
              </th>
              {formats.flatMap((format, k) => [
                <td key={k} data-result={`${i} ${columns[k]}`}>
                  {format.value(rows[i]?.[k])}
                </td>,
                <td key={`difference ${k}`} class="difference">
                  {i !== baseline && format.difference(rows[i]?.[k], rows[baseline]?.[k])}
                </td>,
              ])}
              <td class="words">
                <BestOrder of={one.analysis} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Failure of={searches} />
    </section>
  );
}
