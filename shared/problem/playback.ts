// Where everybody is at time t. By then a robot has gone t times the speed of its walk.
import type { Point } from "../geometry/point.ts";
import { type Path, pathUpTo } from "../geometry/segment.ts";
import { SAME_COST } from "../geometry/tolerances.ts";
import type { Play, Touch, Walk } from "./analysis.ts";

/** At normal speed, the slowest fleet on show takes this long. */
export const SECONDS_PER_RUN = 5;
/** At normal speed, a parameter takes this long to run through its range. */
export const SECONDS_PER_RANGE = 6;
export const SECONDS_PER_FLIP = 0.9;
/** The pause on the start before a race that begins by itself, and on the finished picture before a loop starts again. */
export const SECONDS_READY = 0.6;
export const SECONDS_HELD = 2;
/** How long an edge takes to answer a touch. */
export const SECONDS_OF_RIPPLE = 0.8;

export const durationOf = (plays: readonly Play[]): number => Math.max(...plays.map(({ makespan }) => makespan));

export const flipsOf = (plays: readonly Play[]): number =>
  Math.max(0, ...plays.map(({ unfolding }) => (unfolding?.sheets.length ?? 1) - 1));

/** The part of a robot's path that it has gone by now. `path` may be its unfolding. */
export const trailAt = (walk: Walk, time: number, path: Path = walk.path): Point[] =>
  pathUpTo(path, time * (walk.speed ?? 1));

export const hasHappened = (touch: Touch, play: Play, time: number): boolean =>
  touch.time <= time + SAME_COST * play.makespan;

/** For each edge touched by now, by number, the robot that got there first. */
export function touchedBy(play: Play, time: number): Map<number, number> {
  const [robots, times] = [new Map<number, number>(), new Map<number, number>()];
  for (const [robot, { touches }] of play.walks.entries())
    for (const touch of touches)
      if (hasHappened(touch, play, time) && touch.time <= (times.get(touch.index) ?? Infinity)) {
        robots.set(touch.index, robot);
        times.set(touch.index, touch.time);
      }
  return robots;
}

/** The next time, forwards or backwards, at which any robot touches an edge; failing that, the end or the start. */
export function adjacentTouch(plays: readonly Play[], time: number, direction: 1 | -1): number {
  const duration = durationOf(plays);
  const times = plays.flatMap(({ walks }) => walks.flatMap(({ touches }) => touches.map((touch) => touch.time)));
  const onward = times.filter((other) => (other - time) * direction > SAME_COST * duration);
  return direction > 0 ? Math.min(duration, ...onward) : Math.max(0, ...onward);
}
