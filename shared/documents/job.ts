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
