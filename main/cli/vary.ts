import type { Command } from "commander";
import {
  type Curve,
  curveRows,
  describeGap,
  FOUND_BY_SEARCH,
  formatPlace,
  MOST_STEPS,
  type Peak,
  peakPlace,
  peakValue,
  plotOfCurve,
  rangeOfCases,
  USUAL_STEPS,
} from "../../shared/documents/curve.ts";
import { COLUMN_WIDTH, sheetForLine, USUAL_SHEET } from "../../shared/documents/recipe.ts";
import { readNumberItems, withRuleColumns } from "../../shared/documents/rules-text.ts";
import { sessionOf } from "../../shared/documents/session.ts";
import {
  caseAt,
  casesOver,
  edgesOfVariation,
  formulasOf,
  isFormula,
  type StartRule,
  searchedStartOf,
  type Variation,
} from "../../shared/documents/variation.ts";
import { NUMERIC_RULES, type VariedRules, variedRulesInWords } from "../../shared/documents/varied-rules.ts";
import { requireClearUnit, withValidValue } from "../../shared/documents/varying.ts";
import { InputError, quote, requireWholeNumber } from "../../shared/errors.ts";
import { lastOf } from "../../shared/geometry/sequence.ts";
import { formatNumber } from "../../shared/notation/format.ts";
import {
  fieldsOfList,
  lettersIn,
  lettersInList,
  parseRange,
  requireLetter,
  unitOfRange,
} from "../../shared/notation/parameter.ts";
import { readPointItems } from "../../shared/notation/points.ts";
import { isPointText, SHAPE_FIELDS } from "../../shared/notation/triangles.ts";
import {
  type CaseQuantity,
  readQuantityOfShape,
  usualQuantityIn,
  worstRatioIn,
} from "../../shared/problem/case-quantities.ts";
import { formulaNamed } from "../../shared/problem/formula.ts";
import { recordOf } from "../../shared/problem/results.ts";
import { RULES, whyNoWorstStart } from "../../shared/problem/rules.ts";
import { writeFigure } from "../figures/draw.ts";
import { documentPage } from "../figures/pages.ts";
import { writeWhole } from "../files/disk.ts";
import { columns } from "../files/tables/aligned.ts";
import { csvLines } from "../files/tables/csv.ts";
import { traceCurve } from "../solver/curves/curve.ts";
import { searchedCase } from "../solver/quantities/starts.ts";
import { runToEnd } from "../solver/slices.ts";
import {
  FIGURE_FORMATS,
  forFlag,
  formatOf,
  numberFor,
  type ShapeOptions,
  searchedStartFrom,
  shapeFlagOf,
  shapeFrom,
  withFormulas,
  withLineWidth,
  withShape,
  withStart,
} from "./arguments.ts";
import { deliverCsv, withCsv } from "./case-files.ts";
import { print, printJson, progress, tell } from "./output.ts";
import { type RuleFlags, rulesFrom, withRules } from "./rules.ts";

interface Options extends ShapeOptions, RuleFlags {
  start?: string;
  over: string;
  steps: number;
  of: string[];
  json?: boolean;
  csv?: string | true;
  output?: string;
  title?: string;
  lineWidth?: number;
  fragment?: boolean;
}

type Range = Pick<Variation, "letter" | "from" | "to" | "radians">;

const rangeFrom = ({ over, angles = "" }: Options): Range =>
  forFlag("over", (context) => {
    const [, name = "", list] = /^\s*(\S+?)\s*[=:]\s*(.*)$/s.exec(over) ?? [];
    if (!list) throw new InputError(`${quote(over)} is no range. Write it like u=10,90.`);
    const letter = requireLetter(name);
    return { letter, ...parseRange(list, lettersInList(angles).includes(letter), context) };
  });

function shapeFieldsFrom(options: Options, range: Range): Pick<Variation, "form" | "fields"> {
  const flag = shapeFlagOf(options);
  const text = options[flag] ?? "";
  if (flag !== "preset" && flag !== "regular" && lettersIn(text).includes(range.letter)) {
    const fields = forFlag(flag, (context) => fieldsOfList(text, range, (plain) => SHAPE_FIELDS[flag](plain, context)));
    if (fields.some(isFormula)) return { form: flag, fields: flag === "angles" ? [...fields, 1] : fields };
  }
  return { form: "vertices", fields: shapeFrom(options).flat() };
}

function startFrom({ start }: Options, range: Range, edges: number): StartRule {
  if (start === undefined) return { kind: "named", name: edges === 3 ? "incenter" : "centroid" };
  const quantity = searchedStartFrom(start, edges);
  if (quantity) return { kind: "searched", quantity };
  if (!isPointText(start) && !/\s/.test(start.trim().replace(/\p{L}{2,}\s+/gu, "")))
    return { kind: "named", name: start };
  const fields = forFlag("start", (context) => fieldsOfList(start, range, (plain) => readPointItems(plain, context)));
  return { kind: "fields", fields: fields.map((field) => field ?? 0) };
}

