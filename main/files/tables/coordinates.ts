// The columns that give a shape's vertices one coordinate at a time: ax, ay, bx, …, or x1, y1, x2, …
import { group } from "d3-array";
import { InputError, quote } from "../../../shared/errors.ts";
import { type Coordinate, coordinateOf, type Heading } from "./headings.ts";

export type VertexHeadings = { x: Heading; y: Heading; z?: Heading };

export interface VertexColumns {
  vertices: VertexHeadings[];
  /** The columns are named ax, ay, bx and so on. */
  ownNames: boolean;
  /** The columns run from x0 to y3 or further. In a row whose point 0 lies in the shape of the others, that point is the start. */
  firstMayBeStart: boolean;
}

type Named = Coordinate & { heading: Heading };

/** After a triangle's A, B and C, the letters from G on name its centres. */
const FIRST_CENTRE = 7;

/** The vertices of one spelling, if it has a first three. */
function verticesOf(family: Named[]): VertexColumns | null {
  const byVertex = group(family, ({ vertex }) => vertex);
  function headingsOf(vertex: number): Partial<VertexHeadings> {
    const found: Partial<VertexHeadings> = {};
    for (const { heading, axis } of byVertex.get(vertex) ?? []) {
      if (found[axis])
        throw new InputError(`the column ${heading.key} is there twice, so it is unclear which to read.`);
      found[axis] = heading;
    }
    return found;
  }
  const isWhole = (vertex: number): boolean =>
    ["x", "y"].every((axis) => byVertex.get(vertex)?.some((one) => one.axis === axis));
  // A column x0 that stands after the columns of the other vertices is the start, and not the first vertex.
  const zeroIsLast =
    isWhole(3) &&
    family.filter(({ vertex }) => vertex > 0).every(({ heading }) => heading.index < (headingsOf(0).x?.index ?? -1));
  const first = isWhole(0) && !zeroIsLast ? 0 : 1;
  let end = first;
  while (isWhole(end)) end++;
  if (end - first < 3) return null;
  const stray = family.find(
    ({ vertex, isLetter }) => vertex >= end && !(isLetter && vertex > end && vertex >= FIRST_CENTRE),
  );
  if (stray)
    throw new InputError(
      `the column ${quote(stray.heading.cell)} looks like part of the shape, but a column before or beside it is missing.`,
    );
  const { spelling, isLetter } = family[0] as Named;
  return {
    vertices: Array.from({ length: end - first }, (_, i) => headingsOf(first + i) as VertexHeadings),
    ownNames: spelling === "#@" && isLetter,
    firstMayBeStart: first === 0 && end > 3 && spelling === "@#",
  };
}

/** Each complete set of vertex columns among the headings, our own first. */
export function vertexColumnsIn(headings: readonly Heading[]): VertexColumns[] {
  const named = headings.flatMap((heading): Named | [] => {
    const coordinate = coordinateOf(heading.key);
    return coordinate ? { heading, ...coordinate } : [];
  });
  return [...group(named, ({ spelling, isLetter }) => spelling + isLetter).values()]
    .flatMap((family) => verticesOf(family) ?? [])
    .sort((p, q) => Number(q.ownNames) - Number(p.ownNames));
}
