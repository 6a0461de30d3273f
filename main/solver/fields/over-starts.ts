// A formula as a function of the start, in one shape. The numbers that do not follow the start are found once.
import type { Point } from "../../../shared/geometry/point.ts";
import { centroid } from "../../../shared/geometry/polygon.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { caseOf } from "../../../shared/problem/case.ts";
import type { Formula } from "../../../shared/problem/formula.ts";
import { followsStart, meaningOf } from "../../../shared/problem/quantity-names.ts";
import { ORDERS, type Order } from "../../../shared/problem/triangle-only.ts";
import { valuesOf } from "../quantities/values.ts";
import type { Prepared } from "../routes/prepared.ts";
import { makespansAt, orderCosts } from "../routes/solve.ts";

export type ValueAt = (start: Point) => number;

const constants = new WeakMap<Prepared, Map<string, number>>();

/** A number that is the same for every start, such as a side or a worst ratio. It is NaN if the problem has none. */
export function constantIn(prepared: Prepared, name: string): number {
  const known = constants.get(prepared) ?? new Map<string, number>();
  constants.set(prepared, known);
  if (!known.has(name)) {
    const { shape } = prepared.frame;
    known.set(name, valuesOf(caseOf(shape, centroid(shape), null, prepared.rules), [name])[0] ?? Number.NaN);
  }
  return known.get(name) as number;
}

export function overStarts(prepared: Prepared, formula: Formula): ValueAt {
  const readers = formula.names.map((name): ((start: Point, times: number[]) => number) => {
    const meaning = meaningOf(name);
    if (meaning?.kind === "makespan") return (_, times) => times[meaning.robots - 1]!;
    if (meaning?.kind === "distance") return meaning.from(prepared.frame.shape);
    if (followsStart(name))
      return (start, times) => orderCosts(prepared, start, firstOf(times))[ORDERS.indexOf(name as Order)]!;
    const value = constantIn(prepared, name);
    return () => value;
  });
  const values = new Float64Array(readers.length);
  return (start) => {
    const times = makespansAt(prepared, start);
    for (let i = 0; i < readers.length; i++) values[i] = readers[i]!(start, times);
    return formula.at(values);
  };
}
