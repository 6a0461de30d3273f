import {
  add,
  cross,
  distance,
  dot,
  lerp,
  norm,
  type Point,
  scale,
  sub,
  towards,
} from "../../../shared/geometry/point.ts";
import { type Frame, roundingAllowance } from "./frame.ts";
import { type Isometry, imageOf } from "./isometry.ts";

/** A round trip changes piece where the line from the start to its image in `unfolding` passes through `corner`. */
export interface Gate {
  corner: Point;
  unfolding: Isometry;
}

/**
 * How a round trip gets home. One that turns adds the distance `from` its last turn, unfolded. One that only bounces is as long as
 * the distance from the start to its own image in `unfolding`.
 */
export type Homeward = { gates: Gate[] } & ({ from: Point; unfolding: null } | { from: null; unfolding: Isometry });

/** The formula for a visit's cost over part of the shape: the distance to `point` plus `rest`; or, with a `normal`, to the line through `point`. */
export interface Piece {
  point: Point;
  normal: Point | null;
  rest: number;
  /** How many edges the route bounces off before it gets there. */
  bounces: number;
  /** The piece's number among the pieces of its visit. */
  number: number;
  /** The time for a unit of length, by which the whole is multiplied. */
  pace: number;
  homeward: Homeward | null;
}

function roundTripLength({ point, rest }: Piece, { from, unfolding }: Homeward, x: number, y: number): number {
  if (unfolding) {
    const { origin, xAxis, yAxis } = unfolding;
    const dx = origin[0] + x * (xAxis[0] - 1) + y * yAxis[0];
    const dy = origin[1] + x * xAxis[1] + y * (yAxis[1] - 1);
    return Math.sqrt(dx * dx + dy * dy);
  }
  const outX = x - point[0];
  const outY = y - point[1];
  const backX = x - from[0];
  const backY = y - from[1];
  return Math.sqrt(outX * outX + outY * outY) + rest + Math.sqrt(backX * backX + backY * backY);
}

export function pieceCost(piece: Piece, x: number, y: number): number {
  const { point, normal, rest, pace, homeward } = piece;
  if (homeward) return pace * roundTripLength(piece, homeward, x, y);
  const dx = x - point[0];
  const dy = y - point[1];
  return pace * (normal ? Math.abs(normal[0] * dx + normal[1] * dy) : Math.sqrt(dx * dx + dy * dy) + rest);
}

/** The direction of an open route's first leg. */
export const headingOn = ({ point, normal }: Piece, from: Point): Point =>
  normal ? [-normal[0], -normal[1]] : towards(from, point);

/** The first leg's direction less the last leg's. */
function roundTripDescent(piece: Piece, { from, unfolding }: Homeward, at: Point): Point {
  if (from) return add(towards(at, piece.point), towards(at, from));
  const out = towards(at, imageOf(unfolding, at[0], at[1]));
  return [out[0] - dot(out, unfolding.xAxis), out[1] - dot(out, unfolding.yAxis)];
}

/** Minus the cost's gradient. */
export function descentOn(piece: Piece, at: Point): Point {
  const descent = piece.homeward ? roundTripDescent(piece, piece.homeward, at) : headingOn(piece, at);
  return piece.pace === 1 ? descent : scale(descent, piece.pace);
}

/** How fast the length of the vector (dx, dy) grows, if the vector changes at the rate (ux, uy). */
const slopeOfLength = (dx: number, dy: number, ux: number, uy: number): number =>
  (dx * ux + dy * uy) / (Math.sqrt(dx * dx + dy * dy) || 1);

/** The cost's slope in the direction (ux, uy). Unlike `descentOn` it makes no objects, for the search for roots. */
export function slopeOn(
  { point, normal, pace, homeward }: Piece,
  x: number,
  y: number,
  ux: number,
  uy: number,
): number {
  if (homeward?.unfolding) {
    const { origin, xAxis, yAxis } = homeward.unfolding;
    const dx = origin[0] + x * (xAxis[0] - 1) + y * yAxis[0];
    const dy = origin[1] + x * xAxis[1] + y * (yAxis[1] - 1);
    return pace * slopeOfLength(dx, dy, ux * (xAxis[0] - 1) + uy * yAxis[0], ux * xAxis[1] + uy * (yAxis[1] - 1));
  }
  const dx = x - point[0];
  const dy = y - point[1];
  if (normal) return (normal[0] * dx + normal[1] * dy < 0 ? -pace : pace) * (normal[0] * ux + normal[1] * uy);
  const back = homeward ? slopeOfLength(x - homeward.from[0], y - homeward.from[1], ux, uy) : 0;
  return pace * (slopeOfLength(dx, dy, ux, uy) + back);
}

