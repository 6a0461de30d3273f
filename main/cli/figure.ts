import { type Command, Option } from "commander";
import { withAsk } from "../../shared/documents/asking.ts";
import {
  type Alignment,
  edgesIn,
  SCALES,
  type Scale,
  viewOf,
  withSharedView,
  withView,
} from "../../shared/documents/comparison.ts";
import { familyOf } from "../../shared/documents/families.ts";
import { readHeat } from "../../shared/documents/heat.ts";
import {
  COLUMN_WIDTH,
  type FigureSubject,
  needsHeight,
  PART_NAMES,
  type Part,
  type Recipe,
  type Sheet,
  sheetForLine,
  USUAL_SHEET,
} from "../../shared/documents/recipe.ts";
import { LIMITS, type SessionContent, sessionOf } from "../../shared/documents/session.ts";
import { DEFAULT_VIEW, LAYER_NAMES, layersFor, type View } from "../../shared/documents/view.ts";
import { parseAsk } from "../../shared/documents/worksheet.ts";
import { InputError, requireOneOf, requireWholeNumber } from "../../shared/errors.ts";
import { edgeNameIn } from "../../shared/geometry/polygon.ts";
import { firstOf } from "../../shared/geometry/sequence.ts";
import { sizesFor } from "../../shared/problem/quantities.ts";
import { whyNoRegions } from "../../shared/problem/region-limit.ts";
import { RULE_NAMES, requirePapersRules } from "../../shared/problem/rules.ts";
import { RIVALS } from "../../shared/problem/triangle-only.ts";
import { writeFigure } from "../figures/draw.ts";
import { documentPage, statementPage } from "../figures/pages.ts";
import { writeWhole } from "../files/disk.ts";
import { readRecipe } from "../files/figures/recipe-file.ts";
import { statementNamed } from "../paper/demonstrate.ts";
import { storedValuesFor } from "../service/api/sweep-rows.ts";
import {
  FIGURE_FORMATS,
  formatOf,
  numberFor,
  ratioFrom,
  SHAPE_FLAGS,
  type ShapeOptions,
  type TableOptions,
  withLineWidth,
  withShape,
  withStart,
} from "./arguments.ts";
import { comparisonIn, withFile } from "./case-files.ts";
import { withService } from "./lifetime.ts";
import { progress, tell } from "./output.ts";
import { caseFrom, type RuleFlags, withRules } from "./rules.ts";

/** Each part is true unless its --no- flag is given. */
interface Options extends ShapeOptions, RuleFlags, TableOptions, Record<Part, boolean> {
  file?: string;
  overlay?: string | true;
  scale?: string;
  statement?: string;
  atlas?: boolean;
  sweep?: number;
  ratio?: string;
  from?: string;
  start?: string;
  robots: string;
  layers?: string[];
  heat?: string;
  beside?: string;
  title?: string;
  width?: number;
  height?: number;
  lineWidth?: number;
  fragment?: boolean;
  exercise?: boolean;
  ask?: string;
  withhold?: boolean;
  key?: boolean;
  notes?: boolean;
  dark?: boolean;
  output: string;
}

/** None for "all". */
function fleetsFrom({ robots }: Options, edges: number): number[] {
  const sizes = robots === "all" ? [] : robots.split(/\s*,\s*/);
  const wanted = sizes.map((size) => requireOneOf(size, sizesFor(edges).map(String), "number of robots"));
  return sizesFor(edges).filter((size) => wanted.includes(String(size)));
}

function viewFrom(options: Options, edges: number): View {
  const race = fleetsFrom(options, edges);
  if (edges === 3 && race.length === 2) throw new InputError("A triangle shows one fleet, or all three.");
  if (edges > 3 && options.beside !== undefined) throw new InputError("--beside is for triangles alone.");
  // Routes are drawn anyway, but are natural to ask for.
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
    heat: options.heat === undefined ? null : readHeat(options.heat, edges),
  };
}

function alignmentFrom(name: string | true, edges: number): Alignment {
  const edgeNames = sizesFor(edges).map((size) => edgeNameIn(edges, size - 1).toLowerCase());
  const chosen = requireOneOf(
    name === true ? "start" : name.toLowerCase(),
    ["start", "centroid", ...edgeNames],
    "place to line up on",
  );
  return chosen === "start" || chosen === "centroid" ? chosen : edgeNames.indexOf(chosen);
}

