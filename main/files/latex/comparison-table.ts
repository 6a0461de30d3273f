// A comparison's table in LaTeX: a row for each case, under the letter of its panel.
import { type ComparisonContent, SCALES, titleOfCase, viewOf } from "../../../shared/documents/comparison.ts";
import { comparisonLines } from "../../../shared/documents/provenance.ts";
import { COLUMN_WIDTH } from "../../../shared/documents/recipe.ts";
import { columnFormat } from "../../../shared/notation/columns.ts";
import { shorten } from "../../../shared/notation/format.ts";
import {
  type CaseQuantity,
  isSearched,
  partsOfTitle,
  titleOf,
  unitOf,
  type Value,
} from "../../../shared/problem/case-quantities.ts";
import { type Cell, type Column, cell, quantityCell, writeTable } from "./table.ts";
import { texText } from "./text.ts";

/** In letters. A longer name would leave a column no room for its numbers. */
const LONGEST_NAME = 24;

const plain = (text: string): Cell => cell(texText(text), text);

const numberCell = (text: string): Cell =>
  /\d/.test(text) ? cell(`$${text.replaceAll("−", "-").replace(/e(.*)/, "\\cdot10^{$1}")}$`, text) : plain(text);

function headingOf(quantity: CaseQuantity): Cell {
  const { word = "", symbol } = partsOfTitle(quantity);
  if (!symbol) return plain(titleOf(quantity) + (unitOf(quantity) && ` (${unitOf(quantity)})`));
  const { tex, text } = quantityCell(symbol);
  return cell(word + tex, word + text);
}

/** `values` has a row for each case, in the order of the comparison's columns. */
export function comparisonTex(
  content: ComparisonContent,
  values: Value[][],
  { lineWidth = COLUMN_WIDTH } = {},
): string {
  const { name, cases, baseline, scale } = content;
  const quantities = viewOf(content).columns;
  const formats = quantities.map((quantity, k) =>
    columnFormat(
      values.map((row) => row[k]),
      isSearched(quantity),
    ),
  );
  const hasDifferences = cases.length > 1;
  const searched = quantities.some(isSearched);
  const notes = [
    hasDifferences &&
      `$\\Delta$ is the difference from ${texText(titleOfCase(cases[baseline] ?? { name }, baseline))}.`,
    scale !== "saved" && `The shapes are scaled to the ${SCALES[scale].toLowerCase()}, which is 1.`,
    searched &&
      "A max or min is over all starts. A triangle's max is by formula, and the others are enclosed to within $10^{-6}$.",
  ];
  return writeTable(
    {
      caption: texText(name),
      notes: notes.filter(Boolean).join(" "),
      columns: [
        { heading: cell("Case"), align: "l" },
        ...quantities.flatMap((quantity): Column[] => [
          { heading: headingOf(quantity), align: "r" },
          ...(hasDifferences ? [{ heading: cell("$\\Delta$", "D"), align: "r", joined: true } as const] : []),
        ]),
      ],
      rows: cases.map((one, i) => ({
        cells: [
          plain(shorten(titleOfCase(one, i), LONGEST_NAME)),
          ...formats.flatMap((format, k) => {
            const value = values[i]?.[k];
            const difference = i === baseline ? "" : format.difference(value, values[baseline]?.[k]);
            return [format.value(value), ...(hasDifferences ? [difference] : [])].map(numberCell);
          }),
        ],
      })),
      provenance: comparisonLines(content, lineWidth),
    },
    lineWidth,
  );
}