/** A product of two local lengths that is this small is rounding. */
const NO_AREA = 64 * Number.EPSILON;

/** Positive if the way from one point to a gate's corner, and on to the image of another, turns left. */
function sideOf({ corner, unfolding: { origin, xAxis, yAxis } }: Gate, from: Point, to: Point): number {
  const onX = origin[0] + to[0] * xAxis[0] + to[1] * yAxis[0] - corner[0];
  const onY = origin[1] + to[0] * xAxis[1] + to[1] * yAxis[1] - corner[1];
  return (corner[0] - from[0]) * onY - (corner[1] - from[1]) * onX;
}

/**
 * Whether a round trip that is on this piece at every corner of a convex area is on it throughout. The side on which it passes a
 * gate is the sign of a quadratic in the start, which lies between the values of its polar form at pairs of corners.
 */
export function passesGatesAlike({ gates }: Homeward, corners: readonly Point[]): boolean {
  for (const gate of gates) {
    let positive = false;
    let negative = false;
    for (const p of corners) {
      const side = sideOf(gate, p, p);
      positive ||= side > NO_AREA;
      negative ||= side < -NO_AREA;
    }
    // A gate that the corners pass on different sides does not bound this piece.
    if (positive && negative) continue;
    for (let i = 1; i < corners.length; i++)
      for (let j = 0; j < i; j++) {
        const side = (sideOf(gate, corners[i]!, corners[j]!) + sideOf(gate, corners[j]!, corners[i]!)) / 2;
        if ((side > NO_AREA && !positive) || (side < -NO_AREA && !negative)) return false;
      }
  }
  return true;
}

/** Lines whose normals differ by less are parallel but for rounding. Each edge beyond three adds as much again. */
const SAME_NORMAL = 1e-14;

/** Fractions of the way to three vertices in turn. No conic passes through all the points that they give. */
const PROBES = [0.13, 0.89, 0.41, 0.67, 0.29, 0.97, 0.53, 0.07];

/** A round trip's formula can be spelt in several ways, so its values are compared, at points spread over the shape. */
function sameRoundTrip(frame: Frame, p: Piece, q: Piece): boolean {
  const vertex = (i: number): Point => frame.local[i % frame.local.length] as Point;
  return PROBES.every((fraction, i) => {
    const [x, y] = lerp(lerp(vertex(i), vertex(i + 1), fraction), vertex(i + 2), PROBES[(i + 3) % PROBES.length]! / 2);
    const length = pieceCost(p, x, y) / p.pace;
    return Math.abs(length - pieceCost(q, x, y) / q.pace) <= roundingAllowance(frame, x, y, length);
  });
}

/** Whether two pieces give the same cost everywhere, but for rounding. */
export const sameFunction = (frame: Frame, p: Piece, q: Piece): boolean => p.pace === q.pace && sameLength(frame, p, q);

/** The same, whatever their paces. */
export function sameLength(frame: Frame, p: Piece, q: Piece): boolean {
  if (p.homeward) return sameRoundTrip(frame, p, q);
  const slack = 4 * roundingAllowance(frame, ...p.point, norm(q.point) + p.rest);
  if (p.normal && q.normal) {
    return (
      dot(p.normal, q.normal) !== 0 &&
      Math.abs(cross(p.normal, q.normal)) < (SAME_NORMAL * frame.shape.length) / 3 &&
      Math.abs(dot(p.normal, sub(p.point, q.point))) <= slack
    );
  }
  return !p.normal && !q.normal && distance(p.point, q.point) + Math.abs(p.rest - q.rest) <= slack;
}
