// A comparison's table in LaTeX: a row for each case, under the letter of its panel.

import { type ComparisonContent, letterOf } from "../../../shared/documents/comparison.ts";
import type { ComparisonTable } from "../../../shared/documents/comparison-table.ts";
import { comparisonLines } from "../../../shared/documents/provenance.ts";
import { COLUMN_WIDTH } from "../../../shared/documents/recipe.ts";
import { rulesOfCases } from "../../../shared/documents/rules-text.ts";
import {
  type CaseQuantity,
  hasSearched,
  partsOfTitle,
  titleOf,
  unitOf,
} from "../../../shared/problem/case-quantities.ts";
import { type Cell, type Column, cell, fitsLine, quantityCell, type Table, writeTable } from "./table.ts";
import { texText } from "./text.ts";

const DELTA = cell("$\\Delta$", "D");

const plain = (text: string): Cell => cell(texText(text), text);

const numberCell = (text: string): Cell =>
  /\d/.test(text) ? cell(`$${text.replaceAll("−", "-").replace(/e(.*)/, "\\cdot10^{$1}")}$`, text) : plain(text);

/** A formula with its makespans, minus signs and products set as on the screen. */
function formulaCell(formula: string): Cell {
  const parts = formula
    .replaceAll(" - ", " − ")
    .replaceAll("*", "·")
    .split(/(R\d| )/);
  const tex = parts.map((part, i) => (i % 2 === 0 ? texText(part) : part === " " ? part : quantityCell(part).tex));
  return cell(tex.join(""), parts.join(""));
}

function headingOf(quantity: CaseQuantity): Cell {
  const { word = "", symbol } = partsOfTitle(quantity);
  if (!symbol) return formulaCell(titleOf(quantity) + (unitOf(quantity) && ` (${unitOf(quantity)})`));
  const { tex, text } = quantityCell(symbol);
  return cell(word + tex, word + text);
}

export function comparisonTex(
  content: ComparisonContent,
  { quantities, rows, scaleNote }: ComparisonTable,
  { lineWidth = COLUMN_WIDTH } = {},
): string {
  const baseline = rows.length > 1 && rows.find(({ isBaseline }) => isBaseline);
  const rules = rulesOfCases(content.cases.map((one, i) => ({ letter: letterOf(i), rules: one.rules })));
  const notes = [
    rules && `${texText(rules)}.`,
    baseline && `$\\Delta$ is the difference from ${texText(baseline.title)}.`,
    scaleNote,
    quantities.some(hasSearched) &&
      `A max or min is over all starts. A triangle's max is by formula${rules && " under the paper's rules"}, and the others are enclosed to within $10^{-6}$.`,
  ];
  const common = {
    caption: texText(content.name),
    notes: notes.filter(Boolean).join(" "),
    provenance: comparisonLines(content, lineWidth),
  };
  const wide: Table = {
    ...common,
    columns: [
      { heading: cell("Case"), align: "l" },
      ...quantities.flatMap((quantity): Column[] => [
        { heading: headingOf(quantity), align: "r" },
        ...(baseline ? [{ heading: DELTA, align: "r" } as const] : []),
      ]),
      { heading: cell("Best order"), align: "l" },
    ],
    rows: rows.map(({ title, cells, order }) => ({
      cells: [
        plain(title),
        ...cells.flatMap(({ text, differenceText }) => (baseline ? [text, differenceText] : [text]).map(numberCell)),
        plain(order),
      ],
    })),
  };
  if (fitsLine(wide, lineWidth)) return writeTable(wide, lineWidth);

  // In a narrow table a case's name and order stand over its numbers, and the differences under them.
  const narrow: Table = {
    ...common,
    columns: [
      { heading: cell(""), align: "l" },
      ...quantities.map((quantity): Column => ({ heading: headingOf(quantity), align: "r" })),
    ],
    rows: rows.map(({ title, cells, order, isBaseline }) => ({
      title: cell(`${texText(title)}\\quad\\mbox{\\textit{Best order} ${order}}`, `${title}  Best order ${order}`),
      cells: [cell(""), ...cells.map(({ text }) => numberCell(text))],
      below: baseline && !isBaseline ? [DELTA, ...cells.map((one) => numberCell(one.differenceText))] : undefined,
    })),
  };
  return writeTable(narrow, lineWidth);
}
