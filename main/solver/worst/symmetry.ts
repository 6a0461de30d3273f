// Which edges of a polygon are images of each other under its rotations and reflections. A search need only cover one of each kind.
import { cross, distance, dot, type Point, sub, towards } from "../../../shared/geometry/point.ts";
import { centroid, type Polygon } from "../../../shared/geometry/polygon.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";

/** The numbers of the edges that no symmetry takes to an earlier edge. It may miss each vertex by `slack`. */
export function distinctEdges(shape: Polygon, slack: number): number[] {
  const centre = centroid(shape);
  /** The vertices from `first` on, forwards or backwards, in axes that begin at the centroid and point at `first`. */
  function seenFrom(first: number, way: 1 | -1): Point[] {
    const axis = towards(centre, cyclic(shape, first));
    return shape.map((_, i) => {
      const offset = sub(cyclic(shape, first + way * i), centre);
      return [dot(axis, offset), way * cross(axis, offset)];
    });
  }
  const alike = (one: Point[], other: Point[]): boolean => one.every((p, i) => distance(p, other[i]!) <= slack);
  const forwards = shape.map((_, edge) => seenFrom(edge, 1));
  return [...shape.keys()].filter((edge) => {
    const views = [forwards[edge]!, seenFrom(edge + 1, -1)];
    return !forwards.slice(0, edge).some((earlier) => views.some((view) => alike(view, earlier)));
  });
}
