// A comparison's table as a file.

import type { TableOptions } from "../../shared/api/contract.ts";
import { type ComparisonContent, viewOf } from "../../shared/documents/comparison.ts";
import { comparisonTable } from "../../shared/documents/comparison-table.ts";
import { normalise } from "../../shared/documents/placing.ts";
import { justCase } from "../../shared/problem/case.ts";
import { type CaseQuantity, titleOf, type Value, worstOf } from "../../shared/problem/case-quantities.ts";
import { TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { comparisonTex } from "../files/latex/comparison-table.ts";
import { caseCells, caseHeader, csvLines, furtherColumnsFor } from "../files/tables/csv.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { summaryOf } from "../solver/routes/summary.ts";
import type { Thread } from "../threads/thread.ts";
import type { Operation } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

/** The cases at the comparison's scale, the table of them, and each one's values of `quantities`, which begin with the table's own. */
async function measure(
  content: ComparisonContent,
  quantities: readonly CaseQuantity[],
  solver: Thread<Tasks>,
  operation: Operation,
) {
  const cases = [];
  for (const [i, given] of content.cases.entries()) {
    operation.advance(i / content.cases.length);
    const one = normalise(given, content.scale);
    const values: Value[] = await solver.runUntil(operation.signal, "valuesOf", justCase(one), quantities);
    cases.push({ ...one, values, analysis: analyse(one.shape, one.start, one.rules) });
  }
  return { cases, table: comparisonTable(content, cases) };
}

/** A session's columns and the three worst ratios, and then whatever else the screen's table has. */
export async function* comparisonCsv(
  content: ComparisonContent,
  solver: Thread<Tasks>,
  operation: Operation,
): AsyncGenerator<string> {
  const columns = furtherColumnsFor(content.cases);
  const [header, shown, worst] = [caseHeader(columns), viewOf(content).columns, TRIANGLE_RATIOS.map(worstOf)];
  const quantities = [...new Set([...shown, ...worst])];
  const further = [...new Set([...worst, ...shown])].filter((quantity) => !header.includes(quantity));
  const { cases, table } = await measure(content, quantities, solver, operation);
  const differences = shown.map((quantity) => `Δ ${titleOf(quantity)}`);
  yield csvLines([
    [...header, ...further.map(titleOf), ...differences, "Best order", "baseline", "scale"],
    ...table.rows.map(({ cells, order, isBaseline }, i) => {
      const one = cases[i]!;
      return [
        ...caseCells(one, summaryOf(one.shape, one.start, one.rules), columns),
        ...further.map((quantity) => one.values[quantities.indexOf(quantity)] ?? ""),
        ...cells.map(({ difference }) => difference ?? ""),
        order,
        String(isBaseline),
        content.scale,
      ];
    }),
  ]);
}

export async function comparisonLatex(
  content: ComparisonContent,
  options: TableOptions,
  solver: Thread<Tasks>,
  operation: Operation,
): Promise<string> {
  const { table } = await measure(content, viewOf(content).columns, solver, operation);
  return comparisonTex(content, table, options);
}
