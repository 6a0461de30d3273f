// The robots at one moment: their trails, their badges, and the edges that they have touched.
import {
  clamp,
  distance,
  lerp,
  type Point,
  perpendicular,
  rotate,
  samePoint,
  scale,
  step,
  towards,
} from "../../geometry/point.ts";
import { edgeAt, windingOf } from "../../geometry/polygon.ts";
import { nearestOnSegment } from "../../geometry/segment.ts";
import { firstOf, lastOf } from "../../geometry/sequence.ts";
import type { Touch } from "../../problem/analysis.ts";
import { hasHappened, SECONDS_OF_RIPPLE, SECONDS_PER_RUN, touchedBy } from "../../problem/playback.ts";
import { isSooner, standingOf } from "../../problem/standings.ts";
import type { Moment } from "../primitives/figure.ts";
import { mix } from "../primitives/palette.ts";
import { circle, type Pen } from "../primitives/pen.ts";
import type { Colour } from "../primitives/scene.ts";
import { robotColour } from "../primitives/themes.ts";
import type { Drawing } from "./panel.ts";
import { badgePlaces, progressOn, type Track } from "./tracks.ts";

/** In pixels: a badge's radius, the width of the band along a touched edge, and the distance between two badges. */
export const ROBOT = 7;
export const BAND = 5;
const BADGE_GAP = 2 * ROBOT;

/** The routes and the times are not shown before they happen. */
export const isInSuspense = ({ race }: Pick<Drawing, "race">, { time, revealed }: Moment): boolean =>
  !!race && !revealed && isSooner(time, race.duration);

/** How far the ripple of an event at `time` has run, from 0 to 1. It is 1 unless the race is playing. */
function rippleOf(time: number, { race }: Drawing, { elapsed }: Moment): number {
  if (!race?.duration || elapsed === undefined) return 1;
  return clamp((((elapsed - time) / race.duration) * SECONDS_PER_RUN) / SECONDS_OF_RIPPLE, 0, 1);
}

const easedOut = (fraction: number): number => 1 - (1 - fraction) ** 3;

/** The robots that have no edge to touch, if there are several. They share a label, since their badges would hide the start. */
export function idleRobots({ play, attempt }: Drawing): number[] {
  const idle = play.walks.flatMap(({ touches }, robot) => (touches.length === 0 && !attempt ? [robot] : []));
  return idle.length > 1 ? idle : [];
}

/** The robots that have a badge, and where it stands at a time. */
export function badgesAt(drawing: Drawing, time: number): { robot: number; at: Point; heading: Point | null }[] {
  const idle = idleRobots(drawing);
  const robots = [...drawing.tracks.keys()].filter((robot) => !idle.includes(robot));
  const tracks = robots.map((robot) => drawing.tracks[robot]!);
  const progress = tracks.map((track) => progressOn(track, time));
  return badgePlaces(tracks, progress, BADGE_GAP).map((at, i) => ({
    robot: robots[i]!,
    at,
    heading: progress[i]!.heading,
  }));
}

/** A pale band outside each touched edge, so that the routes stay the only strong lines. It spreads from the touch. */
function paintTouchedEdges(pen: Pen, drawing: Drawing, moment: Moment): void {
  const { play, corners, theme, at } = drawing;
  const winding = windingOf(corners);
  for (const [edge, robot] of touchedBy(play, moment.time)) {
    const touch = play.walks[robot]!.touches.find(({ index }) => index === edge) as Touch;
    const ripple = rippleOf(touch.time, drawing, moment);
    const segment = edgeAt(corners, edge);
    const origin = nearestOnSegment(segment, at(touch.at));
    const lit = segment.map((end) => lerp(origin, end, easedOut(Math.min(1, 2 * ripple))));
    const outward = scale(perpendicular(towards(...segment)), -winding);
    const outer = lit.map((end) => step(end, outward, BAND)).reverse();
    pen.fill([...lit, ...outer], robotColour(theme, robot), 0.3 + 0.7 * (1 - ripple));
  }
}

