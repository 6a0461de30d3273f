// A session or a comparison that is open: one value, one history and one draft. Every change goes through it, so whatever is
// not saved is in the draft.
import { batch, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import type { Draft, Origin } from "../../shared/documents/session.ts";

const MOST_STEPS = 500;

export type AnyContent = DocumentContent["content"];

interface Behaviour<Content> {
  kind: DocumentContent["kind"];
  /** What Undo or Redo makes of `now`, if not exactly the content of that step. */
  restore?(step: Content, now: Content): Content;
  /** Whether the content holds nothing that is worth asking about. */
  isBlank?(content: Content): boolean;
}

export class OpenDocument<Content extends AnyContent = AnyContent> {
  private readonly state: Signal<Draft<Content>>;
  private readonly behaviour: Behaviour<Content>;
  private lastGesture: unknown;
  readonly kind: DocumentContent["kind"];
  readonly draft: ReadonlySignal<Draft<Content>>;
  readonly past = signal<Content[]>([]);
  readonly future = signal<Content[]>([]);
  /** Goes up whenever something is opened. */
  readonly openings = signal(0);
  /** Goes up at each edit, Undo and Redo, so that a save can tell whether the work has gone on meanwhile. */
  edits = 0;
  /** Whether it is unsaved only because its file or the library has ceased to hold it. */
  isOnlyCopy = false;

  constructor(first: Content, behaviour: Behaviour<Content>) {
    this.state = signal({ id: null, content: first, unsaved: false });
    this.draft = this.state;
    this.behaviour = behaviour;
    this.kind = behaviour.kind;
  }

  get content(): Content {
    return this.state.peek().content;
  }

  open(next: Draft<Content>): void {
    this.lastGesture = undefined;
    this.isOnlyCopy = false;
    batch(() => {
      this.state.value = next;
      this.past.value = [];
      this.future.value = [];
      this.openings.value++;
    });
  }

  /** Changes what the draft says about its content, such as whether it is saved. */
  mark(change: Partial<Omit<Draft<Content>, "content">>): void {
    this.state.value = { ...this.state.peek(), ...change };
  }

  /** From now on the document belongs there, and no longer where it came from. */
  moveTo(origin: Origin, unsaved: boolean): void {
    const { base: _base, file: _file, ...rest } = this.state.peek();
    this.isOnlyCopy = false;
    this.state.value = { ...rest, ...origin, unsaved };
  }

  /** A change that is saved with the rest, but is no step of Undo and not worth asking about, such as a zoom. */
  adjust(content: Content): void {
    this.state.value = { ...this.state.peek(), content };
  }

  /** A change that finishes the last edit, such as a search's answer. It is no step of Undo, but what was saved lacks it. */
  amend(content: Content): void {
    if (this.isStored) this.put(content);
    else this.adjust(content);
  }

  private get isStored(): boolean {
    const { id, file } = this.state.peek();
    return id !== null || file !== undefined;
  }

  private put(content: Content): void {
    this.edits++;
    this.isOnlyCopy = false;
    this.state.value = { ...this.state.peek(), content, unsaved: this.isStored || !this.behaviour.isBlank?.(content) };
  }

  /** Edits that share a `gesture`, such as the moves of one drag, are undone together. */
  edit(content: Content, gesture: unknown = {}): void {
    batch(() => {
      if (gesture !== this.lastGesture) this.past.value = [...this.past.peek().slice(1 - MOST_STEPS), this.content];
      this.lastGesture = gesture;
      if (this.future.peek().length > 0) this.future.value = [];
      this.put(content);
    });
  }

  private travel(from: Signal<Content[]>, to: Signal<Content[]>): void {
    const step = from.peek().at(-1);
    if (!step) return;
    this.lastGesture = undefined;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.content];
      this.put(this.behaviour.restore?.(step, this.content) ?? step);
    });
  }

  readonly undo = (): void => this.travel(this.past, this.future);
  readonly redo = (): void => this.travel(this.future, this.past);
}
