// The paper's side of every claim: its points and formulas, by plane geometry alone.

import { intersect, type Line, lineThrough, project, reflect } from "../../shared/geometry/line.ts";
import {
  add,
  cross,
  distance,
  dot,
  lerp,
  midpoint,
  type Point,
  perpendicular,
  scale,
  step,
  sub,
  towards,
} from "../../shared/geometry/point.ts";
import { interiorAngle } from "../../shared/geometry/polygon.ts";
import { distanceToSegment, type Segment } from "../../shared/geometry/segment.ts";
import { COST_ROUNDING } from "../../shared/geometry/tolerances.ts";
import {
  altitudeFoot,
  bisectorFoot,
  type Corner,
  edgeOf,
  incenter,
  next,
  perCorner,
  previous,
  type Triangle,
} from "../../shared/geometry/triangle.ts";
import type { Radians } from "../../shared/geometry/units.ts";
import { cornerOpposite, edgesOfOrder, type Order } from "../../shared/problem/triangle-only.ts";
import { subconeRays } from "../solver/analysis/constructions.ts";

export interface Setting {
  triangle: Triangle;
  A: Point;
  B: Point;
  C: Point;
  /** The angles at A, B and C. */
  a: Radians;
  b: Radians;
  c: Radians;
  /** The incenter, and where the bisectors from A, B and C end. */
  I: Point;
  K: Point;
  L: Point;
  M: Point;
  /** The foot of the altitude from A, and that altitude's middle. */
  foot: Point;
  T: Point;
  P: Point;
}

export function settingOf(triangle: Triangle, P: Point): Setting {
  const [A, B, C] = triangle;
  const [a, b, c] = perCorner((i) => interiorAngle(triangle, i));
  const [K, L, M] = perCorner((i) => bisectorFoot(triangle, i));
  const foot = altitudeFoot(triangle, 0);
  return { triangle, A, B, C, a, b, c, I: incenter(triangle), K, L, M, foot, T: midpoint(A, foot), P };
}

export const mirrored = (p: Point, from: Point, to: Point): Point => reflect(lineThrough(from, to), p);
export const footOn = (p: Point, from: Point, to: Point): Point => project(lineThrough(from, to), p);
export const toLine = (p: Point, from: Point, to: Point): number => distance(p, footOn(p, from, to));
export const normalAt = (through: Point, from: Point, to: Point): Line => ({
  through,
  direction: perpendicular(towards(from, to)),
});

/** Parallel lines meet nowhere, which no figure draws and no check passes. */
export const meeting = (line: Line, from: Point, to: Point): Point =>
  intersect(line, lineThrough(from, to)) ?? [Number.NaN, Number.NaN];

/** Where a function changes sign along a segment. */
export function rootAlong([from, to]: Segment, sign: (p: Point) => number): Point {
  const first = sign(from) < 0;
  let low = 0;
  for (let half = 0.5; half > Number.EPSILON; half /= 2)
    if (sign(lerp(from, to, low + half)) < 0 === first) low += half;
  return lerp(from, to, low);
}

/** The arc of a parabola between the points that lie over `from` and `to`. */
export function parabola(focus: Point, directrix: Segment, from: Point, to: Point): Point[] {
  const under = footOn(focus, ...directrix);
  const gap = distance(focus, under);
  return Array.from({ length: 257 }, (_, i) => {
    const base = lerp(footOn(from, ...directrix), footOn(to, ...directrix), i / 256);
    return step(base, towards(under, focus), (distance(base, under) ** 2 + gap ** 2) / (2 * gap));
  });
}

/** The cost of both edges at a vertex: the nearer of their reflections in each other. */
export function twoEdges(triangle: Triangle, corner: Corner, p: Point): number {
  const tip = triangle[corner];
  const [u, v] = edgeOf(triangle, corner);
  return Math.min(distanceToSegment([tip, mirrored(u, tip, v)], p), distanceToSegment([tip, mirrored(v, tip, u)], p));
}

/** The construction behind Lemma 3.3, with the vertices renamed so that `order` reads as LRD. */
export function unfolded(triangle: Triangle, order: Order) {
  const [first = 0, second = 0, last = 0] = edgesOfOrder(order).map(cornerOpposite);
  const [A, B, C] = [triangle[last], triangle[second], triangle[first]];
  const C1 = mirrored(C, A, B);
  const B1 = mirrored(B, A, C1);
  const ahead = (p: Point, of: Point): number => dot(sub(p, of), towards(C1, B1));
  // With a right angle at C the two lines are one, and rounding must not find a point between them.
  const caseAt = (p: Point): "vertex" | "degenerate" | "bounce" =>
    ahead(p, A) > -COST_ROUNDING * distance(A, B) ? "vertex" : ahead(p, C1) < 0 ? "degenerate" : "bounce";
  const costAt = (p: Point): number =>
    ({ vertex: distance(p, A) + toLine(A, B, C), degenerate: distance(p, C1), bounce: toLine(p, C1, B1) })[caseAt(p)];
  return { C1, B1, bounce: normalAt(C1, C1, B1), subopt: normalAt(A, C1, B1), caseAt, costAt };
}

/** Lemma 4.2: the edge of the cone at a bisector's foot, on the side of vertex `toward`. */
export function coneRay(triangle: Triangle, from: Corner, toward: Corner): Line {
  const through = bisectorFoot(triangle, from);
  const half = interiorAngle(triangle, from) / 2;
  const inward = towards(altitudeFoot(triangle, from), triangle[from]);
  return {
    through,
    direction: step(scale(inward, Math.cos(half)), towards(through, triangle[toward]), Math.sin(half)),
  };
}

/** The sine of an angle between two rays below which their meeting point has lost too many digits. */
const NEARLY_PARALLEL = 1e-4;

/** At an angle of 60° the two rays lie on one line, and the bisector tells which of its points is meant. */
export function separatorOf(triangle: Triangle, corner: Corner): Point {
  const ray = coneRay(triangle, next(corner), corner);
  const { through, direction } = coneRay(triangle, previous(corner), corner);
  return Math.abs(cross(ray.direction, direction)) < NEARLY_PARALLEL
    ? meeting(ray, triangle[corner], bisectorFoot(triangle, corner))
    : meeting(ray, through, add(through, direction));
}

/** The refined separator's part at one vertex, from the foot of one bisector to the foot of another. */
export function separatorPart(triangle: Triangle, corner: Corner): Point[] {
  const tip = triangle[corner];
  const ends = [next(corner), previous(corner)].map((other) => bisectorFoot(triangle, other));
  const opposite = edgeOf(triangle, corner);
  const [from, to] = subconeRays(triangle, corner, 2).map((ray) =>
    step(tip, ray, toLine(tip, ...opposite) / (1 + dot(ray, towards(tip, footOn(tip, ...opposite))))),
  );
  return [
    ...ends.slice(0, 1),
    ...(from && to ? parabola(tip, opposite, to, from) : [separatorOf(triangle, corner)]),
    ...ends.slice(1),
  ];
}
