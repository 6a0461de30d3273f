// The work that is done off the main thread.

import type { Params } from "../../shared/api/contract.ts";
import type { Case } from "../../shared/problem/case.ts";
import { heatMap } from "../solver/fields/heat-map.ts";
import { valuesOf } from "../solver/quantities/values.ts";
import { regionMap } from "../solver/regions/regions.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { explainedWorstStarts } from "../solver/worst/explained.ts";

/** A thread that only draws maps should not have to load the paper and the file readers first. */
const lazily =
  <Args extends unknown[], Result>(load: () => Promise<(...args: Args) => Result>) =>
  async (...args: Args): Promise<Awaited<Result>> =>
    await (await load())(...args);

export const TASKS = {
  regions: ({ robots, tolerance, ...given }: Params<"regions">) =>
    robots.map((size) => regionMap(given.shape, size, { tolerance, rules: given.rules })),
  heatMap,
  worstStarts: explainedWorstStarts,
  valuesOf,
  searchedCase: lazily(async () => (await import("../solver/quantities/starts.ts")).searchedCase),
  markClass: lazily(async () => (await import("../solver/quantities/marks.ts")).markClass),
  stepCurve: lazily(async () => (await import("../solver/curves/curve.ts")).stepCurve),
  computeStep: lazily(async () => (await import("../jobs/kinds.ts")).computeStep),
  solveCases: (cases: Case[]) => cases.map(solveCase),
  writeFigure: lazily(async () => (await import("../figures/draw.ts")).writeFigure),
  listingOf: lazily(async () => (await import("./listing.ts")).listingOf),
  demonstrate: lazily(async () => (await import("../paper/demonstrate.ts")).demonstrate),
  documentPage: lazily(async () => (await import("../figures/pages.ts")).documentPage),
  statementPage: lazily(async () => (await import("../figures/pages.ts")).statementPage),
  prove: lazily(async () => (await import("./proving.ts")).prove),
  checkCertificate: lazily(async () => (await import("./proving.ts")).checkFile),
  stepClimb: lazily(async () => (await import("../jobs/search-steps.ts")).stepClimb),
  stepRefutation: lazily(async () => (await import("../jobs/search-steps.ts")).stepRefutation),
  flawIn: lazily(async () => (await import("../store/inspect.ts")).flawIn),
  listSheets: lazily(async () => (await import("../files/read.ts")).listSheets),
  readDocument: lazily(async () => (await import("../files/read.ts")).readDocument),
  replaceRevision: lazily(async () => (await import("../files/document-file.ts")).replaceRevision),
  beginImport: lazily(async () => (await import("./import-reader.ts")).beginImport),
  nextPart: lazily(async () => (await import("./import-reader.ts")).nextPart),
  batchOfBlock: lazily(async () => (await import("./import-reader.ts")).batchOfBlock),
  loadWriter: async () => void (await import("./import-writer.ts")),
  beginTransaction: lazily(async () => (await import("../store/transaction.ts")).beginTransaction),
  storeRecords: lazily(async () => (await import("./import-writer.ts")).storeRecords),
  commitTransaction: lazily(async () => (await import("../store/transaction.ts")).commitTransaction),
  solveBlock: lazily(async () => (await import("./listing.ts")).solveBlock),
};

export type Tasks = typeof TASKS;