/** A list of numbers that has the letter in it keeps its formulas. */
function variedRulesFrom(options: Options, range: Range, edges: number): VariedRules | undefined {
  const varied = NUMERIC_RULES.flatMap((name) => {
    const text = options[name];
    if (typeof text !== "string" || lettersIn(text).length === 0) return [];
    return [
      [
        name,
        forFlag(RULES[name].flag, (context) => fieldsOfList(text, range, (plain) => readNumberItems(plain, context))),
      ],
    ];
  });
  const fixed = rulesFrom({ ...options, ...Object.fromEntries(varied.map(([name]) => [name, undefined])) }, edges);
  return varied.length > 0 ? { ...fixed, ...Object.fromEntries(varied) } : fixed;
}

/** Blanks separate usual names. Formulas are separated by semicolons, or by commas that are not decimal marks, outside brackets. */
function quantitiesIn(list: string): string[] {
  const names = list.split(/[,;]|(?<!worst:?|best:?|max|min)\s+(?=\p{L})/iu).filter((text) => text.trim());
  if (names.every(usualQuantityIn)) return names;
  const pieces = [""];
  let depth = 0;
  for (const [token] of list.matchAll(/(?<![\p{L}_\d])\d+,\d|./gsu)) {
    depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    pieces.push(depth === 0 && /^[,;]$/.test(token) ? "" : pieces.pop() + token);
  }
  return pieces.filter((text) => text.trim());
}

function variationFrom(options: Options): Variation {
  const range = rangeFrom(options);
  const shape = shapeFieldsFrom(options, range);
  const edges = edgesOfVariation(shape);
  const plotted = [
    ...new Set(options.of.flatMap(quantitiesIn).map((text) => forFlag("of", () => readQuantityOfShape(text, edges)))),
  ];
  const rules = variedRulesFrom(options, range, edges);
  const given: Variation = {
    ...range,
    ...shape,
    value: (range.from + range.to) / 2,
    start: startFrom(options, range, edges),
    plotted,
    ...(rules && { rules }),
  };
  if (formulasOf(given).length === 0)
    throw new InputError(`Neither the shape, the start nor a speed has ${range.letter} in it, so nothing would vary.`);
  if (!unitOfRange(options.over)) forFlag("over", () => requireClearUnit(given));
  const variation = withValidValue(given);
  const refusal = whyNoWorstStart(caseAt(variation, variation.value));
  if (
    refusal &&
    [...plotted.flatMap((one) => formulaNamed(one).names), searchedStartOf(variation)].some(
      (name) => name && worstRatioIn(name),
    )
  )
    throw new InputError(refusal);
  // A note on how a formula was read is given once, for the last case of the range.
  const notes = new Set<string>();
  caseAt(variation, lastOf([variation, ...casesOver(variation, 8)]).value, (note) => notes.add(note));
  for (const note of notes) tell(note);
  return variation;
}

const publicPeak = ({ at, value, level, unfinished }: Peak): object => ({
  at,
  value: unfinished === "unbounded" ? null : value,
  ...(level && { level }),
  ...(unfinished && { atGap: true }),
});

function asJson({ letter, rules }: Variation, { quantities, samples, peaks, changes, gaps }: Curve): object {
  function extreme(quantity: CaseQuantity, greatest: boolean): object | null {
    const peak = peaks.find((one) => one.quantity === quantity && one.overall && one.greatest === greatest);
    return peak ? publicPeak(peak) : null;
  }
  return {
    parameter: letter,
    ...(rules && { rules }),
    samples: samples
      .filter(({ even }) => even)
      .map(({ at, values }) => ({
        at,
        values: recordOf(quantities, (quantity) => values[quantities.indexOf(quantity)]),
      })),
    extremes: recordOf(quantities, (quantity) => ({ min: extreme(quantity, false), max: extreme(quantity, true) })),
    peaks: recordOf(quantities, (wanted) =>
      peaks
        .filter(({ quantity }) => quantity === wanted)
        .map((peak) => ({ greatest: peak.greatest, overall: peak.overall, ...publicPeak(peak) })),
    ),
    changes: recordOf(quantities, (wanted) =>
      changes.flatMap(({ quantity, ...change }) => (quantity === wanted ? change : [])),
    ),
    gaps,
  };
}

