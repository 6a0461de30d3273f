// Options that several commands share.

import { extname } from "node:path";
import { type Command, Option } from "commander";
import { COLUMN_WIDTH, LINE_WIDTHS } from "../../shared/documents/recipe.ts";
import { DEFAULT_SEARCH } from "../../shared/documents/search.ts";
import { parseSearchedStart } from "../../shared/documents/start-names.ts";
import type { ReadOptions } from "../../shared/documents/transfer.ts";
import { InputError, quote, requireOneOf } from "../../shared/errors.ts";
import { MOST_EDGES } from "../../shared/geometry/convex.ts";
import { POINT_NAMES } from "../../shared/geometry/named-points.ts";
import type { Polygon } from "../../shared/geometry/polygon.ts";
import { fromPreset, regularPolygon, SHAPE_PRESETS } from "../../shared/geometry/polygon-presets.ts";
import { parseNumber } from "../../shared/notation/number.ts";
import type { Context } from "../../shared/notation/numerals.ts";
import { parseAngles, parseSides, parseVertices } from "../../shared/notation/triangles.ts";

import type { SearchedQuantity } from "../../shared/problem/case-quantities.ts";
import { type Ratio, ratiosFor } from "../../shared/problem/quantities.ts";

import { tell } from "./output.ts";

const SHAPE_FORMS = {
  vertices: parseVertices,
  sides: parseSides,
  angles: parseAngles,
  preset: fromPreset,
  regular: (text: string, context: Context) => regularPolygon(parseNumber(text, "length", context)),
};

export type ShapeOptions = Partial<Record<keyof typeof SHAPE_FORMS, string>>;
export const SHAPE_FLAGS = Object.keys(SHAPE_FORMS) as (keyof ShapeOptions)[];

export const withShape = (command: Command): Command =>
  command
    .option("--vertices <points>", `a triangle as "ax,ay bx,by cx,cy", or a convex polygon of up to ${MOST_EDGES}`)
    .option("--sides <a,b,c>", "the triangle by its sides, with a = BC")
    .option("--angles <B,C>", "the triangle by its angles B,C or A,B,C in degrees, with BC = 1")
    .option("--preset <name>", SHAPE_PRESETS.map(({ name }) => name).join(", "))
    .option("--regular <edges>", "the regular polygon with sides of 1");

export const withStart = (command: Command): Command =>
  command.option(
    "--start <start>",
    `x,y, worst:R1/R3, best:R2 or one of ${POINT_NAMES.join(", ")}; the incenter unless given, or in a polygon the centroid`,
  );

