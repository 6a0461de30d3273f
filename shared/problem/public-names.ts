// Inside Trivisit a record's vertices are its `shape`. Files and the package call that field `triangle` if it has three
// vertices, and `polygon` if it has more.
import type { Polygon } from "../geometry/polygon.ts";

export type Public<T> = Omit<T, "shape"> & { triangle?: Polygon; polygon?: Polygon };

/** The fields stay in their order, since the id of an imported copy is made from its JSON. */
export function renamed(record: object, from: string, to: string): Record<string, unknown> {
  const copy: Record<string, unknown> = {};
  for (const key in record) copy[key === from ? to : key] = (record as Record<string, unknown>)[key];
  return copy;
}

export const withPublicShape = <T extends { shape: Polygon }>(record: T): Public<T> =>
  renamed(record, "shape", record.shape.length === 3 ? "triangle" : "polygon") as Public<T>;