/** Arrowheads on a route whose direction its ends do not tell: one that is closed, or runs beside another pass. */
function paintArrows(pen: Pen, { start, legs }: Track, time: number, colour: Colour): void {
  const isClosed = legs.length > 0 && samePoint(lastOf(lastOf(legs).path), start);
  for (const { path, heading, times, isShared } of legs) {
    const [from, to] = isShared ? [path[2]!, path[3]!] : [firstOf(path), lastOf(path)];
    // Past the middle, so that the arrowheads of two opposite passes do not meet.
    const along = 0.62;
    if (!(isShared || isClosed) || distance(from, to) < 26 || time < times[0] + along * (times[1] - times[0])) continue;
    const tip = step(lerp(from, to, along), heading, 4);
    const barb = (side: number): Point => step(step(tip, heading, -10), perpendicular(heading), 4.4 * side);
    pen.fill([tip, barb(1), step(tip, heading, -7.5), barb(-1)], colour);
  }
}

/** A disc that is drawn out to a point in the direction of `heading`. */
function drop(at: Point, radius: number, heading: Point): Point[] {
  const rim = Array.from({ length: 13 }, (_, i) => step(at, rotate(heading, 1 + (i / 6) * (Math.PI - 1)), radius));
  return [step(at, heading, radius / Math.cos(1)), ...rim];
}

function paintBadges(pen: Pen, drawing: Drawing, time: number): void {
  const { theme, play } = drawing;
  const badges = badgesAt(drawing, time).reverse();
  const paint = ({ at, heading }: (typeof badges)[number], radius: number, colour: Colour): void => {
    if (heading) pen.fill(drop(at, radius, heading), colour);
    else pen.disc(at, radius, colour);
  };
  for (const badge of badges) paint(badge, ROBOT + 1.5, theme.paper);
  for (const badge of badges) {
    const isIdle = play.walks.length > 1 && play.walks[badge.robot]!.touches.length === 0;
    paint(badge, ROBOT, mix(robotColour(theme, badge.robot), theme.paper, isIdle ? 0.4 : 0));
  }
  for (const { robot, at } of badges) pen.text(at, String(robot + 1), { size: 10, font: "bold", colour: theme.paper });
}

export function paintRobots(pen: Pen, drawing: Drawing, moment: Moment): void {
  const { play, at, corners, theme, heat, analysis, hidden, spacing, tracks, race, layers, attempt } = drawing;
  const { time } = moment;
  const progress = tracks.map((track) => progressOn(track, time));
  const start = at(analysis.solution.start);
  // These layers, and the user's own stops, are drawn along the whole route and make no sense without it.
  const showsAhead =
    !isInSuspense(drawing, moment) || attempt || layers.includes("unfolding") || layers.includes("bounces");
  for (const [robot, track] of showsAhead ? tracks.entries() : []) {
    const ink = {
      colour: heat ? "#ffffff" : robotColour(theme, robot),
      width: 1.2,
      alpha: 0.75,
      dash: [4, 4],
    } as const;
    if (progress[robot]!.heading) pen.stroke(progressOn(track, Infinity).trail, ink);
  }
  if (spacing.tiny) {
    for (const [robot, { trail }] of progress.entries()) {
      pen.stroke(trail, { colour: robotColour(theme, robot), width: 2 });
      pen.disc(lastOf(trail), 3.2, robotColour(theme, robot));
    }
    if (tracks.length > 0) pen.disc(start, 2.6, theme.ink);
    return;
  }
  const finish = rippleOf(play.makespan, drawing, moment);
  if (race && finish < 1 && standingOf(play, race.field, time).place === 1)
    pen.fill(corners, theme.medal, 0.45 * (1 - finish));
  paintTouchedEdges(pen, drawing, moment);
  for (const corner of corners) pen.bead(corner, 3, theme.paper, theme.ink, 1.4);
  for (const { trail } of heat ? progress : []) pen.stroke(trail, { colour: theme.paper, width: 5 });
  play.walks.forEach(({ touches }, robot) => {
    const colour = robotColour(theme, robot);
    pen.stroke(progress[robot]!.trail, { colour, width: 2.6 });
    paintArrows(pen, tracks[robot]!, time, colour);
    for (const touch of touches.filter((one) => hasHappened(one, play, time))) {
      const ripple = rippleOf(touch.time, drawing, moment);
      if (ripple < 1)
        pen.stroke(circle(at(touch.at), ROBOT + 14 * easedOut(ripple)), {
          colour,
          width: 2,
          alpha: 0.8 * (1 - ripple),
        });
      pen.bead(at(touch.at), 3, colour, theme.paper, 1.2);
    }
  });
  // A statement names its own start, if it has one. A case has P even while a question hides its routes.
  if (tracks.length > 0 || drawing.startName === undefined) pen.bead(start, 4.5, theme.ink, theme.paper);
  if (!hidden.includes("badges")) paintBadges(pen, drawing, time);
}
