// A convex polygon and a start in it as a list of numbers, such that every list gives a polygon of the class.
//
// The first k numbers are the angles, which are shifted and clamped until they keep their bounds and add up. That fixes the
// edges' directions. The other k are the edges' distances from the start, which is the origin. If an edge would vanish, all
// the edges move outwards together until it does not.
import { toRadians } from "../../../shared/geometry/angle.ts";
import { signedDistance } from "../../../shared/geometry/line.ts";
import { clamp, type Point, perpendicular, scale, step } from "../../../shared/geometry/point.ts";
import { anglesAround, type Polygon, wallsOf } from "../../../shared/geometry/polygon.ts";
import { cyclic } from "../../../shared/geometry/sequence.ts";
import type { Degrees } from "../../../shared/geometry/units.ts";

/** The start of every decoded shape. */
export const ORIGIN: Point = [0, 0];
/** The degrees that one unit of a coded angle stands for. */
const UNIT: Degrees = 60;
/** The shortest edge allowed, as a fraction of the edges' mean distance from the start. */
const SHORTEST_EDGE = 1e-6;
const MOST_STEPS = 60;
const ANGLE_ROUNDING: Degrees = 1e-12;

const meanOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;

export interface Decoded {
  shape: Polygon;
  /** How far the numbers had to be repaired, squared. A search adds a little of it to its cost, so that it does not drift. */
  repair: number;
}

export function decode(code: readonly number[], [low, high]: readonly [Degrees, Degrees]): Decoded {
  const count = code.length / 2;
  const regular = 180 - 360 / count;
  const wanted = code.slice(0, count).map((value) => regular + UNIT * value);
  const bounded = (angle: Degrees): Degrees => clamp(angle, Math.min(low, regular), Math.max(high, regular));
  // Newton's method on the sum, which is linear between the places where an angle meets a bound. Bisection keeps it in range.
  const reach = 180 + UNIT * Math.max(...code.map(Math.abs));
  let [below, shift, above] = [-reach, 0, reach];
  for (let i = 0; i < MOST_STEPS; i++) {
    const excess = wanted.reduce((sum, angle) => sum + bounded(angle + shift) - regular, 0);
    if (Math.abs(excess) < ANGLE_ROUNDING) break;
    if (excess > 0) above = shift;
    else below = shift;
    const next = shift - excess / wanted.filter((angle) => bounded(angle + shift) === angle + shift).length;
    shift = next > below && next < above ? next : (below + above) / 2;
  }
  const angles = wanted.map((angle) => bounded(angle + shift));
  const turns = angles.map((angle) => toRadians(180 - angle));

  const given = code.slice(count).map((value) => Math.abs(1 + value));
  const size = meanOf(given) || 1;
  /** How far along edge i its start lies behind the foot of the origin, and its end ahead of it. */
  const toCorner = (own: number, other: number, turn: number): number =>
    (other - own * Math.cos(turn)) / Math.sin(turn);
  const outwards = Math.max(
    0,
    ...given.map((own, i) => {
      const [before, after] = [turns[i]!, cyclic(turns, i + 1)];
      const length = toCorner(own, cyclic(given, i - 1), before) + toCorner(own, cyclic(given, i + 1), after);
      return (SHORTEST_EDGE * size - length) / (Math.tan(before / 2) + Math.tan(after / 2));
    }),
  );

  let bearing = -turns[0]!;
  const shape = turns.map((turn, i): Point => {
    bearing += turn;
    const normal: Point = [Math.cos(bearing), Math.sin(bearing)];
    const own = given[i]! + outwards;
    return step(scale(normal, own), perpendicular(normal), -toCorner(own, cyclic(given, i - 1) + outwards, turn));
  });
  const clamping = meanOf(angles.map((angle, i) => ((angle - wanted[i]!) / UNIT) ** 2));
  return { shape, repair: clamping + (size - 1) ** 2 + Math.min(1, outwards / size) ** 2 };
}

/** The code of a counter-clockwise shape and a start. Decoding it gives a similar shape. */
export function encode(shape: Polygon, start: Point): number[] {
  const distances = wallsOf(shape).map((wall) => Math.max(0, signedDistance(wall, start)));
  const regular = 180 - 360 / shape.length;
  return [
    ...anglesAround(shape).map((angle) => (angle - regular) / UNIT),
    ...distances.map((one) => one / meanOf(distances) - 1),
  ];
}

/**
 * A mirror-symmetric shape needs about half as many numbers. This gives, for each number of a full code, its index in
 * that shorter code. The mirror takes vertex i to vertex `axis` − i.
 */
export function mirrorPlaces(count: number, axis: number): number[] {
  const indices = Array.from({ length: count }, (_, i) => i);
  const twin = (i: number, sum: number): number => Math.min(i, (sum - i + 2 * count) % count);
  const firsts = [...indices.map((i) => twin(i, axis)), ...indices.map((i) => count + twin(i, axis - 1))];
  const distinct = [...new Set(firsts)];
  return firsts.map((first) => distinct.indexOf(first));
}
