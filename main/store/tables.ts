import type { Job } from "../../shared/documents/job.ts";
import { comparisonTable } from "./comparisons.ts";
import { deletionsIn } from "./deletions.ts";
import { draftTable } from "./drafts.ts";
import type { Connection } from "./inspect.ts";
import { jobTable } from "./jobs.ts";
import { sessionTable } from "./sessions.ts";
import { sweepTable } from "./sweeps.ts";

/** Everything that can be asked of one connection. */
export const tablesOf = (db: Connection) => ({
  sessions: sessionTable(db),
  comparisons: comparisonTable(db),
  sweeps: sweepTable(db),
  jobs: <Stored extends Job>(kind: string, noun: string) => jobTable<Stored>(db, kind, noun),
  drafts: draftTable(db),
  deletions: deletionsIn(db),
});

export type Tables = ReturnType<typeof tablesOf>;
