import { cross, distance, dot, norm, type Point, sub, towards } from "../../../shared/geometry/point.ts";
import { type Frame, roundingAllowance } from "./frame.ts";

/** The formula for a visit's cost over part of the shape: the distance to `point` plus `rest`; or, with a `normal`, to the line through `point`. */
export interface Piece {
  point: Point;
  normal: Point | null;
  rest: number;
  /** How many edges the route bounces off before it gets there. */
  bounces: number;
  /** The piece's number among the pieces of its visit. */
  number: number;
}

export function pieceCost({ point, normal, rest }: Piece, x: number, y: number): number {
  const dx = x - point[0];
  const dy = y - point[1];
  return normal ? Math.abs(normal[0] * dx + normal[1] * dy) : Math.sqrt(dx * dx + dy * dy) + rest;
}

/** The direction of the route's first leg, which is minus the cost's gradient. */
export const headingOn = ({ point, normal }: Piece, from: Point): Point =>
  normal ? [-normal[0], -normal[1]] : towards(from, point);

/** Lines whose normals differ by less are parallel but for rounding. Each edge beyond three adds as much again. */
const SAME_NORMAL = 1e-14;

/** Whether two pieces give the same cost everywhere, but for rounding. */
export function sameFunction(frame: Frame, p: Piece, q: Piece): boolean {
  const slack = 4 * roundingAllowance(frame, ...p.point, norm(q.point) + p.rest);
  if (p.normal && q.normal) {
    return (
      Math.abs(cross(p.normal, q.normal)) < (SAME_NORMAL * frame.shape.length) / 3 &&
      Math.abs(dot(p.normal, sub(p.point, q.point))) <= slack
    );
  }
  return !p.normal && !q.normal && distance(p.point, q.point) + Math.abs(p.rest - q.rest) <= slack;
}
