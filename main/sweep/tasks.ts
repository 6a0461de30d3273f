// The work that is done off the main thread.
import { setPriority } from "node:os";
import type { Params } from "../../shared/api.ts";
import { heatMap } from "../solver/heat-map.ts";
import { regionMap } from "../solver/regions.ts";
import { worstStarts } from "../solver/worst-start.ts";
import { computeRows } from "./compute.ts";
import { importBatch, previewImport } from "./import-reader.ts";

export const TASKS = {
  regions: ({ triangle, robots, tolerance }: Params<"regions">) =>
    robots.map((size) => regionMap(triangle, size, { tolerance })),
  heatMap,
  worstStarts,
  computeRows,
  previewImport,
  importBatch,

  /** Lets the window go first. Only on Linux does a priority belong to the thread rather than the whole process. */
  giveWay(): void {
    if (process.platform === "linux") setPriority(19);
  },
};

export type Tasks = typeof TASKS;
