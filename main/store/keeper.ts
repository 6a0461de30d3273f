// What is done to the library unasked: keeping drafts, backing up, and clearing out old deletions.
import { randomUUID } from "node:crypto";
import type { LeftDraft, Recovery } from "../../shared/api/contract.ts";
import type { Draft } from "../../shared/documents/session.ts";
import { tidyAway } from "../held-files.ts";
import { pruneBackups } from "./backups.ts";
import { DraftQueue } from "./draft-queue.ts";
import { type Drafts, slotOf } from "./drafts.ts";
import { PendingFiles } from "./pending.ts";
import { RecentSaves } from "./recent-saves.ts";
import type { Store } from "./store.ts";
import type { Tables } from "./tables.ts";
import { WindowDrafts } from "./window-drafts.ts";

const FIRST_BACKUP_MS = 1000;
const BACKUP_EVERY_MS = 60_000;

export class Keeper {
  readonly drafts: WindowDrafts;
  readonly recentSaves = new RecentSaves();
  private readonly draftQueue: DraftQueue;
  private readonly store: Store;
  private windowed = false;
  private changed = false;
  private timer: NodeJS.Timeout | undefined;
  private copying: Promise<void> = Promise.resolve();
  /** This run's backup. Each new one replaces it, so that a long run does not push out the backups of earlier days. */
  private backup: string | null = null;

  constructor(store: Store) {
    this.store = store;
    this.draftQueue = new DraftQueue(
      (changes) => store.write(({ drafts }) => drafts.write(changes)),
      new PendingFiles(store.file),
    );
    this.drafts = new WindowDrafts(this.draftQueue);
    store.onLoss = () => this.rescueRecentSaves();
  }

  /**
   * Makes each save that no backup holds into an unsaved draft of no window, so that it is offered after recovery. Its
   * empty `base` matches no revision.
   */
  private rescueRecentSaves(): void {
    for (const [id, content] of this.recentSaves.takeAll()) {
      const value = { id, base: "", content, unsaved: true };
      this.draftQueue
        .keep({ window: randomUUID(), slot: slotOf(value), value, at: Date.now(), process: 0 })
        .catch(() => null);
    }
    this.setAside();
  }

  /** Puts whatever is not in the library into pending files. False if that fails too, so that closing would lose it. */
  setAside(): boolean {
    return this.draftQueue.setAside();
  }

  /** The drafts that a window opens with. If the library cannot be read, those in pending files come with the error. */
  async restoreDrafts(window?: string): Promise<Drafts & { error?: unknown }> {
    this.windowed = true;
    this.store.writesWaitForCheck = false;
    try {
      return await this.store.read(({ drafts, sessions }) => {
        const { draft, comparison } = this.drafts.open(drafts.all(), window);
        // A draft that was stored without a `base` is taken to have begun from the library's present revision.
        const based = (old: Draft): Draft => ({ base: sessions.documents.find(old.id ?? "")?.updatedAt, ...old });
        return { draft: draft && based(draft), comparison };
      });
    } catch (error) {
      return { ...this.drafts.open([], window), error };
    }
  }

  async leftDrafts(): Promise<LeftDraft[]> {
    const stored = await this.store.read(({ drafts }) => drafts.all()).catch(() => []);
    return this.drafts
      .leftOver(stored)
      .map(({ window, slot, value, at }) => ({ window, slot, draft: value, at }) as LeftDraft);
  }

  /** A write of something that the user made, and that is worth a backup. */
  async save<T>(work: (tables: Tables) => T, stop?: AbortSignal): Promise<T> {
    const result = await this.store.write(work, { stop, flush: true });
    this.noteSaved();
    return result;
  }

  async recover(from: Recovery): Promise<string | null> {
    const aside = await this.store.recover(from);
    // This run's backup is of the library that has been left, so a backup of the new one must not replace it.
    this.backup = null;
    return aside;
  }

  noteSaved(): void {
    this.changed = true;
    this.timer ??= setTimeout(() => this.backUp(), this.backup ? BACKUP_EVERY_MS : FIRST_BACKUP_MS).unref();
  }

  /** Makes a backup if anything has changed. If that fails, the next save tries again. */
  private backUp(): Promise<void> {
    clearTimeout(this.timer);
    this.copying = this.copying.then(async () => {
      if (!this.changed) return;
      this.changed = false;
      try {
        const previous = this.backup;
        const noteBackedUp = this.recentSaves.beginBackup();
        this.backup = await this.store.backUp();
        noteBackedUp();
        if (previous) await tidyAway(previous);
        await pruneBackups(this.store.file);
        this.timer = undefined;
        if (this.changed) this.noteSaved();
      } catch {
        this.changed = true;
        this.timer = undefined;
      }
    });
    return this.copying;
  }

  /** Closes the store. Returns whether all the user's work is on disk, in the library or in pending files. */
  async close(): Promise<boolean> {
    await this.draftQueue.close().catch(() => null);
    this.setAside();
    this.drafts.closeAll();
    if (this.windowed) await this.store.write(({ deletions }) => deletions.purge()).catch(() => null);
    await this.backUp();
    clearTimeout(this.timer);
    this.changed = false;
    return [await this.store.close(), this.setAside()].every(Boolean);
  }
}
