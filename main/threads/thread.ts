import { parentPort, type ResourceLimits, Worker } from "node:worker_threads";
import { type Reply, replyTo, unwrap } from "../../shared/api/reply.ts";
import { CANCELLED, messageOf } from "../../shared/errors.ts";

// Left to itself the heap for short-lived objects keeps growing through a long sweep, for no gain in speed. A table's rows
// make far more garbage, and a small heap would spend a third of its time collecting it.
//
// Node ends a worker that reaches its limit step by step. One large allocation, as in `JSON.parse`, aborts the whole process
// instead, so whatever makes one checks its size first.
const HEAP_LIMITS = {
  geometry: { maxYoungGenerationSizeMb: 24 },
  // Electron's threads share 4 GB, so a file that fills this heap must end this thread before it ends the app.
  reading: { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 2560 },
  rows: { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 192 },
  // Proving the enclosure of a nearly degenerate polygon can take some hundreds of megabytes.
  searching: { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1024 },
} satisfies Record<string, ResourceLimits>;

export type ThreadKind = keyof typeof HEAP_LIMITS;

const STOPPED = "The work was stopped.";

type Task = (...args: never[]) => unknown;

interface Call {
  message: { id: number; task: PropertyKey; args: unknown[] };
  settle: (reply: Reply) => void;
  deaths: number;
}

/** A worker thread that starts when first needed. If it dies, a new one takes over its calls; a call that kills two fails. */
export class Thread<Tasks extends Record<keyof Tasks, Task>> {
  private readonly file: string;
  private readonly limits: ResourceLimits;
  private readonly calls = new Map<number, Call>();
  private worker: Worker | null = null;
  private lastId = 0;
  private closed = false;
  /** How many of its workers have died, for a caller whose work spans several calls. */
  deaths = 0;
  /** Called with whatever the running task passes to its `progressReporter`. */
  onProgress?: (fraction: number) => void;

  constructor(workerFile: string, kind: ThreadKind) {
    this.limits = HEAP_LIMITS[kind];
    this.file = workerFile;
  }

  get load(): number {
    return this.calls.size;
  }

  run<T extends keyof Tasks>(task: T, ...args: Parameters<Tasks[T]>): Promise<Awaited<ReturnType<Tasks[T]>>> {
    return this.runUntil(null, task, ...args);
  }

  /** `run`, which throws and stops the task when `signal` aborts. */
  async runUntil<T extends keyof Tasks>(
    signal: AbortSignal | null,
    task: T,
    ...args: Parameters<Tasks[T]>
  ): Promise<Awaited<ReturnType<Tasks[T]>>> {
    if (this.closed) throw new Error(STOPPED);
    if (signal?.aborted) throw new Error(CANCELLED);
    const message = { id: ++this.lastId, task, args };
    const drop = (): void => this.drop(message.id);
    signal?.addEventListener("abort", drop);
    const reply = await new Promise<Reply>((settle) => {
      this.calls.set(message.id, { message, settle, deaths: 0 });
      this.started().postMessage(message);
    });
    signal?.removeEventListener("abort", drop);
    return unwrap(reply) as Awaited<ReturnType<Tasks[T]>>;
  }

  /** A task cannot be interrupted, so the worker is replaced. */
  private drop(id: number): void {
    if (!this.calls.has(id)) return;
    this.finish(id, { ok: false, input: false, message: CANCELLED });
    this.worker?.terminate();
    this.worker = null;
    this.resend();
  }

  private resend(): void {
    for (const { message } of this.calls.values()) this.started().postMessage(message);
  }

  private finish(id: number, reply: Reply): void {
    this.calls.get(id)?.settle(reply);
    this.calls.delete(id);
  }

  private started(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(this.file, { resourceLimits: this.limits });
    let cause = "it exited";
    worker.on("message", (message: { id: number; reply: Reply } | { fraction: number }) =>
      "fraction" in message ? this.onProgress?.(message.fraction) : this.finish(message.id, message.reply),
    );
    worker.on("error", (error) => {
      cause = messageOf(error);
    });
    worker.on("exit", () => {
      if (this.worker !== worker) return;
      this.worker = null;
      this.deaths++;
      const [running] = this.calls.values();
      if (running && ++running.deaths > 1) {
        this.finish(running.message.id, {
          ok: false,
          input: false,
          message: `A worker thread died twice on the same call (${cause}).`,
        });
      }
      this.resend();
    });
    this.worker = worker;
    return worker;
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    this.closed = true;
    for (const id of this.calls.keys()) this.finish(id, { ok: false, input: false, message: STOPPED });
    await worker?.terminate();
  }
}

/** For a task on a worker: makes the function by which it says what fraction is done. That sends once for each percent. */
export function progressReporter(): (fraction: number) => void {
  let percent = 0;
  return (fraction) => {
    if (Math.floor(100 * fraction) !== percent) parentPort?.postMessage({ fraction });
    percent = Math.floor(100 * fraction);
  };
}

/** The worker's side. */
export function answerCalls(tasks: Record<PropertyKey, Task>): void {
  parentPort?.on("message", async ({ id, task, args }: Call["message"]) => {
    const reply = await replyTo(() => tasks[task]?.(...(args as never[])));
    // A sweep's rows are transferred and not copied, since the originals would pile up here until the next full garbage
    // collection.
    const result = reply.ok && (reply.value as { result?: unknown } | undefined)?.result;
    const rows = result instanceof Float64Array ? [result.buffer as ArrayBuffer] : [];
    parentPort?.postMessage({ id, reply }, rows);
  });
}
