// The stage: one or more panels on one clock, at one scale.

import { type Bounds, boundsOf, boxAt, heightOf, widthOf } from "../geometry/box.ts";
import type { Point } from "../geometry/point.ts";
import { vertexName } from "../geometry/polygon.ts";
import { formatExcess, formatNumber } from "../notation/format.ts";
import { optimalFor } from "../problem/analysis.ts";
import { paintCaption } from "./caption.ts";
import { paintConstructions } from "./constructions.ts";
import type { Figure } from "./figure.ts";
import { paintOutline, paintRobots } from "./fleet.ts";
import { paintColourBar, paintHeat } from "./heat.ts";
import { Labeller } from "./labels.ts";
import { headingHeight, layOut, marginOf, pointsOf, type StagePlan } from "./layout.ts";
import { paintMarks } from "./marks.ts";
import { paintOwnRoutes } from "./own-routes.ts";
import type { Drawing, Panel } from "./panel.ts";
import { fitText, Pen, textWidth } from "./pen.ts";
import { paintLegend, paintRegions } from "./regions.ts";
import type { Primitive, Scene } from "./scene.ts";
import type { Theme } from "./themes.ts";
import { paintUnfolding, reserveUnfolding } from "./unfolding.ts";
import { toScreen } from "./viewport.ts";

export interface StageInput extends StagePlan {
  theme: Theme;
  panels: Panel[];
}

/** Just above the fitted figure, however tall the panel is. */
function paintHeading(pen: Pen, { title, play, analysis, theme, viewport, labels }: Drawing): void {
  const { box, anchor, frame, zoom } = viewport;
  const [room, height] = [widthOf(box) - 12, headingHeight(widthOf(box))];
  const y = Math.max(
    box.minY + height / 2,
    anchor[1] - (heightOf(frame) * zoom[1]) / 2 - marginOf(widthOf(box)) - height / 2,
  );
  const stacked = height > headingHeight(Infinity);
  const size = stacked ? 12 : 13;
  const bold = { size, font: "bold", colour: theme.ink } as const;
  const plain = { size, font: "text", colour: theme.muted } as const;
  const best = optimalFor(analysis, play.robots);
  const remark =
    play.title === best.title ? play.orderNames : play.reason && formatExcess(play.makespan, best.makespan);
  // A play of several rival routes has their lengths in its title.
  const full = play.walks.length > play.robots ? "" : [formatNumber(play.makespan), remark].filter(Boolean).join(" · ");
  // The name matters more than the remark.
  const value =
    textWidth(full, plain) + (stacked ? 0 : textWidth(title, bold) + 18) <= room
      ? full
      : full && formatNumber(play.makespan);
  const name = fitText(title, bold, stacked ? room : room - textWidth(value, plain) - 18);
  const [left, right] = [textWidth(name, bold), textWidth(value, plain)];
  const width = (stacked ? Math.max(left, right) : left + right + 10) + 10;
  const plate = boxAt(anchor[0] - width / 2, y - height / 2 + 3, width, height - 6);
  pen.plate(plate, theme.ground);
  labels.avoidBox(plate);
  const seam = anchor[0] + (left - right) / 2;
  pen.text(stacked ? [anchor[0], y - 8] : [seam - 5, y], name, bold, stacked ? "middle" : "end");
  pen.text(stacked ? [anchor[0], y + 8] : [seam + 5, y], value, plain, stacked ? "middle" : "start");
}

function paintPanel(drawing: Drawing): { under: Primitive[]; over: Primitive[] } {
  const { viewport, theme, labels, corners } = drawing;
  const [ground, under, over] = [Pen.for(viewport), Pen.for(viewport), Pen.for(viewport)];
  ground.fill(corners, theme.paper);
  paintHeat(ground, drawing);
  const plane = Pen.for(viewport);
  paintOutline(plane, drawing);
  reserveUnfolding(drawing);
  paintRegions(under, drawing);
  // The user's own routes have their angles already.
  paintConstructions(
    under,
    drawing.attempt ? { ...drawing, layers: drawing.layers.filter((layer) => layer !== "bounces") } : drawing,
  );
  paintOwnRoutes(under, drawing);
  paintMarks(plane, drawing);
  if (drawing.title) paintHeading(over, drawing);
  // Contours are left out: a label on a heat map has a backing, and could never avoid them all.
  labels.avoidShapes([...under.shapes, ...plane.shapes]);
  labels.place(over, drawing.heat && theme.ground);
  return { under: [...ground.shapes, ...under.shapes, ...plane.shapes], over: over.shapes };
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
  return Math.max(0, viewport.box.maxY - lowest - marginOf(widthOf(viewport.box)) - GAP);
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

export function buildStage(input: StageInput): Figure {
  const { width, height, theme, panels, layers, caption } = input;
  const margins = new Pen(boxAt(0, 0, width, height));
  const placements = layOut(input);
  const drawings = placements.map(({ viewport }, i): Drawing => {
    const panel = panels[i]!;
    const at = (p: Point): Point => toScreen(viewport, p);
    return {
      ...panel,
      theme,
      layers,
      viewport,
      at,
      corners: panel.analysis.solution.shape.map(at),
      labels: new Labeller(),
      sheetLabels: [],
    };
  });
  const painted = drawings.map(paintPanel);

  // Legends and colour bars keep close below the figures, and in line with each other.
  const lift = Math.min(...drawings.map((drawing, i) => roomBelow(drawing, painted[i]!.under)));
  const lifted = (box: Bounds): Bounds => ({ ...box, minY: box.minY - lift, maxY: box.maxY - lift });
  placements.forEach(({ legend, bar }, i) => {
    const { regions, heat } = panels[i]!;
    if (legend && regions) paintLegend(margins, regions, lifted(legend), theme);
    if (bar && heat) paintColourBar(margins, heat.quantity, heat.range, lifted(bar), theme);
  });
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
    names: drawings.flatMap((drawing, i) => namesOf(drawing, panels.length > 1 ? `-${i + 1}` : "")),
    under: painted.flatMap(({ under }) => under),
    over: [...painted.flatMap(({ over }) => over), ...margins.shapes],
    moving: (moment) =>
      drawings.flatMap((drawing) => {
        const pen = Pen.for(drawing.viewport);
        paintUnfolding(pen, drawing, moment);
        paintRobots(pen, drawing, moment);
        return pen.shapes;
      }),
  };
}
