// The package's functions and types. They call a shape `triangle` or `polygon`, and give a triangle's results narrower
// types. Inside, there is one type for both.
import type { Point } from "../shared/geometry/point.ts";
import type { Polygon } from "../shared/geometry/polygon.ts";
import type { Triangle } from "../shared/geometry/triangle.ts";
import { withPublicShape } from "../shared/problem/public-names.ts";
import type { Ratio as AnyRatio } from "../shared/problem/quantities.ts";
import type * as inner from "../shared/problem/results.ts";
import type { RulesOption } from "../shared/problem/rules.ts";
import type {
  TriangleEdge as Edge,
  Order,
  TriangleRatio as Ratio,
  TriangleFleet,
} from "../shared/problem/triangle-only.ts";
import { type RegionOptions, regionMap as regionMapOf } from "./solver/regions/regions.ts";
import { solve as solutionOf } from "./solver/routes/solve.ts";
import { type WorstOptions, worstStart as worstStartOf } from "./solver/worst/worst-start.ts";

export interface Route<E = Edge> extends Omit<inner.Route, "edges"> {
  /** In the order they are touched. */
  edges: E[];
}

export interface Fleet<E = Edge> extends Omit<inner.Fleet, "routes"> {
  routes: Route<E>[];
}

export interface Solution extends RulesOption {
  triangle: Triangle;
  start: Point;
  fleets: [Fleet, Fleet, Fleet];
  orders: Record<Order, number>;
  ratios: Record<Ratio, number>;
}

export interface PolygonSolution extends RulesOption {
  polygon: Polygon;
  start: Point;
  /** For one robot, for two, and so on up to one for each edge. */
  fleets: Fleet<string>[];
  ratios: Record<AnyRatio, number>;
}

/** For a shape whose number of vertices the compiler does not know, so that any ratio may be asked for. */
export type AnySolution = (Solution & Pick<PolygonSolution, "ratios">) | PolygonSolution;

export interface WorstStart<Name = "incenter" | "altitude-midpoint"> extends Omit<inner.WorstStart, "attainedAt"> {
  /** The named points whose ratio is within the tolerance of `lower`. */
  attainedAt: Name[];
}

export type AnyWorstStart = WorstStart<inner.WorstStart["attainedAt"][number]>;

export interface Region<E = Edge> extends Omit<inner.Region, "edge" | "critical"> {
  /** In a triangle, for two robots: the edge that one robot takes alone. For three: the farthest edge. */
  edge?: E;
  /** The edges of the route that sets the makespan, in order. */
  critical: E[];
}

export interface RegionMap extends RulesOption {
  triangle: Triangle;
  robots: TriangleFleet;
  regions: Region[];
  borders: inner.Border[];
}

export interface AnyRegionMap extends RulesOption {
  triangle?: Triangle;
  polygon?: Polygon;
  robots: number;
  regions: Region<string>[];
  borders: inner.Border[];
}

/**
 * The optimal fleets of one, two and three robots from `start`, the six ordered costs and the three ratios.
 *
 * @example
 * solve(fromSides([4, 5, 3]), [1, 1]).fleets[1].makespan; // → 1.414214
 */
export function solve(triangle: Triangle, start: Point, options?: RulesOption): Solution;
/** For a convex polygon: a fleet of each size up to its number of edges, and the ratio of each to each larger one. */
export function solve(
  polygon: readonly [Point, Point, Point, Point, ...Point[]],
  start: Point,
  options?: RulesOption,
): PolygonSolution;
export function solve(shape: Polygon, start: Point, options?: RulesOption): AnySolution;
export function solve(given: Polygon, start: Point, options?: RulesOption): unknown {
  const { shape, ...results } = solutionOf(given, start, options);
  return { ...withPublicShape({ shape }), ...results };
}

/**
 * The start at which a ratio is greatest, and an enclosure [lower, upper] of that greatest value.
 *
 * @example
 * worstStart(regularPolygon(4), "R1/R4").lower; // → 4.242641
 */
export function worstStart(triangle: Triangle, ratio: Ratio, options?: WorstOptions): WorstStart;
export function worstStart(polygon: Polygon, ratio: AnyRatio, options?: WorstOptions): AnyWorstStart;
export function worstStart(shape: Polygon, ratio: AnyRatio, options?: WorstOptions): AnyWorstStart {
  return worstStartOf(shape, ratio, options);
}

/**
 * The regions of a fleet, and the borders between them with the curve that each is part of.
 *
 * @example
 * regionMap(fromAngles([60, 45]), 3).borders.map(({ curve }) => curve.kind); // → ["line", "line", "line"]
 */
export function regionMap(triangle: Triangle, robots: number, options?: RegionOptions): RegionMap;
export function regionMap(polygon: Polygon, robots: number, options?: RegionOptions): AnyRegionMap;
export function regionMap(shape: Polygon, robots: number, options?: RegionOptions): unknown {
  return withPublicShape(regionMapOf(shape, robots, options));
}

/**
 * The parts of the shape in which a fleet of `robots` follows one optimal strategy.
 *
 * @example
 * regions(fromAngles([60, 45]), 3).map(({ label }) => label).sort(); // → ["AB", "BC", "CA"]
 */
export function regions(triangle: Triangle, robots: number, options?: RegionOptions): Region[];
export function regions(polygon: Polygon, robots: number, options?: RegionOptions): Region<string>[];
export function regions(shape: Polygon, robots: number, options?: RegionOptions): Region<string>[] {
  return regionMapOf(shape, robots, options).regions;
}
