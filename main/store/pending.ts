// Drafts that the library could not take, because it was locked, full or damaged. Each is a small JSON file in a folder beside
// the library, until it is stored.

import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { type AnyDraft, restoreDraft, slotOf, storedDraft, type WindowDraft } from "./drafts.ts";

const VERSION = 1;

/**
 * Up to library format 4 one draft served all windows, and its migration calls that window "earlier". Up to format 5 a save that
 * had failed was filed too, under a name with a time-ordered UUID. That is now the unsaved draft of a window that has closed.
 */
function restore(name: string, stored: WindowDraft): WindowDraft {
  if (!name.startsWith("save-"))
    return { ...{ window: "earlier", process: 0 }, ...stored, value: restoreDraft(stored.value) };
  const { id, base = "", content } = stored as unknown as AnyDraft;
  const window = name.slice("save-".length);
  const at = Number.parseInt(window.replace("-", "").slice(0, 12), 16);
  const draft = { id, base, content, unsaved: true };
  return { window, slot: slotOf(draft), at, process: 0, value: restoreDraft(draft) };
}

export class PendingFiles {
  readonly folder: string;

  constructor(libraryFile: string) {
    this.folder = `${libraryFile}.pending`;
  }

  private pathOf(name: string): string {
    return join(this.folder, `${name}.json`);
  }

  /** Returns whether it is on disk. Synchronous, since a window that is closing cannot wait. */
  write(name: string, draft: WindowDraft): boolean {
    try {
      mkdirSync(this.folder, { recursive: true });
      const value = { ...draft, value: storedDraft(draft.value) };
      writeFileAtomic.sync(this.pathOf(name), JSON.stringify({ version: VERSION, value }));
      return true;
    } catch {
      return false;
    }
  }

  /** Null if there is no such file, or none that this version can read. */
  read(name: string): WindowDraft | null {
    try {
      const { version, value } = JSON.parse(readFileSync(this.pathOf(name), "utf8"));
      return version === VERSION ? restore(name, value) : null;
    } catch {
      return null;
    }
  }

  names(): string[] {
    try {
      return readdirSync(this.folder).flatMap((file) => (file.endsWith(".json") ? file.slice(0, -".json".length) : []));
    } catch {
      return [];
    }
  }

  remove(name: string): void {
    try {
      rmSync(this.pathOf(name), { force: true });
      rmdirSync(this.folder);
    } catch {
      // The folder holds other files, or was never made.
    }
  }
}
