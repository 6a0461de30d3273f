// The stage: one or more panels on one clock, at one scale.

import { type Bounds, boundsOf, boxAt } from "../../geometry/box.ts";
import type { Point } from "../../geometry/point.ts";
import { vertexName } from "../../geometry/polygon.ts";
import { typesetTitle, withoutIndices } from "../../notation/titles.ts";
import { optimalFor } from "../../problem/analysis.ts";
import { durationOf } from "../../problem/playback.ts";
import { paintConstructions } from "../layers/constructions.ts";
import { paintLines } from "../layers/edges.ts";
import { paintOutline } from "../layers/fleet.ts";
import { paintFailing, paintHeat, paintHeatKey } from "../layers/heat.ts";
import { paintPanelLegend, paintSharedLegend, rowsOf, sharedEntries } from "../layers/legend.ts";
import { paintMarks } from "../layers/marks.ts";
import { paintMeasures, paintPlaneGrid } from "../layers/measures.ts";
import { overlayLegend, overlayNames, paintOverlaidRobots, paintOverlaidShapes } from "../layers/overlay.ts";
import { paintOwnRoutes } from "../layers/own-routes.ts";
import { type Drawing, type Panel, playsIn, type Race } from "../layers/panel.ts";
import { paintCuts } from "../layers/proof.ts";
import { hasManyRegions } from "../layers/region-kinds.ts";
import { numberRegions, paintRegions } from "../layers/regions.ts";
import { isInSuspense, paintRobots } from "../layers/robots.ts";
import { tracksOf } from "../layers/tracks.ts";
import { paintUnfolding, reserveUnfolding } from "../layers/unfolding.ts";
import { paintCaption } from "../primitives/caption.ts";
import type { Figure, Moment } from "../primitives/figure.ts";
import { Labeller } from "../primitives/labels.ts";
import { Pen } from "../primitives/pen.ts";
import type { Primitive, Scene } from "../primitives/scene.ts";
import type { Theme } from "../primitives/themes.ts";
import { toScreen } from "../primitives/viewport.ts";
import { commentaryShapes } from "./commentary.ts";
import { hasTime, paintCaseNames, paintHeading } from "./heading.ts";
import { layOut, pointsOf, type StagePlan } from "./layout.ts";
import { paintScoreboard, scoreboardBox } from "./scoreboard.ts";

export interface StageInput extends StagePlan {
  theme: Theme;
  panels: Panel[];
}

function paintOverlay(drawing: Drawing): { under: Primitive[]; over: Pen } {
  const [under, over] = [Pen.for(drawing.viewport), Pen.for(drawing.viewport)];
  paintPlaneGrid(under, drawing);
  paintOverlaidShapes(under, drawing);
  if (drawing.spacing.heading > 0) paintHeading(over, drawing);
  return { under: under.shapes, over };
}

/** The user's own routes are not timed in a race, since they may be unfinished. */
const hasScoreboard = (drawing: Drawing): drawing is Drawing & { race: Race } =>
  !!drawing.race && !drawing.attempt && hasTime(drawing) && drawing.spacing.heading > 0;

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
  paintLines(under, drawing);
  paintRegions(under, drawing);
  // The user's own routes have their angles already.
  paintConstructions(
    under,
    drawing.attempt ? { ...drawing, layers: drawing.layers.filter((layer) => layer !== "bounces") } : drawing,
  );
  paintOwnRoutes(under, drawing);
  paintMarks(plane, drawing);
  if (hasScoreboard(drawing)) labels.avoidBox(scoreboardBox(drawing));
  else if (drawing.title && drawing.spacing.heading > 0) paintHeading(over, drawing);
  const shading = Pen.for(viewport);
  paintFailing(shading, drawing);
  // Contours are left out: a label on a heat map has a backing, and could never avoid them all.
  labels.avoidShapes([...under.shapes, ...shading.shapes, ...plane.shapes]);
  labels.place(over, drawing.heat && theme.ground);
  return { under: [...ground.shapes, ...under.shapes, ...shading.shapes, ...grid.shapes, ...plane.shapes], over };
}

/** The gap above a legend, in pixels, where there is room for it. */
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

const MOST_CLOCKS = 12;
/** In pixels: the distance between two passes along one path. */
const PASS_GAP = { usual: 7, tiny: 3.5 };