/** The file's cases, in the view that the flags ask for. What no flag names stays as the file has it. */
async function comparisonFrom(file: string, options: Options, command: Command): Promise<FigureSubject> {
  const given = await comparisonIn(file, options);
  const { fewest, most } = edgesIn(given.cases);
  const { layers, heat } = viewFrom({ ...options, robots: "all" }, fewest);
  const listed = fleetsFrom(options, most);
  const hasFleets = command.getOptionValueSource("robots") !== "default";
  if (options.exercise && hasFleets && listed.length !== 1)
    throw new InputError("An exercise is for one fleet, so give --robots one number.");
  const withLayers = (one: SessionContent): SessionContent => ({
    ...one,
    view: { ...one.view, ...(options.layers && { layers }), ...(heat && { heat }) },
  });
  const content = withView(
    {
      ...given,
      // A flag counts for more than what a case has of its own.
      ...(options.exercise && { cases: given.cases.map((one) => (hasFleets ? withSharedView(one) : withLayers(one))) }),
      scale:
        options.scale === undefined
          ? given.scale
          : requireOneOf(options.scale, Object.keys(SCALES) as Scale[], "scale"),
      layers: options.layers ? layers : given.layers,
      heat: heat ?? given.heat,
    },
    {
      ...(hasFleets && { fleets: listed.length > 0 ? listed : [1, 2, most] }),
      ...(options.overlay && { overlay: alignmentFrom(options.overlay, fewest) }),
    },
  );
  if (content.scale !== "saved" && options.scale === undefined && !options.exercise)
    tell(`The cases are drawn to the ${SCALES[content.scale].toLowerCase()}. --scale saved keeps their own sizes.`);
  if (options.overlay && (heat || layers.some((layer) => layer !== "grid")))
    tell("An overlay has no layer but the grid.");
  return { kind: "comparison", content, part: viewOf(content).part };
}

/** In pixels: the most that fits a slide, for a fragment whose width is given in pixels too. */
const FRAGMENT_HEIGHT = 300;

const chartRatio = ({ ratio = "R1/R3" }: Options, edges: number) => ratioFrom(ratio, edges);

function subjectFrom(options: Options): FigureSubject {
  if (options.atlas) return { kind: "chart", ratio: chartRatio(options, 3), frame: null, sweep: null };
  if (options.ratio !== undefined) throw new InputError("--ratio is for --atlas and --sweep. A case takes --heat.");
  if (options.statement !== undefined) {
    const { id, apex, start } = statementNamed(options.statement);
    return { kind: "statement", id, apex, start, frame: null };
  }
  const given = caseFrom(options);
  if (options.beside !== undefined) requirePapersRules(given.rules, "The orders and strategies of --beside");
  const view = viewFrom(options, given.shape.length);
  const absent = view.layers.filter((layer) => !layersFor(given.shape.length, given.rules).includes(layer));
  if (absent.length > 0) requirePapersRules(given.rules, `The constructions of --layers ${absent.join(",")}`);
  return { kind: "case", ...given, view };
}

/** `base`, with whatever the flags change. A fragment that is given no width fits a journal's column. */
function sheetFrom(options: Options, { sheet: base, subject }: Recipe): Sheet {
  const { width, height, title, dark, fragment } = options;
  const needsLine = fragment && base.lineWidth === null && !base.fixed.width && width === undefined && !options.from;
  const lineWidth = options.lineWidth ?? (needsLine ? COLUMN_WIDTH : null);
  const sized =
    lineWidth === null
      ? base
      : { ...base, ...sheetForLine(lineWidth, !fragment && needsHeight(subject)), fixed: USUAL_SHEET.fixed };
  const side = (given: number | undefined, name: "width" | "height"): number =>
    given === undefined ? sized[name] : requireWholeNumber(given, 200, 8000, `--${name}`);
  return {
    ...sized,
    width: side(width, "width"),
    height: height === undefined && width !== undefined && fragment ? FRAGMENT_HEIGHT : side(height, "height"),
    fixed: { width: sized.fixed.width || width !== undefined, height: sized.fixed.height || height !== undefined },
    ground: dark ? "dark" : base.ground,
    caption: title ?? base.caption,
    hidden: PART_NAMES.filter((part) => !options[part] || base.hidden.includes(part)),
  };
}

