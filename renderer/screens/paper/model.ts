// The statement on show, and its figure.

import { batch, computed, signal } from "@preact/signals";
import { type Handle, moveHandle, positionOf } from "../../../shared/documents/editing.ts";
import type { Sheet } from "../../../shared/documents/recipe.ts";
import type { Pace } from "../../../shared/documents/view.ts";
import { type Bounds, inBox } from "../../../shared/geometry/box.ts";
import { fromAngles } from "../../../shared/geometry/construct.ts";
import { clamp, distance, type Point } from "../../../shared/geometry/point.ts";
import { anglesOf } from "../../../shared/geometry/triangle.ts";
import type { Case } from "../../../shared/problem/case.ts";
import { type Statement, standardTriangle } from "../../../shared/problem/statement.ts";
import { lightUp, partsNamedIn } from "../../../shared/scene/layers/named-parts.ts";
import type { Figure } from "../../../shared/scene/primitives/figure.ts";
import { type Pixel, panned, toScreen, type Viewport, zoomedAt } from "../../../shared/scene/primitives/viewport.ts";
import { layOut } from "../../../shared/scene/stage/layout.ts";
import { buildStatement, plotViewport, statementOn, statementPlan } from "../../../shared/scene/stage/statement.ts";
import { loadMaths } from "../../controls/Maths.tsx";
import { call } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { theme } from "../../stage/appearance.ts";
import { Clock } from "../../stage/clock.ts";
import { type Gestures, holding, REACH, SNAP } from "../../stage/gestures.ts";
import type { Picture } from "../../stage/surface.ts";
import { screen } from "../../state/window.ts";

export const outline = follow(
  () => screen.value === "paper" || null,
  async () => (await Promise.all([call("statements", {}), loadMaths()]))[0],
);

/** The statement on show. Null shows the highlights. */
export const statement = signal<Statement | null>(null);
const place = signal<Case | null>(null);
export const frame = signal<Bounds | null>(null);
export const size = signal<Point>([800, 600]);
export const pace = signal<Pace>({ speed: 1, loop: false });

export const request = computed(
  () =>
    statement.value &&
    place.value && { id: statement.value.id, apex: positionOf(place.value, 0), start: place.value.start },
);
export const demonstration = follow(
  () => request.value,
  (asked) => call("demonstrate", asked),
);

let lastShown: typeof demonstration.lastGood.value = null;

/**
 * The present statement's demonstration. It is null, and not the previous statement's, until that has come. A late answer for
 * a statement that the user has stepped past does not take it away.
 */
export const shown = computed(() => {
  const [last, id] = [demonstration.lastGood.value, statement.value?.id];
  if (last?.id === id) lastShown = last;
  return lastShown?.id === id ? lastShown : null;
});

const plays = computed(() => shown.value?.plays.filter(({ walks }) => walks.length > 0) ?? []);
export const clock = new Clock(computed(() => ({ plays: plays.value, flips: 0, ...pace.value })));

const sheet = computed(() => ({ width: size.value[0], height: size.value[1], theme: theme.value }));

/** The formula in the text that the pointer is on. */
export const pointedFormula = signal<string | null>(null);

const unlit = computed(() => shown.value && buildStatement(shown.value, sheet.value, frame.value));

export const picture: Picture = {
  size,
  moment: clock.moment,
  cause: computed(() => [shown.value, sheet.value, frame.value, pointedFormula.value]),
  figure: computed(() => {
    const [figure, now, tex] = [unlit.value, shown.value, pointedFormula.value];
    if (!figure || !now || tex === null) return figure;
    const lit = viewports.value.flatMap((viewport) => lightUp(partsNamedIn(tex, now), viewport, theme.value));
    return { ...figure, under: [...figure.under, ...lit] };
  }),
};

export async function figureFor(exported: Sheet): Promise<Figure> {
  await demonstration.settled();
  if (!shown.value) throw new Error("There is nothing on the stage yet.");
  return statementOn(shown.value, exported, frame.value);
}

