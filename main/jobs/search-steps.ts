// A search's side on a worker thread. Runs and climbs are generators, which each call takes a little further. So they can be
// watched and stopped, and one whose thread has died simply begins again.
import type { Witness } from "../../shared/documents/search.ts";
import { type ClimbSpec, climb } from "../solver/extremes/climb.ts";
import { type Interim, makeRun, type RunSpec } from "../solver/extremes/run.ts";
import type { Slice } from "./kind.ts";

type Step<Result> = Slice<Result, Interim>;

const SLICE_MS = 80;
/** Few enough that a climb is seen to move. */
const GENERATIONS_IN_A_CLIMB_STEP = 4;

let current: { key: string; steps: Generator<Interim | null, unknown> } | undefined;

function advance<Result>(key: string, begin: () => Generator<Interim | null, Result>, most: number): Step<Result> {
  if (current?.key !== key) current = { key, steps: begin() };
  const until = performance.now() + SLICE_MS;
  let interim: Interim | null = null;
  for (let generations = 0; generations < most && performance.now() < until; generations++) {
    const { done, value } = current.steps.next();
    if (done) {
      current = undefined;
      return { done, result: value as Result };
    }
    interim = value ?? interim;
  }
  return { done: false, interim };
}

export const stepRun = (spec: RunSpec): Step<Witness> => advance(JSON.stringify(spec), () => makeRun(spec), Infinity);

/** `name` tells this climb from an earlier one of the same shape. */
export const stepClimb = (name: string, spec: ClimbSpec): Step<Interim | null> =>
  advance(name, () => climb(spec), GENERATIONS_IN_A_CLIMB_STEP);