/** Where each case has several fleets, those race each other. Otherwise all the panels do. */
function racesOf({ panels, together = 1 }: StageInput): Race[] {
  const duration = durationOf(panels.flatMap(playsIn));
  return panels.map((_, i) => {
    const first = i - (i % together);
    const rivals = together > 1 ? panels.slice(first, first + together) : panels;
    const field = rivals.filter(({ attempt }) => !attempt).map(({ play }) => play);
    return { field, duration, hasClocks: panels.length <= MOST_CLOCKS };
  });
}

const showsOrders = ({ panels, layers }: StageInput): boolean =>
  layers.includes("regions") ||
  layers.includes("indicators") ||
  panels.some(({ marks, play, analysis }) => marks || (play.order && play.title !== optimalFor(analysis, 1).title));

function movingShapes(drawing: Drawing, moment: Moment): Primitive[] {
  const pen = Pen.for(drawing.viewport);
  for (const paint of drawing.overlay ? [paintOverlaidRobots] : [paintUnfolding, paintRobots])
    paint(pen, drawing, moment);
  if (hasScoreboard(drawing)) paintScoreboard(pen, drawing, drawing.race, moment);
  return pen.shapes;
}

export interface StageFigure extends Figure {
  /** The rows that a shared legend needs to list what the figure does not name. */
  legendRows: number;
}

export function buildStage(input: StageInput): StageFigure {
  const { width, height, theme, panels, layers, hidden = [] } = input;
  const margins = new Pen(boxAt(0, 0, width, height));
  const placements = layOut(input);
  const exported = input.legendRows !== undefined;
  const races = input.isRace ? racesOf(input) : [];
  const lettered = showsOrders(input);
  const byKind = races.length > 0 && panels.some(({ regions }) => hasManyRegions(regions));
  const commentary = commentaryShapes(input, theme);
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
      tracks: tracksOf(panel.play.walks, at, PASS_GAP[spacing.tiny ? "tiny" : "usual"]),
      race: races[i],
      lettered,
      byKind,
      labels: new Labeller(),
      spacing,
      hidden,
      exported,
      regionParts: [],
      sheetLabels: [],
    };
  });
  const headed = paintCaseNames(margins, drawings, input.together ?? 1);
  const painted = drawings.map(paintPanel);
  const { legend: ownLegend, sharedLegend } = placements[0] ?? {};
  if (sharedLegend || (exported && !hidden.includes("legend")))
    drawings.reduce((last, drawing, i) => numberRegions(painted[i]!.over, drawing, last), 0);
  const isListed = (sharedLegend || exported) && !ownLegend && !hidden.includes("legend");
  const entries = isListed ? [...overlayLegend(panels[0] ?? {}, theme, width), ...sharedEntries(drawings)] : [];

  // Legends and colour bars keep close below the figures, and in line with each other.
  const lift = Math.min(...drawings.map((drawing, i) => roomBelow(drawing, painted[i]!.under)));
  const lifted = (box: Bounds): Bounds => ({ ...box, minY: box.minY - lift, maxY: box.maxY - lift });
  placements.forEach(({ legend, bar }, i) => {
    const { regions, failing, heat = failing } = panels[i]!;
    if (legend && regions) paintPanelLegend(margins, drawings[i]!, lifted(legend));
    if (bar && heat) paintHeatKey(margins, heat, lifted(bar), theme);
  });
  if (sharedLegend) paintSharedLegend(margins, entries, lifted(sharedLegend), theme);
  const listed = sharedLegend ? overlayNames(panels[0] ?? {}, width).map(({ name }) => name) : [];
  const words = { caption: paintCaption(margins, input, theme), caseNames: [...headed, ...listed] };
  const belowNames = [
    ...panels.flatMap(({ caseTitle }) => caseTitle?.rules ?? []),
    ...panels.map(({ title }) => title),
  ];
  const headings = hidden.includes("headings") ? [] : [...headed, ...new Set(belowNames)];
  return {
    title: withoutIndices(typesetTitle(words.caption ?? "") || headings.join(", ").slice(0, 1000) || "Figure"),
    words,
    width,
    height,
    background: theme.ground,
    legendRows: rowsOf(entries, width).length,
    names: drawings.flatMap((drawing, i) => namesOf(drawing, panels.length > 1 ? `-${i + 1}` : "")),
    under: painted.flatMap(({ under }) => under),
    over: [...painted.flatMap(({ over }) => over.shapes), ...margins.shapes],
    moving: (moment) => [
      ...drawings.flatMap((drawing) => movingShapes(drawing, moment)),
      ...commentary[isInSuspense({ race: races[0] }, moment) ? "during" : "after"],
    ],
  };
}
