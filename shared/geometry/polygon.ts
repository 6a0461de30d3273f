import { polygonContains } from "d3-polygon";
import { angleBetween, toDegrees } from "./angle.ts";
import { type Line, lineThrough, signedDistance } from "./line.ts";
import { add, cross, distance, lerp, type Point, samePoint, scale, step, sub, towards } from "./point.ts";
import { closed, distanceToSegment, legsOf, nearestOnSegment, type Path, pathLength, type Segment } from "./segment.ts";
import { cyclic, firstOf, least } from "./sequence.ts";
import type { Degrees, Radians } from "./units.ts";

/** The vertices of a convex polygon, in either direction. */
export type Polygon = readonly Point[];

export const sidesAround = (ring: Path): Segment[] => ring.map((from, i) => [from, cyclic(ring, i + 1)]);
export const longestSide = (ring: Path): number =>
  ring.reduce((longest, p, i) => Math.max(longest, distance(p, cyclic(ring, i + 1))), 0);
export const meanOf = (points: Path): Point => points.reduce((mean, p, i) => lerp(mean, p, 1 / (i + 1)));

export const interiorAngle = (ring: Path, i: number): Radians =>
  angleBetween(sub(cyclic(ring, i + 1), cyclic(ring, i)), sub(cyclic(ring, i - 1), cyclic(ring, i)));

/** Computed angles this near differ only by rounding. */
const ANGLE_ROUNDING: Degrees = 1e-10;
/**
 * The precision of an inradius, as a fraction of the longest side. It is far below the last digit of the thinnest
 * shape's.
 */

/** The number of the vertex with the largest angle; the first of them where rounding alone tells them apart. */
export function widestIndex(ring: Path): number {
  const angles = anglesAround(ring);
  const widest = Math.max(...angles);
  return angles.findIndex((angle) => angle >= widest - ANGLE_ROUNDING);
}

/** Positive for a counter-clockwise ring. */
export const signedArea = (ring: Path): number =>
  legsOf(ring).reduce((sum, [p, q]) => sum + cross(sub(p, firstOf(ring)), sub(q, firstOf(ring))), 0) / 2;

/** The lines of a convex polygon's sides, each with the inside on its left. */
export function wallsOf(convex: Path): Line[] {
  const ring = signedArea(convex) < 0 ? [...convex].reverse() : convex;
  return sidesAround(ring).map(([p, q]) => lineThrough(p, q));
}

/** The part of a ring to the left of every wall. */
export function clipRing(ring: Path, walls: readonly Line[]): Path {
  return walls.reduce((points, wall) => {
    const kept: Point[] = [];
    for (const [p, q] of sidesAround(points)) {
      const [from, to] = [signedDistance(wall, p), signedDistance(wall, q)];
      if (from >= 0) kept.push(p);
      if (from >= 0 !== to >= 0) kept.push(lerp(p, q, from / (from - to)));
    }
    return kept;
  }, ring);
}

/** The stretches of a path to the left of every wall. */
export function clipPath(path: Path, walls: readonly Line[]): Point[][] {
  const stretches: Point[][] = [];
  let joined = false;
  for (const [p, q] of legsOf(path)) {
    let [enter, leave] = [0, 1];
    for (const wall of walls) {
      const [from, to] = [signedDistance(wall, p), signedDistance(wall, q)];
      if (from < 0) enter = to < 0 ? Infinity : Math.max(enter, from / (from - to));
      else if (to < 0) leave = Math.min(leave, from / (from - to));
    }
    if (enter <= leave) {
      if (!joined || enter > 0) stretches.push([lerp(p, q, enter)]);
      stretches.at(-1)?.push(leave === 1 ? q : lerp(p, q, leave));
    }
    joined = enter <= leave && leave === 1;
  }
  return stretches;
}

/** Whether a point is inside some rings, by the even-odd rule. */
export function inRings(rings: readonly Path[], p: Point): boolean {
  let inside = false;
  for (const ring of rings) if (polygonContains(ring as [number, number][], p as [number, number])) inside = !inside;
  return inside;
}

