// The API inside an exported page: the solver itself, with no library and no files.

import type { Api, Bridge } from "../../shared/api/contract.ts";
import { replyTo } from "../../shared/api/reply.ts";
import { fromPublic, toPublic } from "../../shared/problem/public-names.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { heatMap } from "../solver/fields/heat-map.ts";
import { regionMap } from "../solver/regions/regions.ts";
import { solveCase } from "../solver/routes/solve.ts";

const ANSWERS: Pick<Api, "solve" | "analyse" | "regions" | "heat"> = {
  solve: solveCase,
  analyse: (given) => analyse(given.shape, given.start),
  regions: ({ robots, tolerance, ...given }) => robots.map((size) => regionMap(given.shape, size, { tolerance })),
  heat: ({ quantity, bounds, width, height, rough, ...given }) =>
    heatMap(given.shape, quantity, bounds, width, height, rough),
};

const bridge: Pick<Bridge, "call"> = {
  call: (method, params) => replyTo(() => toPublic(ANSWERS[method as keyof typeof ANSWERS](fromPublic<never>(params)))),
};

Object.assign(globalThis, { trivisit: bridge });
