// This run's saves that no backup holds yet. If the library's file is lost, they are all that is left of that work.
import type { AnyDraft } from "./drafts.ts";

type Saved = AnyDraft["content"];

export class RecentSaves {
  private readonly byId = new Map<string, Saved>();

  note(id: string, content: Saved): void {
    this.byId.set(id, content);
  }

  forget(ids: readonly unknown[]): void {
    for (const id of ids) this.byId.delete(String(id));
  }

  /** To be called as a backup begins. The result is to be called once that backup has passed its check. */
  beginBackup(): () => void {
    const included = [...this.byId];
    return () => this.forget(included.filter(([id, content]) => this.byId.get(id) === content).map(([id]) => id));
  }

  takeAll(): [id: string, content: Saved][] {
    const all = [...this.byId];
    this.byId.clear();
    return all;
  }
}
