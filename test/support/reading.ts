// A whole file's cases at once, through the readers that take it a block at a time.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openImport } from "../../main/files/read.ts";
import { noFindings, remarksOf, together } from "../../main/files/tables/findings.ts";
import { readBlock } from "../../main/files/tables/table.ts";
import { readJobs } from "../../main/jobs/imported.ts";
import { scratch } from "./processes.ts";
import { toPublic } from "./public.ts";

export async function readImport(path, options = {}) {
  const file = await openImport(path, options);
  if (file.kind === "archive") {
    const jobs = await readJobs(file);
    const of = (kind) => jobs.filter((job) => job.kind === kind).map(({ imported }) => imported);
    return toPublic({ ...file, sweeps: of("sweeps"), searches: of("searches") });
  }
  try {
    const cases = [];
    const findings = [...file.blocks()]
      .map((block) => readBlock(block, file.layout, (one) => cases.push(one)))
      .reduce(together, noFindings());
    return { ...findings, cases: toPublic(cases), notes: [...file.notes, ...remarksOf(findings)] };
  } finally {
    file.close();
  }
}

export function parseImport(bytes, options) {
  const path = join(scratch(), "input");
  writeFileSync(path, bytes);
  return readImport(path, options);
}
