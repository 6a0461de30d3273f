// Inside Trivisit a record's vertices are its `shape`. Files, the API and the package call that field `triangle` if it has
// three vertices, and `polygon` if it has more. Each kind of record has a converter, which says where its shapes are. A field
// that no converter names is never renamed.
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

export interface Converter {
  toPublic<T>(value: T): Public<T>;
  /** For values that Trivisit itself wrote. What others write goes through a schema instead. */
  fromPublic<T>(value: unknown): T;
}

type Direction = keyof Converter;
type Fields = Record<string, Converter>;

/** Null and undefined pass through every converter, so that optional fields need nothing special. */
const converter = (convert: (value: never, direction: Direction) => unknown): Converter => ({
  toPublic: (value) => (value === null || value === undefined ? value : convert(value as never, "toPublic")) as never,
  fromPublic: (value) =>
    (value === null || value === undefined ? value : convert(value as never, "fromPublic")) as never,
});

function shapeName(key: string, value: unknown, direction: Direction): string {
  if (direction === "fromPublic") return key === "triangle" || key === "polygon" ? "shape" : key;
  return key !== "shape" ? key : (value as Polygon).length === 3 ? "triangle" : "polygon";
}

/** The fields stay in their order, since the id of an imported copy is made from its JSON. */
const fieldsOf = (fields: Fields, hasShape: boolean): Converter =>
  converter((value: Record<string, unknown>, direction) => {
    const copy: Record<string, unknown> = {};
    for (const key in value) {
      const field = fields[key];
      copy[hasShape ? shapeName(key, value[key], direction) : key] = field
        ? field[direction]<unknown>(value[key])
        : value[key];
    }
    return copy;
  });

/** A record with no shape of its own, some of whose fields hold records. */
export const holding = (fields: Fields): Converter => fieldsOf(fields, false);

/** A record with a shape, and perhaps fields that hold further records. */
export const shaped = (fields: Fields = {}): Converter => fieldsOf(fields, true);

export const each = (item: Converter): Converter =>
  converter((list: unknown[], direction) => list.map((value) => item[direction]<unknown>(value)));

export const CASE = shaped();
export const SOLUTION = shaped();
export const REGION_MAP = shaped();
export const HEAT_MAP = shaped();
export const ANALYSIS = holding({ solution: SOLUTION });
export const STATEMENT = holding({ preview: holding({ regions: REGION_MAP }) });
export const DEMONSTRATION = shaped({ analysis: ANALYSIS, regions: REGION_MAP, heat: HEAT_MAP });
