// A comparison's table as a file. Its numbers are at the comparison's own scale, as the screen shows them.
import type { TableOptions } from "../../shared/api/contract.ts";
import { type ComparisonContent, edgesIn, viewOf } from "../../shared/documents/comparison.ts";
import { normalise } from "../../shared/documents/placing.ts";
import { type CaseQuantity, titleOf, type Value, worstOf } from "../../shared/problem/case-quantities.ts";
import { TRIANGLE_RATIOS } from "../../shared/problem/triangle-only.ts";
import { comparisonTex } from "../files/latex/comparison-table.ts";
import { caseHeader, csvLines } from "../files/tables/csv.ts";
import type { Thread } from "../threads/thread.ts";
import type { Operation } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

/** Every case's columns, then the three worst ratios, and then any others that the user has picked. */
export async function* comparisonCsv(
  { cases, scale, view }: ComparisonContent,
  solver: Thread<Tasks>,
  operation: Operation,
): AsyncGenerator<string> {
  const polygons = edgesIn(cases).most > 3;
  const header = caseHeader(polygons);
  const picked = view?.columns?.filter((quantity) => !header.includes(quantity)) ?? [];
  const further: CaseQuantity[] = [...new Set([...TRIANGLE_RATIOS.map(worstOf), ...picked])];
  yield csvLines([[...header, ...further.map(titleOf)]]);
  for (const [i, given] of cases.entries()) {
    operation.advance(i / cases.length);
    yield await solver.runUntil(operation.signal, "comparedRow", normalise(given, scale), polygons, further);
  }
}

export async function comparisonLatex(
  content: ComparisonContent,
  options: TableOptions,
  solver: Thread<Tasks>,
  operation: Operation,
): Promise<string> {
  const { cases, scale } = content;
  const values: Value[][] = [];
  for (const [i, given] of cases.entries()) {
    operation.advance(i / cases.length);
    values.push(await solver.runUntil(operation.signal, "valuesOf", normalise(given, scale), viewOf(content).columns));
  }
  return comparisonTex(content, values, options);
}
