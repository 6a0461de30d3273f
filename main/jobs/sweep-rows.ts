import { isSame } from "../../shared/documents/equality.ts";
import { familyOf } from "../../shared/documents/families.ts";
import { familyParameter, type Lattice, latticeOf, shapeAt } from "../../shared/documents/lattice.ts";
import { type ByRatio, rowColumns, type SweepOptions, shapeSwept, writeRow } from "../../shared/documents/sweep.ts";
import { NAMED_POINTS } from "../../shared/geometry/named-points.ts";
import { centroid } from "../../shared/geometry/polygon.ts";
import { isTriangle } from "../../shared/geometry/triangle.ts";
import { THEOREMS } from "../../shared/problem/paper.ts";
import { ratioNamed, ratiosFor } from "../../shared/problem/quantities.ts";
import { recordOf } from "../../shared/problem/results.ts";
import { requireRules } from "../../shared/problem/rules.ts";
import type { TriangleRatio } from "../../shared/problem/triangle-only.ts";
import { Prepared } from "../solver/routes/prepared.ts";
import { quantityIn } from "../solver/routes/solve.ts";
import { searchWorst } from "../solver/worst/worst-start.ts";

let lattice: Lattice | undefined;

/** The rows of shapes `from` up to `to`. Each depends on its shape alone, so a resumed sweep matches an unbroken one. */
export function computeRows(options: SweepOptions, from: number, to: number): Float64Array {
  if (!lattice || !isSame(lattice.options, options)) lattice = latticeOf(options);
  const rowLength = rowColumns(options).length;
  const rows = new Float64Array((to - from) * rowLength);
  for (let index = from; index < to; index++) {
    const place = familyOf(options)
      ? { angles: [], parameter: familyParameter(options, index) }
      : { angles: shapeAt(lattice, index) };
    const shape = shapeSwept(options, place);
    const prepared = new Prepared(shape, requireRules(options.rules, shape.length));
    const worst = recordOf(ratiosFor(shape.length), (name) => {
      const ratio = ratioNamed(name);
      const named = isTriangle(shape)
        ? NAMED_POINTS[THEOREMS[name as TriangleRatio].start].locate(shape)
        : centroid(shape);
      return {
        ...searchWorst(prepared, ratio, { tolerance: options.tolerance }),
        named: quantityIn(prepared, ratio)(named),
      };
    });
    rows.set(
      writeRow({ ...place, worst: worst as ByRatio<(typeof worst)[TriangleRatio]> }, options),
      (index - from) * rowLength,
    );
  }
  return rows;
}
