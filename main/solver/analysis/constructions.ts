// The paper's constructions, in the caller's coordinates.

import {
  intersect,
  type Line,
  lineThrough,
  reflect,
  reflectVector,
  signedDistance,
} from "../../../shared/geometry/line.ts";
import {
  distance,
  dot,
  type Point,
  perpendicular,
  rotate,
  scale,
  step,
  towards,
} from "../../../shared/geometry/point.ts";
import { clipRing, interiorAngle, signedArea, windingOf } from "../../../shared/geometry/polygon.ts";
import type { Path } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { SAME_ANGLE, SPECK } from "../../../shared/geometry/tolerances.ts";
import {
  altitudeFoot,
  bisectorFoot,
  CORNERS,
  type Corner,
  edgeOf,
  isObtuse,
  next,
  type Triangle,
  VERTEX_NAMES,
} from "../../../shared/geometry/triangle.ts";
import { recordOf } from "../../../shared/problem/results.ts";
import {
  type CaseBorder,
  type Constructions,
  cornerOpposite,
  edgesOfOrder,
  ORDERS,
  type Order,
} from "../../../shared/problem/triangle-only.ts";
import { type Frame, toWorld } from "../routes/frame.ts";
import type { Prepared } from "../routes/prepared.ts";
import { type Visit, wallsBetweenPieces } from "../routes/unfolding.ts";

/** Directions across a vertex's bouncing subcone, from the side of the next vertex. An angle below 60° has none. */
export function subconeRays(t: Triangle, corner: Corner, count: number): Point[] {
  const angle = interiorAngle(t, corner);
  const opening = Math.min(angle, 3 * angle - Math.PI);
  if (opening < -SAME_ANGLE) return [];
  const bisector = towards(t[corner], bisectorFoot(t, corner));
  return Array.from({ length: count }, (_, i) => rotate(bisector, windingOf(t) * opening * (i / (count - 1) - 0.5)));
}

function subcone(t: Triangle, corner: Corner): Path[] {
  const opposite = lineThrough(...edgeOf(t, corner));
  const feet = subconeRays(t, corner, 2).map(
    (direction) => intersect({ through: t[corner], direction }, opposite) ?? t[corner],
  );
  return feet.length > 0 ? [[t[corner], ...feet]] : [];
}

/** The hexagon's corner on a vertex's bisector, by the law of sines in the triangle it makes with a neighbouring foot. */
function separatorPoint(t: Triangle, corner: Corner): Point {
  const other = next(corner);
  const [own, neighbour] = [interiorAngle(t, corner), interiorAngle(t, other)];
  const reach =
    (distance(t[corner], bisectorFoot(t, other)) * Math.cos(neighbour / 2)) / Math.cos((neighbour - own) / 2);
  return step(t[corner], towards(t[corner], bisectorFoot(t, corner)), reach);
}

/** The curve of the points in a vertex's subcone that are as far from the vertex as from the opposite edge. */
function separatingParabola(t: Triangle, corner: Corner): Point[] {
  const foot = altitudeFoot(t, corner);
  const [height, down] = [distance(t[corner], foot), towards(t[corner], foot)];
  return subconeRays(t, corner, 65).map((ray) => step(t[corner], ray, height / (1 + dot(ray, down))));
}

function separator(t: Triangle): Constructions["separator"] {
  if (isObtuse(t)) return null;
  const around = (turn: (corner: Corner) => Point[]): Path =>
    CORNERS.flatMap((corner) => [bisectorFoot(t, next(corner)), ...turn(corner)]);
  return {
    hexagon: around((corner) => [separatorPoint(t, corner)]),
    refined: around((corner) => {
      const parabola = separatingParabola(t, corner).reverse();
      return parabola.length > 0 ? parabola : [separatorPoint(t, corner)];
    }),
  };
}

/** Each piece of a visit holds on its side of a line, wherever no earlier piece does. */
function caseBordersOf(frame: Frame, visit: Visit): CaseBorder[] {
  const { local } = frame;
  const isArea = (ring: Path): boolean => Math.abs(signedArea(ring) / signedArea(local)) > SPECK;
  const borders: CaseBorder[] = [];
  let left: Path = local;
  for (const { point, normal, bounces, vertex } of wallsBetweenPieces(visit)) {
    const wall = { through: point, direction: perpendicular(normal) };
    const part = clipRing(left, [{ through: point, direction: scale(wall.direction, -1) }]);
    const rest = clipRing(left, [wall]);
    if (!isArea(rest)) break;
    if (!isArea(part)) continue;
    const path = rest.filter((p) => !left.includes(p) || Math.abs(signedDistance(wall, p)) < SPECK);
    const ends = [-1, 1].map((sign) =>
      toWorld(
        frame,
        least(path, (p) => sign * dot(p, wall.direction)),
      ),
    );
    const name = VERTEX_NAMES[local.indexOf(vertex) as Corner];
    borders.push({ path: ends, route: bounces === 0 ? "via" : "into", vertex: name, side: normal });
    left = rest;
  }
  return borders;
}

/**
 * An order's two indicator lines. Both are perpendicular to the unfolded last edge: one passes through the image of the
 * last vertex, and the other through the first.
 */
function indicatorsOf(t: Triangle, order: Order): Constructions["indicators"][Order] {
  const [first = 0, second = 0, last = 0] = edgesOfOrder(order).map(cornerOpposite);
  const mirror = (corner: Corner): Line => lineThrough(...edgeOf(t, corner));
  const direction = perpendicular(reflectVector(mirror(first), reflectVector(mirror(second), mirror(last).direction)));
  return { bounce: { through: reflect(mirror(first), t[first]), direction }, subopt: { through: t[last], direction } };
}

export function constructionsOf(prepared: Prepared, triangle: Triangle): Constructions {
  const obtuse = isObtuse(triangle);
  return {
    subcones: CORNERS.flatMap((corner) => subcone(triangle, corner)),
    indicators: recordOf(ORDERS, (order) => (obtuse ? {} : indicatorsOf(triangle, order))),
    caseBorders: recordOf(ORDERS, (order) =>
      obtuse ? caseBordersOf(prepared.frame, prepared.visit(edgesOfOrder(order))) : [],
    ),
    separator: separator(triangle),
  };
}
