// Saves on their way into the library. One that has to wait, or fails, goes to a pending file, so that closing the window
// cannot lose it. The next start offers it.
import { isDeepStrictEqual } from "node:util";
import type { PendingSave, SaveOf } from "../../shared/api/contract.ts";
import type { Stamp } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { freshStamp } from "./documents.ts";
import { type PendingFiles, SLOW_WRITE_MS } from "./pending.ts";

const PREFIX = "save-";

interface UnstoredSave {
  save: SaveOf;
  /** The window's name for the open document that is being saved, if it gave one. */
  document?: string;
  /** Ends the wait for a lock. */
  stop: AbortController;
  /** Resolves when the save has succeeded or failed. */
  over: Promise<unknown>;
  failed: boolean;
}

const withoutDetails = ({ content }: SaveOf): object => ({ ...content, name: "", notes: "", tags: [] });

/** Whether the user, having seen `earlier` fail, is saving the same thing again. Two new sessions both have a null id. */
function isRetry(earlier: UnstoredSave, later: UnstoredSave): boolean {
  const [one, other] = [earlier.save, later.save];
  if (!earlier.failed || one.kind !== other.kind || one.id !== other.id || earlier.document !== later.document)
    return false;
  if (one.id !== null) return true;
  const sameName = one.content.name === other.content.name;
  const sameBody = isDeepStrictEqual(withoutDetails(one), withoutDetails(other));
  return later.document === undefined ? sameName && sameBody : sameName || sameBody;
}

export class SaveTracker {
  private readonly files: PendingFiles<SaveOf>;
  /** This run's saves that are not in the library, by the names of their pending files. */
  private readonly unstored = new Map<string, UnstoredSave>();
  /** This run's saves that are in the library and in no backup yet, by their ids. */
  private readonly notBackedUp = new Map<string, SaveOf>();

  constructor(files: PendingFiles<SaveOf>) {
    this.files = files;
  }

  /** Stores `save` by calling `write`, and keeps it in a pending file for as long as that has not succeeded. */
  async track<T extends Stamp>(
    save: SaveOf,
    document: string | undefined,
    write: (stop: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const name = PREFIX + freshStamp().id;
    const stop = new AbortController();
    const writing = write(stop.signal);
    const entry = { save, document, stop, over: writing.catch(() => null), failed: false };
    const retried = [...this.unstored].filter(([, other]) => isRetry(other, entry)).map(([otherName]) => otherName);
    const dropRetried = (): void => {
      for (const other of retried) this.discard(other);
    };
    this.unstored.set(name, entry);
    const file = (): boolean => this.unstored.has(name) && this.files.write(name, save);
    const timer = setTimeout(file, SLOW_WRITE_MS);
    try {
      const result = await writing;
      this.notBackedUp.set(result.id, { ...save, id: result.id, base: undefined });
      this.discard(name);
      dropRetried();
      return result;
    } catch (error) {
      entry.failed = true;
      // A conflict is for the user to settle, and a cancelled save is not wanted.
      if (error instanceof InputError) this.discard(name);
      else if (file()) dropRetried();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  private unstoredOf(document: string): [name: string, entry: UnstoredSave][] {
    return [...this.unstored].filter(([, entry]) => entry.document === document);
  }

  /** Stops the document's saves that are waiting for a lock. */
  cancel(document: string): void {
    for (const [, { stop }] of this.unstoredOf(document)) stop.abort();
  }

  /** The user has discarded the document's changes, so its saves are not offered again. One that is waiting may still succeed. */
  forget(document: string): void {
    for (const [name] of this.unstoredOf(document)) this.discard(name);
  }

  /** To be called as a backup begins. The result is to be called once that backup has passed its check. */
  beginBackup(): () => void {
    const included = [...this.notBackedUp];
    return () => {
      for (const [id, save] of included) if (this.notBackedUp.get(id) === save) this.notBackedUp.delete(id);
    };
  }

  noteDeleted(ids: readonly unknown[]): void {
    for (const id of ids) this.notBackedUp.delete(String(id));
  }

  /** The library has become unusable, so the saves that no backup holds count as failed, and are offered after recovery. */
  noteLoss(): void {
    for (const save of this.notBackedUp.values())
      this.unstored.set(PREFIX + freshStamp().id, {
        save,
        stop: new AbortController(),
        over: Promise.resolve(),
        failed: true,
      });
    this.notBackedUp.clear();
    this.setAside();
  }

  /** Those of earlier runs, and this run's failures, oldest first. Unless this is a `peek`, from now on only `discard` removes them. */
  offer(peek = false): PendingSave[] {
    // A failure that could not be filed, as on a full disk, is known only to this run.
    const names = new Set([...this.files.names(), ...this.unstored.keys()]);
    return [...names]
      .filter((name) => name.startsWith(PREFIX) && this.unstored.get(name)?.failed !== false)
      .sort()
      .flatMap((name) => {
        const filed = this.files.read(name);
        const save = filed ?? this.unstored.get(name)?.save;
        if (filed && !peek) this.unstored.delete(name);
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
