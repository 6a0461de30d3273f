// A search's side on a worker thread.
import type { Refutation, RefutationOptions } from "../../shared/documents/refutation.ts";
import type { Witness } from "../../shared/documents/search.ts";
import { type ClimbSpec, climb } from "../solver/extremes/climb.ts";
import { findCounterexample } from "../solver/extremes/counterexample.ts";
import { type Interim, makeRun, type RunSpec } from "../solver/extremes/run.ts";
import { type Slice, Slicer } from "../solver/slices.ts";

/** The generations between two pictures of a climb. They are few, so that the shape is seen to move. */
const GENERATIONS_IN_A_CLIMB_STEP = 4;

const slicer = new Slicer<Interim>();

export const stepRun = (spec: RunSpec): Slice<Witness, Interim> =>
  slicer.advance(JSON.stringify(spec), () => makeRun(spec));

/** `name` tells this climb from an earlier one of the same shape. */
export const stepClimb = (name: string, spec: ClimbSpec): Slice<Interim | null, Interim> =>
  slicer.advance(name, () => climb(spec), GENERATIONS_IN_A_CLIMB_STEP);

const refuter = new Slicer<number>();

/** Its interim is the fraction that is done. */
export const stepRefutation = (name: string, options: RefutationOptions): Slice<Refutation, number> =>
  refuter.advance(name, () => findCounterexample(options));
