// The stored jobs, the one that the Atlas shows, and what the user can do to any of them.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { type Activity, isFinished, type Job } from "../../shared/documents/job.ts";
import type { SearchStatus } from "../../shared/documents/search.ts";
import type { SweepStatus } from "../../shared/documents/sweep.ts";
import { call } from "../host/api.ts";
import { type Followed, follow } from "../host/follow.ts";
import { poll } from "../host/polling.ts";
import { libraryVersion, refreshLibrary, removeWithUndo } from "./library.ts";
import { screen } from "./window.ts";

/** Null while the Atlas shows the map of the closed forms. */
export const chosenJob = signal<{ kind: string; id: number } | null>(null);

const lists: JobList<Job & Activity>[] = [];

/** Starting or resuming a job pauses the one that was running, whatever its kind. */
function refreshLists(): void {
  for (const list of lists) list.all.refresh();
}

export class JobList<Status extends Job & Activity> {
  readonly kind: string;
  readonly noun: string;
  readonly all: Followed<Status[]>;
  /** The job that the Atlas shows, if it is of this kind. */
  readonly chosen: ReadonlySignal<Status | null>;

  constructor(kind: string, noun: string) {
    this.kind = kind;
    this.noun = noun;
    this.all = follow(
      () => (screen.value === "atlas" ? libraryVersion.value : null),
      () => call("listJobs", { kind }) as Promise<Status[]>,
    );
    this.chosen = computed(
      () =>
        (chosenJob.value?.kind === kind && this.all.answer.value?.find(({ id }) => id === chosenJob.value?.id)) || null,
    );
    lists.push(this);
  }

  choose(id: number): void {
    chosenJob.value = { kind: this.kind, id };
  }

  async chooseNewest(): Promise<void> {
    const [newest] = await call("listJobs", { kind: this.kind });
    if (newest) this.choose(newest.id);
  }

  /** The job is chosen once it is listed, or the map of the closed forms would show meanwhile. */
  async start(options: Status["options"]): Promise<Job> {
    const job = await call("startJob", { kind: this.kind, options });
    refreshLists();
    await this.all.settled();
    this.choose(job.id);
    return job;
  }

  pause(id: number): Promise<void> {
    return call("pauseJob", { kind: this.kind, id }).then(refreshLists);
  }

  resume(id: number, longer = false): Promise<void> {
    return call("resumeJob", { kind: this.kind, id, longer }).then(refreshLists);
  }

  cancelLonger(id: number): Promise<void> {
    return call("cancelLonger", { kind: this.kind, id }).then(refreshLists);
  }

  rename(id: number, name: string): Promise<void> {
    return call("renameJob", { kind: this.kind, id, name }).then(refreshLists);
  }

  /** Moves a job to Recently deleted, without the notice that `delete` gives. */
  discard(id: number): Promise<void> {
    return call("remove", { kind: this.kind, ids: [id] }).then(refreshLibrary);
  }

  delete({ id, progress }: Status): Promise<void> {
    return removeWithUndo(
      { kind: this.kind, ids: [id] },
      `${isFinished(progress) ? "Deleted" : "Cancelled"} the ${this.noun}.`,
    );
  }
}

export const sweeps = new JobList<SweepStatus>("sweeps", "sweep");
export const searches = new JobList<SearchStatus>("searches", "search");

const BUSY_EVERY_MS = 300;

/** Keeps the lists up to date, and has a running job hold back whenever another screen is drawing. */
export function startFollowingJobs(): void {
  for (const { all } of lists) {
    all.start();
    const isRunning = computed(() => all.answer.value?.some(({ running }) => running));
    effect(() => (isRunning.value ? poll(all.refresh) : undefined));
  }
  let last = -Infinity;
  addEventListener("painted", () => {
    // The Atlas draws because a job has made progress, which is no reason to slow that job down.
    if (screen.peek() === "atlas" || performance.now() - last < BUSY_EVERY_MS) return;
    last = performance.now();
    call("windowBusy", {}).catch(() => null);
  });
}
