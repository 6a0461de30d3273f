import { type Command, Option } from "commander";
import { asExercise, type SessionContent, sessionOf } from "../../shared/documents/session.ts";
import { noteOnTex } from "../../shared/documents/transfer.ts";
import { DEFAULT_VIEW, LAYER_NAMES, layersFor, type View } from "../../shared/documents/view.ts";
import { InputError, requireOneOf, requireWholeNumber } from "../../shared/errors.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { quantitiesFor, sizesFor } from "../../shared/problem/quantities.ts";
import { RIVALS, TRIANGLE_QUANTITIES } from "../../shared/problem/triangle-only.ts";
import { captionHeight } from "../../shared/scene/caption.ts";
import { FRAGMENT_SIZE } from "../../shared/scene/crop.ts";
import { sceneAt, THE_END } from "../../shared/scene/figure.ts";
import { buildStatement } from "../../shared/scene/statement.ts";
import { THEMES } from "../../shared/scene/themes.ts";
import { writeWhole } from "../files/disk.ts";
import { writeSvg } from "../files/svg.ts";
import { writeTikz } from "../files/tikz.ts";
import { BUILT_FOLDER, FONT_FOLDER } from "../hosting/installation.ts";
import { demonstrate, statementNamed } from "../paper/demonstrate.ts";
import { caseFigure, casePage, FINE, statementPage } from "../service/figures.ts";
import { caseFrom, formatOf, numberFor, SHAPE_FLAGS, type ShapeOptions, withShape, withStart } from "./arguments.ts";
import { progress, tell } from "./output.ts";

interface Options extends ShapeOptions {
  statement?: string;
  start?: string;
  robots: string;
  layers?: string[];
  heat?: string;
  beside?: string;
  title?: string;
  width?: number;
  height?: number;
  fragment?: boolean;
  exercise?: boolean;
  dark?: boolean;
  output: string;
}

function viewFrom(options: Options, edges: number): View {
  const sizes =
    options.robots === "all"
      ? []
      : options.robots
          .split(/\s*,\s*/)
          .map((size) => Number(requireOneOf(size, sizesFor(edges).map(String), "number of robots")));
  const race = sizesFor(edges).filter((size) => sizes.includes(size));
  if (edges === 3 && race.length === 2) throw new InputError("A triangle shows one fleet, or all three.");
  if (edges > 3 && options.beside !== undefined) throw new InputError("--beside is for triangles alone.");
  // Routes are always drawn, but are natural to ask for.
  const named = (options.layers ?? [])
    .flatMap((list) => list.split(","))
    .map((name) => name.trim())
    .filter((name) => name && name !== "routes");
  return {
    ...DEFAULT_VIEW,
    robots: race.length === 1 ? firstOf(race) : "all",
    ...(edges > 3 && race.length > 1 && { race }),
    layers: named.map((name) => requireOneOf(name, layersFor(edges), edges === 3 ? "layer" : "layer for a polygon")),
    rival: options.beside === undefined ? null : requireOneOf(options.beside, RIVALS, "order or strategy"),
    heat: options.heat === undefined ? null : requireOneOf(options.heat, quantitiesFor(edges), "quantity"),
  };
}

function sessionFrom(options: Options): SessionContent {
  const given = caseFrom(options);
  return sessionOf(given, options.title, viewFrom(options, given.shape.length));
}

async function pageFrom(options: Options): Promise<string> {
  if (options.statement !== undefined) {
    const { id, apex, start } = statementNamed(options.statement);
    return statementPage({ id, apex, start }, BUILT_FOLDER);
  }
  const content = sessionFrom(options);
  if (options.exercise && content.view.race)
    throw new InputError("An exercise is for one fleet, so give --robots one number.");
  return casePage(options.exercise ? asExercise(content) : content, BUILT_FOLDER);
}

async function run(options: Options): Promise<void> {
  const { output, statement, fragment } = options;
  const format = formatOf(output, { ".svg": "svg", ".tex": "tikz", ".html": "page", ".htm": "page" });
  if (fragment && format !== "tikz") throw new InputError("--fragment is for TikZ, so the name must end in .tex.");
  if (options.exercise && format !== "page")
    throw new InputError("--exercise makes a web page, so the name must end in .html.");
  if (format === "page") {
    if (options.width || options.height || options.dark)
      tell("A page takes its size and its ground from the reader's browser.");
    return writeWhole(output, [await pageFrom(options)]);
  }
  const [width, height] = fragment ? FRAGMENT_SIZE : [800, 600];
  const sheet = {
    width: requireWholeNumber(options.width ?? width, 200, 8000, "--width"),
    height: requireWholeNumber(options.height ?? height, 200, 8000, "--height"),
    theme: options.dark ? THEMES.dark : THEMES.print,
    caption: options.title,
  };
  const fixed = { width: options.width !== undefined, height: options.height !== undefined };
  const figure =
    statement === undefined
      ? caseFigure(sessionFrom(options), sheet, { ...FINE, fixed, onStep: progress })
      : buildStatement(demonstrate(statementNamed(statement)), sheet, null, fixed);
  progress("Writing the figure…");
  const scene = sceneAt(figure, THE_END);
  const text = format === "svg" ? await writeSvg(scene, FONT_FOLDER) : writeTikz(scene, fragment);
  progress("");
  await writeWhole(output, [text]);
  const note = format === "tikz" && noteOnTex(text);
  if (note) tell(note);
  const titled = { ...sheet, width: figure.width, height: figure.height };
  if (captionHeight(titled) < captionHeight({ ...titled, height: Infinity }))
    tell("The title is too long for that height, and was cut short.");
}

export function addFigure(program: Command): void {
  withStart(withShape(program.command("figure").description("draw a case as SVG, TikZ or a web page")))
    .addOption(
      new Option("--statement <number>", "the figure of one of the paper's statements, such as 4.9").conflicts([
        ...SHAPE_FLAGS,
        "start",
        "robots",
        "layers",
        "heat",
        "beside",
        "exercise",
      ]),
    )
    .option("--robots <n>", "a fleet's size, or all; for a polygon also a list such as 1,2,5", "all")
    .option("--layers <names...>", LAYER_NAMES.join(", "))
    .option("--heat <quantity>", `a heat map of ${TRIANGLE_QUANTITIES.join(", ")}, and so on in a polygon`)
    .option("--beside <rival>", `play one of these beside the optimum: ${RIVALS.join(", ")}`)
    .option("--title <text>", "a caption above the figure")
    .option("--width <pixels>", "the figure's width; by default what it needs, up to 800", numberFor("width"))
    .option("--height <pixels>", "its height; by default what it needs, up to 600", numberFor("height"))
    .option("--fragment", "the TikZ picture alone, sized for an article or a slide, to \\input")
    .option(
      "--exercise",
      "a page on which the reader draws the routes before seeing the best; for one robot unless --robots is given",
    )
    .option("--dark", "light lines on a dark ground")
    .requiredOption("-o, --output <file>", "a name ending in .svg, .tex or .html")
    .addHelpText(
      "after",
      "\nExamples:\n  trivisit figure --preset scalene --start 0.4,0.4 --robots 1 --layers unfolding,bounces --output route.tex\n  trivisit figure --angles 45,45 --robots 2 --layers regions --heat R1/R2 --output map.svg\n  trivisit figure --statement 4.9 --fragment --output lemma.tex\n  trivisit figure --preset 3-4-5 --layers regions --output page.html",
    )
    .action(run);
}
