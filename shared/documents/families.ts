// The families of shapes with one parameter, u. Vary offers them as examples, and `trivisit sweep --family` stores their worst cases.
import { MOST_EDGES } from "../geometry/convex.ts";
import { nounFor, type Polygon } from "../geometry/polygon.ts";
import { regularPolygon } from "../geometry/polygon-presets.ts";
import { formatShort } from "../notation/format.ts";
import { shapeAt, type Variation } from "./variation.ts";

/** Stored sweeps hold only the parameter, so these formulas must keep giving the same shapes. */
export const FAMILY_FORMULAS = {
  isosceles: { letter: "u", form: "angles", fields: ["u", "90 - u/2", null, 1] },
  right: { letter: "u", form: "angles", fields: [90, "u", null, 1] },
  rectangle: { letter: "u", form: "vertices", fields: [0, "u", 0, 0, 1, 0, 1, "u"] },
  rhombus: { letter: "u", form: "vertices", fields: ["cos(u)", "sin(u)", 0, 0, 1, 0, "1 + cos(u)", "sin(u)"] },
} satisfies Record<string, Pick<Variation, "letter" | "form" | "fields">>;

/** How a sweep stores and charts a family of polygons. */
export interface Family {
  /** The parameter, as a column and as an axis has it. */
  columns: [string];
  axis: string;
  unit: string;
  range: readonly [number, number];
  /**
   * The range has each shape once, which is enough unless the rules tell the edges apart. Then a sweep goes on to the same
   * shapes with their vertices' names moved on by one, whose parameters this gives.
   */
  relabelled?: { parameter(original: number): number; axis: string };
  /** The most that any of its shapes has. */
  edges: number;
  shapeAt(parameter: number): Polygon;
  describe(parameter: number): string;
}

export const FAMILIES = {
  rectangle: {
    columns: ["height"],
    axis: "Height of a rectangle of width 1",
    unit: "",
    range: [0.01, 1],
    relabelled: { parameter: (height) => 1 / height, axis: "Height AB of a rectangle of width 1" },
    edges: 4,
    shapeAt: (height) => shapeAt(FAMILY_FORMULAS.rectangle, height),
    describe: (height) => `Rectangle, 1 × ${formatShort(height, 4)}`,
  },
  rhombus: {
    columns: ["angle"],
    axis: "Acute angle of a rhombus",
    unit: "°",
    range: [1, 90],
    relabelled: { parameter: (angle) => 180 - angle, axis: "Angle at B of a rhombus" },
    edges: 4,
    shapeAt: (angle) => shapeAt(FAMILY_FORMULAS.rhombus, angle),
    describe: (angle) => `Rhombus, ${formatShort(angle, 4)}°`,
  },
  regular: {
    columns: ["edges"],
    axis: "Edges of a regular polygon",
    unit: "",
    range: [3, MOST_EDGES],
    edges: MOST_EDGES,
    shapeAt: regularPolygon,
    describe: (edges) => `Regular ${nounFor(edges)}`,
  },
} satisfies Record<string, Family>;

/** Null for a sweep of triangles. */
export const familyOf = ({ kind }: { kind: string }): Family | null =>
  kind in FAMILIES ? FAMILIES[kind as keyof typeof FAMILIES] : null;
