// The methods that keep unsaved work safe: drafts, and the recovery of the library.
import type { Api } from "../../../shared/api/contract.ts";
import { firstSession } from "../../../shared/documents/session.ts";
import type { Analysis } from "../../../shared/problem/analysis.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { analyse } from "../../solver/analysis/analyse.ts";
import type { Context } from "../context.ts";

/** Null if the case cannot be solved. The window then asks for the analysis itself, and gets the error. */
function openingAnalysis({ shape, start, rules }: Case): Analysis | null {
  try {
    return analyse(shape, start, rules);
  } catch {
    return null;
  }
}

export const keepingApi = ({ store, keeper, settings }: Context) =>
  ({
    async startUp({ window }) {
      const { error, ...drafts } = await keeper.restoreDrafts(window);
      const problem = await (error ? store.describe(error) : store.problem());
      const analysis = openingAnalysis(drafts.draft?.content ?? firstSession());
      return { ...drafts, problem, analysis, preferences: settings.preferences };
    },
    closeWindow: ({ window }) => keeper.drafts.close(window),
    libraryProblem: (options) => store.problem(options),
    recoverLibrary: ({ from }) => keeper.recover(from),

    keepDraft: ({ window, ...draft }) => keeper.drafts.keep(draft, window),
    keepPreference: ({ key, json }) => settings.prefer(key, json),
    leftDrafts: () => keeper.leftDrafts(),
    discardDraft: ({ slot, window }) => keeper.drafts.discard(slot, window),
  }) satisfies Partial<Api>;
