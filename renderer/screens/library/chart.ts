// The library's chart: a dot for each session, and what the pointer does there.
import { computed, signal } from "@preact/signals";
import type { SessionCloud } from "../../../shared/api/contract.ts";
import { type Axis, type Plot, spanOf } from "../../../shared/documents/plot.ts";
import { type Bounds, boundsOf, cornersOf, inBox } from "../../../shared/geometry/box.ts";
import { type Point, sub } from "../../../shared/geometry/point.ts";
import { closed } from "../../../shared/geometry/segment.ts";
import { shorten } from "../../../shared/notation/format.ts";
import { type CaseQuantity, titleOf, unitOf } from "../../../shared/problem/case-quantities.ts";
import { type Cloud, dotNear, dotsWithin, thinCloud } from "../../../shared/scene/charts/cloud.ts";
import { buildChart, plotViewport } from "../../../shared/scene/charts/plot.ts";
import { Pen } from "../../../shared/scene/primitives/pen.ts";
import { type Pixel, panned, toPlane, toScreen, zoomedAt } from "../../../shared/scene/primitives/viewport.ts";
import { call } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { theme } from "../../stage/appearance.ts";
import { type Gestures, REACH } from "../../stage/gestures.ts";
import type { Picture } from "../../stage/surface.ts";
import { openSession } from "../../state/opening.tsx";
import { axes, display, filter, NO_FILTER, showsSessions, version } from "./model.ts";
import { selected, selectOnly } from "./selection.ts";

export const cloud = follow(
  () => {
    const [across, up] = axes.value;
    const isShown = showsSessions.value && display.value === "Chart";
    return isShown ? { ...(filter.value ?? NO_FILTER), across, up, version: version.value } : null;
  },
  async ({ version: _, ...request }) => ({ ...request, ...(await call("plotSessions", request)) }),
);

const size = signal<Point>([800, 500]);
/** Null shows every dot. */
export const frame = signal<Bounds | null>(null);
export const dragTo = signal<"Select" | "Pan">("Select");
/** The corners of the box that is being dragged out. */
const band = signal<[Pixel, Pixel] | null>(null);
const pointer = signal<Pixel | null>(null);

function spanOfValues(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return spanOf(low, high);
}

const whole = computed((): Bounds => {
  const { xs = new Float64Array(), ys = xs } = cloud.answer.value ?? {};
  const [[minX, maxX], [minY, maxY]] = [spanOfValues(xs), spanOfValues(ys)];
  return { minX, minY, maxX, maxY };
});

/** The legend's entries, one for each group of dots. The sessions that have none of the commonest tags come last. */
const keys = computed(() => {
  const { tags = [], groups = new Uint8Array() } = cloud.answer.value ?? {};
  const rest = groups.includes(tags.length) ? [{ name: "Other or no tag", colour: tags.length > 0 ? null : 0 }] : [];
  return [...tags.map((tag, colour) => ({ name: shorten(tag, 30), colour })), ...rest];
});

const surface = computed(() => ({ width: size.value[0], height: size.value[1], theme: theme.value }));
const viewport = computed(() => plotViewport(surface.value, frame.value ?? whole.value, keys.value));

const axisFor = (quantity: CaseQuantity): Axis => ({
  title: titleOf(quantity),
  unit: unitOf(quantity),
  whole: quantity === "edges",
});

export const plot = computed((): Plot | null => {
  const found = cloud.answer.value;
  if (!found) return null;
  const { xs, ys, groups, across, up, note } = found;
  const { kept, radius } = thinCloud(found, viewport.value);
  return {
    title: `${titleOf(up)} against ${titleOf(across)}`,
    note,
    across: axisFor(across),
    up: axisFor(up),
    frame: viewport.value.frame,
    series: keys.value.map((key, group) => ({
      ...key,
      dot: radius,
      points: kept.filter((i) => groups[i] === group).map((i): Point => [xs[i]!, ys[i]!]),
    })),
  };
});

