// The methods that save, list, delete and restore.

import type { Api, Params } from "../../../shared/api/contract.ts";
import type { Stamp } from "../../../shared/documents/session.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import type { Solution } from "../../../shared/problem/results.ts";
import { kindNamed } from "../../jobs/kinds.ts";
import { solveCase } from "../../solver/routes/solve.ts";
import { makespansOf } from "../../solver/routes/summary.ts";
import { sessionRow } from "../../store/session-row.ts";
import type { Tables } from "../../store/tables.ts";
import type { Context } from "../context.ts";
import { measureSessions } from "../measuring.ts";

export function libraryApi(context: Context) {
  const { store, keeper, scheduler, operations, thread } = context;

  async function markDeleted(selection: Params<"remove">, deleted: boolean): Promise<void> {
    const { kind, ids } = selection;
    const isJob = kind !== "sessions" && kind !== "comparisons" && kindNamed(kind);
    if (isJob && deleted) await scheduler.pause(selection);
    await store.long("write", ({ deletions }) => deletions.mark(selection, deleted));
    if (deleted) keeper.recentSaves.forget(ids);
    else keeper.noteSaved();
  }

  async function save<Saved extends Stamp>(
    { operation, content }: Params<"saveSession" | "saveComparison">,
    write: (tables: Tables) => Saved,
  ): Promise<Saved> {
    const saved = await operations.run(operation, ({ signal }) => keeper.save(write, signal));
    keeper.recentSaves.note(saved.id, content);
    return saved;
  }

  return {
    saveSession: (request) =>
      save(request, ({ sessions }) => {
        const stamp = sessions.documents.stampForSave(request);
        sessions.put(stamp, sessionRow(request.content, makespansOf(request.content)));
        return { ...stamp, ...request.content };
      }),
    getSession: ({ id }) => store.read(({ sessions }) => sessions.documents.get(id)),
    matchSessions: ({ ids, ...filter }) => store.long("read", ({ sessions }) => sessions.matching(filter, ids)),
    async listSessions(query) {
      const { total, rows } = await store.long("read", (tables) => tables.sessions.search(query));
      const sessions = rows.map(({ session }) => session);
      // A page of triangles is solved sooner than a thread would start.
      const solutions = sessions.some(({ shape }) => !isTriangle(shape))
        ? await thread("library").run("solveCases", sessions)
        : sessions.map(solveCase);
      return { total, rows: rows.map((row, i) => ({ ...row, solution: solutions[i] as Solution })) };
    },
    listTags: () => store.long("read", ({ sessions }) => sessions.tags()),
    plotSessions: (request) => store.long("read", ({ sessions }) => sessions.cloud(request)),
    measureSessions: ({ operation, quantities }) =>
      operations.run(operation, (running) => measureSessions(context, quantities, running)),
    holdsAnswers: () => store.read(({ sessions }) => sessions.holdAnswers(null)),
    async markAnswers({ operation, ...filter }) {
      const answers = await store.long("read", ({ sessions }) => sessions.answers(filter));
      return operations.run(operation, ({ signal }) => thread("measuring").runUntil(signal, "markClass", answers));
    },
    async tagSessions({ ids, tag, on }) {
      const changed = await store.long("write", ({ sessions }) => sessions.tag(ids, tag, on));
      keeper.noteSaved();
      return changed;
    },

    saveComparison: (request) =>
      save(request, ({ comparisons }) => comparisons.put(comparisons.documents.stampForSave(request), request.content)),
    getComparison: ({ id }) => store.read(({ comparisons }) => comparisons.documents.get(id)),
    listComparisons: () => store.long("read", ({ comparisons }) => comparisons.list()),

    remove: (selection) => markDeleted(selection, true),
    restore: (selection) => markDeleted(selection, false),
    listDeleted: (range) => store.read(({ deletions }) => deletions.list(range)),
    restoreDeletion: async (deletion) =>
      markDeleted({ kind: deletion.kind, ids: await store.read(({ deletions }) => deletions.idsIn(deletion)) }, false),
  } satisfies Partial<Api>;
}
