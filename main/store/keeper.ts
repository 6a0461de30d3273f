// What is done to the library unasked: keeping the unsaved draft, backing up, and clearing out what was deleted long ago.
import { setTimeout as pause } from "node:timers/promises";
import type { Draft } from "../../shared/model.ts";
import type { Store } from "./store.ts";
import type { Tables } from "./tables.ts";

const DRAFT_EVERY_MS = 200;

export class Keeper {
  private readonly store: Store;
  private latest: Draft | null = null;
  private writing: Promise<void> | null = null;
  private saved = false;

  constructor(store: Store) {
    this.store = store;
  }

  async draft(): Promise<Draft | null> {
    const stored = await this.store.read((tables) => tables.draft());
    return this.latest ?? stored;
  }

  /** Resolves once this draft, or a newer one, is on disk. A drag sends many, and they share a write. */
  keep(draft: Draft): Promise<void> {
    this.latest = draft;
    this.writing ??= pause(DRAFT_EVERY_MS).then(() => {
      this.writing = null;
      return this.store.write((tables) => tables.keepDraft(this.latest!));
    });
    return this.writing;
  }

  /** A write of something that the user made, and that is worth a backup. */
  async save<T>(work: (tables: Tables) => T): Promise<T> {
    const result = await this.store.write(work);
    this.noteSaved();
    return result;
  }

  noteSaved(): void {
    this.saved = true;
  }

  /** Nobody is left to tell of a failure here, and the library itself is whole either way. */
  async close(): Promise<void> {
    const { latest, store } = this;
    await this.writing?.catch(() => null);
    if (latest) {
      await store
        .write((tables) => {
          tables.keepDraft(latest);
          tables.purgeDeleted();
        })
        .catch(() => null);
    }
    if (this.saved) await store.backUp().catch(() => null);
  }
}
