// The comparison on show, its stage and its results.

import { computed, signal } from "@preact/signals";
import { type ComparisonContent, normalise } from "../../../shared/documents/comparison.ts";
import type { Pace } from "../../../shared/documents/view.ts";
import { type Bounds, boxAt, heightOf, widthOf } from "../../../shared/geometry/box.ts";
import type { Polygon } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { type Ratio, ratioName, ratiosFor } from "../../../shared/problem/quantities.ts";
import { TRIANGLE_RATIOS } from "../../../shared/problem/triangle-only.ts";
import { panned, zoomedAt } from "../../../shared/scene/primitives/viewport.ts";
import { showOfComparison } from "../../../shared/scene/stage/comparison.ts";
import type { Show } from "../../../shared/scene/stage/request.ts";
import { call, callUntil } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import type { Gestures } from "../../stage/gestures.ts";
import { Stage } from "../../stage/stage.ts";
import { comparison, openedComparison } from "../../state/comparison.ts";

const pace = signal({ speed: 1, loop: false });
/** Null while the panels are fitted. */
export const part = signal<Bounds | null>(null);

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

const showing = (shown: Bounds | null): Show | null =>
  content.value && results.answer.value ? showOfComparison(content.value, results.answer.value, shown) : null;
const show = computed(() => showing(part.value));
const fitted = computed(() => showing(null)?.panels.map(({ frame }) => frame) ?? []);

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
    part.value = null;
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
