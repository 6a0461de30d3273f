import { requireOneOf } from "../errors.ts";
import { cosDegrees, sinDegrees } from "./angle.ts";
import { slug } from "./construct.ts";
import { requireShape } from "./convex.ts";
import { minimaxPoint } from "./minimax.ts";
import { midpoint, type Point } from "./point.ts";
import { centroid, edgeAt, edgeNameIn, nearestInside, nounFor, type Polygon, vertexName } from "./polygon.ts";
import {
  altitudeFoot,
  anglesOf,
  edgeOf,
  incenter,
  isTriangle,
  next,
  perCorner,
  previous,
  type Triangle,
  weighted,
  widestCorner,
} from "./triangle.ts";

export function altitudeMidpoint(t: Triangle): Point {
  const corner = widestCorner(t);
  return midpoint(t[corner], altitudeFoot(t, corner));
}

function circumcenter(t: Triangle): Point {
  const angles = anglesOf(t);
  return weighted(
    t,
    perCorner((i) => sinDegrees(angles[i]) * cosDegrees(angles[i])),
  );
}

function orthocenter(t: Triangle): Point {
  const angles = anglesOf(t);
  return weighted(
    t,
    perCorner((i) => sinDegrees(angles[i]) * cosDegrees(angles[next(i)]) * cosDegrees(angles[previous(i)])),
  );
}

interface NamedPoint {
  title: string;
  symbol?: string;
  locate: (t: Triangle) => Point;
}

const POINTS = {
  incenter: { title: "Incenter", symbol: "I", locate: incenter },
  centroid: { title: "Centroid", symbol: "G", locate: (t) => weighted(t, [1, 1, 1]) },
  "altitude-midpoint": { title: "Middle of shortest altitude", symbol: "T", locate: altitudeMidpoint },
  circumcenter: { title: "Circumcenter", symbol: "O", locate: circumcenter },
  orthocenter: { title: "Orthocenter", symbol: "H", locate: orthocenter },
  minimax: { title: "Minimax point", locate: incenter },
  a: { title: "Vertex A", locate: (t) => t[0] },
  b: { title: "Vertex B", locate: (t) => t[1] },
  c: { title: "Vertex C", locate: (t) => t[2] },
  "midpoint-ab": { title: "Midpoint of AB", locate: (t) => midpoint(...edgeOf(t, 2)) },
  "midpoint-bc": { title: "Midpoint of BC", locate: (t) => midpoint(...edgeOf(t, 0)) },
  "midpoint-ca": { title: "Midpoint of CA", locate: (t) => midpoint(...edgeOf(t, 1)) },
} satisfies Record<string, NamedPoint>;

export type PointName = keyof typeof POINTS;
export const NAMED_POINTS: Record<PointName, NamedPoint> = POINTS;
export const POINT_NAMES = Object.keys(POINTS) as PointName[];

export function requirePointName(name: string): PointName {
  const wanted = slug(name)
    .replace(/centre$/, "center")
    .replace(/^minimax(?:-point)?$/, "incenter");
  return requireOneOf(wanted, IN_TRIANGLES, "start");
}

/** Where a named start goes as its shape changes: two of the centres leave an obtuse triangle. */
export function followPoint(shape: Polygon, name: PointName): Point {
  if (isTriangle(shape)) return nearestInside(shape, NAMED_POINTS[name].locate(shape));
  return name === "minimax" ? nearestInside(shape, minimaxPoint(shape)) : centroid(shape);
}

/** A triangle's minimax point is its incenter, and goes by that name. */
const IN_TRIANGLES = POINT_NAMES.filter((name) => name !== "minimax");

/** The names that a start can keep. */
export const pointNamesFor = ({ length }: Pick<Polygon, "length">): PointName[] =>
  length === 3 ? IN_TRIANGLES : ["centroid", "minimax"];

export const usualStart = (shape: Polygon): PointName => (isTriangle(shape) ? "incenter" : "centroid");

/**
 * A point of a shape by its name, such as "incenter", "centroid", "a" or "midpoint-bc".
 *
 * @example
 * namedPoint(fromSides([4, 5, 3]), "incenter"); // → [1, 1]
 */
export function namedPoint(given: Polygon, name: string): Point {
  const shape = requireShape(given);
  if (isTriangle(shape)) return NAMED_POINTS[requirePointName(name)].locate(shape);
  const points = new Map<string, Point>([
    ...pointNamesFor(shape).map((centre): [string, Point] => [centre, followPoint(shape, centre)]),
    ...shape.map((vertex, i): [string, Point] => [slug(vertexName(i)), vertex]),
    ...shape.map((_, i): [string, Point] => [
      slug(`midpoint-${edgeNameIn(shape.length, i)}`),
      midpoint(...edgeAt(shape, i)),
    ]),
  ]);
  const wanted = slug(name)
    .replace(/^cent(?:re|er)$/, "centroid")
    .replace(/^minimax-point$/, "minimax");
  return points.get(requireOneOf(wanted, [...points.keys()], `start of a ${nounFor(shape.length)}`)) as Point;
}
