// The host of an exported case: the solver itself, with no library and no files.
import { analyse } from "../solver/analysis/analyse.ts";
import { review } from "../solver/analysis/review.ts";
import { stepCurve } from "../solver/curves/curve.ts";
import { heatMap } from "../solver/fields/heat-map.ts";
import { searchedCase } from "../solver/quantities/starts.ts";
import { valuesOf } from "../solver/quantities/values.ts";
import { regionMap } from "../solver/regions/regions.ts";
import { solveCase } from "../solver/routes/solve.ts";
import { startAnswering } from "./bridge.ts";

startAnswering(
  {
    solve: solveCase,
    analyse: ({ shape, start, rules }) => analyse(shape, start, rules),
    review,
    searchStart: ({ shape, rule, rules }) => searchedCase(shape, rule, undefined, rules),
    traceCurve: ({ name, variation, steps }) => stepCurve(name, variation, steps),
    values: ({ quantities, ...given }) => valuesOf(given, quantities),
    regions: ({ shape, robots, tolerance, rules }) =>
      robots.map((size) => regionMap(shape, size, { tolerance, rules })),
    heat: ({ shape, quantity, bounds, width, height, rough, rules }) =>
      heatMap(shape, quantity, bounds, width, height, rough, rules),
  },
  ["regions", "heat", "values", "searchStart", "traceCurve"],
);