/** Puts the flag's name before any note on its value, or whatever is wrong with it. */
export function forFlag<T>(flag: string, read: (context: Context) => T): T {
  try {
    const notes = new Set<string>();
    const value = read({ note: (text) => notes.add(text) });
    for (const note of notes) tell(`--${flag}: ${note}`);
    return value;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--${flag}: ${error.message}`) : error;
  }
}

export const numberFor =
  (flag: string) =>
  (text: string): number =>
    forFlag(flag, (context) => parseNumber(text, "length", context));

const angleFor =
  (flag: string) =>
  (text: string): number =>
    forFlag(flag, (context) => parseNumber(text, "angle", context));

export interface ClassFlags {
  edges?: number;
  smallestAngle?: number;
  largestAngle?: number;
  seed: number;
  effort: number;
}

/** The flags of a search over a class of polygons. */
export const withClass = (command: Command): Command =>
  command
    .option("--edges <k>", "search the polygons with so many edges, from 3 to 8", numberFor("edges"))
    .option("--smallest-angle <degrees>", "no angle is smaller", angleFor("smallest-angle"))
    .option("--largest-angle <degrees>", "no angle is larger", angleFor("largest-angle"))
    .option("--seed <n>", "one seed gives one result", numberFor("seed"), DEFAULT_SEARCH.seed)
    .option(
      "--effort <n>",
      "a whole number; the runs are in proportion to it",
      numberFor("effort"),
      DEFAULT_SEARCH.effort,
    );

/** "r1/r4", "1:4" and "R_1 / R_4" are all R1/R4. */
export const ratioFrom = (text: string, edges: number): Ratio =>
  requireOneOf(
    text
      .normalize("NFKC")
      .toUpperCase()
      .replace(/[\s_]/g, "")
      .replace(/^R?(\d)[/:]R?(\d)$/, "R$1/R$2"),
    ratiosFor(edges),
    "ratio",
  );

export function shapeFlagOf(options: ShapeOptions): keyof ShapeOptions {
  const [flag, other] = SHAPE_FLAGS.filter((name) => options[name] !== undefined);
  if (!flag) throw new InputError("No triangle given; use --vertices, --sides, --angles, --preset or --regular.");
  if (other) throw new InputError(`Give the triangle in one way, not by both --${flag} and --${other}.`);
  return flag;
}

export function shapeFrom(options: ShapeOptions): Polygon {
  const flag = shapeFlagOf(options);
  return forFlag(flag, (context) => SHAPE_FORMS[flag](options[flag]!, context));
}

export const searchedStartFrom = (text: string | undefined, edges: number): SearchedQuantity | null =>
  text ? forFlag("start", () => parseSearchedStart(text, edges)) : null;

export interface TableOptions extends ReadOptions {
  skipBadRows?: boolean;
}

export const withTableOptions = (command: Command): Command =>
  command
    .option("--encoding <name>", "the file's encoding if it is not UTF-8, such as windows-1250")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, where 1,234 could be read either way").choices([
        "point",
        "comma",
      ]),
    )
    .addOption(
      new Option("--hash <meaning>", "what a line is that begins with #, % or // and has a row's cells").choices([
        "comment",
        "row",
      ]),
    )
    .option("--sheet <name>", "a workbook's sheet, by name or number; the first visible one with a table unless given")
    .option("--skip-bad-rows", "leave out rows that cannot be read, instead of stopping");

export function formatOf<T>(path: string, formats: Record<string, T>): T {
  const format = formats[extname(path).toLowerCase()];
  if (!format) throw new InputError(`The name ${quote(path)} must end in ${Object.keys(formats).join(" or ")}.`);
  return format;
}

export const DATA_FORMATS = { ".json": "json", ".csv": "csv" } as const;

const POINTS_IN = { pt: 1, bp: 72.27 / 72, in: 72.27, cm: 72.27 / 2.54, mm: 72.27 / 25.4, pc: 12 };

/** Reads a line's width, in points unless it names a unit, so that what `\the\columnwidth` prints can be pasted. */
const lineWidthFrom = (text: string): number =>
  forFlag("line-width", (context) => {
    const [, number = "", unit = "pt"] = /^(.*?)\s*(pt|bp|in|cm|mm|pc)?\s*$/is.exec(text) ?? [];
    const points = parseNumber(number, "length", context) * POINTS_IN[unit.toLowerCase() as keyof typeof POINTS_IN];
    if (points >= LINE_WIDTHS.least && points <= LINE_WIDTHS.most) return Math.floor(100 * points) / 100;
    throw new InputError(`it must be from ${LINE_WIDTHS.least} to ${LINE_WIDTHS.most} points, not ${quote(text)}.`);
  });

export const withLineWidth = (command: Command): Command =>
  command.option(
    "--line-width <points>",
    `the width of the line to fit, with type of at least 8 pt; for a fragment or a LaTeX table, ${COLUMN_WIDTH} unless given`,
    lineWidthFrom,
  );

export const FIGURE_FORMATS = {
  ".svg": "svg",
  ".tex": "tikz",
  ".pdf": "pdf",
  ".html": "page",
  ".htm": "page",
} as const;

export const TABLE_FORMATS = { ...DATA_FORMATS, ".tex": "tex" } as const;

/**
 * Lets a formula that begins with a minus stand among the command's words, where it would be taken for an option. A blank is put
 * before it. Options' values, and words that could be short options, stay as they are.
 */
export function withFormulas(command: Command): Command {
  const parse = command.parseOptions.bind(command);
  const optionCalled = (word = "") => command.options.find(({ short, long }) => word === short || word === long);
  const isFormula = (word: string, before?: string): boolean =>
    /^-(?!-|[a-z]?$)/.test(word) && !optionCalled(word.slice(0, 2)) && !optionCalled(before)?.required;
  command.parseOptions = (words) => parse(words.map((word, i) => (isFormula(word, words[i - 1]) ? ` ${word}` : word)));
  return command;
}
