// The methods that save, list, delete and restore.
import type { Api, Params } from "../../../shared/api/contract.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import type { Solution } from "../../../shared/problem/results.ts";
import { kindNamed } from "../../jobs/kinds.ts";
import { solveCase } from "../../solver/routes/solve.ts";
import { makespansOf } from "../../solver/routes/summary.ts";
import { sessionRow } from "../../store/session-row.ts";
import type { Context } from "../context.ts";

export function libraryApi({ store, keeper, scheduler, thread }: Context) {
  async function markDeleted(selection: Params<"remove">, deleted: boolean): Promise<null> {
    const { kind, ids } = selection;
    const isJob = kind !== "sessions" && kind !== "comparisons" && kindNamed(kind);
    if (isJob && deleted) await scheduler.pause(selection);
    await store.long("write", ({ deletions }) => deletions.mark(selection, deleted));
    if (deleted) keeper.saves.noteDeleted(ids);
    else keeper.noteSaved();
    return null;
  }

  return {
    saveSession: ({ document, ...save }) =>
      keeper.saves.track({ kind: "session", ...save }, document, (stop) =>
        keeper.save(({ sessions }) => {
          const stamp = sessions.documents.stampForSave(save);
          sessions.put(stamp, sessionRow(save.content, makespansOf(save.content)));
          return { ...stamp, ...save.content };
        }, stop),
      ),
    getSession: ({ id }) => store.read(({ sessions }) => sessions.documents.get(id)),
    matchSessions: ({ ids, ...filter }) => store.long("read", ({ sessions }) => sessions.matching(filter, ids)),
    async listSessions(query) {
      const { total, sessions, tags } = await store.long("read", async (tables) => ({
        ...(await tables.sessions.search(query)),
        tags: await tables.sessions.tags(),
      }));
      // A page of triangles is solved sooner than a thread would start.
      const solutions = sessions.some(({ shape }) => !isTriangle(shape))
        ? await thread("library").run("solveCases", sessions)
        : sessions.map(solveCase);
      return { total, tags, rows: sessions.map((session, i) => ({ session, solution: solutions[i] as Solution })) };
    },

    saveComparison: ({ document, ...save }) =>
      keeper.saves.track({ kind: "comparison", ...save }, document, (stop) =>
        keeper.save(({ comparisons }) => comparisons.put(comparisons.documents.stampForSave(save), save.content), stop),
      ),
    listComparisons: () => store.long("read", ({ comparisons }) => comparisons.list()),

    remove: (selection) => markDeleted(selection, true),
    restore: (selection) => markDeleted(selection, false),
    listDeleted: (range) => store.read(({ deletions }) => deletions.list(range)),
    restoreDeletion: async (deletion) =>
      markDeleted({ kind: deletion.kind, ids: await store.read(({ deletions }) => deletions.idsIn(deletion)) }, false),
  } satisfies Partial<Api>;
}
