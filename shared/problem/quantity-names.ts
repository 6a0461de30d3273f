// The names that a formula may use, what each means, and the other ways in which people write them.
import { MOST_EDGES } from "../geometry/convex.ts";
import { distance, type Point } from "../geometry/point.ts";
import {
  anglesAround,
  edgeAt,
  edgeNameIn,
  largestInradius,
  type Polygon,
  rootArea,
  vertexName,
} from "../geometry/polygon.ts";
import { closed, distanceToSegment, pathLength } from "../geometry/segment.ts";
import { cyclic } from "../geometry/sequence.ts";
import { inradius, isTriangle } from "../geometry/triangle.ts";
import { ratiosFor, sizesFor } from "./quantities.ts";
import { ORDERS } from "./triangle-only.ts";

export type Meaning = {
  /** Whether a shape with so many edges has this number. */
  fits: (edges: number) => boolean;
  /** Doubling the shape multiplies the number by 2 to this power. */
  degree: number;
  isAngle?: true;
} & (
  | { kind: "makespan"; robots: number }
  | { kind: "order" }
  | { kind: "distance"; from: (shape: Polygon) => (start: Point) => number }
  | { kind: "shape"; of: (shape: Polygon) => number }
  /** A worst ratio or a best makespan. */
  | { kind: "searched" }
  /** A number of the user's own routes. */
  | { kind: "own" }
);

const atLeast =
  (fewest: number) =>
  (edges: number): boolean =>
    edges >= fewest;
const always = atLeast(3);
const inTriangles = (edges: number): boolean => edges === 3;

const length = (of: (shape: Polygon) => number, fits = always): Meaning => ({ kind: "shape", of, fits, degree: 1 });
const angle = (of: (shape: Polygon) => number, fits = always): Meaning => ({
  kind: "shape",
  of,
  fits,
  degree: 0,
  isAngle: true,
});
const between =
  (i: number, j: number) =>
  (shape: Polygon): number =>
    distance(cyclic(shape, i), cyclic(shape, j));
const radius = length((shape) => (isTriangle(shape) ? inradius(shape) : largestInradius(shape)));

const MEANINGS = new Map<string, Meaning>([
  ["area", { kind: "shape", of: (shape) => rootArea(shape) ** 2, fits: always, degree: 2 }],
  ["perimeter", length((shape) => pathLength(closed(shape)))],
  ["inradius", radius],
  ["r", radius],
  ["largest-angle", angle((shape) => Math.max(...anglesAround(shape)))],
  ["smallest-angle", angle((shape) => Math.min(...anglesAround(shape)))],
  ["edges", { kind: "shape", of: (shape) => shape.length, fits: always, degree: 0 }],
  ["own-time", { kind: "own", fits: always, degree: 1 }],
  ["loss", { kind: "own", fits: always, degree: 0 }],
  ...[..."abc"].map((name, i) => [name, length(between(i + 1, i + 2), inTriangles)] as const),
  ...ORDERS.map((order) => [order, { kind: "order", fits: inTriangles, degree: 1 }] as const),
  ...sizesFor(MOST_EDGES).flatMap((size): [string, Meaning][] => {
    const [i, vertex, fits] = [size - 1, vertexName(size - 1), atLeast(size)];
    return [
      [`R${size}`, { kind: "makespan", robots: size, fits, degree: 1 }],
      [`best:R${size}`, { kind: "searched", fits, degree: 1 }],
      [vertex, angle((shape) => cyclic(anglesAround(shape), i), fits)],
      [
        `P${vertex}`,
        { kind: "distance", from: (shape) => (start) => distance(start, cyclic(shape, i)), fits, degree: 1 },
      ],
      ...sizesFor(MOST_EDGES).flatMap((other): [string, Meaning][] => {
        if (other === size) return [];
        const [j, segment, both] = [other - 1, vertex + vertexName(other - 1), atLeast(Math.max(size, other))];
        const from = (shape: Polygon) => {
          const ends = edgeAt([cyclic(shape, i), cyclic(shape, j)], 0);
          return (start: Point): number => distanceToSegment(ends, start);
        };
        return [
          [segment, length(between(i, j), both)],
          [`d(P,${segment})`, { kind: "distance", from, fits: both, degree: 1 }],
          ...(size < other
            ? [[`worst:R${size}/R${other}`, { kind: "searched", fits: both, degree: 0 }] as [string, Meaning]]
            : []),
        ];
      }),
    ];
  }),
]);

export const meaningOf = (name: string): Meaning | undefined => MEANINGS.get(name);

/** Whether a name's number changes as the start moves in one shape. */
export const followsStart = (name: string): boolean => !["shape", "searched"].includes(meaningOf(name)?.kind ?? "");

const FLEET = String.raw`r_?\d+`;
const RATIO = `${FLEET} *\\/ *${FLEET}`;

/** Patterns of the names that are not one run of letters and digits. A makespan ends with its digits, so R1R2 is a product. */
export const LONG_NAMES = [
  String.raw`(?:worst|max) *(?::? *${RATIO}|\( *${RATIO} *\))`,
  String.raw`(?:best|min) *(?::? *${FLEET}|\( *${FLEET} *\))`,
  FLEET,
  "(?:(?:largest|smallest)[- ]angle|own[- ]time)",
  String.raw`d *\( *P *[,;] *[A-H]{2} *\)`,
];

const simplest = (name: string): string => name.toLowerCase().replace(/[-\s_:(),;]/g, "");

/** Names of one or two letters are left out, since their case matters: a is a side, and A is an angle. */
const BY_SIMPLEST = new Map(
  [...MEANINGS.keys()].filter((name) => !/^[a-h]{1,2}$|^r$/i.test(name)).map((name) => [simplest(name), name]),
);

/** A name's own spelling, as worst:R1/R3 is that of "max r_1/r_3". */
export function nameWritten(typed: string): string | undefined {
  if (MEANINGS.has(typed)) return typed;
  const wanted = simplest(typed)
    .replace(/^max/, "worst")
    .replace(/^min/, "best")
    .replace(/^([a-h])p$/, "p$1");
  return BY_SIMPLEST.get(wanted);
}

/** The names of shapes with so many edges, for a message. */
export function knownNames(edges: number): string {
  const each = (name: (i: number) => string): string =>
    edges > 4
      ? `${name(0)} to ${name(edges - 1)}`
      : sizesFor(edges)
          .map((size) => name(size - 1))
          .join(", ");
  const sides = each((i) => edgeNameIn(edges, i));
  return [
    `the makespans ${each((i) => `R${i + 1}`)}`,
    ...(edges === 3 ? [`the orders ${ORDERS.join(", ")}`] : []),
    edges === 3 ? `the sides ${sides} or c, a, b` : `the sides ${sides} and diagonals such as AC`,
    `the angles ${each(vertexName)}, largest-angle, smallest-angle`,
    "area, perimeter, inradius or r, edges",
    `the distances ${each((i) => `P${vertexName(i)}`)} and those like d(P,AB)`,
    `and values like worst:${ratiosFor(edges)[0]} and best:R2`,
  ].join("; ");
}
