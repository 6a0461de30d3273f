import type { JSX } from "preact";
import { differInRules } from "../../../shared/documents/rules-text.ts";
import { formatShape } from "../../../shared/notation/format.ts";
import { unitOf } from "../../../shared/problem/case-quantities.ts";
import { rulesInWords } from "../../../shared/problem/rules.ts";
import { Failure } from "../../controls/Failure.tsx";
import { QuantityName } from "../../controls/symbols.tsx";
import { Title } from "../../controls/Title.tsx";
import { compared, comparedView, editComparison } from "../../state/comparison.ts";
import { lighting, losses, searches, table } from "./model.ts";

export function CompareTable(): JSX.Element {
  const { quantities, rows, scaleNote } = table.value;
  const { cases } = compared.value;
  const isAlone = comparedView.value.panes === "Numbers";
  // Without the stage, the table must also name the rules that all the cases share.
  const namesRules = differInRules(cases) || (isAlone && cases.some(({ rules }) => rules));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the table scrolls, which the keyboard must be able to do.
    <section class="compare-table" aria-label="Results" tabIndex={0}>
      <table class="comparison numbers">
        {scaleNote && <caption>{scaleNote}</caption>}
        <thead>
          <tr>
            <th scope="col" title="The differences are from the case that is marked here">
              Baseline
            </th>
            {namesRules && (
              <th scope="col" class="words">
                Rules
              </th>
            )}
            {quantities.flatMap((quantity) => [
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
          {rows.map(({ title, isBaseline, cells, order }, i) => (
            <tr key={i} {...lighting(i)}>
              <th scope="row">
                <label class="check" title={cases[i] && `${title}\n${formatShape(cases[i].shape)}`}>
                  <input
                    type="radio"
                    name="baseline"
                    checked={isBaseline}
                    onChange={() => editComparison({ baseline: i })}
                  />
                  <span class="clipped">
                    <Title text={title} />
                  </span>
                </label>
              </th>
              {namesRules && (
                <td class="words" data-result={`${i} rules`}>
                  {rulesInWords(cases[i]?.rules)}
                </td>
              )}
              {cells.flatMap(({ text, differenceText }, k) => [
                <td key={k} data-result={`${i} ${quantities[k]}`}>
                  {text}
                </td>,
                <td key={`difference ${k}`} class="difference">
                  {differenceText}
                </td>,
              ])}
              <td class="words">{order}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Failure of={searches} />
      <Failure of={losses} />
    </section>
  );
}
