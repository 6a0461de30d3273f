// What is open in the window, kept so that it is back after a quit or a crash. Of several windows' drafts the newest stays.
import { setTimeout as pause } from "node:timers/promises";
import type { ComparisonContent } from "../../shared/documents/comparison.ts";
import { type Draft, firstSession } from "../../shared/documents/session.ts";
import { fromPublic, storedJson } from "../../shared/problem/public-names.ts";
import type { Connection } from "./inspect.ts";
import type { PendingFiles } from "./pending.ts";
import { SLOW_WRITE_MS } from "./saves.ts";

const WRITE_EVERY_MS = 200;

export interface Drafts {
  draft: Draft | null;
  comparison: Draft<ComparisonContent> | null;
}

type Slot = keyof Drafts;
const SLOTS: Slot[] = ["draft", "comparison"];

/** A slot's new value, and when the user made it. */
interface Change {
  slot: Slot;
  value: Drafts[Slot];
  at: number;
}

/** The table's one row is the session's draft, with the rest as further fields. */
type Row = Draft & { comparison?: Drafts["comparison"]; keptAt?: Partial<Record<Slot, number>> };

/** A time in the future means that the clock has been set back. */
const isLater = (time: number, than: number): boolean => time > than && time <= Date.now();

export function draftTable(db: Connection) {
  /** What is stored, with those of the changes that are newer. */
  function merge(changes: readonly Change[]): Drafts & Pick<Row, "keptAt"> {
    const text = db.prepare("SELECT content FROM draft").pluck().get() as string | undefined;
    const row = fromPublic<Row | null>(JSON.parse(text ?? "null"));
    const { comparison = null, keptAt = {}, ...draft } = row ?? {};
    const drafts = { draft: row && (draft as Draft), comparison, keptAt };
    for (const { slot, value, at } of changes) {
      if (isLater(keptAt[slot] ?? 0, at)) continue;
      Object.assign(drafts, { [slot]: value });
      keptAt[slot] = at;
    }
    return drafts;
  }

  return {
    read(changes: readonly Change[]): Drafts {
      const { draft, comparison } = merge(changes);
      return { draft, comparison };
    },

    write(changes: readonly Change[]): void {
      const { draft, ...rest } = merge(changes);
      const row: Row = { ...(draft ?? { id: null, content: firstSession(), unsaved: false }), ...rest };
      db.prepare("INSERT OR REPLACE INTO draft VALUES (1, ?)").run(storedJson(row));
    },
  };
}

/** Spaces out the writes of drafts, since a drag sends many. One that the library cannot take goes to a pending file. */
export class DraftQueue {
  private readonly unwritten = new Map<Slot, Change>();
  private readonly write: (changes: Change[]) => Promise<void>;
  private readonly files: PendingFiles;
  private writing: Promise<void> | null = null;

  constructor(write: (changes: Change[]) => Promise<void>, files: PendingFiles) {
    this.write = write;
    this.files = files;
  }

  /** The changes that are not in the library: those in pending files, and then this run's. */
  get pending(): Change[] {
    return [...SLOTS.flatMap((slot) => this.files.read<Change>(slot) ?? []), ...this.unwritten.values()];
  }

  /** Writes this run's unwritten changes to their pending files. Returns whether they are all on disk. */
  setAside(): boolean {
    return [...this.unwritten.values()]
      .map((change) => {
        const filed = this.files.read<Change>(change.slot)?.at ?? 0;
        return isLater(filed, change.at) || this.files.write(change.slot, change);
      })
      .every(Boolean);
  }

  /** Resolves once this value, or a newer one, is on disk. */
  keep<S extends Slot>(slot: S, value: Drafts[S]): Promise<void> {
    this.unwritten.set(slot, { slot, value, at: Date.now() });
    this.writing ??= pause(WRITE_EVERY_MS).then(() => {
      this.writing = null;
      return this.flush();
    });
    return this.writing;
  }

  private async flush(): Promise<void> {
    const changes = [...this.unwritten.values()];
    if (changes.length === 0) return;
    const timer = setTimeout(() => this.setAside(), SLOW_WRITE_MS);
    try {
      await this.write(changes);
    } catch (error) {
      this.setAside();
      throw error;
    } finally {
      clearTimeout(timer);
    }
    for (const change of changes) {
      const { slot, at } = change;
      if (this.unwritten.get(slot) === change) this.unwritten.delete(slot);
      const filed = this.files.read<Change>(slot);
      if (filed && !isLater(filed.at, at)) this.files.remove(slot);
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.flush(), this.writing]);
  }
}
