// What the export dialog lets the user choose for a figure, and the recipe that comes of it.
import { COLUMN_WIDTH, type Sheet, sheetForLine, USUAL_SHEET } from "../../shared/documents/recipe.ts";
import type { Point } from "../../shared/geometry/point.ts";

export interface FigureSettings extends Pick<Sheet, "ground" | "hidden" | "added" | "lineWidth"> {
  /** In pixels. Null until one is typed. */
  size: Point | null;
  crop: boolean;
  /** For TikZ: the picture with no document around it. */
  alone: boolean;
  resolution: number;
  caption: boolean;
}

export const SIDES = { least: 200, most: 4000 };

export const firstSettings = (name: string): FigureSettings => ({
  ground: "print",
  hidden: [],
  added: [],
  lineWidth: null,
  size: null,
  crop: true,
  alone: false,
  resolution: 1,
  caption: name !== "Untitled",
});

/** The width of a beamer slide's line, in points. */
const SLIDE_LINE = 307;
export const USUAL_LINES: [number, string][] = [
  [COLUMN_WIDTH, "A journal's column, 252 pt"],
  [SLIDE_LINE, "A slide, 307 pt"],
  [345, "An article's line, 345 pt"],
  [516, "Both columns, 516 pt"],
];

export function sheetOf(
  { ground, hidden, added, lineWidth, size, crop, caption, alone }: FigureSettings,
  name: string,
  shown: Point,
  tall: boolean,
): Sheet {
  const [width = 0, height = 0] = size ?? shown.map(Math.round);
  const sides =
    lineWidth === null
      ? { width, height, fixed: { width: !crop, height: !crop } }
      : sheetForLine(lineWidth, tall && !alone && lineWidth !== SLIDE_LINE);
  return { ...USUAL_SHEET, ...sides, ground, hidden, added, caption: caption ? name : undefined };
}
