// The stage: one or more panels on one clock, at one scale.

import { type Bounds, boundsOf, boxAt, heightOf, widthOf } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { vertexName } from "../../geometry/polygon.ts";
import { formatExcess, formatNumber } from "../../notation/format.ts";
import { optimalFor } from "../../problem/analysis.ts";
import { paintConstructions } from "../layers/constructions.ts";
import { paintOutline, paintRobots } from "../layers/fleet.ts";
import { paintColourBar, paintHeat } from "../layers/heat.ts";
import { paintPanelLegend, paintSharedLegend, rowsOf, sharedEntries } from "../layers/legend.ts";
import { paintMarks } from "../layers/marks.ts";
import { paintMeasures, paintPlaneGrid } from "../layers/measures.ts";
import { overlayLegend, paintOverlaidRobots, paintOverlaidShapes } from "../layers/overlay.ts";
import { paintOwnRoutes } from "../layers/own-routes.ts";
import type { Drawing, Panel } from "../layers/panel.ts";
import { paintCuts } from "../layers/proof.ts";
import { numberRegions, paintRegions } from "../layers/regions.ts";
import { paintUnfolding, reserveUnfolding } from "../layers/unfolding.ts";
import { paintCaption } from "../primitives/caption.ts";
import type { Figure } from "../primitives/figure.ts";
import { Labeller } from "../primitives/labels.ts";
import { fitText, Pen, textWidth } from "../primitives/pen.ts";
import type { Primitive, Scene } from "../primitives/scene.ts";
import type { Theme } from "../primitives/themes.ts";
import { toScreen } from "../primitives/viewport.ts";
import { layOut, pointsOf, type StagePlan } from "./layout.ts";

export interface StageInput extends StagePlan {
  theme: Theme;
  panels: Panel[];
}

/** Just above the fitted figure, however tall the panel is. */
function paintHeading(pen: Pen, drawing: Drawing): void {
  const { play, analysis, theme, viewport, labels, spacing, overlay } = drawing;
  const title = spacing.tiny ? (drawing.mark ?? drawing.title) : drawing.title;
  const { box, anchor, frame, zoom } = viewport;
  const { heading: height, margin, stacked, title: size } = spacing;
  const room = widthOf(box) - 12;
  const y = Math.max(box.minY + height / 2, anchor[1] - (heightOf(frame) * zoom[1]) / 2 - margin - height / 2);
  const bold = { size, font: "bold", colour: theme.ink } as const;
  const plain = { size, font: "text", colour: theme.muted } as const;
  const best = optimalFor(analysis, play.robots);
  const remark =
    play.title === best.title ? play.orderNames : play.reason && formatExcess(play.makespan, best.makespan);
  // A play of several rival routes has their lengths in its title.
  const full =
    play.walks.length > play.robots || play.walks.length === 0 || overlay
      ? ""
      : [formatNumber(play.makespan), remark].filter(Boolean).join(" · ");
  // The name matters more than the remark.
  const value =
    textWidth(full, plain) + (stacked ? 0 : textWidth(title, bold) + 18) <= room
      ? full
      : full && formatNumber(play.makespan);
  const name = spacing.tiny ? title : fitText(title, bold, stacked ? room : room - textWidth(value, plain) - 18);
  const [left, right] = [textWidth(name, bold), textWidth(value, plain)];
  const width = (stacked ? Math.max(left, right) : left + right + 10) + 10;
  const plate = boxAt(anchor[0] - width / 2, y - (stacked ? 1.35 : 0.85) * size, width, (stacked ? 2.7 : 1.7) * size);
  pen.plate(plate, theme.ground);
  labels.avoidBox(plate);
  const seam = anchor[0] + (value ? (left - right) / 2 : left / 2 + 5);
  if (name)
    pen.text(
      stacked ? [anchor[0], y - (value ? 0.6 * size : 0)] : [seam - 5, y],
      name,
      bold,
      stacked ? "middle" : "end",
    );
  if (value)
    pen.text(stacked ? [anchor[0], y + 0.6 * size] : [seam + 5, y], value, plain, stacked ? "middle" : "start");
}

function paintOverlay(drawing: Drawing): { under: Primitive[]; over: Pen } {
  const [under, over] = [Pen.for(drawing.viewport), Pen.for(drawing.viewport)];
  paintPlaneGrid(under, drawing);
  paintOverlaidShapes(under, drawing);
  if (drawing.spacing.heading > 0) paintHeading(over, drawing);
  return { under: under.shapes, over };
}

function paintPanel(drawing: Drawing): { under: Primitive[]; over: Pen } {
  if (drawing.overlay) return paintOverlay(drawing);
  const { viewport, theme, labels, corners } = drawing;
  const [ground, under, over] = [Pen.for(viewport), Pen.for(viewport), Pen.for(viewport)];
  ground.fill(corners, theme.paper);
  paintHeat(ground, drawing);
  const grid = Pen.for(viewport);
  paintPlaneGrid(grid, drawing);
  paintCuts(grid, drawing);
  const plane = Pen.for(viewport);
  paintOutline(plane, drawing);
  reserveUnfolding(drawing);
  paintMeasures(plane, drawing);
  paintRegions(under, drawing);
  // The user's own routes have their angles already.
  paintConstructions(
    under,
    drawing.attempt ? { ...drawing, layers: drawing.layers.filter((layer) => layer !== "bounces") } : drawing,
  );
  paintOwnRoutes(under, drawing);
  paintMarks(plane, drawing);
  if (drawing.title && drawing.spacing.heading > 0) paintHeading(over, drawing);
  // Contours are left out: a label on a heat map has a backing, and could never avoid them all.
  labels.avoidShapes([...under.shapes, ...plane.shapes]);
  labels.place(over, drawing.heat && theme.ground);
  return { under: [...ground.shapes, ...under.shapes, ...grid.shapes, ...plane.shapes], over };
}

