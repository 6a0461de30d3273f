// Editing the user's own routes: adding, moving and removing stops, and pulling them tight.

import { computed, signal } from "@preact/signals";
import { distance, dot, norm, type Point, step, towards } from "../../../shared/geometry/point.ts";
import { edgeAt, type Polygon } from "../../../shared/geometry/polygon.ts";
import { lastOf, least } from "../../../shared/geometry/sequence.ts";
import { SAME_COST } from "../../../shared/geometry/tolerances.ts";
import {
  edgesAt,
  MOST_STOPS,
  stopUnder as nearestStop,
  placeOfStop,
  type Stop,
  vertexAt,
  walkOfStops,
  withRobots,
} from "../../../shared/problem/attempt.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { effectsOf } from "../../../shared/problem/rules.ts";
import { type Pixel, toPlane, toScreen } from "../../../shared/scene/primitives/viewport.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { reducedMotion } from "../../stage/appearance.ts";
import { type Drag, holding, SNAP } from "../../stage/gestures.ts";
import { attempt, currentCase, editAttempt, holdFrame, shape } from "../../state/session.ts";
import { stage } from "./model.ts";

export interface StopNumber {
  robot: number;
  index: number;
}

const PULL_MS = 700;

const wantedRobot = signal(0);
const routes = computed(() => attempt.value?.routes ?? []);
/** The robot that the next stop is for. */
export const currentRobot = computed(() => Math.min(wantedRobot.value, routes.value.length - 1));

export function chooseRobot(robot: number): void {
  wantedRobot.value = robot;
}

/** The review of the user's routes, which is requested only once they have asked to see the best. */
export const reviewed = follow(
  () =>
    attempt.value?.revealed
      ? { shape: shape.value, start: currentCase.value.start, rules: currentCase.value.rules, routes: routes.value }
      : null,
  (request) => call("review", request),
);

/** An edit shows the routes whole, wherever the playback was. */
function setRoutes(next: Stop[][], gesture?: unknown): void {
  if (!attempt.value) return;
  editAttempt({ ...attempt.value, routes: next }, gesture);
  stage.clock.seek(1);
}

const changed = (robot: number, change: (stops: Stop[]) => Stop[], all = routes.value): Stop[][] =>
  all.map((stops, i) => (i === robot ? change(stops) : stops));
const without = ({ robot, index }: StopNumber): Stop[][] =>
  changed(robot, (stops) => stops.filter((_, i) => i !== index));
const stopAt = ({ robot, index }: StopNumber): Stop | undefined => routes.value[robot]?.[index];

/** The robot that last could not take a stop, and the routes at the time. */
const overfull = signal<{ robot: number; routes: Stop[][] } | null>(null);

/** Why a stop has not been added. It stands until the routes change. */
export const refusal = computed(() =>
  overfull.value?.routes === routes.value
    ? `Robot ${overfull.value.robot + 1} can have no more than ${MOST_STOPS} stops. Remove some to add others.`
    : null,
);

/** Sets the routes, unless that would give a robot too many stops. */
function setRoutesIfRoom(next: Stop[][]): void {
  const robot = next.findIndex((stops) => stops.length > MOST_STOPS);
  if (robot < 0) setRoutes(next);
  else overfull.value = { robot, routes: routes.value };
}

export function setFleetSize(robots: number): void {
  if (!attempt.value) return;
  const next = withRobots(attempt.value, robots).routes;
  setRoutes(next);
  // The last robot takes over the stops of those that leave, as far as it has room.
  if (next.at(-1)?.length === MOST_STOPS) overfull.value = { robot: robots - 1, routes: routes.value };
}

export const addStop = (stop: Stop): void => setRoutesIfRoom(changed(currentRobot.value, (stops) => [...stops, stop]));
export const removeStop = (number: StopNumber): void => setRoutes(without(number));

export function handOver(number: StopNumber, to: number): void {
  const stop = stopAt(number);
  if (stop) setRoutesIfRoom(changed(to, (stops) => [...stops, stop], without(number)));
}

const moveStop = ({ robot, index }: StopNumber, to: Stop, gesture: unknown): void =>
  setRoutes(
    changed(robot, (stops) => stops.map((stop, i) => (i === index ? to : stop))),
    gesture,
  );

/** From a vertex, a stop keeps to an edge that counts, if there is one. */
function edgesToSlideOn(stop: Stop): number[] {
  const own = edgesAt(shape.value.length, stop);
  const counted = own.filter((edge) => effectsOf(currentCase.value).counted.includes(edge));
  return counted.length > 0 ? counted : own;
}

/** Moves a stop by the length of `by`, along whichever of its edges goes most nearly that way. */
export function nudgeStop(number: StopNumber, by: Point, gesture: unknown): void {
  const stop = stopAt(number);
  if (!stop) return;
  const from = placeOfStop(shape.value, stop);
  const ways = edgesToSlideOn(stop).flatMap((edge) => {
    const [p, q] = edgeAt(shape.value, edge);
    const isOpen = (end: Point): boolean => distance(end, from) > 0 || effectsOf(currentCase.value).wholeLines;
    return [...(isOpen(p) ? [towards(q, p)] : []), ...(isOpen(q) ? [towards(p, q)] : [])].map((way) => ({ edge, way }));
  });
  const { edge, way } = least(ways, (one) => -dot(one.way, by));
  moveStop(number, nearestStop(currentCase.value, step(from, way, norm(by)), norm(by) / 2, [edge]), gesture);
}

