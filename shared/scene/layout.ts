// Where panels go on the stage, and how much of the plane each one shows.
import { polygonHull } from "d3-polygon";

import type { Layer } from "../documents/view.ts";
import { type Bounds, boundsOf, boxAt, centreOf, heightOf, widthOf } from "../geometry/box.ts";
import type { Point } from "../geometry/point.ts";
import { firstOf, least } from "../geometry/sequence.ts";
import { isTriangle } from "../geometry/triangle.ts";
import type { Analysis, Play } from "../problem/analysis.ts";
import { captionHeight } from "./caption.ts";
import { COLOUR_BAR_HEIGHT } from "./heat.ts";
import { legendHeight } from "./regions.ts";
import { unfoldingOf } from "./unfolding.ts";
import { type Viewport, zoomToFit } from "./viewport.ts";
import { type Silhouette, zigzag } from "./zigzag.ts";

/** A narrow panel has its name and its time on two lines. */
export const headingHeight = (width: number): number => (width < 270 ? 40 : 28);
/** Room for the vertices' labels. */
export const marginOf = (width: number): number => (isCramped(width) ? 19 : 30);
/** In so narrow a panel, letters and robots are smaller. */
export const isCramped = (width: number): boolean => width < 200;

interface Content {
  analysis: Analysis;
  play: Play;
}

export const pointsOf = ({ analysis, play }: Content, layers: readonly Layer[]): Point[] => [
  ...analysis.solution.shape,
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

/** Cells in the grid that draws the figures largest, with a short last row centred. One row wins a close call. */
function cellsFor(count: number, area: Bounds, zoomIn: (width: number, height: number) => number): Bounds[] {
  const size = (columns: number): Point => [widthOf(area) / columns, heightOf(area) / Math.ceil(count / columns)];
  const numbers = Array.from({ length: count }, (_, i) => i);
  // For each number of rows, the fewest columns that will do, so that the rows are even.
  const choices = numbers.map((i) => Math.ceil(count / (i + 1)));
  const columns = least(choices, (choice) => -zoomIn(...size(choice)) * (choice === count ? 1.15 : 1));
  const [width, height] = size(columns);
  return numbers.map((i) => {
    const row = Math.floor(i / columns);
    const indent = (columns - Math.min(columns, count - row * columns)) / 2;
    return boxAt(area.minX + (indent + (i % columns)) * width, area.minY + row * height, width, height);
  });
}

/** All that decides the layout. It is known before regions and heat maps are, which are computed to suit it. */
export interface StagePlan {
  width: number;
  height: number;
  panels: readonly (Content & { frame: Bounds })[];
  layers: readonly Layer[];
  heat: string | null;
  /** Written above the panels, in exports. */
  caption?: string;
  /** Given this, the panels may nest into each other. */
  silhouette?: Silhouette;
}

/** Of panels that fit their frames. Triangles have none: they fill a grid well. */
export function silhouetteOf({ panels, layers }: Pick<StagePlan, "panels" | "layers">): Silhouette | undefined {
  if (panels.length < 3 || panels.every(({ analysis }) => isTriangle(analysis.solution.shape))) return undefined;
  const points = panels.flatMap((panel) => {
    const { frame } = panel;
    const [x, y] = centreOf(frame);
    return pointsOf(panel, layers).map((p): [number, number] => [
      (p[0] - x) / widthOf(frame),
      (p[1] - y) / heightOf(frame),
    ]);
  });
  return polygonHull(points) ?? points;
}

export interface Placement {
  viewport: Viewport;
  legend: Bounds | null;
  bar: Bounds | null;
}

/** Legends are left out where they would shrink the figures to less than this share. */
const WORTH_A_LEGEND = 0.6;

/** Panels nest if that draws them this much larger. */
const WORTH_NESTING = 1.03;

export function layOut(plan: StagePlan): Placement[] {
  const bare = placementsOf(plan, false);
  // On a heat map regions have no colours to explain, in a crowd of panels no room, and in a polygon too many names.
  if (
    !plan.layers.includes("regions") ||
    plan.heat ||
    plan.panels.length > 3 ||
    plan.panels.some(({ analysis }) => !isTriangle(analysis.solution.shape))
  )
    return bare;
  const explained = placementsOf(plan, true);
  const zoomOf = ([first]: Placement[]): number => first?.viewport.zoom[0] ?? 0;
  return zoomOf(explained) >= WORTH_A_LEGEND * zoomOf(bare) ? explained : bare;
}

function placementsOf({ width, height, panels, heat, caption, silhouette }: StagePlan, legends: boolean): Placement[] {
  const oneCase = panels.every(({ analysis }) => analysis === firstOf(panels).analysis);
  const sharedBar = heat && oneCase ? COLOUR_BAR_HEIGHT : 0;
  const ownBar = heat && !oneCase ? COLOUR_BAR_HEIGHT : 0;
  const footer = (cell: number): number =>
    ownBar + (legends ? Math.max(...panels.map(({ play }) => legendHeight(play.robots, cell))) : 0);
  const zoomIn = (w: number, h: number): number =>
    zoomToFit(firstOf(panels).frame, w - 2 * marginOf(w), h - 2 * marginOf(w) - headingHeight(w) - footer(w));
  const top = captionHeight({ caption, width, height });
  const area = boxAt(0, top, width, height - top - sharedBar);
  const grid = cellsFor(panels.length, area, zoomIn).map((cell, i): Placement => {
    const box = { ...cell, maxY: Math.max(cell.minY + 1, cell.maxY - footer(widthOf(cell))) };
    const foot = { ...cell, minY: box.maxY };
    const zoom = zoomIn(widthOf(cell), heightOf(cell));
    return {
      viewport: {
        box,
        frame: panels[i]!.frame,
        anchor: [centreOf(box)[0], centreOf(box)[1] + headingHeight(widthOf(cell)) / 2],
        zoom: [zoom, zoom],
      },
      legend: legends ? foot : null,
      bar: ownBar ? foot : sharedBar && i === 0 ? boxAt(0, height - sharedBar, width, sharedBar) : null,
    };
  });
  if (!silhouette || ownBar) return grid;
  const { box, zoom } = firstOf(grid).viewport;
  const spacing = { margin: marginOf(widthOf(box)), heading: headingHeight(widthOf(box)) };
  const nested = zigzag(panels.length, area, firstOf(panels).frame, silhouette, spacing);
  if (firstOf(nested).zoom[0] < WORTH_NESTING * zoom[0]) return grid;
  return grid.map((placement, i) => ({ ...placement, viewport: { ...nested[i]!, frame: panels[i]!.frame } }));
}
