// Spaces out the writes of drafts, since a drag sends many. A draft that the library cannot take goes to a pending file.
import { setTimeout as pause } from "node:timers/promises";
import { isLater, keyOf, newestOfEach, type WindowDraft } from "./drafts.ts";
import type { PendingFiles } from "./pending.ts";

const WRITE_EVERY_MS = 200;

/** A write that takes longer than this is waiting for a lock, so its drafts go to pending files meanwhile. */
const SLOW_WRITE_MS = 100;

export class DraftQueue {
  private readonly unwritten = new Map<string, WindowDraft>();
  private readonly write: (changes: WindowDraft[]) => Promise<void>;
  private readonly files: PendingFiles;
  private writing: Promise<void> | null = null;

  constructor(write: (changes: WindowDraft[]) => Promise<void>, files: PendingFiles) {
    this.write = write;
    this.files = files;
  }

  private filed(): { name: string; change: WindowDraft }[] {
    return this.files.names().flatMap((name) => {
      const change = this.files.read(name);
      return change ? { name, change } : [];
    });
  }

  /** The changes that are not in the library, from pending files and from this run. */
  get pending(): WindowDraft[] {
    return newestOfEach([...this.filed().map(({ change }) => change), ...this.unwritten.values()]);
  }

  /** Writes this run's unwritten changes to their pending files. Returns whether they are all on disk. */
  setAside(): boolean {
    // A removal comes after the draft that takes its place, and is not filed unless that draft is.
    const changes = [...this.unwritten.values()];
    const file = (change: WindowDraft): boolean =>
      isLater(this.files.read(keyOf(change))?.at ?? 0, change.at) || this.files.write(keyOf(change), change);
    const kept = changes
      .filter(({ value }) => value)
      .map(file)
      .every(Boolean);
    if (kept) changes.filter(({ value }) => !value).forEach(file);
    return kept;
  }

  /** Resolves once these changes, or newer ones, are in the library. They are written in one transaction. */
  keep(...changes: WindowDraft[]): Promise<void> {
    for (const change of changes) this.unwritten.set(keyOf(change), change);
    this.writing ??= pause(WRITE_EVERY_MS).then(() => {
      this.writing = null;
      return this.flush();
    });
    return this.writing;
  }

  private async flush(): Promise<void> {
    if (this.unwritten.size === 0) return;
    let written: WindowDraft[] = [];
    const timer = setTimeout(() => this.setAside(), SLOW_WRITE_MS);
    try {
      written = this.pending;
      await this.write(written);
    } catch (error) {
      this.setAside();
      throw error;
    } finally {
      clearTimeout(timer);
    }
    const isWritten = (change: WindowDraft): boolean =>
      written.some((other) => keyOf(other) === keyOf(change) && !isLater(change.at, other.at));
    for (const [key, change] of this.unwritten)
      if (written.some((other) => other === change || (keyOf(other) === key && isLater(other.at, change.at))))
        this.unwritten.delete(key);
    for (const { name, change } of this.filed()) if (isWritten(change)) this.files.remove(name);
  }

  async close(): Promise<void> {
    await Promise.all([this.flush(), this.writing]);
  }
}