function selectedPart({ ids, xs, ys }: SessionCloud): Cloud {
  const isPicked = (_: unknown, i: number): boolean => selected.value.has(ids[i]!);
  return { xs: xs.filter(isPicked), ys: ys.filter(isPicked), groups: new Uint8Array() };
}

const picked = computed(() =>
  cloud.answer.value && selected.value.size > 0 ? selectedPart(cloud.answer.value) : null,
);

/** A selected dot has a dark centre. */
const chart = computed(() => {
  const figure = plot.value && buildChart(plot.value, surface.value);
  const dots = picked.value;
  if (!figure || !dots) return figure;
  const pen = Pen.for(viewport.value);
  for (const i of thinCloud(dots, viewport.value).kept)
    pen.disc(toScreen(viewport.value, [dots.xs[i]!, dots.ys[i]!]), 2.4, theme.value.ink);
  return { ...figure, under: [...figure.under, ...pen.shapes] };
});

export const picture: Picture = {
  size,
  cause: computed(() => [cloud.answer.value, viewport.value, picked.value, band.value]),
  figure: computed(() => {
    if (!chart.value || !band.value) return chart.value;
    const [pen, corners] = [Pen.for(viewport.value), cornersOf(boundsOf(band.value))];
    pen.fill(corners, theme.value.robots[0], 0.12);
    pen.stroke(closed(corners), { colour: theme.value.robots[0], width: 1 });
    return { ...chart.value, over: [...chart.value.over, ...pen.shapes] };
  }),
};

/** The dot under the pointer: its session's id, its values, and its place on the screen. */
export const pointedDot = computed(() => {
  const [found, i] = [cloud.answer.value, dotAt(pointer.value)];
  const id = i === null ? undefined : found?.ids[i];
  if (!found || i === null || !id) return null;
  const values: Point = [found.xs[i]!, found.ys[i]!];
  return { id, values, at: toScreen(viewport.value, values) };
});

export const pointedSession = follow(
  () => pointedDot.value?.id ?? null,
  // The session may have been deleted elsewhere since the chart was drawn.
  (id) => call("getSession", { id }).catch(() => null),
);

const dotAt = (at: Pixel | null, reach = REACH): number | null =>
  at && cloud.answer.value && inBox(viewport.value.box, at)
    ? dotNear(cloud.answer.value, viewport.value, at, reach)
    : null;

export const gestures: Gestures = {
  fit: () => setter(frame)(null),
  pan: (by) => setter(frame)(panned(viewport.value, by)),
  zoom(factor, about) {
    frame.value = zoomedAt(viewport.value, factor, about, whole.value.maxX - whole.value.minX);
  },
  hover: (at) => setter(pointer)(at),
  click(at, reach) {
    const id = cloud.answer.value?.ids[dotAt(at, reach) ?? -1];
    return id && openSession(id);
  },
  grab(from) {
    if (dragTo.value === "Pan") return null;
    let [last, adding] = [from, false];
    return {
      move(to, { altKey, shiftKey, ctrlKey, metaKey }) {
        if (altKey && !band.value) gestures.pan(sub(to, last));
        else band.value = [from, to];
        [last, adding] = [to, shiftKey || ctrlKey || metaKey];
      },
      async end() {
        const [corners, found] = [band.value, cloud.answer.value];
        band.value = null;
        if (!corners || !found) return;
        const within = dotsWithin(found, boundsOf(corners.map((corner) => toPlane(viewport.value, corner))));
        selectOnly([...(adding ? selected.value : []), ...within.map((i) => found.ids[i]!)]);
      },
    };
  },
};

export function startChart(): void {
  for (const part of [cloud, pointedSession]) part.start();
  // Other dots may all lie outside the part that was zoomed in on.
  computed(() => JSON.stringify([axes.value, filter.value])).subscribe(gestures.fit);
}
