// The Atlas screen's map or line chart, and the shape that the pointer or the keyboard is on.

import { computed, signal } from "@preact/signals";
import { FORMULA_MAP, formulaShape } from "../../../shared/documents/formula-map.ts";
import {
  familyParameter,
  familyRange,
  findColumn,
  headOfRow,
  latticeOf,
  nearestShape,
  placeOf,
  shapeAt,
} from "../../../shared/documents/lattice.ts";
import { type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import type { Extreme, SweptShape } from "../../../shared/documents/sweep.ts";
import { nameSwept, shapeSwept } from "../../../shared/documents/sweep.ts";
import { DEFAULT_VIEW, fitView } from "../../../shared/documents/view.ts";
import { type Bounds, inBox } from "../../../shared/geometry/box.ts";
import { clamp, distance, type Point } from "../../../shared/geometry/point.ts";
import { inRings } from "../../../shared/geometry/polygon.ts";
import { cyclic, least } from "../../../shared/geometry/sequence.ts";
import { COST_ROUNDING } from "../../../shared/geometry/tolerances.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { caseOf, namedCase } from "../../../shared/problem/case.ts";
import { THEOREMS } from "../../../shared/problem/paper.ts";
import { type Ratio, ratioNamed } from "../../../shared/problem/quantities.ts";
import { requireRules } from "../../../shared/problem/rules.ts";
import type { TriangleRatio } from "../../../shared/problem/triangle-only.ts";
import type { Chart } from "../../../shared/scene/charts/atlas.ts";
import { outlineOf, valueAt } from "../../../shared/scene/charts/atlas-grid.ts";
import { buildSweepChart, formulaMap, wholeRangeOf } from "../../../shared/scene/charts/sweep-chart.ts";
import type { Surface } from "../../../shared/scene/primitives/figure.ts";
import { type Pixel, panned, toPlane, toScreen, zoomedAt } from "../../../shared/scene/primitives/viewport.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { theme } from "../../stage/appearance.ts";
import { ARROWS, type Gestures } from "../../stage/gestures.ts";
import { sweeps } from "../../state/jobs.ts";
import { openCase } from "../../state/opening.tsx";
import { screen } from "../../state/window.ts";
import { followValues, ratio } from "./values.ts";

export const size = signal<Point>([800, 600]);
export const frame = signal<Bounds | null>(null);
/** The number of the shape that is pointed at. */
export const cursor = signal<number | null>(null);

const followed = followValues(() => (screen.value === "atlas" ? sweeps.chosen.value : null));
const formulas = computed(() => {
  const map = formulaMap();
  return { ...map, count: map.lattice.size };
});
const data = computed(() =>
  sweeps.chosen.value || screen.value !== "atlas"
    ? followed.values.value
    : { ...formulas.value, range: wholeRangeOf(ratio.value) },
);
export const shownOptions = computed(() => sweeps.chosen.value?.options ?? FORMULA_MAP);

export const loading = computed(
  () => sweeps.all.answer.value === null || (data.value?.count ?? 0) < (sweeps.chosen.value?.done ?? 0),
);
const isMap = (): boolean => data.value?.lattice.options.kind === "shapes";

// Another sweep, or a line chart of another ratio, has other axes.
const axes = computed(() => `${sweeps.chosen.value?.id} ${shownOptions.value.kind === "shapes" || ratio.value}`);

export function startChart(): void {
  for (const part of [followed, pointedShape]) part.start();
  axes.subscribe(() => {
    frame.value = null;
    cursor.value = null;
  });
}

export const chartFor = (surface: Surface): Chart =>
  buildSweepChart({ ...surface, ratio: ratio.value, sweep: data.value, frame: frame.value });

export const chart = computed(() => chartFor({ width: size.value[0], height: size.value[1], theme: theme.value }));

function placeOfShape(index: number): Point {
  if (!data.value) return [0, 0];
  const { lattice } = data.value;
  return isMap()
    ? placeOf(shapeAt(lattice, index))
    : [familyParameter(lattice.options, index), valueAt(data.value, ratio.value, index)];
}

const computedYet = (index: number): boolean =>
  data.value !== null && index < data.value.lattice.size && !Number.isNaN(valueAt(data.value, ratio.value, index));

export const cursorAt = computed(() =>
  cursor.value !== null && computedYet(cursor.value)
    ? toScreen(chart.value.viewport, placeOfShape(cursor.value))
    : null,
);

function shapeUnder(at: Pixel | null): number | null {
  const { viewport } = chart.value;
  if (!at || !data.value || !inBox(viewport.box, at)) return null;
  const { lattice } = data.value;
  const place = toPlane(viewport, at);
  const [from, to] = familyRange(lattice.options);
  const index = isMap()
    ? nearestShape(lattice, place)
    : Math.round(clamp((place[0] - from) / (to - from), 0, 1) * (lattice.size - 1));
  if (!computedYet(index)) return null;
  const onMap = (): boolean =>
    inRings([outlineOf(lattice)], place) || distance(toScreen(viewport, placeOfShape(index)), at) < 14;
  return !isMap() || onMap() ? index : null;
}

/** `id` is a sweep's, or null for the map of the closed forms. */
const shapeOf = async ({ id, index }: { id: number | null; index: number }): Promise<SweptShape | null> =>
  id === null ? formulaShape(formulas.value.lattice, index) : call("sweptShape", { id, index });

export const pointedShape = follow(
  () => (cursor.value === null ? null : { id: sweeps.chosen.value?.id ?? null, index: cursor.value }),
  shapeOf,
);

/** Opens the shape at which the chosen sweep found an extreme, from its worst start for that ratio. */
export function exploreExtreme({ angles, parameter }: Extreme, wanted: Ratio): Promise<void> {
  const lattice = latticeOf(shownOptions.value);
  const head = parameter === undefined ? angles : [parameter];
  const gap = (index: number): number => Math.hypot(...headOfRow(lattice, index).map((value, i) => value - head[i]!));
  const index = isMap() ? nearestShape(lattice, placeOf(angles)) : least([...Array(lattice.size).keys()], gap);
  return explore(index, wanted);
}

/** A shape of the chart at its worst start, or null if it has not been computed. */
async function sessionAt(index: number | null, wanted: Ratio): Promise<SessionContent | null> {
  const options = shownOptions.value;
  const swept = index === null ? null : await shapeOf({ id: sweeps.chosen.value?.id ?? null, index });
  const found = swept?.worst[wanted];
  if (!swept || !found) return null;
  const shape = shapeSwept(options, swept);
  const rules = requireRules(options.rules, shape.length);
  const name = isTriangle(shape) ? THEOREMS[wanted as TriangleRatio].start : "centroid";
  const place =
    found.lower - found.named > COST_ROUNDING ? caseOf(shape, found.start, null, rules) : namedCase(shape, name, rules);
  const view = fitView({ ...DEFAULT_VIEW, race: Object.values(ratioNamed(wanted)) }, shape.length);
  return sessionOf(place, nameSwept(options, swept), view);
}

async function explore(index: number | null, wanted = ratio.value): Promise<void> {
  const session = await sessionAt(index, wanted);
  if (session && screen.value === "atlas") await openCase(session);
}

export async function pointedCases(): Promise<SessionContent[]> {
  const session = await sessionAt(cursor.value, ratio.value);
  return session ? [session] : [];
}

/** The arrows go from shape to shape, and Enter opens one. With Shift the arrows pan instead. */
export function onKey({ key, shiftKey }: KeyboardEvent): boolean {
  const [arrow, index] = [ARROWS[key], cursor.value];
  if (key === "Enter") explore(index);
  if (!arrow || shiftKey || !data.value) return key === "Enter";
  const { lattice } = data.value;
  let next = index === null ? 0 : index + arrow[0] + arrow[1];
  if (index !== null && isMap()) {
    const column = findColumn(lattice.columns, "first", index);
    const { first, count, largest } = cyclic(lattice.columns, clamp(column + arrow[0], 0, lattice.columns.length - 1));
    next =
      arrow[0] === 0 ? clamp(next, first, first + count - 1) : nearestShape(lattice, [largest, placeOfShape(index)[1]]);
  }
  // Some regular polygons have too few edges for the ratio.
  if (index === null) while (next < lattice.size - 1 && !computedYet(next)) next++;
  if (next >= 0 && computedYet(next)) cursor.value = next;
  return true;
}

export const gestures: Gestures = {
  fit() {
    frame.value = null;
  },
  pan(by) {
    frame.value = panned(chart.value.viewport, by);
  },
  zoom(factor, about) {
    frame.value = zoomedAt(chart.value.viewport, factor, about, 30);
  },
  hover(at) {
    cursor.value = shapeUnder(at);
  },
  click: (at) => explore(shapeUnder(at)),
};
