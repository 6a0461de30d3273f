import { expect, test } from "vitest";
import {
  emptyAttempt,
  MOST_STOPS,
  nameOfStop,
  playOfAttempt,
  stopNear,
  untouchedEdges,
  withRobots,
} from "../../../shared/problem/attempt.ts";

const shape = [
  [0, 3],
  [0, 0],
  [4, 0],
];
const place = { shape, start: [1, 1] };

test("a stop at either end of an edge is a vertex, and is named so", () => {
  expect([0, 0.5, 1].map((along) => nameOfStop(3, { edge: 2, along }))).toEqual(["C", "CA", "A"]);
  expect(untouchedEdges(place, { routes: [[{ edge: 1, along: 0 }]] })).toEqual([2]);
});

test("a stop snaps to a vertex only within the given distance", () => {
  expect([0.05, 1, 3.95].map((x) => stopNear(shape, [x, -1], 0.1, [1]).along)).toEqual([0, 0.25, 1]);
});

test.each([1e-12, 1, 1e12])("at the scale %s, a start touches an edge only if it is on it", (size) => {
  const scaled = shape.map((p) => p.map((x) => x * size));
  const untouched = (y) => untouchedEdges({ shape: scaled, start: [size, y * size] }, emptyAttempt(1));
  expect([untouched(1e-12), untouched(1e-3)]).toEqual([
    [0, 2],
    [0, 1, 2],
  ]);
});

test("each touch has its own place and time, and only a whole, revealed attempt is judged", () => {
  const stops = [
    { edge: 1, along: 0.25 },
    { edge: 0, along: 0 },
  ];
  const play = playOfAttempt(place, { routes: [stops], revealed: true });
  expect(play.walks[0].touches.map(({ edge, at, time }) => [edge, at, time])).toEqual([
    ["BC", [1, 0], 1],
    ["CA", [0, 3], expect.closeTo(1 + Math.sqrt(10), 12)],
    ["AB", [0, 3], expect.closeTo(1 + Math.sqrt(10), 12)],
  ]);
  const reasonOf = (routes, revealed) => playOfAttempt(place, { routes, revealed }).reason;
  expect([play.reason, reasonOf([stops], false), reasonOf([stops.slice(1)], true)]).toEqual([
    "Your own routes.",
    "",
    "",
  ]);
  expect(emptyAttempt(2)).toEqual({ routes: [[], []], revealed: false });
});

test("a robot that takes over others' stops keeps within the limit", () => {
  const full = Array(MOST_STOPS).fill({ edge: 0, along: 0.5 });
  expect(withRobots({ routes: [full, full], revealed: false }, 1).routes).toEqual([full]);
});
