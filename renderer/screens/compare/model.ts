// The comparison on show, its stage and its results.

import { computed, signal } from "@preact/signals";
import { type ComparisonContent, normalise } from "../../../shared/documents/comparison.ts";
import type { Pace } from "../../../shared/documents/view.ts";
import { type Bounds, boxAt, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { optimalFor } from "../../../shared/problem/analysis.ts";
import { type Ratio, ratioName, ratiosFor } from "../../../shared/problem/quantities.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { equalFrames } from "../../../shared/scene/layout.ts";
import type { Show } from "../../../shared/scene/request.ts";
import { ownPanel } from "../../../shared/scene/request.ts";
import { panned, zoomedAt } from "../../../shared/scene/viewport.ts";
import { call, callUntil } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import type { Gestures } from "../../stage/gestures.ts";
import { Stage } from "../../stage/stage.ts";
import { comparison, openedComparison } from "../../state/comparison.ts";

const pace = signal({ speed: 1, loop: false });
/** The part of each fitted frame on show, as shares of it, so that all panels zoom and pan together. */
const WHOLE = boxAt(0, 0, 1, 1);
const part = signal(WHOLE);

const content = computed(() => comparison.value?.content);
const scaled = computed(() => {
  const shown = content.value;
  return shown?.cases.map((one) => normalise(one, shown.scale)) ?? null;
});

/** The triangle's three, and one robot against each polygon's whole fleet. */
export const comparedRatios = (cases: readonly { shape: Polygon }[]): Ratio[] => [
  ...new Set([...TRIANGLE_RATIOS, ...cases.map((one) => ratioName(1, one.shape.length)).sort()]),
];

export const results = follow(
  () => scaled.value,
  (cases) =>
    Promise.all(
      cases.map(async ({ name, shape, start, attempt }) => ({
        name,
        attempt,
        analysis: await call("analyse", { shape, start }),
      })),
    ),
);

/** Apart from the rest, since a polygon's take a while. */
export const worstCases = follow(
  () => scaled.value?.map(({ shape }) => ({ shape })) ?? null,
  (cases, stop) =>
    Promise.all(
      cases.map((one) => {
        const ratios = comparedRatios(cases).filter((ratio) => ratiosFor(one.shape.length).includes(ratio));
        return callUntil(stop, "worst", { ...one, lane: "compare", tolerance: USUAL_GAP, ratios });
      }),
    ),
  { background: true },
);

const contents = computed(() => {
  const robots = content.value?.robots;
  return (
    robots &&
    results.answer.value?.flatMap(({ name, analysis, attempt }, i) => [
      { title: `(${i + 1}) ${name}`, analysis, play: optimalFor(analysis, robots) },
      // A comparison is about the best routes, so it hides nothing.
      ...(attempt?.routes.flat().length
        ? [{ ...ownPanel(analysis, { ...attempt, revealed: true }), title: `(${i + 1}) Your own` }]
        : []),
    ])
  );
});
const fitted = computed(() => (contents.value ? equalFrames(contents.value, content.value?.layers ?? []) : []));

const within = (frame: Bounds, share: Bounds): Bounds =>
  boxAt(
    frame.minX + share.minX * widthOf(frame),
    frame.minY + share.minY * heightOf(frame),
    widthOf(share) * widthOf(frame),
    heightOf(share) * heightOf(frame),
  );

const show = computed<Show | null>(() => {
  if (!contents.value || !content.value) return null;
  const { layers, heat } = content.value;
  return {
    layers,
    heat,
    fitted: part.value === WHOLE,
    panels: contents.value.map((one, i) => ({ ...one, frame: within(fitted.value[i]!, part.value) })),
  };
});

export const stage = new Stage("compare", show, () => pace.value, results, openedComparison.openings);

function showPart(panel: number, { minX, minY, ...far }: Bounds): void {
  const whole = fitted.value[panel]!;
  const [width, height] = [widthOf(whole), heightOf(whole)];
  part.value = boxAt(
    (minX - whole.minX) / width,
    (minY - whole.minY) / height,
    (far.maxX - minX) / width,
    (far.maxY - minY) / height,
  );
}

export const gestures: Gestures = {
  fit() {
    part.value = WHOLE;
  },
  pan: (by) => stage.viewports.value[0] && showPart(0, panned(stage.viewports.value[0], by)),
  zoom(factor, about) {
    const under = about ? stage.panelAt(about) : -1;
    const panel = Math.max(0, under);
    const viewport = stage.viewports.value[panel];
    const whole = fitted.value[panel];
    if (viewport && whole)
      showPart(
        panel,
        zoomedAt(viewport, factor, under < 0 ? undefined : about, Math.max(widthOf(whole), heightOf(whole))),
      );
  },
};

export function setPace(change: Partial<Pace>): void {
  pace.value = { ...pace.value, ...change };
}

export function editComparison(change: Partial<ComparisonContent>): void {
  const now = comparison.value;
  if (!now) return;
  comparison.value = { ...now, content: { ...now.content, ...change }, unsaved: true };
  if (change.robots || (change.layers?.includes("unfolding") && !now.content.layers.includes("unfolding")))
    stage.clock.present();
}
