// What a kind of job supplies. The scheduler, the API, the command, the export and the import do the rest.
import type { z } from "zod";
import type { TableOptions } from "../../shared/api/contract.ts";
import type { Job, Progress } from "../../shared/documents/job.ts";
import type { Slice } from "../solver/slices.ts";
import type { JobTable } from "../store/jobs.ts";
import type { Tables } from "../store/tables.ts";
import type { ThreadKind } from "../threads/thread.ts";

export type Chunks = Iterable<string>;

/** Called with the fraction of a file that has been written. */
export type OnProgress = (fraction: number) => void;

export interface JobKind<
  Stored extends Job = Job,
  Step = unknown,
  Result = unknown,
  Interim = unknown,
  Imported = unknown,
> {
  /** The plural, which names the kind in the API, in the library and in a JSON export. */
  name: string;
  noun: string;
  /** What its progress is counted in. */
  unit: string;
  options: z.ZodType<Stored["options"]>;
  nameFor(options: Stored["options"]): string;

  table(tables: Tables): JobTable<Stored>;
  create(tables: Tables, heading: Omit<Job<Stored["options"]>, "id">): Stored;
  progressOf(job: Stored): Progress;
  /** Gives a finished job more to do, if the kind can. */
  extend?(tables: Tables, job: Stored): void;
  /** Takes back an `extend` whose work is unfinished. */
  cancelExtension?(tables: Tables, job: Stored): void;

  thread: ThreadKind;
  /** How many steps a thread is given at once. Short steps need several, or it would idle between them. */
  queued: number;
  /** The steps that remain, in the order in which their results are stored. Each step depends on nothing but itself. */
  stepsLeft(job: Stored): Step[];
  /** Runs on a worker thread, again and again until the step is done. */
  compute(step: Step): Promise<Slice<Result, Interim>>;
  /** Stores the results of consecutive steps, passing over any that another process has stored already. */
  append(tables: Tables, id: number, first: Step, results: Result[]): Stored;
  /** Further fields of a job's status, from what its unfinished steps have reached. */
  describe?(job: Stored, underWay: [Step, Interim][]): object;

  csv(tables: Tables, job: Stored, onProgress: OnProgress): Promise<Chunks>;
  latex(job: Stored, options: TableOptions): Promise<string>;
  /**
   * Whether each of its values comes with a shape that attains it. Its LaTeX table can then list the shapes, and they
   * can be certified.
   */
  hasWitnesses?: boolean;
  json(tables: Tables, job: Stored, onProgress: OnProgress): Chunks;
  /** Checks an item of a JSON export, on a worker thread. `what` names the item in messages. */
  read(value: unknown, what: string): Promise<{ imported: Imported; notes: string[] }>;
  /** Whether the library has this job already, at least as far advanced. */
  holds(tables: Tables, imported: Imported): boolean;
  add(tables: Tables, imported: Imported): void;
}
