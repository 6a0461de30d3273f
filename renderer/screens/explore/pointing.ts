// What lies under the pointer on the Explore stage.

import { computed, signal } from "@preact/signals";
import { type Handle, positionOf } from "../../../shared/documents/editing.ts";
import { boundsOf } from "../../../shared/geometry/box.ts";
import { distance, type Point } from "../../../shared/geometry/point.ts";
import { contains, edgeNameIn, inRings, sameShape, sidesAround, vertexName } from "../../../shared/geometry/polygon.ts";
import type { Limit } from "../../../shared/geometry/reshaping.ts";
import { distanceToSegment, nearestOnSegment } from "../../../shared/geometry/segment.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { cellsAt } from "../../../shared/problem/proof.ts";
import { kindOf } from "../../../shared/problem/question.ts";
import type { Border, RegionMap } from "../../../shared/problem/results.ts";
import { effectsOf, sameRules } from "../../../shared/problem/rules.ts";
import { lettersOf } from "../../../shared/problem/triangle-only.ts";
import { limitShapes } from "../../../shared/scene/layers/fleet.ts";
import { cellShapes } from "../../../shared/scene/layers/proof.ts";
import { borderNear, curveShapes, landmarksOf, regionShapes } from "../../../shared/scene/layers/regions.ts";
import type { Primitive } from "../../../shared/scene/primitives/scene.ts";
import { type Pixel, toPlane, toScreen, type Viewport } from "../../../shared/scene/primitives/viewport.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { theme } from "../../stage/appearance.ts";
import { REACH } from "../../stage/gestures.ts";
import type { Picture } from "../../stage/surface.ts";
import { currentCase, editView, exercise, question, rules, shape } from "../../state/session.ts";
import { proofRoot, shownView, stage } from "./model.ts";

interface PickedBorder {
  map: RegionMap;
  border: Border;
  at: Point;
}

/** In an exercise the vertices are the problem that was set, and so is the start unless it is asked for. */
export const handles = computed((): Handle[] =>
  !exercise.value ? ["start", ...shape.value.keys()] : kindOf(question.value ?? {}) === "start" ? ["start"] : [],
);
/** The line that a dragged vertex cannot cross. */
export const heldBy = signal<Limit | null>(null);

export const pointer = signal<Pixel | null>(null);
const pinned = signal<PickedBorder | null>(null);

export const viewportAt = (at: Pixel | null | undefined): Viewport | undefined =>
  at ? stage.viewports.value[stage.panelAt(at)] : undefined;

export function handleAt(at: Pixel | null, reach = REACH): Handle | null {
  const viewport = viewportAt(at);
  if (!viewport || !at || handles.value.length === 0) return null;
  // If the start lies on a vertex, a drag moves the start and not the vertex.
  const gap = (handle: Handle): number =>
    distance(toScreen(viewport, positionOf(currentCase.value, handle)), at) - (handle === "start" ? 1 : 0);
  const nearest = least(handles.value, gap);
  return gap(nearest) <= reach ? nearest : null;
}

/** The edge under the pointer, and how far along it that is. */
export function edgeUnder(at: Pixel | null): { edge: number; fraction: number } | null {
  const viewport = viewportAt(at);
  if (!viewport || !at) return null;
  const sides = sidesAround(shape.value.map((vertex) => toScreen(viewport, vertex)));
  const side = least(sides, (one) => distanceToSegment(one, at));
  const fraction = distance(side[0], nearestOnSegment(side, at)) / distance(...side);
  return distanceToSegment(side, at) <= REACH ? { edge: sides.indexOf(side), fraction } : null;
}

/** What the thing under the pointer stands for. */
export const symbolHint = computed(() => {
  const [handle, under, edges] = [handleAt(pointer.value), edgeUnder(pointer.value), shape.value.length];
  if (handle === "start")
    return `P, where the robots start${rules.value?.roundTrip ? " and end" : ""}. Drag it${rules.value?.lines ? ", even out of the shape" : ""}.`;
  if (handle !== null)
    return `Vertex ${vertexName(handle)}. Drag it${edges > 3 ? ", or double-click to remove it" : ""}.`;
  if (!under || exercise.value) return undefined;
  const counts = effectsOf(currentCase.value).counted.includes(under.edge);
  const letter = edges === 3 ? `, or ${lettersOf([under.edge])} for "${["left", "down", "right"][under.edge]}"` : "";
  return `The edge ${edgeNameIn(edges, under.edge)}${letter}${counts ? "" : ", which does not count"}. Double-click to add a vertex.`;
});

