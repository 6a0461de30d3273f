import { type Line, lineThrough, signedDistance } from "./line.ts";
import { cross, lerp, type Point, sub } from "./point.ts";
import { closed, legsOf, type Path } from "./segment.ts";

/** Positive for a counter-clockwise ring. */
export const signedArea = (ring: Path): number =>
  legsOf(ring).reduce((sum, [p, q]) => sum + cross(sub(p, ring[0]!), sub(q, ring[0]!)), 0) / 2;

/** The lines of a convex polygon's sides, each with the inside on its left. */
export function wallsOf(convex: Path): Line[] {
  const ring = signedArea(convex) < 0 ? [...convex].reverse() : convex;
  return legsOf(closed(ring)).map(([p, q]) => lineThrough(p, q));
}

/** The part of a ring to the left of every wall. */
export function clipRing(ring: Path, walls: readonly Line[]): Path {
  return walls.reduce((points, wall) => {
    const kept: Point[] = [];
    points.forEach((p, i) => {
      const q = points[(i + 1) % points.length]!;
      const [from, to] = [signedDistance(wall, p), signedDistance(wall, q)];
      if (from >= 0) kept.push(p);
      if (from >= 0 !== to >= 0) kept.push(lerp(p, q, from / (from - to)));
    });
    return kept;
  }, ring);
}

/** The stretches of a path to the left of every wall. */
export function clipPath(path: Path, walls: readonly Line[]): Point[][] {
  const stretches: Point[][] = [];
  let joined = false;
  for (const [p, q] of legsOf(path)) {
    let [enter, leave] = [0, 1];
    for (const wall of walls) {
      const [from, to] = [signedDistance(wall, p), signedDistance(wall, q)];
      if (from < 0) enter = to < 0 ? Infinity : Math.max(enter, from / (from - to));
      else if (to < 0) leave = Math.min(leave, from / (from - to));
    }
    if (enter <= leave) {
      if (!joined || enter > 0) stretches.push([lerp(p, q, enter)]);
      stretches.at(-1)!.push(leave === 1 ? q : lerp(p, q, leave));
    }
    joined = enter <= leave && leave === 1;
  }
  return stretches;
}

/** By the even-odd rule. */
export function inRings(rings: readonly Path[], [x, y]: Point): boolean {
  const crossed = rings
    .flatMap((ring) => legsOf(closed(ring)))
    .filter(([p, q]) => p[1] > y !== q[1] > y && x < p[0] + ((y - p[1]) / (q[1] - p[1])) * (q[0] - p[0]));
  return crossed.length % 2 === 1;
}
