import { requireOneOf } from "../../shared/errors.ts";
import type { JobKind } from "./kind.ts";
import { SEARCHES } from "./search.ts";
import { SWEEPS } from "./sweep.ts";

export const JOB_KINDS: JobKind[] = [SWEEPS, SEARCHES];

export function kindNamed(name: string): JobKind {
  const names = JOB_KINDS.map((kind) => kind.name);
  return JOB_KINDS[names.indexOf(requireOneOf(name, names, "kind of job"))] as JobKind;
}

/** The worker thread's side of every job. */
export const computeStep = (kind: string, step: unknown): ReturnType<JobKind["compute"]> =>
  kindNamed(kind).compute(step);
