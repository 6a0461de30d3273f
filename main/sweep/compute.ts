import { fromAngles } from "../../shared/geometry/construct.ts";
import { NAMED_POINTS } from "../../shared/geometry/named-points.ts";
import { type Lattice, latticeOf, shapeAt } from "../../shared/lattice.ts";
import { THEOREMS } from "../../shared/paper.ts";
import { RATIOS, recordOf } from "../../shared/problem.ts";
import { ROW_LENGTH, type SweepOptions, writeRow } from "../../shared/sweep.ts";
import { prepare } from "../solver/costs.ts";
import { quantityAt } from "../solver/solve.ts";
import { searchWorst } from "../solver/worst-start.ts";

let lattice: Lattice | undefined;

/** The rows of shapes `from` up to `to`. Each depends on its shape alone, so a resumed sweep matches an unbroken one. */
export function computeRows(options: SweepOptions, from: number, to: number): Float64Array {
  if (!lattice || JSON.stringify(lattice.options) !== JSON.stringify(options)) lattice = latticeOf(options);
  const rows = new Float64Array((to - from) * ROW_LENGTH);
  for (let index = from; index < to; index++) {
    const angles = shapeAt(lattice, index);
    const triangle = fromAngles(angles);
    const prepared = prepare(triangle);
    const worst = recordOf(RATIOS, (ratio) => {
      const { lower, upper, start } = searchWorst(prepared, ratio, { tolerance: options.tolerance });
      return {
        lower,
        upper,
        start,
        named: quantityAt(prepared, ratio, NAMED_POINTS[THEOREMS[ratio].start].locate(triangle)),
      };
    });
    rows.set(writeRow({ angles, worst }), (index - from) * ROW_LENGTH);
  }
  return rows;
}
