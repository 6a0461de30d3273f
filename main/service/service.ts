// The API, put together from the solver, the store, the worker threads and the files. It knows nothing of its host.
// What the first picture does not need is loaded when it is asked for.

import { createReadStream } from "node:fs";
import { basename, dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Api, ExportContent, Params } from "../../shared/api/contract.ts";
import { checkRequest } from "../../shared/api/contract.ts";
import { LANES, type Lane } from "../../shared/api/lanes.ts";
import { type Reply, replyTo } from "../../shared/api/reply.ts";
import { familyOf } from "../../shared/documents/families.ts";
import { checkOf } from "../../shared/documents/formula-map.ts";
import type { Recipe } from "../../shared/documents/recipe.ts";
import { requireSearch } from "../../shared/documents/search.ts";
import { firstSession } from "../../shared/documents/session.ts";
import { ratiosOf, type Sweep, sweptShapeOf } from "../../shared/documents/sweep.ts";
import type { ImportResult, Upload } from "../../shared/documents/transfer.ts";
import { InputError } from "../../shared/errors.ts";
import { isTriangle } from "../../shared/geometry/triangle.ts";
import type { Analysis } from "../../shared/problem/analysis.ts";
import type { Case } from "../../shared/problem/case.ts";
import { toPublic } from "../../shared/problem/public-names.ts";
import { recordOf, type Solution } from "../../shared/problem/results.ts";
import { writeWhole } from "../files/disk.ts";
import { Uploads } from "../files/uploads.ts";
import { Searcher } from "../search/searcher.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { review } from "../solver/analysis/review.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { makespansOf } from "../solver/routes/summary.ts";
import { flawIn, isLarge } from "../store/inspect.ts";
import { Keeper } from "../store/keeper.ts";
import { sessionRow } from "../store/session-row.ts";
import { Store } from "../store/store.ts";
import { Sweeper } from "../sweep/sweeper.ts";
import { Thread } from "../threads/thread.ts";
import type { ImportRequest } from "./importing.ts";
import { Jobs, unwatched } from "./jobs.ts";
import type { Tasks } from "./tasks.ts";

/** In shapes of a sweep: as many as take a few dozen milliseconds. */
const VALUES_AT_ONCE = 20_000;
const CHECKED_AT_ONCE = 4000;

/** Null if that fails: the page then asks for it, and hears why. */
function openingAnalysis(opening: Case): Analysis | null {
  try {
    return analyse(opening.shape, opening.start);
  } catch {
    return null;
  }
}

export class Service {
  readonly store: Store;
  readonly sweeper: Sweeper;
  readonly searcher: Searcher;
  private readonly keeper: Keeper;
  readonly jobs = new Jobs();
  private readonly uploads = new Uploads();
  /** One for each kind of work, so that a slow heat map never holds up the borders that follow a drag. */
  private readonly threads: Record<Lane, Record<"regions" | "heat" | "worst", Thread<Tasks>>>;
  private readonly paperThread: Thread<Tasks>;
  private readonly figureThread: Thread<Tasks>;
  private readonly climbThread: Thread<Tasks>;
  private readonly libraryThread: Thread<Tasks>;
  private readonly checkThread: Thread<Tasks>;
  private readonly workerFile: string;
  private offered: Upload | null = null;

  constructor(libraryFile: string, workerFile: string) {
    this.workerFile = workerFile;
    this.store = new Store(libraryFile, async (file) =>
      isLarge(file) ? this.checkThread.run("flawIn", file) : flawIn(file),
    );
    this.keeper = new Keeper(this.store);
    this.sweeper = new Sweeper(this.store, workerFile, () => this.keeper.noteSaved());
    this.searcher = new Searcher(this.store, workerFile, () => this.keeper.noteSaved());
    const thread = (): Thread<Tasks> => new Thread(workerFile, "geometry");
    this.threads = recordOf(LANES, () => ({ regions: thread(), heat: thread(), worst: thread() }));
    this.paperThread = thread();
    this.figureThread = thread();
    this.climbThread = thread();
    this.libraryThread = thread();
    this.checkThread = thread();
  }