const mapAt = (at: Pixel | null): RegionMap | undefined =>
  at && handleAt(at) === null ? stage.panels.value[stage.panelAt(at)]?.regions : undefined;

function borderAt(at: Pixel | null): PickedBorder | null {
  const map = mapAt(at);
  const found = map && borderNear(map, viewportAt(at)!, at!);
  return found ? { ...found, map } : null;
}

export const hoveredBorder = computed(() => borderAt(pointer.value));

export const hoveredRegion = computed(() => {
  const at = pointer.value;
  return mapAt(at)?.regions.find(({ outlines }) => inRings(outlines, toPlane(viewportAt(at)!, at!)));
});

/** Keeps a curve picked out and zooms to its foci and directrix, which mostly lie outside the triangle. A click elsewhere undoes it. */
export function pinBorder(at: Pixel): void {
  const picked = borderAt(at);
  const landmarks = picked ? landmarksOf(picked.border.curve, picked.at) : [];
  if (landmarks.length > 0 || pinned.value)
    editView({ frame: landmarks.length > 0 ? boundsOf([...shape.value, ...landmarks]) : null });
  pinned.value = landmarks.length > 0 ? picked : null;
}

/** The solution from the point under the pointer, when a layer gives that a meaning. */
export const probe = follow(
  () => {
    const viewport = viewportAt(pointer.value);
    const start = viewport && shownView.value.heat && toPlane(viewport, pointer.value!);
    return start && contains(shape.value, start) ? { shape: shape.value, start, rules: rules.value } : null;
  },
  (place) => call("solve", place),
);

/** The cells of the proof on show that hold the point under the pointer, from the whole shape down. */
export const hoveredCells = computed(() => {
  const [root, at] = [proofRoot.value, pointer.value];
  const viewport = root && handleAt(at) === null && viewportAt(at);
  const place = viewport && toPlane(viewport, at!);
  return root && place && contains(shape.value, place) ? cellsAt(root, place) : null;
});

const pointedPanel = computed(() => (hoveredRegion.value && pointer.value ? stage.panelAt(pointer.value) : -1));
const shownBorder = computed(() => hoveredBorder.value ?? pinned.value);

/** What the pointer picks out: the line that stops a drag, a proof's cell, a border or a region. Labels keep off `around`. */
function pointedShapes(around: readonly Primitive[]): Primitive[] {
  const [limit, cell, picked] = [heldBy.value, hoveredCells.value?.at(-1), shownBorder.value];
  const viewports = stage.viewports.value;
  if (limit) return viewports.flatMap((viewport) => limitShapes(limit, shape.value, viewport, theme.value));
  if (cell) return viewports.flatMap((viewport) => cellShapes(cell.corners, viewport, theme.value));
  const [region, pointed] = [hoveredRegion.value, viewports[pointedPanel.value]];
  if (!picked && region && pointed) return regionShapes(region, pointed, theme.value);
  if (!picked || !sameShape(picked.map.shape, shape.value) || !sameRules(picked.map.rules, rules.value)) return [];
  const viewport = viewports[stage.panels.value.findIndex(({ regions }) => regions?.robots === picked.map.robots)];
  return viewport ? curveShapes(picked.border, picked.at, viewport, theme.value, around) : [];
}

export const picture: Picture = {
  cause: computed(() => [stage.input.value, shownBorder.value, heldBy.value, hoveredCells.value, hoveredRegion.value]),
  urgent: computed(() => [stage.plan.value, shownBorder.value, hoveredCells.value, hoveredRegion.value]),
  size: stage.size,
  moment: stage.clock.moment,
  figure: computed(() => {
    const figure = stage.figure.value;
    const added = figure ? pointedShapes(figure.over) : [];
    return figure && added.length > 0 ? { ...figure, over: [...figure.over, ...added] } : figure;
  }),
};
