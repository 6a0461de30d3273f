import { ruleCells, withRuleColumns } from "../../../shared/documents/rules-text.ts";
import { rowColumns, type SweepOptions } from "../../../shared/documents/sweep.ts";
import { csvLines } from "./csv.ts";

/** The header, and then a chunk of lines for each page of rows. */
export function* sweepCsv(options: SweepOptions, pages: Iterable<number[][]>): Generator<string> {
  const { rules } = options;
  const further = rules ? ruleCells(rules) : [];
  yield csvLines(withRuleColumns([rowColumns(options)], rules));
  for (const page of pages)
    yield csvLines(page.map((row) => [...row.map((cell) => (Number.isNaN(cell) ? "" : cell)), ...further]));
}