async function pageFrom({ subject, sheet }: Recipe, { exercise, ask, withhold, key, notes }: Options): Promise<string> {
  const options = { exercise, withheld: withhold, key, notes };
  const asking = (one: SessionContent): SessionContent =>
    ask === undefined ? one : withAsk(one, parseAsk(ask, one.shape.length));
  if (subject.kind === "statement") return statementPage(subject);
  if (subject.kind === "comparison") {
    const content = {
      ...subject.content,
      name: sheet.caption ?? subject.content.name,
      cases: subject.content.cases.map(asking),
    };
    return documentPage({ kind: "comparison", content }, options);
  }
  if (subject.kind !== "case") throw new InputError(`A ${subject.kind} has no web page. Use .svg, .tex or .pdf.`);
  if (exercise && subject.view.race) throw new InputError("An exercise is for one fleet, so give --robots one number.");
  const content = asking(sessionOf(subject, sheet.caption, subject.view));
  return documentPage({ kind: "session", content }, options);
}

async function write(base: Recipe, options: Options, values?: Float32Array): Promise<void> {
  const { output, fragment } = options;
  const format = formatOf(output, FIGURE_FORMATS);
  const recipe = { ...base, sheet: sheetFrom(options, base) };
  if (format === "page") {
    if (recipe.sheet.hidden.includes("routes") && !options.exercise)
      throw new InputError("A page cannot leave out the routes. Use .svg, .tex or .pdf, or --exercise --withhold.");
    if (!options.headings && recipe.subject.kind === "comparison")
      throw new InputError("A page cannot leave out the cases' names. Use .svg, .tex or .pdf, or rename the cases.");
    if (options.width || options.height || options.lineWidth || options.dark || recipe.sheet.hidden.length > 0)
      tell("A page takes its size and its ground from the reader's browser, and has its badges, headings and legend.");
    return writeWhole(output, [await pageFrom(recipe, options)]);
  }
  const { subject } = recipe;
  const obstacle = subject.kind === "case" && subject.view.layers.includes("regions") && whyNoRegions(subject.shape);
  if (obstacle && !options.from) throw new InputError(obstacle);
  const written = await writeFigure(recipe, fragment ? "tikz-fragment" : format, {
    values,
    onStep: progress,
  });
  progress("");
  await writeWhole(output, [written.content]);
  for (const note of written.notes) tell(note);
}

async function run(options: Options, command: Command): Promise<void> {
  const format = formatOf(options.output, FIGURE_FORMATS);
  if (options.fragment && format !== "tikz")
    throw new InputError("--fragment is for TikZ, so the name must end in .tex.");
  if (options.exercise && format !== "page")
    throw new InputError("--exercise makes a web page, so the name must end in .html.");
  if (options.notes && format !== "page")
    throw new InputError("--notes is for a web page, so the name must end in .html.");
  for (const flag of ["ask", "withhold", "key"] as const)
    if (options[flag] !== undefined && !options.exercise) throw new InputError(`--${flag} is for an --exercise.`);
  if (format === "page" && (options.title?.length ?? 0) > LIMITS.name)
    throw new InputError(`A page's title can have ${LIMITS.name} characters.`);
  if (options.from !== undefined) return write(await readRecipe(options.from), options);
  const usual = { sheet: USUAL_SHEET, moment: null };
  if (options.file !== undefined)
    return write({ subject: await comparisonFrom(options.file, options, command), ...usual }, options);
  if (options.overlay || options.scale !== undefined)
    throw new InputError("--overlay and --scale are for the cases of a --file.");
  if (options.sweep === undefined) return write({ subject: subjectFrom(options), ...usual }, options);
  const id = requireWholeNumber(options.sweep, 1, 1e9, "The sweep's id");
  return withService(command, async (service) => {
    const { done, shapes, ...stored } = await service.store.read(({ sweeps }) => sweeps.get(id));
    if (done < shapes) tell(`The sweep is unfinished: ${done} of its ${shapes} shapes are drawn.`);
    const ratio = chartRatio(options, familyOf(stored.options)?.edges ?? 3);
    const recipe: Recipe = {
      subject: { kind: "chart", ratio, frame: null, sweep: { options: stored.options, done } },
      ...usual,
    };
    await write(recipe, options, await storedValuesFor(service.store, recipe));
  });
}

