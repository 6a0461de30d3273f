// Mirrors a shape, and the rest of a route with it, in each edge that the route bounces off. A best route becomes straight.
import { lineThrough, reflect, signedDistance } from "../geometry/line.ts";
import { samePoint } from "../geometry/point.ts";
import { edgeAt, type Polygon } from "../geometry/polygon.ts";
import { type Path, pathLength } from "../geometry/segment.ts";
import { lastOf } from "../geometry/sequence.ts";
import { SAME_COST } from "../geometry/tolerances.ts";
import type { Unfolding } from "./analysis.ts";

/** Whether a path goes straight through an edge's line at its k-th stop, as it may where whole lines count. */
function passesThrough(shape: Polygon, path: Path, k: number, edge: number): boolean {
  const line = lineThrough(...edgeAt(shape, edge));
  const isOff = (height: number): boolean => Math.abs(height) > SAME_COST * pathLength(path);
  const heights = path.map((p) => signedDistance(line, p));
  const [before = 0, after = 0] = [heights.slice(0, k + 1).findLast(isOff), heights.slice(k + 2).find(isOff)];
  return after * Math.sign(before) < 0;
}

/**
 * `edges` has the edge of each stop after the path's start, or null where nothing is to flip. Nothing flips at the path's end, so
 * only a round trip flips at its last stop. Null if nothing flips at all.
 */
export function unfoldPath(
  shape: Polygon,
  path: Path,
  edges: readonly (number | null)[],
  walk: number,
  wholeLines: boolean,
): Unfolding | null {
  const sheets = [shape];
  const paths = [path];
  for (const [k, edge] of edges.entries()) {
    if (path.slice(k + 1).every((p) => samePoint(p, lastOf(path)))) break;
    if (edge === null || (wholeLines && passesThrough(shape, path, k, edge))) continue;
    const sheet = lastOf(sheets);
    const hinge = edgeAt(sheet, edge);
    const mirror = lineThrough(...hinge);
    sheets.push(sheet.map((vertex) => (hinge.includes(vertex) ? vertex : reflect(mirror, vertex))));
    paths.push(lastOf(paths).map((p, i) => (i > k + 1 ? reflect(mirror, p) : p)));
  }
  return sheets.length > 1 ? { walk, sheets, paths } : null;
}