export const vertexName = (vertex: number): string => "ABCDEFGH".charAt(vertex);
export const edgeNameIn = (edges: number, edge: number): string => vertexName(edge) + vertexName((edge + 1) % edges);
/** An edge's name begins with that of the vertex with its number. */
export const edgeNumber = (name: string): number => name.charCodeAt(0) - "A".charCodeAt(0);
export const edgeAt = (ring: Path, edge: number): Segment => [cyclic(ring, edge), cyclic(ring, edge + 1)];
export const nounFor = (edges: number): string =>
  cyclic(["triangle", "quadrilateral", "pentagon", "hexagon", "heptagon", "octagon"], edges - 3);
export const anglesAround = (ring: Path): Degrees[] => ring.map((_, i) => toDegrees(interiorAngle(ring, i)));

export const sameShape = (one: Polygon, other: Polygon): boolean =>
  one.length === other.length && one.every((vertex, i) => samePoint(vertex, cyclic(other, i)));

/** 1 if the vertices run counter-clockwise, otherwise −1. */
export const windingOf = (convex: Polygon): number =>
  cross(towards(firstOf(convex), cyclic(convex, 1)), towards(firstOf(convex), cyclic(convex, 2))) < 0 ? -1 : 1;

export function contains(convex: Polygon, p: Point): boolean {
  const winding = windingOf(convex);
  return convex.every((from, i) => winding * signedDistance(lineThrough(from, cyclic(convex, i + 1)), p) >= 0);
}

export function nearestOnBoundary(ring: Path, p: Point): Point {
  const side = least(sidesAround(ring), (one) => distanceToSegment(one, p));
  return nearestOnSegment(side, p);
}

export const nearestInside = (convex: Polygon, p: Point): Point =>
  contains(convex, p) ? p : nearestOnBoundary(convex, p);

/** The same shape with its first vertex at the origin and a longest side of 1, where areas cannot overflow. */
function ofUnitSize(ring: Path): Path {
  const size = longestSide(ring);
  return ring.map((vertex) => scale(sub(vertex, firstOf(ring)), 1 / size));
}

/** The side of a square of the same area. */
export const rootArea = (ring: Path): number => Math.sqrt(Math.abs(signedArea(ofUnitSize(ring)))) * longestSide(ring);

/** Twice the area over the perimeter: a triangle's inradius. From any start, some edge is at least this far. */
export function thickness(ring: Path): number {
  const root = rootArea(ring);
  return ((2 * root) / pathLength(closed(ring))) * root;
}

/** The centroid of the area, not of the vertices. */
export function centroid(convex: Polygon): Point {
  const small = ofUnitSize(convex);
  const moment = legsOf(small).reduce<Point>((sum, [p, q]) => step(sum, add(p, q), cross(p, q) / 6), [0, 0]);
  return step(firstOf(convex), moment, longestSide(convex) / signedArea(small));
}

/** The radius of the largest circle inside. That is the least inradius of a triangle or a strip that three edges' lines enclose. */
export function largestInradius(convex: Polygon): number {
  const small = ofUnitSize(convex);
  const [walls, centre] = [wallsOf(small), meanOf(small)];
  let radius = Infinity;
  for (const [i, p] of walls.entries())
    for (const [j, q] of walls.slice(0, i).entries())
      for (const r of walls.slice(0, j)) {
        // A triangle's sides are in proportion to these sines, and its inradius is the mean distance to its sides, weighted by their lengths.
        const sines = [
          cross(q.direction, r.direction),
          cross(r.direction, p.direction),
          cross(p.direction, q.direction),
        ];
        if (Math.min(...sines) < 0 && Math.max(...sines) > 0) continue;
        const weighted = [p, q, r].reduce((sum, wall, k) => sum + sines[k]! * signedDistance(wall, centre), 0);
        radius = Math.min(radius, weighted / sines.reduce((sum, sine) => sum + sine));
      }
  return radius * longestSide(convex);
}

/** The direction of the longest side or diagonal. */
export const lengthwiseOf = (ring: Path): Point =>
  towards(
    ...least(
      ring.flatMap((p) => ring.map((q): Segment => [p, q])),
      (ends) => -distance(...ends),
    ),
  );
