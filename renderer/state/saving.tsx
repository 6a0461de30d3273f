// Saving a session or a comparison. A save belongs to what was open when it began, however late its answer comes.
import { type Signal, signal } from "@preact/signals";
import type { DocumentContent } from "../../shared/documents/document-file.ts";
import { copyName, type Draft, type Stamp } from "../../shared/documents/session.ts";
import { CANCELLED, ConflictError } from "../../shared/errors.ts";
import { ask } from "../controls/dialog-stack.tsx";
import { call } from "../host/api.ts";
import { ConflictDialog, type Resolution } from "./ConflictDialog.tsx";
import { writeDocument } from "./file-saving.tsx";

type Named = { name: string };
type Origin = Pick<Draft, "id" | "base" | "file">;
type Send<Content> = (request: Origin & { content: Content; document?: string }) => Promise<Content & Stamp>;

const sameJson = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

const NOTICEABLE_MS = 400;

/** How many saves have been on their way for long enough to notice. */
export const waitingSaves = signal(0);

async function showingWait<T>(saving: Promise<T>): Promise<T> {
  let shown = false;
  const timer = setTimeout(() => {
    shown = true;
    waitingSaves.value++;
  }, NOTICEABLE_MS);
  try {
    return await saving;
  } finally {
    clearTimeout(timer);
    if (shown) waitingSaves.value--;
  }
}

/** Asks what to do if the library holds a revision that the user has not seen. Null if they cancel. */
export async function saveOver<Content extends Named>(
  send: Send<Content>,
  { id, base }: Origin,
  content: Content,
): Promise<(Content & Stamp) | null> {
  try {
    return await showingWait(send({ id, base, content }));
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    const choice = await ask<Resolution>((answer) => <ConflictDialog name={content.name} answer={answer} />);
    if (choice === "both") return saveOver(send, { id: null }, { ...content, name: copyName(content.name) });
    return choice && saveOver(send, { id, base: error.revision }, content);
  }
}

/** The name is not made by `randomUUID`, which an exported page does not have on a site without HTTPS. */
const freshName = (): string => String(Math.random());

/** Names the saves that `send` makes, and cancels those that are still waiting for a lock when `stop` says so. */
function cancellable<Content>(send: Send<Content>, stop?: AbortSignal, document = freshName()): Send<Content> {
  const cancel = (): unknown => call("cancelSaves", { document });
  return (request) => {
    if (stop?.aborted) return Promise.reject(new Error(CANCELLED));
    stop?.addEventListener("abort", cancel);
    return send({ ...request, document }).finally(() => stop?.removeEventListener("abort", cancel));
  };
}

export class OpenDocument<Content extends Named> {
  readonly draft: Signal<Draft<Content>>;
  /** Goes up whenever something is opened. */
  readonly openings = signal(0);
  private readonly kind: DocumentContent["kind"];
  private readonly send: Send<Content>;
  /** A new object for each thing opened. Saves keep it up to date even when that is no longer on show. */
  private origin: Origin = { id: null };
  /** The name by which the main process knows the saves of what is open. */
  private document = freshName();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(kind: DocumentContent["kind"], first: Draft<Content>, send: Send<Content>) {
    this.kind = kind;
    this.draft = signal(first);
    this.send = send;
  }

  open(next: Draft<Content>): void {
    this.origin = { id: next.id, base: next.base, ...(next.file && { file: next.file }) };
    this.document = freshName();
    this.draft.value = next;
    this.openings.value++;
  }

  /** The user has given up the changes, so saves of them that failed are not offered again. */
  forgetFailedSaves(): Promise<unknown> {
    return call("forgetSaves", { document: this.document });
  }

  /** Resolves when the saves begun so far are over. */
  settled(): Promise<unknown> {
    return this.queue;
  }