  readonly api: Api = {
    solve: solveCase,
    analyse: (given) => {
      // A drag calls this at every move, and is half as quick beside a sweep at full speed.
      this.sweeper.slowDown();
      return analyse(given.shape, given.start);
    },
    review,
    regions: ({ job, lane = "explore", ...params }) =>
      this.jobs.run(job, ({ signal }) => this.threads[lane].regions.runUntil(signal, "regions", params)),
    heat: ({ job, lane = "explore", quantity, bounds, width, height, rough, ...given }) =>
      this.jobs.run(job, ({ signal }) =>
        this.threads[lane].heat.runUntil(signal, "heatMap", given.shape, quantity, bounds, width, height, rough),
      ),
    worst: ({ job, lane = "explore", tolerance, ratios, ...given }) =>
      this.jobs.run(job, ({ signal }) =>
        this.threads[lane].worst.runUntil(signal, "worstStarts", given.shape, { tolerance, ratios }),
      ),

    statements: async () => (await import("../paper/demonstrate.ts")).statements(),
    demonstrate: (params) => this.paperThread.run("demonstrate", params),
    page: ({ content }) => this.figureThread.run("casePage", content, dirname(this.workerFile)),
    statementPage: (place) => this.figureThread.run("statementPage", place, dirname(this.workerFile)),

    startUp: async ({ window }) => {
      const { error, ...drafts } = await this.keeper.restoreDrafts(window);
      const problem = await (error ? this.store.describe(error) : this.store.problem());
      return { ...drafts, problem, analysis: openingAnalysis(drafts.draft?.content ?? firstSession()) };
    },
    closeWindow: ({ window }) => {
      this.keeper.drafts.close(window);
      return null;
    },
    libraryProblem: (options) => this.store.problem(options),
    recoverLibrary: ({ from }) => this.keeper.recover(from),
    keepDraft: ({ window, ...draft }) => this.keeper.drafts.keep("draft", draft, window).then(() => null),
    keepComparison: (request) => {
      const { window, ...draft } = request ?? {};
      return this.keeper.drafts.keep("comparison", request && (draft as typeof request), window).then(() => null);
    },
    leftDrafts: () => this.keeper.leftDrafts(),
    discardDraft: ({ slot, window }) => this.keeper.drafts.discard(slot, window).then(() => null),

    cancelSaves: ({ document }) => {
      this.keeper.saves.cancel(document);
      return null;
    },
    forgetSaves: ({ document }) => {
      this.keeper.saves.forget(document);
      return null;
    },
    pendingSaves: ({ peek }) => this.keeper.saves.offer(peek),
    discardPendingSave: ({ name }) => {
      this.keeper.saves.discard(name);
      return null;
    },

    saveSession: ({ document, ...save }) =>
      this.keeper.saves.track({ kind: "session", ...save }, document, (stop) =>
        this.keeper.save(({ sessions }) => {
          const stamp = sessions.documents.stampForSave(save);
          sessions.put(stamp, sessionRow(save.content, makespansOf(save.content)));
          return { ...stamp, ...save.content };
        }, stop),
      ),
    matchSessions: ({ ids, ...filter }) => this.store.long("read", ({ sessions }) => sessions.matching(filter, ids)),
    getSession: ({ id }) => this.store.read(({ sessions }) => sessions.documents.get(id)),
    listSessions: async (query) => {
      const { total, sessions, tags } = await this.store.long("read", async (tables) => ({
        ...(await tables.sessions.search(query)),
        tags: await tables.sessions.tags(),
      }));
      // A page of triangles is solved sooner than a thread would start.
      const solutions = sessions.some(({ shape }) => !isTriangle(shape))
        ? await this.libraryThread.run("solveCases", sessions)
        : sessions.map(solveCase);
      return { total, tags, rows: sessions.map((session, i) => ({ session, solution: solutions[i] as Solution })) };
    },
    saveComparison: ({ document, ...save }) =>
      this.keeper.saves.track({ kind: "comparison", ...save }, document, (stop) =>
        this.keeper.save(
          ({ comparisons }) => comparisons.put(comparisons.documents.stampForSave(save), save.content),
          stop,
        ),
      ),
    listComparisons: () => this.store.long("read", ({ comparisons }) => comparisons.list()),
    remove: async (selection) => {
      if (selection.kind === "sweeps") await this.sweeper.pause(selection.ids);
      if (selection.kind === "searches") await this.searcher.pause(selection.ids);
      return this.markDeleted(selection, true);
    },
    restore: (selection) => this.markDeleted(selection, false),
    listDeleted: (range) => this.store.read((tables) => tables.listDeleted(range)),
    restoreDeletion: async (deletion) => {
      const ids = await this.store.read((tables) => tables.deletedTogether(deletion));
      return this.markDeleted({ kind: deletion.kind, ids }, false);
    },

    startSweep: async ({ options }) => this.sweeper.status(this.runInBackground(await this.sweeper.create(options))),
    resumeSweep: async ({ id }) => {
      this.runInBackground(await this.store.read(({ sweeps }) => sweeps.get(id)));
      return null;
    },
    pauseSweep: ({ id }) => this.sweeper.pause([id]).then(() => null),
    renameSweep: ({ id, name }) => this.keeper.save(({ sweeps }) => sweeps.rename(id, name)).then(() => null),
    listSweeps: () => this.store.read(({ sweeps }) => sweeps.list().map((sweep) => this.sweeper.status(sweep))),
    sweepValues: ({ id, from }) => this.store.read(({ sweeps }) => sweeps.values(id, from, VALUES_AT_ONCE)),
    sweptShape: ({ id, index }) =>
      this.store.read(
        ({ sweeps }) => sweeps.rows(id, index, 1).map((row) => sweptShapeOf(row, sweeps.get(id).options))[0] ?? null,
      ),
    checkSweep: ({ id, from }) =>
      this.store.read(({ sweeps }) => {
        const { options } = sweeps.get(id);
        if (familyOf(options)) throw new InputError("Only triangles have formulas to check.");
        return checkOf(sweeps.rows(id, from, CHECKED_AT_ONCE).map((row) => sweptShapeOf(row, options)));
      }),

    startSearch: async ({ options }) => {
      const search = await this.searcher.create(options);
      this.searchInBackground(search.id);
      return this.searcher.status(search);
    },
    resumeSearch: async ({ id, longer }) => {
      await this.store.write(({ searches }) => {
        const { options } = searches.get(id);
        if (longer) searches.update(id, { options: requireSearch({ ...options, effort: options.effort + 1 }) });
      });
      this.searchInBackground(id);
      return null;
    },
    pauseSearch: ({ id }) => this.searcher.pause([id]).then(() => null),
    renameSearch: ({ id, name }) => this.keeper.save(({ searches }) => searches.update(id, { name })).then(() => null),
    listSearches: () =>
      this.store.read(({ searches }) => searches.list().map((search) => this.searcher.status(search))),
    climb: async ({ name, ...spec }) => {
      const step = await this.climbThread.run("stepClimb", name, spec);
      return { done: step.done, reached: step.done ? step.result : step.interim };
    },

    upload: ({ id, bytes }) => this.uploads.append(id, bytes),
    discardUpload: ({ id }) => {
      this.uploads.discard(id);
      return null;
    },
    takeOfferedFile: () => {
      const { offered } = this;
      this.offered = null;
      return offered;
    },
    listSheets: async ({ upload }) => this.libraryThread.run("listSheets", await this.uploads.pathOf(upload)),
    previewImport: ({ upload, options, job }) =>
      this.jobs.run(job, async (running) =>
        (await import("./importing.ts")).previewImport(
          this.workerFile,
          { file: await this.uploads.pathOf(upload), options },
          running,
        ),
      ),
    commitImport: ({ upload, options, skipBadRows, job }) =>
      this.jobs.run(job, async (running) =>
        this.import({ file: await this.uploads.pathOf(upload), options, skipBadRows }, running),
      ),
    jobProgress: ({ job }) => this.jobs.progress(job),
    cancelJob: ({ job }) => {
      this.jobs.cancel(job);
      return null;
    },
    figure: async ({ scene, format }) =>
      String(await this.figureThread.run("writeScene", scene, format, dirname(this.workerFile))),
    drawFigure: ({ recipe, format, job }) =>
      this.jobs.run(job, async ({ signal }) => {
        const values = await this.storedValuesFor(recipe);
        return this.figureThread.runUntil(signal, "writeFigure", recipe, format, dirname(this.workerFile), { values });
      }),
  };

