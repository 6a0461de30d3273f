// Inside Trivisit every record has one `shape`. Files, the API and the package call that field `triangle` if it has three
// vertices, and `polygon` if it has more. These functions rename it, wherever it is, as a value goes out or comes in.
import type { Polygon } from "../geometry/polygon.ts";

/** `T` as it is outside. */
export type Public<T> = T extends readonly (infer Item)[]
  ? Item extends object
    ? { [K in keyof T]: Public<T[K]> }
    : T
  : T extends { shape: Polygon }
    ? { [K in keyof T as Exclude<K, "shape">]: Public<T[K]> } & { triangle?: Polygon; polygon?: Polygon }
    : T extends object
      ? { [K in keyof T]: Public<T[K]> }
      : T;

/** Lists of numbers and of points are most of any large value, and hold no records. */
const isNumbers = (list: unknown[]): boolean =>
  typeof list[0] === "number" || (Array.isArray(list[0]) && typeof list[0][0] === "number");

/** A copy with each field that holds a list renamed by `rename`, and the fields in the same order. */
function renamed(value: unknown, rename: (key: string, list: unknown[]) => string): unknown {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return isNumbers(value) ? value : value.map((item) => renamed(item, rename));
  const copy: Record<string, unknown> = {};
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    copy[Array.isArray(field) ? rename(key, field) : key] = renamed(field, rename);
  }
  return copy;
}

export const toPublic = <T>(value: T): Public<T> =>
  renamed(value, (key, list) => (key !== "shape" ? key : list.length === 3 ? "triangle" : "polygon")) as Public<T>;

/** For values that Trivisit itself wrote. What others write goes through a schema instead. */
export const fromPublic = <T>(value: unknown): T =>
  renamed(value, (key) => (key === "triangle" || key === "polygon" ? "shape" : key)) as T;

export const storedJson = (value: unknown): string => JSON.stringify(toPublic(value));
