// The jobs in a JSON export.
import { z } from "zod";
import { check } from "../../shared/documents/schema.ts";
import type { ImportCounts } from "../../shared/documents/transfer.ts";
import { capitalised } from "../../shared/notation/format.ts";
import { type Archive, items } from "../files/archive/archive.ts";
import { JOB_KINDS } from "./kinds.ts";

export interface ImportedJob {
  kind: string;
  imported: unknown;
  notes: string[];
}

export async function readJobs({ others }: Archive): Promise<ImportedJob[]> {
  const jobs: ImportedJob[] = [];
  for (const kind of JOB_KINDS) {
    const list = check(z.object({ [kind.name]: items.default([]) }), others, "The file")[kind.name] ?? [];
    for (const [i, value] of list.entries())
      jobs.push({ kind: kind.name, ...(await kind.read(value, `${capitalised(kind.noun)} ${i + 1}`)) });
  }
  return jobs;
}

type JobCounts = Omit<ImportCounts, "sessions" | "comparisons">;

export const countsOf = (jobs: readonly ImportedJob[]): JobCounts =>
  Object.fromEntries(JOB_KINDS.map(({ name }) => [name, jobs.filter(({ kind }) => kind === name).length])) as JobCounts;
