// The methods for jobs of any kind.
import type { Api, Params } from "../../../shared/api/contract.ts";
import type { Activity, Job } from "../../../shared/documents/job.ts";
import { check } from "../../../shared/documents/schema.ts";
import { InputError } from "../../../shared/errors.ts";
import type { JobKind } from "../../jobs/kind.ts";
import { kindNamed } from "../../jobs/kinds.ts";
import { type Context, done } from "../context.ts";

export function jobsApi({ store, keeper, scheduler }: Context) {
  /** Nobody waits for the run. If it fails, the job's status says why. */
  const runInBackground = (kind: JobKind, id: number): void => void scheduler.run(kind, id).catch(() => null);

  async function startJob(request: Params<"startJob">): Promise<Job & Activity> {
    const kind = kindNamed(request.kind);
    const job = await scheduler.create(kind, check(kind.options, request.options, `The ${kind.noun}'s options`));
    runInBackground(kind, job.id);
    return scheduler.status(kind, job);
  }

  async function resumeJob({ id, longer, ...request }: Params<"resumeJob">): Promise<null> {
    const kind = kindNamed(request.kind);
    const { extend } = kind;
    await store.read((tables) => kind.table(tables).get(id));
    if (longer && !extend) throw new InputError(`A ${kind.noun} cannot be made longer.`);
    if (longer) await store.write((tables) => extend?.(tables, kind.table(tables).get(id)));
    return done(runInBackground(kind, id));
  }

  const pauseJob = ({ kind, id }: Params<"pauseJob">): Promise<null> => done(scheduler.pause({ kind, ids: [id] }));

  async function cancelLonger({ id, ...request }: Params<"cancelLonger">): Promise<null> {
    const kind = kindNamed(request.kind);
    await scheduler.pause({ kind: kind.name, ids: [id] });
    return done(store.write((tables) => kind.cancelExtension?.(tables, kind.table(tables).get(id))));
  }

  const renameJob = ({ kind, id, name }: Params<"renameJob">): Promise<null> =>
    done(keeper.save((tables) => kindNamed(kind).table(tables).rename(id, name)));

  function listJobs(request: Params<"listJobs">): Promise<(Job & Activity)[]> {
    const kind = kindNamed(request.kind);
    return store.read((tables) =>
      kind
        .table(tables)
        .list()
        .map((job) => scheduler.status(kind, job)),
    );
  }

  return {
    startJob,
    resumeJob,
    pauseJob,
    cancelLonger,
    renameJob,
    listJobs,
    windowBusy: () => done(scheduler.yieldToWindow()),
  } satisfies Partial<Api>;
}