/** The viewport of the user's own panel, if the pointer is in that panel. */
const ownViewport = (at: Pixel) =>
  stage.panels.value[stage.panelAt(at)]?.attempt ? stage.viewports.value[0] : undefined;

/** The shape, and those of its mirror images in which a stop's image is on show. */
function sheetsWith({ robot, index }: StopNumber, stop: Stop): Polygon[] {
  const unfolding = stage.plan.value?.layers.includes("unfolding") && stage.panels.value[0]?.play.unfolding;
  const image = unfolding && unfolding.walk === robot && lastOf(unfolding.paths)[index + 1];
  return image
    ? [shape.value, least(unfolding.sheets, (sheet) => distance(placeOfStop(sheet, stop), image))]
    : [shape.value];
}

/** The stop, or the stop's mirror image, under the pointer. If several are in one place, it is the current robot's. */
export function stopUnder(at: Pixel, reach: number): (StopNumber & { sheet: Polygon }) | null {
  const viewport = ownViewport(at);
  if (!viewport) return null;
  const near = routes.value
    .flatMap((stops, robot) =>
      stops.flatMap((stop, index) =>
        sheetsWith({ robot, index }, stop).map((sheet) => ({
          robot,
          index,
          sheet,
          gap: distance(toScreen(viewport, placeOfStop(sheet, stop)), at),
        })),
      ),
    )
    .filter(({ gap }) => gap <= reach);
  return near.length > 0 ? least(near, ({ robot, gap }) => gap - Number(robot === currentRobot.value)) : null;
}

/** The stop that a click would add. */
export function newStopAt(at: Pixel, reach: number): Stop | null {
  const viewport = ownViewport(at);
  if (!viewport) return null;
  const stop = nearestStop(currentCase.value, toPlane(viewport, at), (0.8 * reach) / viewport.zoom[0]);
  return distance(toScreen(viewport, placeOfStop(shape.value, stop)), at) <= 1.3 * reach ? stop : null;
}

export function clickRoute(at: Pixel, reach: number): void {
  const [old, stop] = [stopUnder(at, reach / 2), newStopAt(at, reach)];
  if (old) chooseRobot(old.robot);
  else if (stop) addStop(stop);
}

export function grabStop(at: Pixel, reach: number): Drag | null {
  const [number, viewport] = [stopUnder(at, reach), ownViewport(at)];
  const stop = number && stopAt(number);
  if (!number || !stop || !viewport) return null;
  const placeFor = holding(viewport, placeOfStop(number.sheet, stop), at);
  const problem = { ...currentCase.value, shape: number.sheet };
  const edges = edgesToSlideOn(stop);
  return {
    move(to, { altKey }) {
      chooseRobot(number.robot);
      // On a whole line the stop can leave the frame, and at a vertex the unfolding loses a sheet. A view that kept fitting itself would slide from under the pointer.
      if (effectsOf(currentCase.value).wholeLines || stage.plan.value?.layers.includes("unfolding"))
        holdFrame(viewport.frame);
      moveStop(number, nearestStop(problem, placeFor(to), altKey ? 0 : SNAP / viewport.zoom[0], edges), this);
    },
  };
}

/** Where a route meets a vertex it has one stop, not one for each of the two edges. */
function withoutRepeats(edges: number, stops: Stop[]): Stop[] {
  const vertices = stops.map((stop) => vertexAt(edges, stop));
  return stops.filter((_, i) => vertices[i] === null || vertices[i] !== vertices[i - 1]);
}

/** A stop that slides into a vertex touches another edge as well, which can leave more slack. So this pulls until none is left. */
async function tightRoutes({ shape: corners, start, rules }: Case, loose: Stop[][]): Promise<Stop[][]> {
  const pull = async (given: Stop[][]): Promise<Stop[][]> =>
    (await call("review", { shape: corners, start, rules, routes: given })).tight;
  const lengthOf = (all: Stop[][]): number =>
    all.reduce((sum, stops, robot) => sum + walkOfStops({ shape: corners, start, rules }, stops, robot).length, 0);
  for (let tight = await pull(loose); ; ) {
    const tighter = await pull(tight);
    if (lengthOf(tighter) >= lengthOf(tight) * (1 - SAME_COST)) return tight;
    tight = tighter;
  }
}

/** Slides every stop to its best place for the orders as they are, as one step of Undo. */
export async function pullTight(): Promise<void> {
  const count = shape.value.length;
  let left = routes.value;
  const loose = left;
  const tight = await tightRoutes(currentCase.value, loose);
  /** Where along this edge the robot first stopped. A line that it only crossed has no stop to slide from. */
  function before(robot: number, { edge, along }: Stop): number {
    const first = loose[robot]?.find((stop) => edgesAt(count, stop).includes(edge));
    return !first ? along : first.edge === edge ? first.along : Number(vertexAt(count, first) !== edge);
  }
  const [gesture, began] = [{}, performance.now()];
  // Any other change to the routes ends the animation.
  for (let fraction = 0; fraction < 1 && routes.value === left; await new Promise(requestAnimationFrame)) {
    fraction = reducedMotion.peek() ? 1 : Math.min(1, (performance.now() - began) / PULL_MS);
    const slack = (1 - fraction) ** 3;
    const slid = tight.map((stops, robot) =>
      stops.map(({ edge, along }) => ({ edge, along: along + slack * (before(robot, { edge, along }) - along) })),
    );
    setRoutes(
      slid.map((stops) => withoutRepeats(count, stops)),
      gesture,
    );
    left = routes.value;
  }
}
