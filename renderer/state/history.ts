// The steps that Undo and Redo go through.
import { batch, signal } from "@preact/signals";

const MOST_STEPS = 500;

export class History<Snapshot> {
  readonly past = signal<Snapshot[]>([]);
  readonly future = signal<Snapshot[]>([]);
  private readonly take: () => Snapshot;
  private readonly restore: (snapshot: Snapshot) => void;
  private lastGesture: unknown;

  constructor(take: () => Snapshot, restore: (snapshot: Snapshot) => void) {
    this.take = take;
    this.restore = restore;
  }

  /** Changes that share a `gesture`, such as the moves of one drag, are undone together. */
  record(gesture: unknown, change: () => void): void {
    batch(() => {
      if (gesture !== this.lastGesture) this.past.value = [...this.past.peek().slice(1 - MOST_STEPS), this.take()];
      this.lastGesture = gesture;
      if (this.future.peek().length > 0) this.future.value = [];
      change();
    });
  }

  private travel(from: typeof this.past, to: typeof this.past): void {
    const target = from.peek().at(-1);
    if (!target) return;
    this.lastGesture = undefined;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.take()];
      this.restore(target);
    });
  }

  readonly undo = (): void => this.travel(this.past, this.future);
  readonly redo = (): void => this.travel(this.future, this.past);

  clear(): void {
    this.lastGesture = undefined;
    this.past.value = [];
    this.future.value = [];
  }
}
