// A fleet's routes as they are drawn. Legs that lie on each other, of one robot or of several, are moved apart by a few pixels,
// so that every pass shows. Each leg still begins and ends at its true points.
import { cross, distance, dot, type Point, perpendicular, rotate, step, sub, towards } from "../../geometry/point.ts";
import { legsOf, type Path, pathLength, pathUpTo } from "../../geometry/segment.ts";
import { firstOf, lastOf, least } from "../../geometry/sequence.ts";
import { SAME_PIXEL } from "../../geometry/tolerances.ts";
import type { Walk } from "../../problem/analysis.ts";
import { isSooner } from "../../problem/standings.ts";

export interface Leg {
  /** The leg as it is drawn, in pixels. */
  path: Path;
  /** Its true direction on the screen. */
  heading: Point;
  /** The times at which the robot enters and leaves it. */
  times: [number, number];
  /** It runs beside another leg. */
  isShared: boolean;
}

export interface Track {
  start: Point;
  legs: Leg[];
}

interface TrueLeg {
  from: Point;
  to: Point;
  heading: Point;
  length: number;
  times: [number, number];
  /** How far it is drawn to the side of `perpendicular(heading)`. */
  offset: number;
}

function trueLegsOf({ path, speed = 1 }: Walk, at: (p: Point) => Point): TrueLeg[] {
  let time = 0;
  return legsOf(path).flatMap(([p, q]) => {
    const [from, to, began] = [at(p), at(q), time];
    time += distance(p, q) / speed;
    const length = distance(from, to);
    return length > SAME_PIXEL
      ? [{ from, to, heading: towards(from, to), length, times: [began, time], offset: 0 }]
      : [];
  });
}

/**
 * How far `other` strays to the side of `leg`, with its sign, along the stretch that they share. Null if that is more than
 * `gap`, or if the stretch is too short to be seen, as where legs merely cross or meet.
 */
function sideOf(leg: TrueLeg, other: TrueLeg, gap: number): number | null {
  const [p, q] = [sub(other.from, leg.from), sub(other.to, leg.from)];
  const [s, t] = [dot(p, leg.heading), dot(q, leg.heading)];
  const [first, last] = [Math.max(0, Math.min(s, t)), Math.min(leg.length, Math.max(s, t))];
  if (last - first < 2 * gap) return null;
  const [u, v] = [cross(leg.heading, p), cross(leg.heading, q)];
  const [near = 0, far = 0] = [first, last].map((along) => u + ((v - u) * (along - s)) / (t - s));
  const side = Math.abs(near) > Math.abs(far) ? near : far;
  return Math.abs(side) < gap ? side : null;
}

/** Sets the offsets of the legs that lie on each other. They shrink to nothing as the legs part, so a drag makes no jump. */
function separate(legs: readonly TrueLeg[], gap: number): void {
  const left = new Set(legs);
  for (const first of left) {
    // Each leg that is reached takes the first lane that none of its neighbours has.
    const lanes = new Map([[first, 0]]);
    let widest = 0;
    for (const leg of lanes.keys()) {
      left.delete(leg);
      for (const other of left) {
        const side = lanes.has(other) ? null : sideOf(leg, other, gap);
        if (side === null) continue;
        if (Math.abs(side) > Math.abs(widest)) widest = side * Math.sign(dot(leg.heading, first.heading));
        const taken = [...lanes].flatMap(([one, lane]) => (sideOf(one, other, gap) === null ? [] : [lane]));
        let lane = 0;
        while (taken.includes(lane)) lane++;
        lanes.set(other, lane);
      }
    }
    const middle = Math.max(...lanes.values()) / 2;
    // Legs that are slightly apart move further the same way. Those that coincide keep to the right.
    const pitch = (gap - Math.abs(widest)) * (widest > SAME_PIXEL ? 1 : -1);
    for (const [leg, lane] of lanes) leg.offset = (lane - middle) * pitch * Math.sign(dot(leg.heading, first.heading));
  }
}

