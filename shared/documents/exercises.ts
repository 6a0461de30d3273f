// Ready exercises, from easy to surprising.

import type { Point } from "../geometry/point.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { fromPreset, regularPolygon } from "../geometry/polygon-presets.ts";
import { caseOf } from "../problem/case.ts";
import { asExercise, type SessionContent, sessionOf } from "./session.ts";

const exercise = (name: string, notes: string, shape: Polygon, start: Point, robots: number): SessionContent =>
  asExercise({ ...sessionOf(caseOf(shape, start), name, { robots }), notes });

export const exercises = (): SessionContent[] => [
  exercise(
    "One edge each",
    "Three robots and three edges. Which of them decides the time?",
    fromPreset("scalene"),
    [0.5, 0.18],
    3,
  ),
  exercise(
    "Who takes two?",
    "One of two robots must touch two edges. Choose the pair.",
    fromPreset("scalene"),
    [0.33, 0.2],
    2,
  ),
  exercise(
    "Like a ray of light",
    "One robot, two bounces. Watch the angles as you drag its stops.",
    fromPreset("scalene"),
    [0.42, 0.34],
    1,
  ),
  exercise(
    "Is a corner worth it?",
    "A vertex touches two edges at once, but it is a long way off.",
    fromPreset("equilateral"),
    [0.5, 0.2],
    1,
  ),
  exercise(
    "Round the square",
    "Going round the four edges looks right. Is anything quicker?",
    regularPolygon(4),
    [0.3, 0.4],
    1,
  ),
  exercise(
    "Thirteen, or less?",
    "Three robots need only 5 here. How near can two come?",
    [
      [5, 20],
      [-3, 4],
      [-3, -4],
      [5, -20],
    ].map(([x = 0, y = 0]): Point => [y, -x]),
    [0, 0],
    2,
  ),
];
