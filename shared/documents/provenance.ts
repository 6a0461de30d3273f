// The lines that an exported figure or table carries to say what made it. They hold only characters that mean nothing to
// TeX after a percent sign, to XML or to a PDF, so users' text in them stays text.

import manifest from "../../package.json" with { type: "json" };
import { withPublicShape } from "../problem/public-names.ts";
import type { ComparisonContent } from "./comparison.ts";
import { type DrawnWords, drawnRecipe } from "./drawn.ts";
import { needsHeight, PART_NAMES, type Recipe, type Sheet, sheetForLine, USUAL_SHEET } from "./recipe.ts";
import { storedForm } from "./restore.ts";
import { ruleFlags } from "./rules-text.ts";
import { DEFAULT_SEARCH, type SearchOptions } from "./search.ts";
import type { SweepOptions } from "./sweep.ts";

export const MADE_WITH = `Made with Trivisit ${manifest.version}`;
export const RECIPE_MARK = "Trivisit recipe: ";

const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;

const sortingKeys = (_key: string, value: unknown): unknown =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([p], [q]) => (p < q ? -1 : 1)))
    : value;

/** JSON on one line with its keys sorted, in whose strings everything but letters, digits and a few marks is an escape. */
const inertJson = (value: unknown): string =>
  JSON.stringify(value, sortingKeys).replace(
    /"(?:[^"\\]|\\.)*"/g,
    (text) => `"${(JSON.parse(text) as string).replace(/[^\w /.,=+]/g, escaped)}"`,
  );

function recipeLine(recipe: Recipe): string {
  const { subject } = recipe;
  const stored =
    subject.kind === "comparison"
      ? { ...subject, content: storedForm(subject.content) }
      : subject.kind === "case"
        ? withPublicShape(subject)
        : subject;
  return RECIPE_MARK + inertJson({ ...recipe, subject: stored });
}

/** Text that every shell passes on unchanged between double quotes. */
const isPlain = (text: string): boolean => /^\w[\w ,.:=+()/-]*$/.test(text) && !text.includes("--");

type Flags = Record<string, string | number | boolean | null | undefined>;

const spelt = (flags: Flags): string =>
  Object.entries(flags)
    .flatMap(([name, value]) => {
      if (value === true) return `--${name}`;
      if (value === false || value === null || value === undefined || value === "") return [];
      // With an equals sign, a value that begins with a minus is not taken for a flag.
      return /^[\w./]+$/.test(String(value)) ? `--${name} ${value}` : `--${name}="${value}"`;
    })
    .join(" ");

/** Null if flags cannot express it. */
function subjectFlags({ subject, sheet }: Recipe): Flags | null {
  if (subject.kind === "chart") return subject.frame || subject.sweep ? null : { atlas: true, ratio: subject.ratio };
  if (subject.kind !== "case" || subject.attempt || subject.cuts || subject.view.frame) return null;
  const { robots, race, layers, heat, rival } = subject.view;
  if (subject.shape.length === 3 && robots === "all" && race) return null;
  return {
    vertices: subject.shape.join(" "),
    start: subject.start.join(),
    ...ruleFlags(subject.rules),
    robots: robots === "all" ? race?.join() : robots,
    layers: [...new Set([...layers, ...sheet.added])].join(),
    heat,
    beside: subject.rules ? null : rival,
  };
}

function sheetFlags({ width, height, fixed, lineWidth, ground, caption, hidden }: Sheet, tall: boolean): Flags | null {
  const usual = lineWidth ? sheetForLine(lineWidth, tall) : USUAL_SHEET;
  const hasUsualLimits = (fixed.width || width === usual.width) && (fixed.height || height === usual.height);
  if (!hasUsualLimits || ground === "light" || (caption !== undefined && !isPlain(caption))) return null;
  return {
    "line-width": lineWidth,
    width: fixed.width && width,
    height: fixed.height && height,
    dark: ground === "dark",
    title: caption,
    ...Object.fromEntries(PART_NAMES.map((part) => [`no-${part}`, hidden.includes(part)])),
  };
}

/** The version, the command that draws the figure again if there is one, and the recipe. `output` is the command's last flags. */
export function provenanceOf(given: Recipe, output: string, words: DrawnWords = {}): string[] {
  const recipe = drawnRecipe(given, words);
  const tall = needsHeight(recipe.subject) && !output.includes("--fragment");
  const [subject, sheet] = [subjectFlags(recipe), sheetFlags(recipe.sheet, tall)];
  const flags = subject && sheet && !recipe.moment ? spelt({ ...subject, ...sheet }) : "--from THIS-FILE";
  return [`${MADE_WITH}. To draw it again: trivisit figure ${flags} ${output}`, recipeLine(recipe)];
}

/** For a comparison's table. The recipe is that of its figure, with the names that the table prints. */
export const comparisonLines = (content: ComparisonContent, lineWidth: number): string[] => [
  `To make it again: trivisit comparisons export ID table.tex --line-width ${lineWidth}`,
  "For the figure of its cases: trivisit figure --from THIS-FILE --output figure.pdf",
  recipeLine(
    drawnRecipe(
      {
        subject: { kind: "comparison", content, part: null },
        sheet: { ...USUAL_SHEET, ...sheetForLine(lineWidth) },
        moment: null,
      },
      { caseNames: content.cases.map(({ name }) => name) },
    ),
  ),
];

export const sweepCommand = ({ kind, steps, tolerance, obtuse, window, rules }: SweepOptions): string =>
  `trivisit sweep ${spelt({
    family: kind !== "shapes" && kind,
    steps,
    tolerance,
    obtuse,
    largest: window?.largest.join(),
    smallest: window?.smallest.join(),
    ...ruleFlags(rules),
  })}`;

export const searchCommand = ({
  edges,
  ratio,
  goal,
  smallestAngle,
  largestAngle,
  seed,
  effort,
  rules,
}: SearchOptions): string =>
  `trivisit extremes ${spelt({
    edges,
    ratio,
    goal,
    "smallest-angle": smallestAngle,
    "largest-angle": largestAngle,
    seed,
    effort: effort !== DEFAULT_SEARCH.effort && effort,
    ...ruleFlags(rules),
  })}`;