function drawn({ from, to, heading, length, times, offset }: TrueLeg): Leg {
  if (offset === 0) return { path: [from, to], heading, times, isShared: false };
  const turn = Math.min(Math.abs(offset), length / 3);
  const beside = (end: Point, along: number, across: number): Point =>
    step(step(end, heading, along * turn), perpendicular(heading), across * offset);
  // A quarter of a circle at each end, so that a route which turns back makes a round bend.
  const path = [from, beside(from, 0.3, 0.7), beside(from, 1, 1), beside(to, -1, 1), beside(to, -0.3, 0.7), to];
  return { path, heading, times, isShared: true };
}

/** One track for each walk. `gap` is the distance between two passes, in pixels. */
export function tracksOf(walks: readonly Walk[], at: (p: Point) => Point, gap: number): Track[] {
  const legs = walks.map((walk) => trueLegsOf(walk, at));
  separate(legs.flat(), gap);
  return walks.map(({ path }, robot) => ({ start: at(firstOf(path)), legs: legs[robot]!.map(drawn) }));
}

export interface Progress {
  /** From the start to the robot. */
  trail: Point[];
  /** Null once the robot has stopped. */
  heading: Point | null;
}

export function progressOn({ start, legs }: Track, time: number): Progress {
  const trail = [start];
  for (const { path, heading, times } of legs) {
    // The last leg's end is a rounding error away from the makespan.
    const isOver = !isSooner(time, times[1]);
    const fraction = Math.max(0, (time - times[0]) / (times[1] - times[0]));
    trail.push(...(isOver ? path : pathUpTo(path, fraction * pathLength(path))).slice(1));
    if (!isOver) return { trail, heading };
  }
  return { trail, heading: null };
}

const ROUNDS_OF_PARTING = 12;
const COMPASS = Array.from({ length: 24 }, (_, i) => rotate([1, 0], (i * Math.PI) / 12));

/** The direction in the middle of the widest gap between some others. */
const awayFrom = (others: readonly Point[]): Point =>
  least(COMPASS, (way) => Math.max(...others.map((other) => dot(way, other))));

/**
 * Where the robots' badges go: at the robots, but pushed apart until they are about `gap` from each other. Those with no route
 * wait beside the start, and leave it in view. If only one waits, it also keeps off the routes.
 */
export function badgePlaces(tracks: readonly Track[], progress: readonly Progress[], gap: number): Point[] {
  const places = progress.map(({ trail }) => lastOf(trail));
  const isWaiting = (robot: number): boolean => tracks.length > 1 && tracks[robot]!.legs.length === 0;
  if (!places.some((p, i) => isWaiting(i) || places.some((q, k) => k < i && distance(p, q) < gap))) return places;
  const departures = tracks.flatMap(({ legs }) => legs.slice(0, 1).map(({ heading }) => heading));
  // Robots at one point part towards where they are going or have come from, and failing that round a circle.
  let moved = places.map((place, robot) => {
    const last = tracks[robot]!.legs.at(-1);
    const way = progress[robot]!.heading ?? (last ? towards(place, last.path[last.isShared ? 3 : 0]!) : [0, 0]);
    const round = rotate([1, 0], (2 * Math.PI * robot) / places.length);
    if (!isWaiting(robot)) return step(step(place, way, 0.1), round, 0.01);
    return step(place, departures.length === tracks.length - 1 ? awayFrom(departures) : round, gap);
  });
  for (let round = 0; round < ROUNDS_OF_PARTING; round++) {
    const before = moved;
    moved = before.map((p, robot) =>
      [...before, ...(isWaiting(robot) ? [places[robot]!] : [])].reduce(
        (sum, q) => (q === p || distance(p, q) >= gap ? sum : step(sum, towards(q, p), (gap - distance(p, q)) / 4)),
        p,
      ),
    );
  }
  return moved;
}
