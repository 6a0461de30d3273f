// Figures that are made without a window: for the command, and for the still picture in an exported page.
import { join } from "node:path";
import type { Params } from "../../shared/api/contract.ts";
import type { SessionContent } from "../../shared/documents/session.ts";
import { InputError } from "../../shared/errors.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { REGION_TOLERANCES } from "../../shared/geometry/tolerances.ts";
import type { Play } from "../../shared/problem/analysis.ts";
import { whyNoRegions } from "../../shared/problem/region-limit.ts";
import type { RegionMap } from "../../shared/problem/results.ts";
import { cropped } from "../../shared/scene/crop.ts";
import { type Figure, sceneAt, THE_END } from "../../shared/scene/figure.ts";
import { layOut } from "../../shared/scene/layout.ts";
import { heatRequest, showOf } from "../../shared/scene/request.ts";
import { buildStage } from "../../shared/scene/stage.ts";
import { buildStatement, type Sheet } from "../../shared/scene/statement.ts";
import { THEMES } from "../../shared/scene/themes.ts";
import { writeCasePage, writeStatementPage } from "../files/page.ts";
import { writeSvg } from "../files/svg.ts";
import { demonstrate, statementNamed } from "../paper/demonstrate.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { heatMap } from "../solver/fields/heat-map.ts";
import { regionMap } from "../solver/regions/regions.ts";

export interface Finish {
  /** The sides that are not cropped. */
  fixed: { width: boolean; height: boolean };
  /** The heat map's samples to a pixel's width, and the regions' tolerance. */
  density: number;
  tolerance: number;
  onStep?(doing: string): void;
}

export const FINE = { density: 1.5, tolerance: REGION_TOLERANCES.usual };

export function caseFigure({ view, shape, start, attempt }: SessionContent, sheet: Sheet, finish: Finish): Figure {
  const { fixed, density, tolerance, onStep } = finish;
  const plan = { ...sheet, ...showOf(analyse(shape, start), view, attempt) };
  const input = fixed.width && fixed.height ? plan : cropped(plan, fixed);
  const { heat, layers } = plan;
  const request = heat && heatRequest(shape, heat, firstOf(layOut(input)).viewport, density, 2_000_000);
  if (heat && !request) throw new InputError("The shape is too thin for a heat map at this position.");
  if (request) onStep?.("Sampling the heat map…");
  const map = request ? heatMap(shape, request.quantity, request.bounds, request.width, request.height) : undefined;
  function regionsFor({ robots, title }: Play): RegionMap | undefined {
    if (!layers.includes("regions")) return undefined;
    onStep?.(`Tracing the regions: ${title}…`);
    return regionMap(shape, robots, { tolerance });
  }
  return buildStage({
    ...input,
    panels: input.panels.map((panel) => ({ ...panel, heat: map, regions: regionsFor(panel.play) })),
  });
}

/** Coarse, since a page must stay small. */
const STILL: Finish = { fixed: { width: false, height: false }, density: 0.6, tolerance: 2e-3 };
const STILL_SHEET = { width: 720, height: 540, theme: THEMES.print };

const stillOf = (figure: Figure, folder: string): Promise<string> =>
  writeSvg(sceneAt(figure, THE_END), join(folder, "fonts"));

/** `folder` holds the built templates and fonts. */
export async function casePage(content: SessionContent, folder: string): Promise<string> {
  const layers = whyNoRegions(content.shape) ? [] : content.view.layers;
  // The author's zoom is for another size of screen, and on a phone a finger scrolls the page instead of panning.
  const fitted = { ...content, view: { ...content.view, frame: null } };
  const still = caseFigure({ ...fitted, view: { ...fitted.view, layers } }, STILL_SHEET, STILL);
  return writeCasePage(fitted, await stillOf(still, folder), folder);
}

export async function statementPage(place: Params<"statementPage">, folder: string): Promise<string> {
  const still = await stillOf(buildStatement(demonstrate(place), STILL_SHEET, null, {}), folder);
  return writeStatementPage({ ...statementNamed(place.id), apex: place.apex, start: place.start }, still, folder);
}
