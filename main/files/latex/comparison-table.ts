// A comparison's table in LaTeX: a row for each case, under the letter of its panel.

import { type ComparisonContent, letterOf } from "../../../shared/documents/comparison.ts";
import type { ComparisonTable, TableCell, TableRow } from "../../../shared/documents/comparison-table.ts";
import { comparisonLines } from "../../../shared/documents/provenance.ts";
import { COLUMN_WIDTH } from "../../../shared/documents/recipe.ts";
import { rulesOfCases } from "../../../shared/documents/rules-text.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import {
  type CaseQuantity,
  hasSearched,
  partsOfTitle,
  titleOf,
  unitOf,
} from "../../../shared/problem/case-quantities.ts";
import { type Cell, type Column, cell, fitsLine, heightOf, quantityCell, type Table, writeTable } from "./table.ts";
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

type Grid = Pick<Table, "columns" | "rows">;

const labelOf = (index: number): Cell => cell(`(${letterOf(index)})`);
const valuesIn = (cells: TableCell[]): Cell[] => cells.map(({ text }) => numberCell(text));
const differencesIn = (cells: TableCell[]): Cell[] => cells.map(({ differenceText }) => numberCell(differenceText));

/** A column of values, and beside it one of their differences if there are any. */
const columnsFor = (heading: Cell, hasDifferences: boolean): Column[] => [
  { heading, align: "r" },
  ...(hasDifferences ? [{ heading: DELTA, align: "r", joined: true } as const] : []),
];
const cellsFor = (one: TableCell, hasDifferences: boolean): Cell[] => [
  ...valuesIn([one]),
  ...(hasDifferences ? differencesIn([one]) : []),
];

/** As on the screen: a row for each case, with its name, its differences beside their values, and its best order. */
const wideGrid = ({ quantities, rows }: ComparisonTable): Grid => ({
  columns: [
    { heading: cell("Case"), align: "l" },
    ...quantities.flatMap((quantity) => columnsFor(headingOf(quantity), rows.length > 1)),
    { heading: cell("Best order"), align: "l" },
  ],
  rows: rows.map(({ title, cells, order }) => ({
    cells: [plain(title), ...cells.flatMap((one) => cellsFor(one, rows.length > 1)), plain(order)],
  })),
});

/** A case's name and best order, for a table that has only its letter. */
const keyOf = ({ title, order }: TableRow): Cell =>
  cell(`${texText(title).replace(" ", "~")}: \\mbox{${order}}.`, `${title}: ${order}. `);

/** A row for each case's letter, with its differences under its values. */
const gridByCase = ({ quantities, rows }: ComparisonTable): Grid => ({
  columns: [{ heading: cell("Case"), align: "l" }, ...quantities.flatMap((one) => columnsFor(headingOf(one), false))],
  rows: rows.map((row, i) => ({
    cells: [labelOf(i), ...valuesIn(row.cells)],
    below: row.isBaseline ? undefined : [cell(`\\quad${DELTA.tex}`, "  D"), ...differencesIn(row.cells)],
    key: keyOf(row),
  })),
});

/** A column for each case's letter, which suits few cases with many quantities. */
function gridByQuantity({ quantities, rows }: ComparisonTable): Grid {
  const keys = rows.map(keyOf);
  const key = cell(keys.map(({ tex }) => tex).join(" "), keys.map(({ text }) => text).join(""));
  return {
    columns: [{ heading: cell(""), align: "l" }, ...rows.flatMap((row, i) => columnsFor(labelOf(i), !row.isBaseline))],
    rows: quantities.map((quantity, k) => ({
      cells: [headingOf(quantity), ...rows.flatMap(({ cells, isBaseline }) => cellsFor(cells[k]!, !isBaseline))],
      key: k === 0 ? key : undefined,
    })),
  };
}

export function comparisonTex(
  content: ComparisonContent,
  table: ComparisonTable,
  { lineWidth = COLUMN_WIDTH } = {},
): string {
  const { quantities, rows, scaleNote } = table;
  const rules = rulesOfCases(content.cases.map((one, i) => ({ letter: letterOf(i), rules: one.rules })));
  const notes = [
    rules && `${texText(rules)}.`,
    rows.length > 1 && `$\\Delta$ is the difference from~${labelOf(content.baseline).tex}.`,
    scaleNote,
    quantities.some(hasSearched) &&
      `A max or min is over all starts. A triangle's max is by formula${rules && " under the paper's rules"}, and the others are enclosed to within $10^{-6}$.`,
  ];
  const tableOf = (grid: Grid, firstNote?: string): Table => ({
    ...grid,
    caption: texText(content.name),
    notes: [firstNote, ...notes].filter(Boolean).join(" "),
    provenance: comparisonLines(content, lineWidth),
  });
  const keyed = [gridByCase(table), gridByQuantity(table)].map((grid) =>
    tableOf(grid, "Best orders, for one robot, follow the names."),
  );
  const whole = [tableOf(wideGrid(table)), ...keyed].find((one) => fitsLine(one, lineWidth));
  return writeTable(whole ?? least(keyed, (one) => heightOf(one, lineWidth)), lineWidth);
}
