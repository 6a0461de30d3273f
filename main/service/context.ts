// What the parts of the API work with.
import type { Uploads } from "../files/uploads.ts";
import type { Scheduler } from "../jobs/scheduler.ts";
import type { Keeper } from "../store/keeper.ts";
import type { Settings } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import type { Thread } from "../threads/thread.ts";
import type { Operations } from "./operations.ts";
import type { Tasks } from "./tasks.ts";

export interface Context {
  readonly store: Store;
  readonly keeper: Keeper;
  readonly settings: Settings;
  readonly scheduler: Scheduler;
  readonly operations: Operations;
  readonly uploads: Uploads;
  readonly workerFile: string;
  /** The worker thread of this name, which starts when it is first used. Work under different names never waits for each other. */
  thread(name: string): Thread<Tasks>;
}