function report(variation: Variation, curve: Curve): string {
  const { letter } = variation;
  const [header = [], ...rows] = curveRows(letter, curve);
  const cells = rows.map((row) =>
    row.map((cell, i) =>
      typeof cell === "string" ? "–" : i > 0 ? formatNumber(cell, 7) : formatPlace(cell, variation),
    ),
  );
  const range = rangeOfCases(variation, curve.gaps);
  const findings = [
    ...curve.peaks.map((peak) => [
      peak.quantity,
      `${peak.overall ? "" : "locally "}${peak.greatest ? "greatest" : "least"}`,
      `${peakValue(peak)} ${peakPlace(range, peak)}`,
    ]),
    ...curve.changes.map(({ quantity, at, from, to }) => [
      quantity,
      "route changes",
      `at ${letter} = ${formatPlace(at, range)}, from ${from} to ${to}`,
    ]),
  ];
  const gaps = curve.gaps.map((gap) => `${describeGap(range, gap)}\n`);
  const heading = variation.rules ? [`Rules: ${variedRulesInWords(variation.rules)}\n`] : [];
  return [
    ...heading,
    columns([header.map(String), ...cells]),
    columns(findings),
    `${gaps.join("")}${FOUND_BY_SEARCH}\n`,
  ].join("\n");
}

/** In pixels, and for a line of print as a fraction of its width. */
const CHART = { width: 720, height: 420, ofLine: 0.72 };

async function draw(
  variation: Variation,
  curve: Curve,
  output: string,
  { title, lineWidth, fragment }: Options,
): Promise<void> {
  const format = formatOf(output, FIGURE_FORMATS);
  if (format === "page") {
    const [given, rule] = [caseAt(variation, variation.value), searchedStartOf(variation)];
    const content = {
      ...sessionOf(rule ? searchedCase(given.shape, rule, undefined, given.rules) : given, title),
      variation,
    };
    return writeWhole(output, [await documentPage({ kind: "session", content }, {})]);
  }
  const points = lineWidth ?? (fragment ? COLUMN_WIDTH : null);
  const line = points && sheetForLine(points);
  const size = line
    ? { ...line, height: Math.min(line.height, Math.round(CHART.ofLine * line.width)) }
    : { width: CHART.width, height: CHART.height };
  const recipe = {
    subject: { kind: "plot", plot: plotOfCurve(variation, curve) } as const,
    sheet: { ...USUAL_SHEET, ...size, caption: title },
    moment: null,
  };
  const { content, notes } = await writeFigure(recipe, fragment ? "tikz-fragment" : format);
  await writeWhole(output, [content]);
  for (const note of notes) tell(note);
}

async function run(options: Options): Promise<void> {
  const { json, csv, output } = options;
  const format = output === undefined ? null : formatOf(output, FIGURE_FORMATS);
  if (options.fragment && format !== "tikz")
    throw new InputError("--fragment is for TikZ, so --output must end in .tex.");
  const steps = requireWholeNumber(options.steps, 1, MOST_STEPS, "--steps");
  const variation = variationFrom(options);
  const curve = runToEnd(traceCurve(variation, steps), ({ fraction }) =>
    progress(`Tracing: ${Math.floor(100 * fraction)}%`),
  );
  progress("");
  if (output !== undefined) await draw(variation, curve, output, options);
  if (json) return printJson(asJson(variation, curve));
  if (csv) return deliverCsv(csv, csvLines(withRuleColumns(curveRows(variation.letter, curve), variation.rules)));
  if (output === undefined) return print(report(variation, curve));
}

const EXAMPLES = `
Examples:
  trivisit vary --angles "u,u" --over u=10,85 --of worst:R1/R3 worst:R1/R2
  trivisit vary --preset scalene --start "t,0.1" --over t=0.1,0.8 --of R1 R2 --output chart.pdf
  trivisit vary --preset equilateral --speeds 1,u --over u=0.1,1 --of R2
  trivisit vary --vertices "0,0 1,0 1+cos(u),sin(u) cos(u),sin(u)" --over u=10,90 --of worst:R1/R3 --json`;

export function addVary(program: Command): void {
  const command = program
    .command("vary")
    .description("vary a letter in the shape, the start or a speed, and find the peaks and changes of route");
  withLineWidth(withCsv(withRules(withStart(withShape(withFormulas(command))))))
    .requiredOption("--over <range>", "the letter and its range, such as u=10,90")
    .option("--steps <n>", "how many even steps", numberFor("steps"), USUAL_STEPS)
    .requiredOption(
      "--of <quantities...>",
      'such as R2, R1/R3, worst:R1/R3, best:R2, LRD, area, or a formula: "(R1 - R2)/R3"',
    )
    .option("--json", "print the samples, the extremes, the changes and the gaps")
    .option("-o, --output <file>", "draw the chart as .svg, .tex or .pdf, or write a page with a slider as .html")
    .option("--title <text>", "a caption above the chart")
    .option("--fragment", "the TikZ picture alone, sized for a journal's column, to \\input")
    .addHelpText("after", EXAMPLES)
    .action(run);
}