export const viewports = computed<Viewport[]>(() => {
  if (!shown.value) return [];
  const { plot } = shown.value;
  return plot
    ? [plotViewport(plot, sheet.value)]
    : layOut(statementPlan(shown.value, sheet.value, frame.value)).map(({ viewport }) => viewport);
});

export const statementNumbered = (id: string): Statement | null =>
  outline.lastGood.value?.find((one) => one.id === id) ?? null;

/** The statements whose links led to this one, first to last. */
export const trail = signal<Statement[]>([]);

/** Opens a statement as the paper has it. A figure is there to be read, so it waits to be played. */
export function choose(chosen: Statement | null, cameBy: Statement[] = []): void {
  batch(() => {
    trail.value = cameBy;
    pointedFormula.value = null;
    statement.value = chosen;
    place.value = chosen && { shape: standardTriangle(chosen.apex), start: chosen.start, startName: null };
    frame.value = null;
  });
  clock.seek(1);
}

export function stepStatement(by: number): void {
  const all = outline.lastGood.value ?? [];
  const index = all.findIndex(({ id }) => id === statement.value?.id) + by;
  // The highlights come before the first statement.
  if (index >= -1 && index < all.length) choose(all[index] ?? null);
}

/** What can be moved, and where it is. On a plot, the apex stands at its triangle's base angles. */
export const handles = computed<[Handle, Point][]>(() => {
  if (!shown.value || !place.value) return [];
  const { start } = place.value;
  const triangle = standardTriangle(positionOf(place.value, 0));
  const [, b, c] = anglesOf(triangle);
  const apex: [Handle, Point] = [0, shown.value.plot ? [b, c] : triangle[0]];
  return shown.value.startName === "P" ? [["start", start], apex] : [apex];
});

/** The apex stays above BC, and near enough for the figure to be seen. */
function apexFor([x, y]: Point): Point {
  if (!shown.value?.plot) return [clamp(x, -3, 4), clamp(y, 0.02, 30)];
  return fromAngles([clamp(x, 1, 89), clamp(y, 1, 89)])[0];
}

export function dragTo(handle: Handle, to: Point, viewport: Viewport, snap: number): void {
  const snapRadius = shown.value?.plot ? 0 : snap / viewport.zoom[0];
  const result =
    place.value &&
    moveHandle(place.value, handle, handle === "start" ? to : apexFor(to), { snapRadius, nonObtuse: false });
  if (!result) return;
  batch(() => {
    place.value = { ...result.moved, startName: null };
    // A view that kept fitting itself would slide from under the pointer.
    frame.value = viewport.frame;
  });
}

export const pointer = signal<Pixel | null>(null);

export function handleAt(at: Pixel | null, reach = REACH): { handle: Handle; point: Point; viewport: Viewport } | null {
  const viewport = viewports.value.find(({ box }) => at && inBox(box, at));
  if (!at || !viewport) return null;
  const all = handles.value.map(([handle, point]) => ({ handle, point, viewport }));
  return all.find(({ point }) => distance(toScreen(viewport, point), at) <= reach) ?? null;
}

export const gestures: Gestures = {
  fit: () => setter(frame)(null),
  pan: (by) => viewports.value[0] && setter(frame)(panned(viewports.value[0], by)),
  zoom(factor, about) {
    const under = viewports.value.find(({ box }) => about && inBox(box, about));
    const viewport = under ?? viewports.value[0];
    if (viewport) frame.value = zoomedAt(viewport, factor, under && about, 1);
  },
  hover: setter(pointer),
  grab(at, reach) {
    const found = handleAt(at, reach);
    if (!found) return null;
    const { handle, point, viewport } = found;
    const placeFor = holding(viewport, point, at);
    const wasFitted = frame.value === null;
    return {
      move: (to, { altKey }) => dragTo(handle, placeFor(to), viewport, altKey ? 0 : SNAP),
      end: () => wasFitted && this.fit(),
    };
  },
};