  /**
   * Saves the fields of `edited` that differ from those `shown` to the user, and nothing else: neither this window's unsaved
   * changes, nor an old copy of what another window has changed since. `load` fetches the stored revision.
   */
  async saveFields(
    shown: Content,
    edited: Partial<Content>,
    load: () => Promise<{ stamp: Stamp; content: Content }>,
    stop?: AbortSignal,
  ): Promise<boolean> {
    const keys = (Object.keys(edited) as (keyof Content)[]).filter((key) => !sameJson(edited[key], shown[key]));
    if (keys.length === 0) return true;
    const change = Object.fromEntries(keys.map((key) => [key, edited[key]])) as Partial<Content>;
    await this.settled();
    const { stamp, content } = await load();
    // No revision has an empty base, so the user is asked before a field that was changed elsewhere is replaced.
    const base = keys.every((key) => sameJson(content[key], shown[key])) ? stamp.updatedAt : "";
    const saved = await saveOver(cancellable(this.send, stop), { id: stamp.id, base }, { ...content, ...change });
    if (saved) this.noteSavedFields(stamp, saved, change);
    return saved !== null;
  }

  /** This window has changed some fields of a stored revision. If that is what is open, it takes the change too. */
  noteSavedFields(before: Stamp, after: Stamp, change: Partial<Content>): void {
    const now = this.draft.peek();
    if (now.id !== after.id) return;
    if (now.base === before.updatedAt) this.origin.base = after.updatedAt;
    this.draft.value = { ...now, ...this.origin, content: { ...now.content, ...change } };
  }

  /** Carries out a save that an earlier window could not. If the draft is still what was being saved, that is saved. */
  async finish({ id, base, content }: Origin & { content: Content }, details: Partial<Content>): Promise<boolean> {
    const now = this.draft.peek();
    const isOpen = (id === null || now.id === id) && sameJson({ ...now.content, ...details }, content);
    if (isOpen) return this.save(details, id === null);
    return (await saveOver(this.send, { id, base }, content)) !== null;
  }

  /** Saves take turns, so that each begins from the revision that the last one made. `write` gives null if the user calls it off. */
  private saveBy(
    write: (origin: Origin, content: Content) => Promise<{ origin: Origin; name: string } | null>,
    change: Partial<Content> = {},
  ): Promise<boolean> {
    const { origin } = this;
    const before = this.draft.peek().content;
    const result = this.queue.then(async () => {
      const saved = await write(origin, { ...before, ...change });
      if (!saved) return false;
      delete origin.base;
      delete origin.file;
      Object.assign(origin, saved.origin);
      const now = this.draft.peek().content;
      if (origin === this.origin) {
        // Whatever was changed while the save was on its way is still unsaved.
        const content = { ...now, ...change, name: saved.name };
        this.draft.value = { ...origin, content, unsaved: !sameJson(now, before) };
      }
      return true;
    });
    this.queue = result.catch(() => null);
    return result;
  }

  /** Saves what is open in the library, and returns false if the user calls that off. */
  save(change: Partial<Content> = {}, asNew = false, stop?: AbortSignal): Promise<boolean> {
    const send = cancellable(this.send, stop, this.document);
    return this.saveBy(async (origin, content) => {
      const saved = await saveOver(send, asNew ? { id: null } : origin, content);
      return saved && { origin: { id: saved.id, base: saved.updatedAt }, name: saved.name };
    }, change);
  }

  /** Saves what is open to its file, or to one that the user chooses, which is then where it belongs. */
  saveToFile(asNew = false): Promise<boolean> {
    return this.saveBy(async (origin, content) => {
      const document = { kind: this.kind, content } as unknown as DocumentContent;
      const file = await writeDocument(document, origin.file, asNew);
      return file && { origin: { id: null, file }, name: content.name };
    });
  }

  /** What is open stays where it belongs. */
  async copyToLibrary(): Promise<boolean> {
    return (await saveOver(this.send, { id: null }, this.draft.peek().content)) !== null;
  }
}
