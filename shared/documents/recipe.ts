// A recipe is all that is needed to draw an exported figure again: what is drawn, and on what sheet.
import type { Bounds } from "../geometry/box.ts";
import type { Point } from "../geometry/point.ts";
import type { Segment } from "../geometry/segment.ts";
import type { Case } from "../problem/case.ts";
import type { Ratio } from "../problem/quantities.ts";
import { type ComparisonContent, viewOf } from "./comparison.ts";
import type { Plot } from "./plot.ts";
import type { SweepOptions } from "./sweep.ts";
import type { Layer, View } from "./view.ts";

/** What an author may leave out of a figure. */
export const PARTS = {
  routes: "Routes and start",
  badges: "Robots' badges",
  headings: "Headings",
  legend: "Legend",
} as const;
export type Part = keyof typeof PARTS;
export const PART_NAMES = Object.keys(PARTS) as Part[];

export interface Sheet {
  /** In pixels. A side that is not `fixed` is the most that the figure may take, and is cropped to what is drawn. */
  width: number;
  height: number;
  fixed: { width: boolean; height: boolean };
  /** In TeX's points. With this the figure is laid out for print: close, and with no type under 8 pt. */
  lineWidth: number | null;
  ground: "print" | "light" | "dark";
  caption?: string;
  hidden: Part[];
  /** Layers that are drawn besides the subject's own. */
  added: Layer[];
  /** It is for a film of the robots, which has the screen's clocks and commentary. No recipe holds this. */
  isRace?: boolean;
}

/** In characters. */
export const LONGEST_CAPTION = 20_000;

export const USUAL_SHEET: Sheet = {
  width: 800,
  height: 600,
  fixed: { width: false, height: false },
  lineWidth: null,
  ground: "print",
  hidden: [],
  added: [],
};

/** One column of IEEEtran or of elsarticle, in points. */
export const COLUMN_WIDTH = 252;
export const LINE_WIDTHS = { least: 160, most: 1200 };

/** The size of a pixel in points: of a figure that is laid out for a line, where it makes the smallest type 8.1 pt, and of any other. */
export const POINTS_PER_PIXEL = { print: 0.81, usual: 0.025 * 28.4528 };

/** TeX has 72.27 points to the inch, and PDF and SVG have 72. */
export const BIG_POINTS_PER_POINT = 72 / 72.27;

/** The room in a beamer frame under its title, in points. A line that is wider than this is taken for a page's. */
const SLIDE = { width: 400, height: 213 };

/** The room on a page above a caption, in points. */
const PAGE_HEIGHT = 560;

/** The sides of a sheet for a line of this width. Unless it is `tall` it fits a slide, if the line could be a slide's. */
export function sheetForLine(lineWidth: number, tall = false): Pick<Sheet, "width" | "height" | "lineWidth"> {
  const height = tall ? PAGE_HEIGHT : lineWidth > SLIDE.width ? 0.7 * lineWidth : SLIDE.height;
  const pixels = (points: number): number => Math.floor(points / POINTS_PER_PIXEL.print);
  return { width: pixels(lineWidth), height: pixels(height), lineWidth };
}

/** Several maps, or many panels, can be read in a column only if they stand one above another. */
export function needsHeight(subject: FigureSubject): boolean {
  if (subject.kind === "comparison") {
    const { fleets, overlay } = viewOf(subject.content);
    const panels = fleets.length * (overlay === null ? subject.content.cases.length : 2);
    return panels > 4 || (overlay === null && subject.content.layers.includes("regions"));
  }
  if (subject.kind !== "case") return false;
  const { robots, rival, layers } = subject.view;
  return (robots === "all" || rival !== null) && layers.includes("regions");
}

export type FigureSubject =
  | ({ kind: "case"; view: View; cuts?: readonly Segment[] } & Case)
  | { kind: "statement"; id: string; apex: Point; start: Point; frame: Bounds | null }
  /** `part` is the part of each panel's fitted frame that is shown, in fractions of that frame. */
  | { kind: "comparison"; content: ComparisonContent; part: Bounds | null }
  | { kind: "plot"; plot: Plot }
  /** Without a `sweep` it is the map of the closed forms. `done` is how many of the sweep's shapes are drawn. */
  | { kind: "chart"; ratio: Ratio; frame: Bounds | null; sweep: { options: SweepOptions; done: number } | null };

export interface Recipe {
  subject: FigureSubject;
  sheet: Sheet;
  /** The instant of playback, if not the end. A null time is the end of the routes. */
  moment: { time: number | null; fold: number } | null;
}

export type FigureFormat = "svg" | "tikz" | "tikz-fragment" | "pdf";
