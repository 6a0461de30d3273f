// Brings this window's drafts back at launch, keeps them from then on, and watches for trouble with the library.

import { effect, signal } from "@preact/signals";
import type { LibraryProblem } from "../../shared/api/contract.ts";
import { isSame } from "../../shared/documents/equality.ts";
import { messageOf } from "../../shared/errors.ts";
import { call } from "../host/api.ts";
import { hostGone } from "../host/http-bridge.ts";
import { storedPreferences } from "../host/preferences.ts";
import { openedComparison } from "./comparison.ts";
import type { OpenDocument } from "./document.ts";
import { libraryVersion } from "./library.ts";
import { dismiss, isAboutLock, notices, notify } from "./notices.ts";
import { checkSaved, waitingSaves } from "./saving.tsx";
import { currentCase, openedSession, restoredAnalysis } from "./session.ts";

const WATCH_EVERY_MS = 1500;

const DOCUMENTS: OpenDocument[] = [openedSession, openedComparison];

/** Set while a draft cannot be kept, or the library's file is unusable. */
export const libraryProblem = signal<LibraryProblem | null>(null);

export function wasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type === "reload" || new URLSearchParams(location.search).has("recovered");
}

/** The name under which this window's drafts are kept. A reload keeps it. A duplicated tab must not, though it copies the storage. */
function nameOfWindow(): string {
  try {
    return (wasReloaded() && sessionStorage.getItem("window")) || crypto.randomUUID();
  } catch {
    // The browser's settings forbid storage.
    return crypto.randomUUID();
  }
}

const window = nameOfWindow();

/** The first use of the storage waits for the main process, so this is left until the first picture has been painted. */
export function storeNameOfWindow(): void {
  try {
    sessionStorage.setItem("window", window);
  } catch {
    // A reload then finds this window's drafts as those of a closed one.
  }
}

/** The functions that send a draft again, for those drafts whose last write failed. */
const unkept = new Set<() => Promise<void>>();

/** Every change is sent at once, so that a crash of this page loses none; the main process spaces out the writes. */
function keeperOf({ draft }: OpenDocument): () => Promise<void> {
  let latest = 0;
  return async function keep() {
    const attempt = ++latest;
    try {
      await call("keepDraft", { ...draft.peek(), window });
      unkept.delete(keep);
      if (unkept.size === 0) libraryProblem.value = null;
    } catch (error) {
      const known = attempt === latest ? await call("libraryProblem", {}).catch(() => null) : null;
      if (attempt !== latest) return;
      unkept.add(keep);
      libraryProblem.value = known ?? { message: messageOf(error), replaceable: false, backup: null };
    }
  };
}

const keepers = DOCUMENTS.map((document) => ({ document, keep: keeperOf(document) }));

export const keepDrafts = (): Promise<unknown> => Promise.all(keepers.map(({ keep }) => keep()));

const checkDocuments = (): Promise<unknown> => Promise.allSettled(DOCUMENTS.map(checkSaved));

/** Calls `keep` after each change. A draft that has not been touched is in the library already. */
function onChange(read: () => unknown, keep: () => unknown): void {
  let last = read();
  effect(() => {
    // The microtask lets the solver's requests for the same change go first.
    if (read() !== last) queueMicrotask(keep);
    last = read();
  });
}

/** For a browser's tab, which may hold the only copy of the work. Electron's main process decides this for its windows. */
export function askBeforeLeaving(): void {
  addEventListener("beforeunload", (event) => {
    const unsaved = DOCUMENTS.some(({ draft }) => draft.peek().unsaved);
    if (waitingSaves.peek() > 0 || (unsaved && libraryProblem.peek())) event.preventDefault();
  });
}

/** Notices a library or a document's file that has been changed, deleted or damaged, and the end of a lock or of a full disk. */
export function watchLibrary(): void {
  async function look(): Promise<void> {
    if (unkept.size > 0 && !libraryProblem.peek()?.replaceable) await Promise.all([...unkept].map((keep) => keep()));
    await checkDocuments();
    const lockNotices = notices.peek().filter(isAboutLock);
    const problem = await call("libraryProblem", { tryLock: lockNotices.length > 0 });
    const changed = !isSame(problem, libraryProblem.peek());
    if (changed && (problem ? problem.replaceable : unkept.size === 0)) libraryProblem.value = problem;
    // Another window has recovered the library.
    if (!problem && libraryProblem.peek()?.replaceable) await keepDrafts();
    if (problem || lockNotices.length === 0) return;
    lockNotices.forEach(dismiss);
    notify({ text: "The library is free again, so you can save now." });
  }
  const later = (): unknown => hostGone.peek() || setTimeout(() => look().then(later, later), WATCH_EVERY_MS);
  later();
}

export async function restoreDrafts(): Promise<void> {
  addEventListener("pagehide", () => call("closeWindow", { window }).catch(() => null));
  try {
    const found = await call("startUp", { window });
    storedPreferences.value = found.preferences;
    libraryProblem.value = found.problem;
    if (found.draft) openedSession.open(found.draft);
    if (found.analysis) restoredAnalysis.value = { of: currentCase.value, analysis: found.analysis };
    if (found.comparison) openedComparison.open(found.comparison);
  } finally {
    for (const { document, keep } of keepers) onChange(() => document.draft.value, keep);
    libraryVersion.subscribe(checkDocuments);
  }
}
