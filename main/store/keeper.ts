// What is done to the library unasked: keeping drafts and failed saves, backing up, and clearing out old deletions.
import { rm } from "node:fs/promises";
import type { Draft } from "../../shared/documents/session.ts";
import { pruneBackups } from "./backups.ts";
import { DraftQueue, type Drafts } from "./drafts.ts";
import { PendingFiles } from "./pending.ts";
import { SaveTracker } from "./saves.ts";
import type { Store } from "./store.ts";
import type { Tables } from "./tables.ts";

const FIRST_BACKUP_MS = 1000;
const BACKUP_EVERY_MS = 60_000;

export class Keeper {
  readonly drafts: DraftQueue;
  readonly saves: SaveTracker;
  private readonly store: Store;
  private windowed = false;
  private changed = false;
  private timer: NodeJS.Timeout | undefined;
  private copying: Promise<void> = Promise.resolve();
  /** This run's backup. Each replaces the one before, so that a long run does not push out earlier days'. */
  private backup: string | null = null;

  constructor(store: Store) {
    this.store = store;
    const files = new PendingFiles(store.file);
    this.drafts = new DraftQueue((changes) => store.write(({ drafts }) => drafts.write(changes)), files);
    this.saves = new SaveTracker(files);
  }

  /** The drafts that can be had while the library cannot be read. */
  pendingDrafts(): Drafts {
    const found = { draft: null, comparison: null };
    for (const { slot, value } of this.drafts.pending) Object.assign(found, { [slot]: value });
    return found;
  }

  /** Puts whatever is not in the library into pending files. False if that fails too, so that closing would lose it. */
  setAside(): boolean {
    return [this.drafts.setAside(), this.saves.setAside()].every(Boolean);
  }

  restoreDrafts(): Promise<Drafts> {
    this.windowed = true;
    return this.store.read(({ drafts, sessions }) => {
      const { draft, comparison } = drafts.read(this.drafts.pending);
      // A draft from before revisions were noted began from the one that is there.
      const based = (old: Draft): Draft => ({ base: sessions.documents.find(old.id ?? "")?.updatedAt, ...old });
      return { draft: draft && based(draft), comparison };
    });
  }

  /** A write of something that the user made, and that is worth a backup. */
  async save<T>(work: (tables: Tables) => T): Promise<T> {
    const result = await this.store.write(work);
    this.noteSaved();
    return result;
  }

  noteSaved(): void {
    this.changed = true;
    this.timer ??= setTimeout(() => this.backUp(), this.backup ? BACKUP_EVERY_MS : FIRST_BACKUP_MS).unref();
  }

  /** A failure is left for the next save to retry: the library itself is whole either way. */
  private backUp(): Promise<void> {
    clearTimeout(this.timer);
    this.copying = this.copying.then(async () => {
      if (!this.changed) return;
      this.changed = false;
      try {
        const previous = this.backup;
        this.backup = await this.store.backUp();
        if (previous) await rm(previous, { force: true });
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

  /** Returns whether all the user's work is on disk, in the library or in pending files. */
  async close(): Promise<boolean> {
    await Promise.allSettled([this.drafts.close(), this.saves.settled()]);
    const kept = this.setAside();
    if (this.windowed) await this.store.write((tables) => tables.purgeDeleted()).catch(() => null);
    await this.backUp();
    clearTimeout(this.timer);
    this.changed = false;
    return kept;
  }
}
