// The comparison that is open, if there is one.

import type { Comparison, ComparisonContent } from "../../shared/documents/comparison.ts";
import type { Session, Stamp } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { longestSide } from "../../shared/geometry/polygon.ts";
import { shorten } from "../../shared/notation/format.ts";
import { justCase } from "../../shared/problem/case.ts";
import { askForDetails } from "../controls/DetailsDialog.tsx";
import { call } from "../host/api.ts";
import { announced, refreshLibrary } from "./library.ts";
import { notify } from "./notices.ts";
import { OpenDocument } from "./saving.tsx";
import { showScreen } from "./window.ts";

export const openedComparison = new OpenDocument<ComparisonContent, null>(null, (save) => call("saveComparison", save));
export const comparison = openedComparison.draft;

export function closeComparison(): void {
  const closing = comparison.peek();
  if (closing?.unsaved) void openedComparison.forgetFailedSaves();
  openedComparison.open(null);
  if (!closing?.unsaved) return;
  async function reopen(): Promise<void> {
    closeComparison();
    openedComparison.open(closing);
    showScreen("library");
  }
  notify({ text: "Closed the comparison without saving.", action: { label: "Undo", run: reopen } });
}

export function compareSessions(sessions: Session[]): void {
  const cases = sessions.map((session) => ({ name: session.name, ...justCase(session) }));
  const sizes = cases.map((one) => longestSide(one.shape));
  openedComparison.open({
    id: null,
    unsaved: true,
    content: {
      name: cases.map(({ name }) => shorten(name, 24)).join(" vs "),
      cases,
      baseline: 0,
      // At one scale, a case a fifth the size of another would be a speck.
      scale: Math.max(...sizes) > 5 * Math.min(...sizes) ? "side" : "saved",
      robots: 1,
      layers: [],
      heat: null,
    },
  });
}

export const askToSaveComparison = (asNew: boolean): Promise<boolean> =>
  askForDetails("Save comparison", { name: comparison.value?.content.name ?? "" }, ({ name }, stop) =>
    announced(openedComparison.save({ name }, asNew, stop)),
  );

/** Changes the name of the open comparison in the library, and leaves its other changes unsaved. */
export async function renameComparison(): Promise<boolean> {
  const { id, content: shown } = comparison.peek() ?? {};
  const find = async (): Promise<Comparison | undefined> =>
    (await call("listComparisons", {})).find((one) => one.id === id);
  if (!shown || !id || !(await find())) return askToSaveComparison(false);
  async function load(): Promise<{ stamp: Stamp; content: ComparisonContent }> {
    const found = await find();
    if (!found) throw new InputError("That is no longer among the library's comparisons.");
    const { id, createdAt, updatedAt, ...content } = found;
    return { stamp: { id, createdAt, updatedAt }, content };
  }
  return askForDetails("Rename the comparison", { name: shown.name }, ({ name }, stop) =>
    openedComparison.saveFields(shown, { name }, load, stop).finally(refreshLibrary),
  );
}
