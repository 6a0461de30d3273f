// Draws a figure from its recipe, without a window, and writes it in any format.

import { viewOf } from "../../shared/documents/comparison.ts";
import { placed, placingOf } from "../../shared/documents/placing.ts";
import { provenanceOf } from "../../shared/documents/provenance.ts";
import { type FigureFormat, LONGEST_CAPTION, type Recipe } from "../../shared/documents/recipe.ts";
import { rulesNote } from "../../shared/documents/rules-text.ts";
import { InputError } from "../../shared/errors.ts";
import { fleetTitle } from "../../shared/notation/format.ts";
import { buildChart } from "../../shared/scene/charts/plot.ts";
import { chartOn } from "../../shared/scene/charts/sheet.ts";
import { buildSweepChart } from "../../shared/scene/charts/sweep-chart.ts";
import { type Figure, sceneAt, THE_END } from "../../shared/scene/primitives/figure.ts";
import type { Scene } from "../../shared/scene/primitives/scene.ts";
import { showOfComparison } from "../../shared/scene/stage/comparison.ts";
import { showOf } from "../../shared/scene/stage/request.ts";
import { type LayerSource, stageOn } from "../../shared/scene/stage/sheet.ts";
import { statementOn } from "../../shared/scene/stage/statement.ts";
import { demonstrate } from "../paper/demonstrate.ts";
import { analyse } from "../solver/analysis/analyse.ts";
import { heatMap } from "../solver/fields/heat-map.ts";
import { regionMap } from "../solver/regions/regions.ts";
import { chartData, type SweepSource } from "./chart-data.ts";

export interface DrawOptions extends SweepSource {
  /** A coarser figure makes a smaller file. */
  coarse?: boolean;
}

const COARSE = { density: 0.6, tolerance: 2e-3 };

const solverLayers = ({ coarse, onStep }: DrawOptions): LayerSource => ({
  density: coarse ? COARSE.density : 1.5,
  regions: (requests) =>
    requests.map(({ shape, robots, tolerance, rules }) =>
      robots.map((size) => {
        onStep?.(`Tracing the regions: ${fleetTitle(size)}…`);
        return regionMap(shape, size, { tolerance: coarse ? COARSE.tolerance : tolerance, rules });
      }),
    ),
  heats: (requests) =>
    requests.map((request) => {
      onStep?.("Sampling the heat map…");
      if (!request) throw new InputError("There is no heat map here: the shape is too thin, or out of view.");
      const { shape, quantity, bounds, width, height, rules } = request;
      return heatMap(shape, quantity, bounds, width, height, false, rules);
    }),
});

export async function drawFigure({ subject, sheet }: Recipe, options: DrawOptions = {}): Promise<Figure> {
  switch (subject.kind) {
    case "case":
      return stageOn(
        showOf(analyse(subject.shape, subject.start, subject.rules), subject.view, subject.attempt, subject.cuts),
        sheet,
        solverLayers(options),
      );
    case "statement":
      return statementOn(demonstrate(subject), sheet, subject.frame);
    case "comparison": {
      const { content, part } = subject;
      const cases = content.cases
        .map((one) => placed(one, placingOf(one, content.scale, viewOf(content).overlay)))
        .map((one) => ({ ...one, analysis: analyse(one.shape, one.start, one.rules) }));
      return stageOn(showOfComparison(content, cases, part), sheet, solverLayers(options));
    }
    case "plot":
      return chartOn(sheet, (surface) => buildChart(subject.plot, surface), subject.plot.note);
    case "chart": {
      const sweep = chartData(subject, options);
      return chartOn(
        sheet,
        (surface) => buildSweepChart({ ...surface, ratio: subject.ratio, frame: subject.frame, sweep }),
        rulesNote(subject.sweep?.options.rules),
      );
    }
  }
}

/** The writers load a font engine, and the PDF library is large, so each is loaded when it is wanted. */
async function writeScene(scene: Scene, format: FigureFormat, provenance: string[]): Promise<string | Uint8Array> {
  if (format === "pdf") return (await import("../files/figures/pdf.ts")).writePdf(scene, provenance);
  if (format === "svg") return (await import("../files/figures/svg.ts")).writeSvg(scene, provenance);
  return (await import("../files/figures/tikz.ts")).writeTikz(scene, format === "tikz-fragment", provenance);
}

const OUTPUT_FLAGS: Record<FigureFormat, string> = {
  svg: "--output figure.svg",
  tikz: "--output figure.tex",
  "tikz-fragment": "--fragment --output figure.tex",
  pdf: "--output figure.pdf",
};

/** What the user should know of a figure that has been written. */
function notesOn({ sheet }: Recipe, scene: Scene): string[] {
  const isSlideHigh = sheet.lineWidth === null || scene.height <= sheet.height;
  const notes = [
    scene.words?.caption !== sheet.caption && "The title is too long for that height, and was cut short.",
    !isSlideHigh && "Its legend or title makes the figure taller than usual, so it may not fit a slide.",
  ];
  return notes.filter((note): note is string => !!note);
}

export async function writeFigure(
  recipe: Recipe,
  format: FigureFormat,
  options: DrawOptions = {},
): Promise<{ content: string | Uint8Array; notes: string[] }> {
  const { moment, sheet } = recipe;
  if (sheet.caption && sheet.caption.length > LONGEST_CAPTION)
    throw new InputError(`The title has ${sheet.caption.length} characters, and can have ${LONGEST_CAPTION}.`);
  const figure = await drawFigure(recipe, options);
  options.onStep?.("Writing the figure…");
  const scene = sceneAt(figure, moment ? { ...moment, time: moment.time ?? Infinity } : THE_END);
  const content = await writeScene(scene, format, provenanceOf(recipe, OUTPUT_FLAGS[format], scene.words));
  return { content, notes: notesOn(recipe, scene) };
}
