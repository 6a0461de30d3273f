// Where panels go on the stage, and how much of the plane each one shows.
import type { Commentary } from "../../documents/commentary.ts";
import type { Part } from "../../documents/recipe.ts";
import type { Layer } from "../../documents/view.ts";
import { type Bounds, boundsOf, boxAt, centreOf, heightOf, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { firstOf, least } from "../../geometry/sequence.ts";
import { isTriangle } from "../../geometry/triangle.ts";
import type { Analysis, Play } from "../../problem/analysis.ts";
import { COLOUR_BAR_HEIGHT } from "../layers/heat.ts";
import { panelLegendHeight, rowsOf, sharedLegendHeight } from "../layers/legend.ts";
import { overlayLegend } from "../layers/overlay.ts";
import { type CaseTitle, type Panel, type Spacing, spellCaseTitle } from "../layers/panel.ts";
import { unfoldingOf } from "../layers/unfolding.ts";
import { captionHeight } from "../primitives/caption.ts";
import { wrap } from "../primitives/text.ts";
import { THEMES } from "../primitives/themes.ts";
import { type Viewport, zoomToFit } from "../primitives/viewport.ts";
import { commentaryHeight } from "./commentary.ts";

/** The width for a case's name over its panels. */
export const nameRoom = (panelWidth: number, together: number): number => panelWidth * together - 8;

/** For a panel of this size. In a narrow or a low one, and in print, the margins and the letters are smaller. */
function spacingOf(plan: StagePlan, width: number, height: number): Spacing {
  const { print, hidden, layers, together, panels, legendRows, isRace } = plan;
  const tiny = !!together && (width < (print ? 75 : 130) || height < (print ? 80 : 135));
  const isNamed = panels[0]?.caseTitle !== undefined;
  const isLow = !!isRace && height < 250;
  // A race's heading takes two lines, unless the panel is short of height and has the width for one.
  const leastForOneLine = isRace ? (isLow ? 260 : Infinity) : 270;
  // Under a case's name the rest of the heading is short.
  const stacked = tiny
    ? width < 92 && height >= 80
    : width < (print ? (isNamed ? 110 : 130) : isNamed ? 130 : leastForOneLine);
  const title = tiny ? 10 : print ? 11 : width < 270 ? 12 : isRace && !isNamed && !isLow && width > 380 ? 15 : 13;
  const [oneLine, twoLines] = tiny ? [13, 25] : print ? [15, 27] : [isNamed ? 20 : 28, isRace ? 3.4 * title : 40];
  const fleetLines = stacked ? twoLines : oneLine;
  const mostLines = height < 80 ? 1 : legendRows === undefined || tiny ? 2 : 3;
  const linesFor = (caseTitle: CaseTitle): number =>
    wrap(
      spellCaseTitle(caseTitle),
      { size: title, font: "bold" },
      nameRoom(width, together ?? 1) - title / 2,
      mostLines,
    ).length;
  const isHeaded = !hidden?.includes("headings");
  const needed = isHeaded
    ? panels.map(({ caseTitle }, i) => (caseTitle && i % (together ?? 1) === 0 ? linesFor(caseTitle) : 0))
    : [];
  const linesOfRules = ({ caseTitle }: StagePlan["panels"][number]): number =>
    caseTitle?.rules ? wrap(caseTitle.rules, { size: title, font: "text" }, nameRoom(width, together ?? 1)).length : 0;
  const ruleLines = isHeaded
    ? Math.min(legendRows === undefined ? mostLines : Infinity, Math.max(...panels.map(linesOfRules)))
    : 0;
  const nameLines = Math.min(mostLines, Math.max(0, ...needed)) + ruleLines;
  const nameLine = title + (print || tiny ? 2 : 4);
  const isNarrow = print || width < 200;
  const tight = isNarrow || isLow;
  const marginOf = (isSmall?: boolean): number =>
    tiny ? 7 : (isSmall ? 19 : 30) + (layers.includes("lengths") ? 10 : 0);
  return {
    margin: marginOf(tight),
    side: marginOf(isNarrow),
    heading: isHeaded ? nameLines * nameLine + fleetLines : 0,
    nameLines,
    ruleLines,
    nameLine,
    stacked,
    tiny,
    letter: tiny ? 0 : tight ? 14 : 19,
    title,
  };
}

interface Content {
  analysis: Analysis;
  play: Play;
}

export const pointsOf = ({ analysis, play }: Content, layers: readonly Layer[]): Point[] => [
  ...analysis.solution.shape,
  // With whole lines the start and the routes may leave the shape, and the unfolded route its sheets.
  ...(analysis.solution.rules
    ? [
        analysis.solution.start,
        ...play.walks.flatMap(({ path }) => path),
        ...(unfoldingOf({ layers, play })?.paths.at(-1) ?? []),
      ]
    : []),
  ...(unfoldingOf({ layers, play })?.sheets.flat() ?? []),
];

/** One frame that holds what every panel shows. */
export const commonFrame = (contents: readonly Content[], layers: readonly Layer[]): Bounds =>
  boundsOf(contents.flatMap((content) => pointsOf(content, layers)));

/** A frame around each panel's own figure, all of one size, so that they share a scale. */
export function equalFrames(contents: readonly Content[], layers: readonly Layer[]): Bounds[] {
  const own = contents.map((content) => boundsOf(pointsOf(content, layers)));
  const [width, height] = [Math.max(...own.map(widthOf)), Math.max(...own.map(heightOf))];
  return own.map((box) => boxAt(centreOf(box)[0] - width / 2, centreOf(box)[1] - height / 2, width, height));
}

/** Cells in the grid that draws the figures largest, with a short last row centred. A row of a few wins a close call. */
function cellsFor(
  count: number,
  together: number,
  area: Bounds,
  zoomIn: (width: number, height: number) => number,
): Bounds[] {
  const size = (columns: number): Point => [widthOf(area) / columns, heightOf(area) / Math.ceil(count / columns)];
  const numbers = Array.from({ length: count }, (_, i) => i);
  // For each number of rows, the fewest columns that will do, so that the rows are even.
  const choices = [...new Set(numbers.map((i) => together * Math.ceil(count / together / (i + 1))))];
  const columns = least(choices, (choice) => -zoomIn(...size(choice)) * (choice === count && count <= 4 ? 1.15 : 1));
  const [width, height] = size(columns);
  return numbers.map((i) => {
    const row = Math.floor(i / columns);
    // Groups keep to their columns, so that one fleet can be read downwards.
    const indent = together > 1 ? 0 : (columns - Math.min(columns, count - row * columns)) / 2;
    return boxAt(area.minX + (indent + (i % columns)) * width, area.minY + row * height, width, height);
  });
}

/** All that decides the layout. It is known before regions and heat maps are, which are computed to suit it. */
export interface StagePlan {
  width: number;
  height: number;
  panels: readonly (Content & Pick<Panel, "frame" | "overlay" | "caseTitle">)[];
  layers: readonly Layer[];
  heat: string | null;
  /** Written above the panels, in exports. */
  caption?: string;
  /** Given this, the panels stand in reading order, in groups of so many that are never split between rows. */
  together?: number;
  /** It is for a screen or a film. See `Race`. */
  isRace?: boolean;
  /** Written above the panels, in films. */
  commentary?: Commentary;
  /** It is laid out for a line of print. */
  print?: boolean;
  hidden?: readonly Part[];
  /** Only an export has this: the rows that its shared legend needs, which are known once its regions have been drawn. */
  legendRows?: number;
}

export interface Placement {
  viewport: Viewport;
  spacing: Spacing;
  /** The panel's own legend, and the one that all panels share. The first panel's placement has that. */
  legend: Bounds | null;
  sharedLegend: Bounds | null;
  bar: Bounds | null;
}

/** Legends are left out where they would shrink the figures to less than this fraction. */
const WORTH_A_LEGEND = 0.6;

/** In pixels: room for "2 robots" in the smallest type. */
const LEAST_NAMED_WIDTH = 48;

/** On screen a polygon's legend has a fixed height, so that the figure does not jump as regions come and go. */
const rowsOnScreen = (height: number): number => (height > 200 ? 2 : 0);

export function layOut(plan: StagePlan): Placement[] {
  const { layers, heat, panels, print, hidden, legendRows } = plan;
  const [first] = panels;
  if (first?.overlay && !hidden?.includes("legend"))
    return placementsOf(plan, false, rowsOf(overlayLegend(first, THEMES.print, plan.width), plan.width).length);
  if (!layers.includes("regions") || hidden?.includes("legend")) return placementsOf(plan, false, 0);
  // In a polygon, and under other rules, regions are named by their routes and there is no bound on their number.
  const byRoutes = panels.some(({ analysis: { solution } }) => !isTriangle(solution.shape) || solution.rules);
  const shared = placementsOf(plan, false, legendRows ?? (byRoutes ? rowsOnScreen(plan.height) : 0));
  // A legend for each panel has no colours to explain on a heat map, no room among many, and too many names by routes.
  if (heat || print || byRoutes || panels.length > 3) return shared;
  const own = placementsOf(plan, true, 0);
  const zoomOf = ([first]: Placement[]): number => first?.viewport.zoom[0] ?? 0;
  return zoomOf(own) >= WORTH_A_LEGEND * zoomOf(placementsOf(plan, false, 0)) ? own : shared;
}

function placementsOf(plan: StagePlan, ownLegends: boolean, sharedRows: number): Placement[] {
  const { width, height, panels, heat } = plan;
  const oneCase = panels.every(({ analysis }) => analysis === firstOf(panels).analysis);
  const sharedBar = heat && oneCase ? COLOUR_BAR_HEIGHT : 0;
  const ownBar = heat && !oneCase ? COLOUR_BAR_HEIGHT : 0;
  const sharedLegend = sharedLegendHeight(sharedRows);
  const legendFor = (cell: number): number =>
    Math.max(...panels.map(({ play }) => panelLegendHeight(play.robots, cell, plan.legendRows !== undefined)));
  const footer = (cell: number): number => ownBar + (ownLegends ? legendFor(cell) : 0);
  function zoomIn(w: number, h: number, { margin, side, heading }: Spacing): number {
    return zoomToFit(firstOf(panels).frame, w - 2 * side, h - 2 * margin - heading - footer(w));
  }
  /** A tiny panel's figure is larger only because it has lost its letters, so it must be much larger to be chosen. */
  function fullZoomIn(w: number, h: number): number {
    const spacing = spacingOf(plan, w, h);
    // A grid whose panels are too narrow to name their fleets is the last choice.
    const isNameless = spacing.nameLines > 0 && w < LEAST_NAMED_WIDTH;
    return zoomIn(w, h, spacing) * (spacing.tiny ? 0.6 : 1) * (isNameless ? 0.5 : 1);
  }
  const top = captionHeight(plan) + commentaryHeight(plan);
  const area = boxAt(0, top, width, height - top - sharedBar - sharedLegend);
  const cells = cellsFor(panels.length, plan.together ?? 1, area, fullZoomIn);
  const size = [widthOf(firstOf(cells)), heightOf(firstOf(cells))] as const;
  const spacing = spacingOf(plan, ...size);
  const zoom = zoomIn(...size, spacing);
  return cells.map((cell, i): Placement => {
    const box = { ...cell, maxY: Math.max(cell.minY + 1, cell.maxY - footer(widthOf(cell))) };
    const foot = { ...cell, minY: box.maxY };
    return {
      viewport: {
        box,
        frame: panels[i]!.frame,
        anchor: [centreOf(box)[0], centreOf(box)[1] + spacing.heading / 2],
        zoom: [zoom, zoom],
      },
      spacing,
      legend: ownLegends ? foot : null,
      sharedLegend: sharedLegend && i === 0 ? boxAt(0, area.maxY, width, sharedLegend) : null,
      bar: ownBar ? foot : sharedBar && i === 0 ? boxAt(0, height - sharedBar, width, sharedBar) : null,
    };
  });
}
