// A comparison's table. The screen, the CSV file and the LaTeX table all print this one value.
import { columnFormat } from "../notation/columns.ts";
import type { Analysis } from "../problem/analysis.ts";
import { type CaseQuantity, hasSearched, type Value } from "../problem/case-quantities.ts";
import { loneRoute } from "../problem/results.ts";
import { type ComparisonContent, SCALES, titleOfCase, viewOf } from "./comparison.ts";

/** A case that has been solved at the comparison's scale. */
export interface MeasuredCase {
  name: string;
  analysis: Analysis;
  /** One for each of the comparison's columns. It is undefined while it is being searched for. */
  values: readonly (Value | undefined)[];
}

export interface TableCell {
  value: Value | undefined;
  text: string;
  /** From the baseline. It is zero where the two values agree as closely as they are known. */
  difference: Value;
  differenceText: string;
}

export interface TableRow {
  title: string;
  isBaseline: boolean;
  cells: TableCell[];
  /** One robot's best order: the names of the edges, as it touches them. */
  order: string;
}

export interface ComparisonTable {
  quantities: CaseQuantity[];
  rows: TableRow[];
  scaleNote: string | null;
}

export const scaleNoteOf = ({ scale }: ComparisonContent): string | null =>
  scale === "saved" ? null : `The shapes are scaled to the ${SCALES[scale].toLowerCase()}, which is 1.`;

export function comparisonTable(content: ComparisonContent, cases: readonly MeasuredCase[]): ComparisonTable {
  const { baseline } = content;
  const quantities = viewOf(content).columns;
  const formats = quantities.map((quantity, k) =>
    columnFormat(
      cases.map(({ values }) => values[k]),
      hasSearched(quantity),
    ),
  );
  const rows = cases.map((one, i): TableRow => {
    const cells = formats.map((format, k): TableCell => {
      const [value, from] = [one.values[k], cases[baseline]?.values[k]];
      const differenceText = i === baseline ? "" : format.difference(value, from);
      const difference = !differenceText ? null : differenceText === "same" ? 0 : Number(value) - Number(from);
      return { value, text: format.value(value), difference, differenceText };
    });
    const order = loneRoute(one.analysis.solution).edges.join(" ");
    return { title: titleOfCase(one, i), isBaseline: i === baseline, cells, order };
  });
  return { quantities, rows, scaleNote: scaleNoteOf(content) };
}
