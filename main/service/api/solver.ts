// The methods that only compute.
import type { Api } from "../../../shared/api/contract.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { analyse } from "../../solver/analysis/analyse.ts";
import { review } from "../../solver/analysis/review.ts";
import { solveCase } from "../../solver/routes/solve.ts";
import type { Context } from "../context.ts";
import { proveAll } from "../proofs.ts";

/** Each lane has a thread for each layer, so that a slow heat map never holds up the borders that follow a drag. */
export const solverApi = ({ scheduler, operations, thread, uploads, workerFile }: Context) =>
  ({
    solve: solveCase,
    analyse({ shape, start }) {
      // A drag asks for an analysis at every move, and is half as quick beside a job at full speed.
      scheduler.yieldToWindow();
      return analyse(shape, start);
    },
    review,
    regions: ({ job, lane = "explore", ...params }) =>
      operations.run(job, ({ signal }) => thread(`${lane} regions`).runUntil(signal, "regions", params)),
    heat: ({ job, lane = "explore", shape, quantity, bounds, width, height, rough }) =>
      operations.run(job, ({ signal }) =>
        thread(`${lane} heat`).runUntil(signal, "heatMap", shape, quantity, bounds, width, height, rough),
      ),
    worst: ({ job, lane = "explore", shape, tolerance, ratios }) =>
      operations.run(job, ({ signal }) =>
        thread(`${lane} worst`).runUntil(signal, "worstStarts", shape, { tolerance, ratios }),
      ),
    values: ({ job, lane = "explore", quantities, ...given }) =>
      operations.run(job, ({ signal }) => thread(`${lane} values`).runUntil(signal, "valuesOf", given, quantities)),
    certify: ({ job, ...request }) =>
      operations.run(job, async (operation) => firstOf(await proveAll(workerFile, [request], operation))),
    checkCertificate: ({ job, upload }) =>
      operations.run(job, async ({ signal }) =>
        thread("certificates").runUntil(signal, "checkCertificate", await uploads.pathOf(upload)),
      ),
    searchStart: ({ job, shape, rule }) =>
      operations.run(job, ({ signal }) => thread("start").runUntil(signal, "searchedCase", shape, rule)),
    traceCurve: ({ job, name, variation, steps }) =>
      operations.run(job, ({ signal }) => thread("curve").runUntil(signal, "stepCurve", name, variation, steps)),
    async climb({ name, ...spec }) {
      const step = await thread("climb").run("stepClimb", name, spec);
      return { done: step.done, reached: step.done ? step.result : step.interim };
    },
    statements: async () => (await import("../../paper/demonstrate.ts")).statements(),
    demonstrate: (params) => thread("paper").run("demonstrate", params),
  }) satisfies Partial<Api>;
