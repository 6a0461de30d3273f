// The methods that save, list, delete and restore.
import type { Api, Params } from "../../../shared/api/contract.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import type { Solution } from "../../../shared/problem/results.ts";
import { kindNamed } from "../../jobs/kinds.ts";
import { solveCase } from "../../solver/routes/solve.ts";
import { makespansOf } from "../../solver/routes/summary.ts";
import { sessionRow } from "../../store/session-row.ts";
import type { Context } from "../context.ts";
import { measureSessions } from "../measuring.ts";

export function libraryApi(context: Context) {
  const { store, keeper, scheduler, operations, thread } = context;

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
      const { total, rows, tags } = await store.long("read", async (tables) => ({
        ...(await tables.sessions.search(query)),
        tags: query.withTags === false ? [] : await tables.sessions.tags(),
      }));
      const sessions = rows.map(({ session }) => session);
      // A page of triangles is solved sooner than a thread would start.
      const solutions = sessions.some(({ shape }) => !isTriangle(shape))
        ? await thread("library").run("solveCases", sessions)
        : sessions.map(solveCase);
      return { total, tags, rows: rows.map((row, i) => ({ ...row, solution: solutions[i] as Solution })) };
    },
    listTags: () => store.long("read", ({ sessions }) => sessions.tags()),
    plotSessions: (request) => store.long("read", ({ sessions }) => sessions.cloud(request)),
    measureSessions: ({ operation, quantities }) =>
      operations.run(operation, (running) => measureSessions(context, quantities, running)),
    async tagSessions({ ids, tag, on }) {
      const changed = await store.long("write", ({ sessions }) => sessions.tag(ids, tag, on));
      keeper.noteSaved();
      return changed;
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
