// Saves on their way into the library. One that has to wait, or fails, goes to a pending file, so that closing the window
// cannot lose it. The next start offers it.
import type { PendingSave, SaveOf } from "../../shared/api/contract.ts";
import { InputError } from "../../shared/errors.ts";
import { freshStamp } from "./documents.ts";
import type { PendingFiles } from "./pending.ts";

/** A write that takes longer than this is waiting for a lock. */
export const SLOW_WRITE_MS = 100;
const PREFIX = "save-";

interface Attempt {
  save: SaveOf;
  /** Resolves when the save has succeeded or failed. */
  over: Promise<unknown>;
  failed: boolean;
}

export class SaveTracker {
  private readonly files: PendingFiles;
  /** This run's saves that are not in the library, by the names of their pending files. */
  private readonly unstored = new Map<string, Attempt>();

  constructor(files: PendingFiles) {
    this.files = files;
  }

  /** Follows `writing`, which stores `save`. */
  async track<T>(save: SaveOf, writing: Promise<T>): Promise<T> {
    const name = PREFIX + freshStamp().id;
    const attempt = { save, over: writing.catch(() => null), failed: false };
    // The user has seen those fail, and is trying again.
    const replaced = [...this.unstored]
      .filter(([, other]) => other.failed && other.save.kind === save.kind && other.save.id === save.id)
      .map(([otherName]) => otherName);
    const dropReplaced = (): void => {
      for (const other of replaced) this.discard(other);
    };
    this.unstored.set(name, attempt);
    const timer = setTimeout(() => this.files.write(name, save), SLOW_WRITE_MS);
    try {
      const result = await writing;
      this.discard(name);
      dropReplaced();
      return result;
    } catch (error) {
      attempt.failed = true;
      if (this.files.write(name, save)) dropReplaced();
      // A conflict is for the user to settle, and the library itself is in order.
      if (error instanceof InputError) this.discard(name);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Those of earlier runs, and this run's failures, oldest first. From now on only `discard` removes them. */
  offer(): PendingSave[] {
    const offered = this.files
      .names()
      .filter((name) => name.startsWith(PREFIX) && this.unstored.get(name)?.failed !== false)
      .sort();
    for (const name of offered) this.unstored.delete(name);
    return offered.flatMap((name) => {
      const save = this.files.read<SaveOf>(name);
      return save ? { name, save } : [];
    });
  }

  discard(name: string): void {
    this.unstored.delete(name);
    this.files.remove(name);
  }

  /** Writes every save that is not in the library to its pending file. Returns whether they are all on disk. */
  setAside(): boolean {
    return [...this.unstored]
      .map(([name, { save }]) => this.files.read(name) !== null || this.files.write(name, save))
      .every(Boolean);
  }

  async settled(): Promise<void> {
    await Promise.all([...this.unstored.values()].map(({ over }) => over));
  }
}
