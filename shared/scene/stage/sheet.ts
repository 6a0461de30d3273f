// Lays a stage out on the sheet of an export.

import { commentaryOn } from "../../documents/commentary.ts";
import { isSame } from "../../documents/equality.ts";
import type { Sheet } from "../../documents/recipe.ts";
import { rulesOfCases } from "../../documents/rules-text.ts";
import { firstOf } from "../../geometry/sequence.ts";
import { sharedLegendHeight } from "../layers/legend.ts";
import type { Panel } from "../layers/panel.ts";
import { noted, withNote } from "../primitives/caption.ts";
import { atScaleOf, type Figure } from "../primitives/figure.ts";
import { THEMES } from "../primitives/themes.ts";
import { cropped } from "./crop.ts";
import {
  type HeatRequest,
  type Heats,
  heatRequests,
  MOST_SAMPLES,
  type RegionRequest,
  type Regions,
  regionRequests,
  withLayers,
} from "./layer-requests.ts";
import { commonFrame } from "./layout.ts";
import { buildStage, type StageInput } from "./stage.ts";

type Shown = Pick<StageInput, "panels" | "layers" | "heat" | "together">;

const withoutRoutes = (panel: Panel): Panel => ({
  ...panel,
  play: { ...panel.play, walks: [], unfolding: null },
  overlay: panel.overlay?.map((one) => ({ ...one, play: { ...one.play, walks: [] } })),
  attempt: undefined,
  startName: null,
});

/** The user's own routes, once hidden, are not in the recipe, so neither a panel nor a fitted frame may depend on them. */
function withoutOwnRoutes(shown: Shown): Shown {
  const { panels, layers } = shown;
  const [own, ...best] = panels;
  if (!own?.attempt) return shown;
  const rest = best.length > 0 ? best : [withoutRoutes(own)];
  const isFitted = isSame(own.frame, commonFrame(panels, layers));
  return { ...shown, panels: rest.map((panel) => (isFitted ? { ...panel, frame: commonFrame(rest, layers) } : panel)) };
}

/** In pixels: the least width for each panel at which the headings have room for the rules. */
const ROOM_FOR_RULES = 100;

/** Cases that differ in their rules say so in their headings. Without room for that, the figure's caption does. */
const headingsNameRules = (panels: readonly Panel[], { hidden, width }: Sheet): boolean =>
  panels.some(({ caseTitle }) => caseTitle?.rules) &&
  !hidden.includes("headings") &&
  panels.length * ROOM_FOR_RULES <= width;

const withoutRules = (panel: Panel): Panel =>
  panel.caseTitle ? { ...panel, caseTitle: { ...panel.caseTitle, rules: undefined } } : panel;

/** A legend that needs more of the sheet's height than this makes the sheet taller, unless its height is fixed. */
const LEGEND_FRACTION = 0.3;

function planOn({ panels, layers, heat, together }: Shown, sheet: Sheet, legendRows: number): StageInput {
  const { width, height, fixed, caption, hidden, isRace } = sheet;
  const excess = fixed.height ? 0 : Math.max(0, sharedLegendHeight(legendRows) - LEGEND_FRACTION * height);
  const headed = headingsNameRules(panels, sheet) ? panels : panels.map(withoutRules);
  // A comparison has no single result, and hidden routes must not be given away.
  const isCommented =
    !together &&
    !hidden.some((part) => part === "headings" || part === "routes") &&
    panels.every(({ attempt, marks, play }) => !attempt && !marks && play.walks.length > 0);
  const plan = {
    panels: hidden.includes("routes")
      ? headed.filter(({ attempt }) => !(together && attempt)).map(withoutRoutes)
      : headed,
    layers: [...new Set([...layers, ...sheet.added])],
    heat,
    together,
    width,
    height: height + Math.ceil(excess),
    theme: THEMES[sheet.ground],
    caption,
    hidden,
    isRace,
    commentary:
      isRace && isCommented
        ? commentaryOn(
            firstOf(panels).analysis,
            panels.map(({ play }) => play),
          )
        : undefined,
    print: sheet.lineWidth !== null,
    legendRows: fixed.height ? Math.min(legendRows, Math.floor(height / 2 / sharedLegendHeight(1))) : legendRows,
  };
  return fixed.width && fixed.height ? plan : cropped(plan, fixed);
}

/** A legend takes room from the figure, in which fewer names then fit. So the legend grows until it holds all the others. */
function planWithLegend(shown: Shown, sheet: Sheet): StageInput {
  for (let rows = 0; ; ) {
    const plan = planOn(shown, sheet, rows);
    const needed = shown.layers.includes("regions") ? buildStage(plan).legendRows : 0;
    if (needed <= rows) return plan;
    rows = needed;
  }
}

const rulesOf = ({ panels }: Shown, sheet: Sheet): string =>
  headingsNameRules(panels, sheet)
    ? ""
    : rulesOfCases(
        panels
          .flatMap((panel): Pick<Panel, "analysis" | "caseTitle">[] => panel.overlay ?? [panel])
          .map(({ analysis, caseTitle }) => ({ letter: caseTitle?.letter ?? "", rules: analysis.solution.rules })),
      );

/** For panels that have their regions and heat maps already. */
export const finishedStageOn = (shown: Shown, sheet: Sheet): Figure =>
  withNote(sheet, rulesOf(shown, sheet), (captioned) => atScaleOf(sheet, buildStage(planWithLegend(shown, captioned))));

/** Where an export gets its layers: from the solver itself, or through the API. */
export interface LayerSource {
  regions(requests: RegionRequest[]): Regions | Promise<Regions>;
  heats(requests: (HeatRequest | null)[]): Heats | Promise<Heats>;
  /** A heat map's samples to a pixel's width. */
  density: number;
}

export async function stageOn(whole: Shown, sheet: Sheet, source: LayerSource): Promise<Figure> {
  const shown = sheet.hidden.includes("routes") && !whole.together ? withoutOwnRoutes(whole) : whole;
  const rough = planOn(shown, noted(sheet, rulesOf(shown, sheet)), 0);
  const regions = await source.regions(regionRequests(rough) ?? []);
  const heats = await source.heats(heatRequests(rough, source.density, MOST_SAMPLES) ?? []);
  return finishedStageOn({ ...shown, panels: withLayers(shown.panels, regions, heats) }, sheet);
}
