// A sweep as a chart: the map of shapes, or a family's line.
import { FORMULA_MAP, formulaValues } from "../../documents/formula-map.ts";
import { latticeOf } from "../../documents/lattice.ts";
import type { Range } from "../../documents/sweep.ts";
import type { Ratio } from "../../problem/quantities.ts";
import type { TriangleRatio } from "../../problem/triangle-only.ts";
import { buildAtlas, type Chart, type ChartInput } from "./atlas.ts";
import type { SweepData } from "./atlas-grid.ts";
import { buildFamilyChart } from "./family.ts";

export function formulaMap(): SweepData {
  const lattice = latticeOf(FORMULA_MAP);
  return { lattice, values: formulaValues(lattice) };
}

/** Over all triangles, obtuse ones included. */
export const wholeRangeOf = (ratio: Ratio): Range =>
  (({ "R1/R3": [3, 4], "R2/R3": [1, 2], "R1/R2": [2.5, 3] }) as const)[ratio as TriangleRatio];

export const buildSweepChart = (input: ChartInput): Chart =>
  input.sweep && input.sweep.lattice.options.kind !== "shapes"
    ? buildFamilyChart(input, input.sweep)
    : buildAtlas(input);