const SUBJECT_FLAGS = ["statement", "atlas", "sweep", "from"];
const CASE_FLAGS = [...SHAPE_FLAGS, ...RULE_NAMES, "file", "start", "robots", "layers", "heat", "beside", "exercise"];

/** A flag that says what is drawn, in place of a case. */
function subjectFlag(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.conflicts([...CASE_FLAGS, ...SUBJECT_FLAGS.filter((name) => name !== option.attributeName())]);
}

const EXAMPLES = `
Examples:
  trivisit figure --preset scalene --start 0.4,0.4 --robots 1 --layers unfolding,bounces --output route.tex
  trivisit figure --angles 45,45 --robots 2 --layers regions --heat R1/R2 --output map.svg
  trivisit figure --angles 50,62 --robots 2 --layers regions,angles --no-routes --line-width 252 --output map.pdf
  trivisit figure --file cases.csv --overlay --output overlay.pdf
  trivisit figure --file cases.csv --exercise --robots 2 --title "Week 3" --output worksheet.html
  trivisit figure --preset 3-4-5 --exercise --ask worst:R1/R3 --withhold --output homework.html
  trivisit figure --statement 4.9 --fragment --output lemma.tex
  trivisit figure --atlas --ratio R2/R3 --fragment --output atlas.tex
  trivisit figure --from map.pdf --output map.svg
  trivisit figure --preset 3-4-5 --layers regions --output page.html`;

export function addFigure(program: Command): void {
  const command = program
    .command("figure")
    .description("draw a case, the cases of a file or a chart as SVG, TikZ, PDF or a web page");
  withLineWidth(withFile(withRules(withStart(withShape(command)))))
    .option(
      "--overlay [on]",
      "the file's cases in one frame, lined up on their start (by default), centroid, or an edge such as BC",
    )
    .option("--scale <size>", `what the file's cases have in common: ${Object.keys(SCALES).join(", ")}`)
    .addOption(subjectFlag("--statement <number>", "the figure of one of the paper's statements, such as 4.9"))
    .addOption(subjectFlag("--atlas", "the map of every triangle's worst case"))
    .addOption(subjectFlag("--sweep <id>", "a stored sweep's map, or its family's chart").argParser(numberFor("sweep")))
    .addOption(
      subjectFlag(
        "--from <file>",
        "a figure that Trivisit exported, again; the flags of size and look still apply",
      ).conflicts("ratio"),
    )
    .option("--ratio <ratio>", "the ratio that --atlas or --sweep shows; R1/R3 unless given")
    .option("--robots <n>", "a fleet's size, or all; for a polygon or a file also a list such as 1,2,5", "all")
    .option("--layers <names...>", LAYER_NAMES.join(", "))
    .option(
      "--heat <quantity>",
      'a heat map of R2, R1/R3 or any formula, as "(R1 - R2)/R3"; or shade where "R2 <= 1.5*R3" fails',
    )
    .addOption(
      new Option("--beside <rival>", `play one of these beside the optimum: ${RIVALS.join(", ")}`).conflicts("file"),
    )
    .option("--title <text>", "a caption above the figure, in which $R_1$ and $\\alpha$ are typeset")
    .addOption(
      new Option("--width <pixels>", "the figure's width; by default what it needs, up to 800")
        .argParser(numberFor("width"))
        .conflicts("lineWidth"),
    )
    .option("--height <pixels>", "its height; by default what it needs, up to 600", numberFor("height"))
    .option("--no-routes", "leave out the routes and the start")
    .option("--no-badges", "leave out the robots' numbered discs")
    .option("--no-headings", "leave out each panel's heading")
    .option("--no-legend", "leave out the regions' legend")
    .option("--fragment", "the TikZ picture alone, sized for a journal's column or a slide, to \\input")
    .option(
      "--exercise",
      "a worksheet, with a question for the case or for each of a --file; it asks for the routes of one robot, or of --robots",
    )
    .option(
      "--ask <quantity>",
      "ask instead for a start, as worst:R1/R3 or best:R2, or for the value of any other quantity",
    )
    .option("--withhold", "the worksheet holds no solver and no answer")
    .option("--key", "write the worksheet's answer key instead")
    .option("--notes", "publish the file's notes on the page; without this none leaves")
    .option("--dark", "light lines on a dark ground")
    .requiredOption("-o, --output <file>", "a name ending in .svg, .tex, .pdf or .html")
    .addHelpText("after", EXAMPLES)
    .action(run);
}
