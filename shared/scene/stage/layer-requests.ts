// The regions and heat maps that a stage of a given size needs, for the screen and for exports alike.

import { fitHeat } from "../../documents/heat.ts";
import { distance } from "../../geometry/point.ts";
import { longestSide, type Polygon } from "../../geometry/polygon.ts";
import { isTriangle } from "../../geometry/triangle.ts";
import type { Analysis, HeatMap } from "../../problem/analysis.ts";
import { whyNoRegions } from "../../problem/region-limit.ts";
import type { RegionMap } from "../../problem/results.ts";
import { type Problem, type RulesOption, rulesField, sameRules } from "../../problem/rules.ts";
import type { Panel } from "../layers/panel.ts";
import type { Viewport } from "../primitives/viewport.ts";
import { layOut, type StagePlan } from "./layout.ts";
import { heatRequest, regionTolerance } from "./request.ts";

export interface RegionRequest extends Problem {
  robots: number[];
  tolerance: number;
}
export type HeatRequest = NonNullable<ReturnType<typeof heatRequest>> & RulesOption;

/** Answers come case by case, in the order in which the cases first appear. */
export type Regions = RegionMap[][];
export type Heats = (HeatMap | null)[];

export const MOST_SAMPLES = 1_500_000;

const analysesIn = (panels: StagePlan["panels"]): Analysis[] => [...new Set(panels.map(({ analysis }) => analysis))];

function casesIn(plan: StagePlan): (Problem & { viewport: Viewport })[] {
  const placements = layOut(plan);
  return analysesIn(plan.panels).map((analysis) => ({
    shape: analysis.solution.shape,
    rules: analysis.solution.rules,
    viewport: placements[plan.panels.findIndex((panel) => panel.analysis === analysis)]!.viewport,
  }));
}

export function regionRequests(plan: StagePlan | null): RegionRequest[] | null {
  if (!plan?.layers.includes("regions")) return null;
  return casesIn(plan).map(({ shape, rules, viewport }) => ({
    shape,
    ...rulesField(rules),
    robots: whyNoRegions(shape) ? [] : [...new Set(plan.panels.map(({ play }) => Math.min(play.robots, shape.length)))],
    tolerance: regionTolerance(shape, viewport),
  }));
}

export function heatRequests(plan: StagePlan | null, density: number, samples: number): (HeatRequest | null)[] | null {
  const quantity = plan?.heat;
  if (!plan || !quantity) return null;
  const cases = casesIn(plan);
  return cases.map(({ shape, rules, viewport }) => {
    const request = fitHeat(quantity, shape.length)
      ? heatRequest(shape, quantity, viewport, density, samples / cases.length)
      : null;
    return request && { ...request, ...rulesField(rules) };
  });
}

/**
 * Whether an earlier shape's regions may be stretched over this one until its own arrive. A drag moves one vertex far and a parameter
 * moves many a little; a shape with several far away is another shape. A triangle's regions come so soon that dropping them would only flicker.
 */
function canStretch(earlier: Polygon, shape: Polygon): boolean {
  const far = longestSide(shape) / 5;
  return isTriangle(shape) || shape.filter((vertex, i) => distance(vertex, earlier[i]!) > far).length <= 1;
}

/** The panels, each with the regions and the heat map of its own case. */
export function withLayers(panels: readonly Panel[], regions: Regions | null, heats: Heats | null): Panel[] {
  const analyses = analysesIn(panels);
  return panels.map((panel) => {
    const i = analyses.indexOf(panel.analysis);
    const { shape, rules } = panel.analysis.solution;
    // An answer about an earlier shape or earlier speeds will do for the moment, unless a vertex has come or gone.
    const suits = (map: Problem): boolean =>
      map.shape.length === shape.length && sameRules({ ...map.rules, speeds: rules?.speeds }, rules);
    const found = heats?.[i];
    const heat = found && suits(found) ? found : undefined;
    return {
      ...panel,
      regions: regions?.[i]?.find(
        (map) => map.robots === panel.play.robots && suits(map) && canStretch(map.shape, shape),
      ),
      ...(heat?.scale === "shading" ? { heat: undefined, failing: heat } : { heat, failing: undefined }),
    };
  });
}
