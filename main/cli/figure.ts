import type { Command } from "commander";
import { RIVALS } from "../../shared/analysis.ts";
import { InputError, requireOneOf, requireWholeNumber } from "../../shared/errors.ts";
import { parseStart } from "../../shared/expression-lists.ts";
import { LAYER_NAMES } from "../../shared/model.ts";
import { type FleetSize, QUANTITIES } from "../../shared/problem.ts";
import { sceneAt, THE_END } from "../../shared/scene/figure.ts";
import { commonFrame, layOut } from "../../shared/scene/layout.ts";
import { THEMES } from "../../shared/scene/palette.ts";
import { heatRequest, playsOf } from "../../shared/scene/request.ts";
import { buildStage } from "../../shared/scene/stage.ts";
import { writeWhole } from "../files/disk.ts";
import { writeSvg } from "../files/svg.ts";
import { writeTikz } from "../files/tikz.ts";
import { analyse } from "../solver/analyse.ts";
import { heatMap } from "../solver/heat-map.ts";
import { regionMap } from "../solver/regions.ts";
import {
  forFlag,
  formatOf,
  numberFor,
  type TriangleOptions,
  triangleFrom,
  withStart,
  withTriangle,
} from "./arguments.ts";

interface Options extends TriangleOptions {
  start: string;
  robots: string;
  layers?: string[];
  heat?: string;
  beside?: string;
  title?: string;
  width: number;
  height: number;
  dark?: boolean;
  output: string;
}

function run(options: Options): Promise<void> {
  const write = formatOf(options.output, { ".svg": writeSvg, ".tex": writeTikz });
  const triangle = triangleFrom(options);
  const analysis = analyse(triangle, forFlag("start", () => parseStart(triangle, options.start)).start);
  const robots = requireOneOf(options.robots, ["1", "2", "3", "all"], "number of robots");
  // Routes are always drawn, but are natural to ask for.
  const named = (options.layers ?? [])
    .flatMap((list) => list.split(","))
    .map((name) => name.trim())
    .filter((name) => name && name !== "routes");
  const layers = named.map((name) => requireOneOf(name, LAYER_NAMES, "layer"));
  const rival = options.beside === undefined ? null : requireOneOf(options.beside, RIVALS, "order or strategy");
  const contents = playsOf(analysis, { robots: robots === "all" ? robots : (Number(robots) as FleetSize), rival }).map(
    (play) => ({ analysis, play }),
  );
  const input = {
    width: requireWholeNumber(options.width, 200, 8000, "--width"),
    height: requireWholeNumber(options.height, 200, 8000, "--height"),
    theme: options.dark ? THEMES.dark : THEMES.print,
    caption: options.title,
    layers,
    heat: options.heat === undefined ? null : requireOneOf(options.heat, QUANTITIES, "quantity"),
    panels: contents.map(({ play }) => ({
      title: play.title,
      analysis,
      play,
      frame: commonFrame(contents, layers),
      regions: layers.includes("regions") ? regionMap(triangle, play.robots) : undefined,
    })),
  };
  if (input.heat) {
    const request = heatRequest(triangle, input.heat, layOut(input)[0]!.viewport, 1.5, 2_000_000);
    if (!request) throw new InputError("The triangle is too thin for a heat map at this position.");
    const heat = heatMap(triangle, input.heat, request.bounds, request.width, request.height);
    input.panels = input.panels.map((panel) => ({ ...panel, heat }));
  }
  return writeWhole(options.output, [write(sceneAt(buildStage(input), THE_END))]);
}

export function addFigure(program: Command): void {
  withStart(withTriangle(program.command("figure").description("draw a case as SVG or TikZ, without a window")))
    .option("--robots <n>", "1, 2, 3 or all", "all")
    .option("--layers <names...>", LAYER_NAMES.join(", "))
    .option("--heat <quantity>", `a heat map of ${QUANTITIES.join(", ")}`)
    .option("--beside <rival>", `play one of these beside the optimum: ${RIVALS.join(", ")}`)
    .option("--title <text>", "a caption above the figure")
    .option("--width <pixels>", "the figure's width", numberFor("width"), 800)
    .option("--height <pixels>", "the figure's height", numberFor("height"), 600)
    .option("--dark", "light lines on a dark ground")
    .requiredOption("-o, --output <file>", "a name ending in .svg or .tex")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit figure --preset scalene --start 0.4,0.4 --robots 1 --layers unfolding,bounces --output route.tex\n  trivisit figure --angles 45,45 --robots 2 --layers regions --heat R1/R2 --output map.svg",
    )
    .action(run);
}
