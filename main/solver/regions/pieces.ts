// Cost pieces as geometry: which of them are one and the same, and the curve on which two of them cost the same.

import { signedDistance } from "../../../shared/geometry/line.ts";
import { distance, dot, norm, type Point, perpendicular, scale, step, sub } from "../../../shared/geometry/point.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import type { Curve } from "../../../shared/problem/results.ts";
import { type Frame, roundingAllowance, toWorld } from "../routes/frame.ts";
import { type Piece, sameFunction } from "../routes/piece.ts";

/** Returns one object for all the pieces that are the same function, so that their tie is exact. */
export function distinctPieces(frame: Frame): (piece: Piece) => Piece {
  const distinct: Piece[] = [];
  const known = new Map<Piece, Piece>();
  function learn(piece: Piece): Piece {
    const twin = distinct.find((other) => sameFunction(frame, piece, other));
    if (!twin) distinct.push(piece);
    known.set(piece, twin ?? piece);
    return twin ?? piece;
  }
  return (piece) => known.get(piece) ?? learn(piece);
}

function pushQuadraticRoots(a: number, halfB: number, c: number, roots: number[]): void {
  const discriminant = halfB * halfB - a * c;
  if (discriminant < 0) return;
  const q = -(halfB + (halfB < 0 ? -1 : 1) * Math.sqrt(discriminant));
  roots.push(q / a, c / q);
}

/** Whether `pushTies` can solve for two pieces' ties. Distances to two points at different paces would need a quartic. */
export const tieOnConic = (p: Piece, q: Piece): boolean =>
  !p.homeward && (p.pace === q.pace || p.normal !== null || q.normal !== null);

/** Adds every t at which the two pieces cost the same at (x, y) + t · (ux, uy), and perhaps a few more. u is a unit vector. */
export function pushTies(p: Piece, q: Piece, x: number, y: number, ux: number, uy: number, roots: number[]): void {
  if (p.normal && !q.normal) {
    pushTies(q, p, x, y, ux, uy, roots);
    return;
  }
  const px = x - p.point[0];
  const py = y - p.point[1];
  const qx = x - q.point[0];
  const qy = y - q.point[1];
  // The equation is reduced to one in level + slope · t. That is q's cost, as a length at p's pace, less p's constant, unless both pieces are
  // distances to points.
  let level: number;
  let slope: number;
  if (q.normal) {
    const factor = (q.normal[0] * qx + q.normal[1] * qy < 0 ? -q.pace : q.pace) / p.pace;
    level = factor * (q.normal[0] * qx + q.normal[1] * qy) - p.rest;
    slope = factor * (q.normal[0] * ux + q.normal[1] * uy);
    if (p.normal) {
      const own = p.normal[0] * px + p.normal[1] * py;
      roots.push((level - Math.abs(own)) / ((own < 0 ? -1 : 1) * (p.normal[0] * ux + p.normal[1] * uy) - slope));
      return;
    }
  } else {
    // The difference of the two squared distances is linear in t.
    const gap = q.rest - p.rest;
    const dx = q.point[0] - p.point[0];
    const dy = q.point[1] - p.point[1];
    level = dx * (px + qx) + dy * (py + qy);
    slope = 2 * (dx * ux + dy * uy);
    if (Math.abs(gap) < SAME_COST * Math.sqrt(dx * dx + dy * dy)) {
      roots.push(-level / slope);
      return;
    }
    level = (level + gap * gap) / (2 * gap);
    slope /= 2 * gap;
  }
  pushQuadraticRoots(1 - slope * slope, px * ux + py * uy - level * slope, px * px + py * py - level * level, roots);
}

/** The kind of border between two pieces, in the caller's coordinates; `near` is a local point on it. */
export function curveBetween(frame: Frame, p: Piece, q: Piece, near: Point): Curve {
  // A round trip that bounces once is twice the distance to a line.
  const isLinear = ({ normal, homeward, bounces }: Piece): boolean =>
    !!normal || (!!homeward?.unfolding && bounces === 1);
  if (p.homeward || p.pace !== q.pace) return { kind: isLinear(p) && isLinear(q) ? "line" : "other" };
  if (p.normal && !q.normal) return curveBetween(frame, q, p, near);
  if (p.normal) return { kind: "line" };
  const slack = 16 * roundingAllowance(frame, ...p.point, norm(q.point));
  if (q.normal) {
    const inward = scale(q.normal, Math.sign(dot(q.normal, sub(near, q.point))));
    const directrix = { through: step(q.point, inward, p.rest), direction: perpendicular(inward) };
    // With its focus on its directrix a parabola closes up into a ray.
    if (Math.abs(signedDistance(directrix, p.point)) <= slack) return { kind: "line" };
    return {
      kind: "parabola",
      focus: toWorld(frame, p.point),
      directrix: { ...directrix, through: toWorld(frame, directrix.through) },
    };
  }
  const gap = Math.abs(p.rest - q.rest);
  if (gap <= slack || gap >= distance(p.point, q.point) - slack) return { kind: "line" };
  return { kind: "hyperbola", foci: [toWorld(frame, p.point), toWorld(frame, q.point)] };
}
