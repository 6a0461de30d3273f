import type { Rules, RulesOption } from "../problem/rules.ts";
import { withWhichRules } from "./rules-text.ts";
// A job is long work that is stored, paused and resumed: a sweep, or a search for extreme shapes.

export interface Job<Options = unknown> {
  id: number;
  name: string;
  createdAt: string;
  options: Options;
}

export interface Progress {
  done: number;
  total: number;
}

/** What is known of a job besides what is stored. */
export interface Activity {
  running: boolean;
  progress: Progress;
  secondsLeft: number | null;
  /** Why the job stopped by itself, if it did. */
  failure: string | null;
}

export const isFinished = ({ done, total }: Progress): boolean => done >= total;

export const rulesOfJob = ({ options }: Pick<Job, "options">): Rules | undefined => (options as RulesOption).rules;

/** A job's usual name says its rules, but one that the user chose may not. */
export function nameWithRules(job: Pick<Job, "name" | "options">): string {
  const ending = withWhichRules(rulesOfJob(job));
  return job.name.includes(ending) ? job.name : job.name + ending;
}
