// What the main process works out about a case for the stage to show.

import type { Bounds } from "../geometry/box.ts";
import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import type { Path } from "../geometry/segment.ts";
import type { Solution } from "./results.ts";
import type { Rules } from "./rules.ts";
import type { Constructions, Order, Rival } from "./triangle-only.ts";

export interface Touch {
  edge: string;
  /** Its number, from AB round the shape. */
  index: number;
  at: Point;
  time: number;
}

/** One robot's journey. */
export interface Walk {
  path: Path;
  length: number;
  /** In the order of their times. */
  touches: Touch[];
  /** 1 unless given. */
  speed?: number;
}

/** When the robot stops. After a round trip, that is when it is home. */
export const durationOfWalk = ({ length, speed = 1 }: Walk): number => length / speed;

/** A walk at unit speed, taken at another. */
export const atSpeed = (walk: Walk, speed: number): Walk =>
  speed === 1
    ? walk
    : { ...walk, speed, touches: walk.touches.map((touch) => ({ ...touch, time: touch.time / speed })) };

/** After k flips the shape is `sheets[k]` and the route is `paths[k]`; the last path is straight between its bends. */
export interface Unfolding {
  /** Which of the play's walks is unfolded. */
  walk: number;
  sheets: Polygon[];
  paths: Path[];
}

/** A fleet in motion: an optimal one, or a rival. */
export interface Play {
  title: string;
  robots: number;
  makespan: number;
  walks: Walk[];
  /** The walk that sets the makespan. */
  critical: number;
  /** For one robot on an ordered visit. */
  order: Order | null;
  /** The order with any other that is the same route, as in "LRD = LDR". */
  orderNames: string | null;
  unfolding: Unfolding | null;
  /** Why it is optimal, or what it does instead, in plain words. */
  reason: string;
}

/** A play with no order and no unfolding. */
export function playOf(title: string, robots: number, walks: Walk[], reason: string): Play {
  const durations = walks.map(durationOfWalk);
  const makespan = Math.max(0, ...durations);
  const critical = durations.indexOf(makespan);
  return { title, robots, makespan, walks, critical, order: null, orderNames: null, unfolding: null, reason };
}

export interface Analysis {
  solution: Solution;
  /** By the number of robots. */
  optimal: Record<number, Play>;
  /** What is worth saying about the rules in this case, such as that one of them changes nothing. */
  note?: string;
  /** Only a triangle under the paper's rules has these. */
  rivals?: Record<Rival, Play>;
  constructions?: Constructions;
}

/** More robots than edges are no faster than one for each. */
export const optimalFor = ({ optimal, solution }: Analysis, robots: number): Play =>
  optimal[Math.min(robots, solution.fleets.length)] as Play;

/** What the stage needs to draw a case with no best routes. It has no fleets, so `optimalFor` gives the empty play. */
export const unsolved = ({ shape, start, rules }: Pick<Solution, "shape" | "start" | "rules">): Analysis => ({
  solution: { shape, start, rules, fleets: [], ratios: {} },
  optimal: { 0: playOf("", 0, [], "") },
});

/** A grid of values, row by row from `bounds.minY`. NaN is transparent. */
export interface Grid {
  values: Float32Array;
  width: number;
  height: number;
  bounds: Bounds;
}

/** Both have zero at ½. One diverges from there, for a quantity with both signs; the other shades the positive values alone. */
export type SignedScale = "diverging" | "shading";

/** The place of a value on a signed scale, whose farther end is that of the range. */
export const signedPlace = (value: number, [low, high]: readonly [number, number]): number =>
  0.5 + value / (2 * Math.max(-low, high));

export interface HeatMap {
  shape: Polygon;
  /** The part that is mapped, if not the whole. */
  within?: Path;
  /** Or a conjecture, whose values are by how much it fails. */
  quantity: string;
  rules?: Rules;
  /** Runs a little past the edges, so that it can be cut off cleanly. Each value is a place on the scale, from 0 to 1. */
  grid: Grid;
  /** Absent for the usual scale, which runs over `range`. */
  scale?: SignedScale;
  /** Null if the quantity has no value anywhere. */
  range: [number, number] | null;
  /** The ends of the range past which the values go on without bound. */
  unbounded?: [boolean, boolean];
  /** A level of zero is among them on a signed scale. */
  contours: { level: number; paths: Path[] }[];
}
