// The methods that only compute.

import type { Api } from "../../../shared/api/contract.ts";
import { firstOf } from "../../../shared/geometry/sequence.ts";
import { requirePapersRules } from "../../../shared/problem/rules.ts";
import { analyse } from "../../solver/analysis/analyse.ts";
import { review } from "../../solver/analysis/review.ts";
import { solveCase } from "../../solver/routes/solve.ts";
import type { Context } from "../context.ts";
import { proveAll } from "../proofs.ts";

/** Each lane has a thread for each layer, so that a slow heat map never holds up the borders that follow a drag. */
export const solverApi = ({ scheduler, operations, thread, uploads, workerFile }: Context) =>
  ({
    solve: solveCase,
    analyse({ shape, start, rules }) {
      // A drag asks for an analysis at every move, and is half as quick beside a job at full speed.
      scheduler.yieldToWindow();
      return analyse(shape, start, rules);
    },
    review,
    regions: ({ operation, lane = "explore", ...params }) =>
      operations.run(operation, ({ signal }) => thread(`${lane} regions`).runUntil(signal, "regions", params)),
    heat: ({ operation, lane = "explore", shape, quantity, bounds, width, height, rough, rules }) =>
      operations.run(operation, ({ signal }) =>
        thread(`${lane} heat`).runUntil(signal, "heatMap", shape, quantity, bounds, width, height, rough, rules),
      ),
    worst: ({ operation, lane = "explore", shape, tolerance, ratios, rules }) =>
      operations.run(operation, ({ signal }) =>
        thread(`${lane} worst`).runUntil(signal, "worstStarts", shape, { tolerance, ratios, rules }),
      ),
    values: ({ operation, lane = "explore", quantities, ...given }) =>
      operations.run(operation, ({ signal }) =>
        thread(`${lane} values`).runUntil(signal, "valuesOf", given, quantities),
      ),
    async certify({ operation, rules, ...request }) {
      requirePapersRules(rules, "Certificates");
      return operations.run(operation, async (running) => firstOf(await proveAll(workerFile, [request], running)));
    },
    checkCertificate: ({ operation, upload, name }) =>
      operations.run(operation, async ({ signal }) =>
        thread("certificates").runUntil(signal, "checkCertificate", await uploads.pathOf(upload), name),
      ),
    searchStart: ({ operation, shape, rule, rules }) =>
      operations.run(operation, ({ signal }) =>
        thread("start").runUntil(signal, "searchedCase", shape, rule, undefined, rules),
      ),
    traceCurve: ({ operation, name, variation, steps }) =>
      operations.run(operation, ({ signal }) => thread("curve").runUntil(signal, "stepCurve", name, variation, steps)),
    async climb({ name, ...spec }) {
      const step = await thread("climb").run("stepClimb", name, spec);
      return { done: step.done, reached: step.done ? step.result : step.interim };
    },
    async refute({ name, ...options }) {
      const step = await thread("climb").run("stepRefutation", name, options);
      return step.done ? { fraction: 1, found: step.result } : { fraction: step.interim ?? 0, found: null };
    },
    statements: async () => (await import("../../paper/demonstrate.ts")).statements(),
    demonstrate: (params) => thread("paper").run("demonstrate", params),
  }) satisfies Partial<Api>;