  /** The values of a stored sweep that has all the shapes which the recipe draws, if there is one. */
  async storedValuesFor({ subject }: Recipe): Promise<Float32Array | undefined> {
    const wanted = subject.kind === "chart" && subject.sweep;
    if (!wanted) return undefined;
    return this.store.long("read", async ({ sweeps }) => {
      const found = sweeps
        .list()
        .find(({ options, done }) => done >= wanted.done && isDeepStrictEqual(options, wanted.options));
      if (!found) return undefined;
      const each = ratiosOf(found.options).length;
      const values = new Float32Array(each * wanted.done);
      for (let from = 0; from < wanted.done; from += VALUES_AT_ONCE, await nextTurn())
        values.set(sweeps.values(found.id, from, Math.min(VALUES_AT_ONCE, wanted.done - from)), each * from);
      return values;
    });
  }

  private async markDeleted(selection: Params<"remove">, deleted: boolean): Promise<null> {
    await this.store.long("write", (tables) => tables.markDeleted(selection, deleted));
    if (deleted) this.keeper.saves.noteDeleted(selection.ids);
    else this.keeper.noteSaved();
    return null;
  }

  /** A failure shows in the sweep's status. */
  private runInBackground(sweep: Sweep): Sweep {
    this.sweeper.run(sweep).catch(() => null);
    return sweep;
  }

