// The paper's constructions, in the caller's coordinates.
import type { Constructions } from "../../shared/analysis.ts";
import { intersect, lineThrough, reflect } from "../../shared/geometry/line.ts";
import { distance, dot, type Point, perpendicular, rotate, step, towards } from "../../shared/geometry/point.ts";
import type { Path } from "../../shared/geometry/segment.ts";
import {
  altitudeFoot,
  angleAt,
  bisectorFoot,
  CORNERS,
  type Corner,
  edgeOf,
  isObtuse,
  next,
  orientation,
  type Triangle,
  third,
} from "../../shared/geometry/triangle.ts";
import { ORDERS, recordOf } from "../../shared/problem.ts";
import { type Prepared, TRIPLES } from "./costs.ts";
import { toWorld } from "./frame.ts";

/** Directions across a vertex's bouncing subcone, from the side of the next vertex. An angle below 60° has none. */
function subconeRays(t: Triangle, corner: Corner, count: number): Point[] {
  const angle = angleAt(t, corner);
  const opening = Math.min(angle, 3 * angle - Math.PI);
  if (opening < -1e-9) return [];
  const bisector = towards(t[corner], bisectorFoot(t, corner));
  return Array.from({ length: count }, (_, i) => rotate(bisector, orientation(t) * opening * (i / (count - 1) - 0.5)));
}

function subcone(t: Triangle, corner: Corner): Path[] {
  const opposite = lineThrough(...edgeOf(t, corner));
  const feet = subconeRays(t, corner, 2).map((direction) => intersect({ through: t[corner], direction }, opposite)!);
  return feet.length > 0 ? [[t[corner], ...feet]] : [];
}

/** The hexagon's corner on a vertex's bisector, by the law of sines in the triangle it makes with a neighbouring foot. */
function separatorPoint(t: Triangle, corner: Corner): Point {
  const other = next(corner);
  const [own, neighbour] = [angleAt(t, corner), angleAt(t, other)];
  const reach =
    (distance(t[corner], bisectorFoot(t, other)) * Math.cos(neighbour / 2)) / Math.cos((neighbour - own) / 2);
  return step(t[corner], towards(t[corner], bisectorFoot(t, corner)), reach);
}

/** Within the subcone: the points as far from the vertex as from the opposite edge. */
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

export function constructionsOf({ frame, visits }: Prepared): Constructions {
  const { triangle, local } = frame;
  const indicators = recordOf(ORDERS, (_, i) => {
    const { edges, mirror, target } = visits[TRIPLES + i]!;
    const direction = perpendicular(target.direction);
    return {
      bounce: { through: toWorld(frame, reflect(mirror, local[edges[0]!])), direction },
      subopt: { through: triangle[third(edges[0]!, edges[1]!)], direction },
    };
  });
  return {
    subcones: CORNERS.flatMap((corner) => subcone(triangle, corner)),
    indicators,
    separator: separator(triangle),
  };
}
