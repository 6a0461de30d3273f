// A GeoJSON file as a table with a row for each feature.

import { RULE_COLUMNS } from "../../../shared/documents/rules-text.ts";
import type { ReadOptions } from "../../../shared/documents/transfer.ts";
import { InputError } from "../../../shared/errors.ts";
import { headerOf } from "./header.ts";
import { keyOf } from "./headings.ts";
import { blocksOfLines, type TableLine } from "./lines.ts";
import { type Table, tableOf } from "./table.ts";

interface GeoJson {
  type?: unknown;
  id?: unknown;
  features?: unknown;
  geometries?: unknown;
  geometry?: GeoJson | null;
  properties?: Record<string, unknown> | null;
  coordinates?: unknown;
}

const TYPES = /^(?:Feature(?:Collection)?|GeometryCollection|(?:Multi)?(?:Polygon|LineString|Point))$/i;
/** The properties that are read, as the columns of those names are. */
const PROPERTIES = ["name", "px", "py", "start", "notes", "tags", ...RULE_COLUMNS];

export const isGeoJson = (value: unknown): value is GeoJson => TYPES.test(String((value as GeoJson | null)?.type));

function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item !== "object").join(", ");
  return value === null || value === undefined || typeof value === "object" ? "" : String(value);
}

/** A MultiPolygon's coordinates, the deepest that there are, have four levels. */
const isShallow = (value: unknown, levels = 4): boolean =>
  Array.isArray(value)
    ? levels > 0 && value.every((item) => isShallow(item, levels - 1))
    : /^[-+\d.e]+$/i.test(String(value));

function lineOf(feature: GeoJson | null, number: number): TableLine {
  const geometry = feature?.geometry !== undefined ? feature.geometry : feature;
  const given = new Map(Object.entries(feature?.properties ?? {}).map(([key, value]) => [keyOf(key), value]));
  given.set("name", given.get("name") ?? feature?.id ?? `Feature ${number}`);
  const sound = isShallow(geometry?.coordinates);
  return {
    cells: [
      sound ? JSON.stringify(geometry?.coordinates).replaceAll('"', "") : "?",
      ...PROPERTIES.map((key) => cellOf(given.get(keyOf(key)))),
    ],
    faults: sound ? undefined : { 0: "it has no coordinates of one polygon." },
    number,
    source: "",
  };
}

export function readGeoJson(root: GeoJson, options: ReadOptions): Table {
  const features = root.features ?? root.geometries ?? [root];
  if (!Array.isArray(features) || features.length === 0) throw new InputError("The GeoJSON file holds no features.");
  const lines = features.map((feature, i) => lineOf(feature, i + 1));
  // JSON's 1.234 is never a thousand.
  const table = tableOf(headerOf(["vertices", ...PROPERTIES]), () => blocksOfLines(lines), {
    ...options,
    decimal: "point",
  });
  table.layout.rowNoun = "Feature";
  return table;
}
