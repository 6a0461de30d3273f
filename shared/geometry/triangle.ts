import { toDegrees } from "./angle.ts";
import { lineThrough, project, signedDistance } from "./line.ts";
import { cross, distance, lerp, type Point, scale, step, sub } from "./point.ts";
import { interiorAngle, longestSide, type Polygon, widestIndex, windingOf } from "./polygon.ts";
import type { Segment } from "./segment.ts";
import type { Angles, Degrees } from "./units.ts";

export type Triangle = readonly [A: Point, B: Point, C: Point];
export type Triple = readonly [number, number, number];

/** A vertex, or the edge opposite it. */
export type Corner = 0 | 1 | 2;
export const CORNERS = [0, 1, 2] as const;
export const VERTEX_NAMES = ["A", "B", "C"] as const;

export const next = (corner: Corner): Corner => ((corner + 1) % 3) as Corner;
export const previous = (corner: Corner): Corner => ((corner + 2) % 3) as Corner;
export const perCorner = <T>(make: (corner: Corner) => T): readonly [T, T, T] => [make(0), make(1), make(2)];

export const edgeOf = (t: Triangle, opposite: Corner): Segment => [t[next(opposite)], t[previous(opposite)]];

/** a = BC, b = CA, c = AB. */
export const sidesOf = (t: Triangle): Triple => perCorner((i) => distance(...edgeOf(t, i)));

export const anglesOf = (t: Triangle): Angles => perCorner((i) => toDegrees(interiorAngle(t, i)));
export const widestCorner = (t: Triangle): Corner => widestIndex(t) as Corner;

/** A right angle can be off by this much through the rounding of its coordinates. */
const RIGHT_ANGLE_SLACK: Degrees = 1e-7;

export const isObtuse = (t: Triangle): boolean => Math.max(...anglesOf(t)) > 90 + RIGHT_ANGLE_SLACK;

export const altitudeFoot = (t: Triangle, corner: Corner): Point =>
  project(lineThrough(...edgeOf(t, corner)), t[corner]);

export function bisectorFoot(t: Triangle, corner: Corner): Point {
  const [p, q] = edgeOf(t, corner);
  const [toP, toQ] = [distance(t[corner], p), distance(t[corner], q)];
  return lerp(p, q, toP / (toP + toQ));
}

/** The distance from `p` to an edge's line, positive inside. */
export const depth = (t: Triangle, edge: Corner, p: Point): number =>
  windingOf(t) * signedDistance(lineThrough(...edgeOf(t, edge)), p);

/** The point with these barycentric weights, which need not sum to 1. */
export function weighted([a, b, c]: Triangle, [u, v, w]: Triple): Point {
  const total = u + v + w;
  return step(step(a, sub(b, a), v / total), sub(c, a), w / total);
}

/** The affine map that takes one triangle to another. */
export const carry = (from: Triangle, to: Triangle): ((p: Point) => Point) => {
  const size = 1 / longestSide(from);
  const [u, v] = [scale(sub(from[1], from[0]), size), scale(sub(from[2], from[0]), size)];
  const [toU, toV] = [sub(to[1], to[0]), sub(to[2], to[0])];
  const shrink = size / cross(u, v);
  // In plain numbers, since a drag carries every point of every border.
  return (p) => {
    const x = (p[0] - from[0][0]) * shrink;
    const y = (p[1] - from[0][1]) * shrink;
    const s = x * v[1] - y * v[0];
    const t = u[0] * y - u[1] * x;
    return [to[0][0] + toU[0] * s + toV[0] * t, to[0][1] + toU[1] * s + toV[1] * t];
  };
};

export const incenter = (t: Triangle): Point => weighted(t, sidesOf(t));
export const inradius = (t: Triangle): number => depth(t, 0, incenter(t));

export const isTriangle = (shape: Polygon): shape is Triangle => shape.length === 3;
