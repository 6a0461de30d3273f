// The package's public face. It loads neither Electron nor SQLite.

export type { ExtremeShape } from "../shared/documents/search-findings.ts";
export { InputError } from "../shared/errors.ts";
export type { Bounds } from "../shared/geometry/box.ts";
export { fromAngles, fromSides } from "../shared/geometry/construct.ts";
export { MOST_EDGES } from "../shared/geometry/convex.ts";
export { namedPoint } from "../shared/geometry/named-points.ts";
export type { Point } from "../shared/geometry/point.ts";
export type { Polygon } from "../shared/geometry/polygon.ts";
export { fromPreset, regularPolygon } from "../shared/geometry/polygon-presets.ts";
export type { Triangle } from "../shared/geometry/triangle.ts";
export { THINNEST_ANGLE } from "../shared/geometry/validate.ts";
export type { Certified } from "../shared/problem/proof.ts";
export type { Quantity as AnyQuantity, Ratio as AnyRatio } from "../shared/problem/quantities.ts";
export type { BestStart, Border, Curve, Field } from "../shared/problem/results.ts";
export type { Rules, RulesOption } from "../shared/problem/rules.ts";
export type {
  Order,
  TriangleEdge as Edge,
  TriangleQuantity as Quantity,
  TriangleRatio as Ratio,
} from "../shared/problem/triangle-only.ts";
export { type WorstRatio, worstRatio } from "../shared/problem/worst-ratio.ts";
export { type Certificate, type CertificateNode, type Verdict, verify } from "../shared/verify.ts";
export * from "./public.ts";
export { type ExtremeOptions, extremeShape } from "./solver/extremes/extreme-shape.ts";
export { type FieldOptions, field } from "./solver/fields/field.ts";
export { type CertifyOptions, certify } from "./solver/proofs/certify.ts";
export type { RegionOptions } from "./solver/regions/regions.ts";
export { type BestOptions, bestStart } from "./solver/worst/best-start.ts";
export type { WorstOptions } from "./solver/worst/worst-start.ts";
