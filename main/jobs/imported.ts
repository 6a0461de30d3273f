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

export function countsOf(sessions = 0, comparisons = 0, jobs: readonly ImportedJob[] = []): ImportCounts {
  const ofJobs = JOB_KINDS.map(({ name }) => [name, jobs.filter(({ kind }) => kind === name).length]);
  return { sessions, comparisons, ...Object.fromEntries(ofJobs) };
}