/** Above a legend, where there is room for it. */
const GAP = 10;

function lowestOf(shape: Primitive): number {
  if (shape.kind === "label" || shape.kind === "disc") return shape.at[1];
  return boundsOf(shape.kind === "stroke" ? shape.path : shape.kind === "fill" ? shape.ring : shape.clip).maxY;
}

/** The height that is free at the foot of a panel, below its frame, its unfolding and whatever else is `drawn` in it. */
function roomBelow(drawing: Drawing, drawn: readonly Primitive[]): number {
  const { viewport, frame, layers, at } = drawing;
  let lowest = at([0, Math.min(frame.minY, boundsOf(pointsOf(drawing, layers)).minY)])[1];
  for (const shape of drawn) lowest = Math.max(lowest, lowestOf(shape));
  return Math.max(0, viewport.box.maxY - lowest - drawing.spacing.margin - GAP);
}

function namesOf({ corners, at, analysis, play, marks = [] }: Drawing, suffix: string): Scene["names"] {
  const names: [string, Point][] = [
    ...corners.map((corner, i): [string, Point] => [vertexName(i), corner]),
    ...marks.flatMap((mark): [string, Point][] =>
      mark.kind === "point" ? [[mark.name.replace("′", "1").replace("″", "2"), at(mark.at)]] : [],
    ),
    ["P", at(analysis.solution.start)],
    ...play.walks.flatMap(({ touches }) => touches.map((touch): [string, Point] => [`on${touch.edge}`, at(touch.at)])),
    ...(play.unfolding?.sheets.flatMap((sheet, k) =>
      sheet.map((corner, i): [string, Point] => [`${vertexName(i)}flip${k}`, at(corner)]),
    ) ?? []),
  ];
  return names.map(([name, point]) => ({ name: name + suffix, at: point }));
}

export interface StageFigure extends Figure {
  /** The rows that a shared legend needs to list what the figure does not name. */
  legendRows: number;
}

export function buildStage(input: StageInput): StageFigure {
  const { width, height, theme, panels, layers, caption, hidden = [] } = input;
  const margins = new Pen(boxAt(0, 0, width, height));
  const placements = layOut(input);
  const exported = input.legendRows !== undefined;
  const drawings = placements.map(({ viewport, spacing }, i): Drawing => {
    const panel = panels[i]!;
    const at: Drawing["at"] = (p) => toScreen(viewport, p);
    return {
      ...panel,
      theme,
      layers,
      viewport,
      at,
      corners: panel.analysis.solution.shape.map(at),
      labels: new Labeller(),
      spacing,
      hidden,
      exported,
      regionParts: [],
      sheetLabels: [],
    };
  });
  const painted = drawings.map(paintPanel);
  const { legend: ownLegend, sharedLegend } = placements[0] ?? {};
  if (sharedLegend || (exported && !hidden.includes("legend")))
    drawings.reduce((last, drawing, i) => numberRegions(painted[i]!.over, drawing, last), 0);
  const isListed = (sharedLegend || exported) && !ownLegend && !hidden.includes("legend");
  const entries = isListed ? [...overlayLegend(panels[0] ?? {}, theme), ...sharedEntries(drawings)] : [];

  // Legends and colour bars keep close below the figures, and in line with each other.
  const lift = Math.min(...drawings.map((drawing, i) => roomBelow(drawing, painted[i]!.under)));
  const lifted = (box: Bounds): Bounds => ({ ...box, minY: box.minY - lift, maxY: box.maxY - lift });
  placements.forEach(({ legend, bar }, i) => {
    const { regions, heat } = panels[i]!;
    if (legend && regions) paintPanelLegend(margins, drawings[i]!, lifted(legend));
    if (bar && heat) paintColourBar(margins, heat.quantity, heat.range, lifted(bar), theme);
  });
  if (sharedLegend) paintSharedLegend(margins, entries, lifted(sharedLegend), theme);
  paintCaption(margins, input, theme);
  return {
    title:
      caption ??
      panels
        .map(({ title }) => title)
        .join(", ")
        .slice(0, 1000),
    width,
    height,
    background: theme.ground,
    legendRows: rowsOf(entries, width).length,
    names: drawings.flatMap((drawing, i) => namesOf(drawing, panels.length > 1 ? `-${i + 1}` : "")),
    under: painted.flatMap(({ under }) => under),
    over: [...painted.flatMap(({ over }) => over.shapes), ...margins.shapes],
    moving: (moment) =>
      drawings.flatMap((drawing) => {
        const pen = Pen.for(drawing.viewport);
        for (const paint of drawing.overlay ? [paintOverlaidRobots] : [paintUnfolding, paintRobots])
          paint(pen, drawing, moment);
        return pen.shapes;
      }),
  };
}
