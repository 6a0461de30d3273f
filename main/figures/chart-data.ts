// The values that a chart's recipe refers to.
import { latticeOf } from "../../shared/documents/lattice.ts";
import type { FigureSubject } from "../../shared/documents/recipe.ts";
import { DEFAULT_SWEEP, ratiosOf, rowColumns, type SweepOptions } from "../../shared/documents/sweep.ts";
import { requireOneOf } from "../../shared/errors.ts";
import type { ChartInput } from "../../shared/scene/charts/atlas.ts";
import { formulaMap, wholeRangeOf } from "../../shared/scene/charts/sweep-chart.ts";
import { computeRows } from "../jobs/sweep-rows.ts";

export interface SweepSource {
  /** A stored sweep's values, if the recipe is of one. Without them the sweep is computed again. */
  values?: Float32Array;
  onStep?(doing: string): void;
}

/** A sweep's rows depend on its options alone, so they can be had without the library that stored them. */
function computeValues(options: SweepOptions, count: number, { onStep }: SweepSource): number[] {
  const columns = rowColumns(options);
  return Array.from({ length: count }, (_, i) => {
    if (i % 50 === 0) onStep?.(`Sweeping again: ${i} of ${count} shapes…`);
    return [...computeRows(options, i, i + 1)].filter((_, k) => columns[k]?.endsWith("_lower"));
  }).flat();
}

export function chartData(
  { sweep, ratio }: FigureSubject & { kind: "chart" },
  given: SweepSource,
): ChartInput["sweep"] {
  const ratios = ratiosOf(sweep?.options ?? DEFAULT_SWEEP);
  requireOneOf(ratio, ratios, "ratio");
  if (!sweep) return { ...formulaMap(), range: wholeRangeOf(ratio) };
  const lattice = latticeOf(sweep.options);
  const values = new Float32Array(ratios.length * lattice.size).fill(Number.NaN);
  values.set(given.values ?? computeValues(sweep.options, Math.min(sweep.done, lattice.size), given));
  let [low, high] = [Infinity, -Infinity];
  for (let i = ratios.indexOf(ratio); i < values.length; i += ratios.length)
    if (!Number.isNaN(values[i])) [low, high] = [Math.min(low, values[i]!), Math.max(high, values[i]!)];
  return low <= high ? { lattice, values, range: [low, high] } : null;
}
