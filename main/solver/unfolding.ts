// The geometry of an ordered visit, stated once. Mirroring the triangle in each edge but the last turns the visit into
// a shortest path to the last edge's image. That path is straight, or it bends at a vertex and is constant from there.
import { angleBetween } from "../../shared/geometry/angle.ts";
import { type Line, reflect, reflectVector } from "../../shared/geometry/line.ts";
import {
  clamp,
  cross,
  distance,
  dot,
  norm,
  type Point,
  perpendicular,
  scale,
  step,
  sub,
  towards,
} from "../../shared/geometry/point.ts";
import {
  angleAt,
  type Corner,
  edgeOf,
  next,
  perCorner,
  previous,
  sidesOf,
  type Triangle,
  third,
} from "../../shared/geometry/triangle.ts";
import type { Frame } from "./frame.ts";

/** A segment, held by its end nearer the origin so that a needle's small costs keep their digits. */
export interface Target extends Line {
  length: number;
  end: Point;
}

/** The starts p with normal · p > threshold head for `vertex`, and have `rest` to go from there. */
export interface Bend {
  vertex: Point;
  rest: number;
  normal: Point;
  threshold: number;
}

export interface Visit {
  edges: readonly Corner[];
  /** The first edge. */
  mirror: Target;
  /** The image of the last edge. */
  target: Target;
  bends: Bend[];
}

/** A copy of the triangle. Directions are mirrored as vectors, since differences of far images are inexact. */
interface Sheet {
  vertices: Triangle;
  directions: readonly [Point, Point, Point];
}

const RIGHT = Math.PI / 2;

function edgeIn(sheet: Sheet, edge: Corner, length: number): Target {
  const [from, to] = [sheet.vertices[next(edge)], sheet.vertices[previous(edge)]];
  return norm(from) <= norm(to)
    ? { through: from, end: to, direction: sheet.directions[edge], length }
    : { through: to, end: from, direction: scale(sheet.directions[edge], -1), length };
}

function flip(sheet: Sheet, edge: Corner, mirror: Line): Sheet {
  return {
    vertices: perCorner((i) => (i === edge ? reflect(mirror, sheet.vertices[i]) : sheet.vertices[i])),
    directions: perCorner((i) => reflectVector(mirror, sheet.directions[i])),
  };
}

export function nearestOnTarget(target: Target, p: Point): Point {
  const along = clamp(dot(sub(p, target.through), target.direction), 0, target.length);
  return along === target.length ? target.end : step(target.through, target.direction, along);
}

/**
 * The bend at one end of the first edge. `turn` is the angle from that edge, through the mirrored copies, to the way on
 * from the vertex. A start bends there if its own angle from the edge makes the two add up to more than 180°.
 */
function bendAt(local: Triangle, corner: Corner, edge: Corner, turn: number, target: Target): Bend[] {
  const vertex = local[corner];
  const [along, inward] = [towards(vertex, local[third(corner, edge)]), towards(vertex, local[edge])];
  if (turn + angleBetween(along, inward) <= Math.PI) return [];
  const rest = distance(vertex, nearestOnTarget(target, vertex));
  if (turn >= Math.PI) return [{ vertex, rest, normal: [0, 0], threshold: -1 }];
  const inside = scale(perpendicular(along), Math.sign(cross(along, inward)));
  const normal = step(scale(along, -Math.sin(turn)), inside, -Math.cos(turn));
  return [{ vertex, rest, normal, threshold: dot(normal, vertex) }];
}

/** The bends of a visit of two or three edges, whose first edge is UV and second VW. */
function bendsOf(local: Triangle, edges: readonly Corner[], target: Target): Bend[] {
  const [w, u] = edges as [Corner, Corner];
  const v = third(w, u);
  const [U, V, W] = [angleAt(local, u), angleAt(local, v), angleAt(local, w)];
  // Two edges: the route ends at V once the foot on VW would fall behind it, and leaves U at right angles to VW.
  // Three edges: it leaves V along the altitude, and leaves U for W or for the foot on the last edge's image.
  const [turnAtV, turnAtU] =
    edges.length === 2 ? [V + RIGHT, RIGHT - V] : [V + clamp(RIGHT - W, 0, V), U - Math.max(0, RIGHT - 2 * W)];
  // Only an obtuse U stands in the way of a straight route.
  return [...bendAt(local, v, w, turnAtV, target), ...(U > RIGHT ? bendAt(local, u, w, turnAtU, target) : [])];
}

export function unfold({ local, triangle }: Frame, edges: readonly Corner[]): Visit {
  const lengths = sidesOf(local);
  let sheet: Sheet = { vertices: local, directions: perCorner((i) => towards(...edgeOf(triangle, i))) };
  const images = edges.map((edge) => {
    const image = edgeIn(sheet, edge, lengths[edge]);
    sheet = flip(sheet, edge, image);
    return image;
  });
  let target = images.at(-1)!;
  // From anywhere on the second edge, an obtuse vertex is the nearest point of the third.
  if (edges.length === 3 && angleAt(local, edges[0]!) > RIGHT) {
    const vertex = reflect(images[0]!, local[edges[0]!]);
    target = { ...target, through: vertex, end: vertex, length: 0 };
  }
  return { edges, mirror: images[0]!, target, bends: edges.length > 1 ? bendsOf(local, edges, target) : [] };
}