  /** A failure shows in the search's status. */
  private searchInBackground(id: number): void {
    this.searcher.run(id).catch(() => null);
  }

  /** Answers a request from a host, trusting nothing in it. */
  call(method: unknown, params: unknown): Promise<Reply> {
    return replyTo(async () => {
      const request = checkRequest(method, params);
      return toPublic(await (this.api[request.method] as (params: unknown) => unknown)(request.params));
    });
  }

  /** A file named on the command line, or opened with the app, for the renderer to pick up. */
  offerFile(path: string): void {
    this.offered = { id: this.uploads.adopt(path), name: basename(path) };
  }

  async import(request: ImportRequest & { skipBadRows: boolean }, job = unwatched()): Promise<ImportResult> {
    const { importFile } = await import("./importing.ts");
    const result = await importFile(this.store, this.workerFile, request, job);
    this.keeper.noteSaved();
    return result;
  }

  async exportTo(path: string, content: ExportContent, job = unwatched()): Promise<void> {
    return content.kind === "upload"
      ? writeWhole(path, createReadStream(await this.uploads.pathOf(content.id)))
      : (await import("./exporting.ts")).exportFile(this.store, this.workerFile, content, path, job);
  }

  /** For a window that is about to close. False if some work is neither in the library nor in a file beside it. */
  setAsideUnstored(): boolean {
    return this.keeper.setAside();
  }

  /** Returns whether all the user's work is on disk. */
  async close(): Promise<boolean> {
    // What a lock holds up goes to a pending file instead.
    this.store.lockWaitMs = 0;
    const layers = Object.values(this.threads).flatMap((lane) => Object.values(lane));
    const threads = [this.paperThread, this.figureThread, this.climbThread, this.libraryThread, ...layers];
    await this.jobs.stopAll();
    await Promise.all([this.sweeper.pause(), this.searcher.pause(), ...threads.map((thread) => thread.close())]);
    const kept = await this.keeper.close();
    await this.checkThread.close();
    this.uploads.close();
    return kept;
  }
}
