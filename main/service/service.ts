// The API, put together from its parts. It knows nothing of its host.
// What the first picture does not need is loaded when it is asked for.

import { createReadStream } from "node:fs";
import { type Api, checkRequest, type ExportContent } from "../../shared/api/contract.ts";
import { type Reply, replyTo } from "../../shared/api/reply.ts";
import type { ImportResult } from "../../shared/documents/transfer.ts";
import { writeWhole } from "../files/disk.ts";
import { Uploads } from "../files/uploads.ts";
import { Scheduler } from "../jobs/scheduler.ts";
import { flawIn, isLarge } from "../store/inspect.ts";
import { Keeper } from "../store/keeper.ts";
import { Settings } from "../store/settings.ts";
import { Store } from "../store/store.ts";
import { Thread } from "../threads/thread.ts";
import { figuresApi } from "./api/figures.ts";
import { filesApi } from "./api/files.ts";
import { jobsApi } from "./api/jobs.ts";
import { keepingApi } from "./api/keeping.ts";
import { libraryApi } from "./api/library.ts";
import { solverApi } from "./api/solver.ts";
import { sweepRowsApi } from "./api/sweep-rows.ts";
import type { Context } from "./context.ts";
import type { ImportRequest } from "./importing.ts";
import { Operations, unwatched } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

export class Service implements Context {
  readonly store: Store;
  readonly keeper: Keeper;
  readonly settings: Settings;
  readonly scheduler: Scheduler;
  readonly operations = new Operations();
  readonly uploads = new Uploads();
  readonly workerFile: string;
  readonly api: Api;
  private readonly threads = new Map<string, Thread<Tasks>>();
  /** Apart from the others, since the backup that is made while closing still needs it. */
  private readonly checkThread: Thread<Tasks>;
  private closed = false;

  constructor(libraryFile: string, workerFile: string) {
    this.workerFile = workerFile;
    this.checkThread = new Thread(workerFile, "geometry");
    this.store = new Store(libraryFile, async (file) =>
      isLarge(file) ? this.checkThread.run("flawIn", file) : flawIn(file),
    );
    this.settings = new Settings(libraryFile);
    this.keeper = new Keeper(this.store);
    this.scheduler = new Scheduler(this.store, workerFile, () => this.keeper.noteSaved());
    this.api = {
      ...solverApi(this),
      ...keepingApi(this),
      ...libraryApi(this),
      ...jobsApi(this),
      ...sweepRowsApi(this),
      ...filesApi(this),
      ...figuresApi(this),
    };
  }

  readonly thread = (name: string): Thread<Tasks> => {
    const thread = this.threads.get(name) ?? new Thread<Tasks>(this.workerFile, "geometry");
    this.threads.set(name, thread);
    // A late request must not start a worker that nobody would stop.
    if (this.closed) void thread.close();
    return thread;
  };

  /** Answers a request from a host, trusting nothing in it. */
  call(method: unknown, params: unknown): Promise<Reply> {
    return replyTo(async () => {
      const request = checkRequest(method, params);
      const answer = this.api[request.method] as (params: unknown) => unknown;
      return answer(request.params);
    });
  }

  async import(request: ImportRequest & { skipBadRows: boolean }, operation = unwatched()): Promise<ImportResult> {
    return (await import("./importing.ts")).importFile(this, request, operation);
  }

  async exportTo(path: string, content: ExportContent, operation = unwatched()): Promise<void> {
    return content.kind === "upload"
      ? writeWhole(path, createReadStream(await this.uploads.pathOf(content.id)))
      : (await import("./exporting.ts")).exportFile(this, content, path, operation);
  }

  /** Returns whether all the user's work is on disk. */
  async close(): Promise<boolean> {
    this.closed = true;
    // Whatever is waiting for a lock gives up. Drafts then go to pending files, and hold the work of any save that fails.
    this.store.lockWaitMs = 0;
    await this.operations.stopAll();
    await Promise.all([this.scheduler.pause(), ...[...this.threads.values()].map((thread) => thread.close())]);
    const kept = await this.keeper.close();
    await this.checkThread.close();
    this.uploads.close();
    return kept;
  }
}
