// The methods for jobs of any kind.
import type { Api } from "../../../shared/api/contract.ts";
import { check } from "../../../shared/documents/schema.ts";
import { InputError } from "../../../shared/errors.ts";
import type { JobKind } from "../../jobs/kind.ts";
import { kindNamed } from "../../jobs/kinds.ts";
import type { Context } from "../context.ts";

export function jobsApi({ store, keeper, scheduler }: Context) {
  /** Nobody waits for the run. If it fails, the job's status says why. */
  const runInBackground = (kind: JobKind, id: number): void => void scheduler.run(kind, id).catch(() => null);

  return {
    async startJob(request) {
      const kind = kindNamed(request.kind);
      const job = await scheduler.create(kind, check(kind.options, request.options, `The ${kind.noun}'s options`));
      runInBackground(kind, job.id);
      return scheduler.status(kind, job);
    },
    async resumeJob({ id, longer, ...request }) {
      const kind = kindNamed(request.kind);
      const { extend } = kind;
      await store.read((tables) => kind.table(tables).get(id));
      if (longer && !extend) throw new InputError(`A ${kind.noun} cannot be made longer.`);
      if (longer) await store.write((tables) => extend?.(tables, kind.table(tables).get(id)));
      runInBackground(kind, id);
    },
    pauseJob: ({ kind, id }) => scheduler.pause({ kind, ids: [id] }),
    async cancelLonger({ id, ...request }) {
      const kind = kindNamed(request.kind);
      await scheduler.pause({ kind: kind.name, ids: [id] });
      await store.write((tables) => kind.cancelExtension?.(tables, kind.table(tables).get(id)));
    },
    renameJob: ({ kind, id, name }) => keeper.save((tables) => kindNamed(kind).table(tables).rename(id, name)),
    async listJobs(request) {
      const kind = kindNamed(request.kind);
      const jobs = await store.read((tables) => kind.table(tables).list());
      return jobs.map((job) => scheduler.status(kind, job));
    },
    windowBusy: () => scheduler.yieldToWindow(),
  } satisfies Partial<Api>;
}
