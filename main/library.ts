// The package's public face. It loads neither Electron nor SQLite.
export { InputError } from "../shared/errors.ts";
export type { Bounds } from "../shared/geometry/box.ts";
export { fromAngles, fromPreset, fromSides } from "../shared/geometry/construct.ts";
export { namedPoint } from "../shared/geometry/named-points.ts";
export type { Point } from "../shared/geometry/point.ts";
export type { Triangle } from "../shared/geometry/triangle.ts";
export { THINNEST_ANGLE } from "../shared/geometry/validate.ts";
export type {
  Border,
  Curve,
  Edge,
  Field,
  Fleet,
  Order,
  Quantity,
  Ratio,
  Region,
  RegionMap,
  Route,
  Solution,
  WorstStart,
} from "../shared/problem.ts";
export { type FieldOptions, field } from "./solver/field.ts";
export { type RegionOptions, regionMap, regions } from "./solver/regions.ts";
export { solve } from "./solver/solve.ts";
export { type WorstOptions, worstStart } from "./solver/worst-start.ts";
