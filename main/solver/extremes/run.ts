// One run of a search for an extreme shape. It depends only on its own description, so runs can be made in any order, on any thread.
import { angleRange, type Goal, type ShapeClass, type Witness } from "../../../shared/documents/search.ts";
import { cross, distance, dot, type Point, scale, sub, towards } from "../../../shared/geometry/point.ts";
import { edgeAt, interiorAngle, type Polygon } from "../../../shared/geometry/polygon.ts";
import { cyclic, least } from "../../../shared/geometry/sequence.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { carryRules, type RulesOption } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { worstStart } from "../worst/worst-start.ts";
import { decode, ORIGIN } from "./coding.ts";
import { costFor } from "./objective.ts";
import { randomFor, trialsOf } from "./trials.ts";

export interface RunSpec extends ShapeClass, RulesOption {
  ratio: Ratio;
  goal: Goal;
  seed: number;
  run: number;
}

/** The best shape so far in a run that has not ended, with its approximate value. */
export interface Interim {
  shape: Polygon;
  start: Point;
  value: number;
}

/** The longest edge becomes BC, from (0, 0) to (1, 0), with the shape above it and the larger angle at B. With `keepsNames` the vertices keep their names instead. */
export function tidied(shape: Polygon, start: Point, keepsNames: boolean): { shape: Polygon; start: Point } {
  const edge = keepsNames ? 1 : least([...shape.keys()], (i) => -distance(...edgeAt(shape, i)));
  const way = keepsNames || interiorAngle(shape, edge) >= interiorAngle(shape, edge + 1) ? 1 : -1;
  const first = way === 1 ? edge : edge + 1;
  const [b, c] = [cyclic(shape, first), cyclic(shape, first + way)];
  const axis = scale(towards(b, c), 1 / distance(b, c));
  const placed = (p: Point): Point =>
    p === b ? [0, 0] : p === c ? [1, 0] : [dot(axis, sub(p, b)), way * cross(axis, sub(p, b))];
  const vertices = shape.map((_, i) => placed(cyclic(shape, first + way * (i - 1))));
  return { shape: vertices.map(([x, y]) => [Math.abs(x) < Number.EPSILON ? 0 : x, y]), start: placed(start) };
}

/** Yields after each generation, with a shape if it has a new one to show. */
export function* makeRun(spec: RunSpec): Generator<Interim | null, Witness> {
  const { edges, goal, run, rules } = spec;
  const [ratio, angles] = [ratioNamed(spec.ratio), angleRange(spec)];
  const under = Math.min(ratio.under, edges - 1);
  const steps = trialsOf({
    edges,
    run,
    random: randomFor(`${spec.seed} ${spec.ratio} ${goal} ${run}`),
    trial: goal === "max" ? "solve" : "search",
    cost: costFor({ ratio, goal, angles, rules }),
    costWithFewer: (wider) =>
      costFor({
        ratio: { over: Math.min(ratio.over, under - 1), under },
        goal,
        angles: wider,
        // The edges are renamed when one is added, so all of them count here.
        rules: carryRules({ ...rules, touch: undefined }, edges - 1),
      }),
    // No ratio is below 1.
    floor: goal === "min" ? 1 : -Infinity,
  });
  for (let shown: number | undefined; ; ) {
    const { value: trial, done } = steps.next();
    if (!done && (trial.point.length !== 2 * edges || trial.cost === shown)) {
      yield null;
      continue;
    }
    shown = trial.cost;
    const { shape, start } = tidied(decode(trial.point, angles).shape, ORIGIN, !holds("symmetry", rules));
    if (!done) yield { shape, start, value: Math.abs(trial.cost) };
    else {
      const { start: worst, lower, upper } = worstStart(shape, spec.ratio, { rules });
      return { shape, start: worst, lower, upper };
    }
  }
}
