// Makes a given shape worse or better for a ratio by small steps, with the search's own evolution strategy.
import { randomLcg, randomNormal } from "d3-random";
import { angleRange, type Goal } from "../../../shared/documents/search.ts";
import { boundOf, gainOf } from "../../../shared/documents/search-findings.ts";
import { requireShape } from "../../../shared/geometry/convex.ts";
import { add, cross, distance, dot, type Point, rotate, scale, sub } from "../../../shared/geometry/point.ts";
import {
  anglesAround,
  edgeNumber,
  longestSide,
  meanOf,
  nearestInside,
  type Polygon,
  vertexName,
  windingOf,
} from "../../../shared/geometry/polygon.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { type RulesOption, requireRules } from "../../../shared/problem/rules.ts";
import { worstStart } from "../worst/worst-start.ts";
import { decode, encode, ORIGIN } from "./coding.ts";
import { evolve } from "./evolution.ts";
import { costFor } from "./objective.ts";
import type { Interim } from "./run.ts";

export interface ClimbSpec extends RulesOption {
  shape: Polygon;
  ratio: Ratio;
  goal: Goal;
  nonObtuse: boolean;
}

/**
 * The first step size, in the units of `coding.ts`. It is about a degree, so that the search finds the nearest local
 * optimum.
 */
const FIRST_STEP = 0.015;
const BUDGETS = { max: { precision: 1e-7, trials: 4000 }, min: { precision: 1e-5, trials: 900 } };
/** The least gain that counts. A smaller one lies within the enclosure of the given shape's own value. */
const LEAST_GAIN = 2e-6;

/** The turn, shift and scaling that best lay one counter-clockwise shape over another of the same size. */
function overlay(from: Polygon, onto: Polygon): (p: Point) => Point {
  const [here, there] = [meanOf(from), meanOf(onto)];
  const unit = longestSide(onto);
  const sumOver = (part: (p: Point, q: Point) => number): number =>
    from.reduce((sum, p, i) => sum + part(sub(p, here), scale(sub(onto[i]!, there), 1 / unit)), 0);
  const turn = Math.atan2(sumOver(cross), sumOver(dot));
  const radius = (shape: Polygon, centre: Point): number => Math.max(...shape.map((p) => distance(p, centre)));
  const factor = radius(onto, there) / radius(from, here);
  return (p) => add(there, scale(rotate(sub(p, here), turn), factor));
}

/** Yields after each generation: the best shape so far, or null while none beats the given one. Returns that at its worst start. */
export function* climb({
  shape: given,
  ratio,
  goal,
  nonObtuse,
  rules: own,
}: ClimbSpec): Generator<Interim | null, Interim | null> {
  const inOrder = (ring: Polygon): Polygon => (windingOf(given) === 1 ? ring : [...ring].reverse());
  const shape = inOrder(requireShape(given));
  // Reversing the vertices renames the edges.
  const renamed = (edge: string): string =>
    [...edge].map((end) => vertexName(shape.length - 1 - edgeNumber(end))).join("");
  const valid = requireRules(own, shape.length);
  const rules =
    windingOf(given) === 1 ? valid : requireRules({ ...valid, touch: valid?.touch?.map(renamed) }, shape.length);
  const before = { shape, ...worstStart(shape, ratio, { rules }) };
  const [low, high] = angleRange({
    edges: shape.length,
    smallestAngle: null,
    largestAngle: nonObtuse && shape.length === 3 ? 90 : null,
  });
  const angles = [Math.min(low, ...anglesAround(shape)), Math.max(high, ...anglesAround(shape))] as const;
  const steps = evolve({
    ...BUDGETS[goal],
    from: encode(shape, before.start),
    stepSize: FIRST_STEP,
    normal: randomNormal.source(randomLcg(0.5))(),
    cost: costFor({ ratio: ratioNamed(ratio), goal, angles, rules }),
  });
  let best: Interim | null = null;
  for (const trial of steps) {
    const value = Math.abs(trial.cost);
    if (gainOf(goal, value, best?.value ?? boundOf(goal, before)) > (best ? 0 : LEAST_GAIN)) {
      const found = decode(trial.point, angles).shape;
      const place = overlay(found, shape);
      const placed = inOrder(found.map(place));
      best = { shape: placed, start: nearestInside(placed, place(ORIGIN)), value };
    }
    yield best;
  }
  return best && { ...best, start: worstStart(best.shape, ratio, { rules: valid }).start };
}
