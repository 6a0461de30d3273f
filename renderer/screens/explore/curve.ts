// The chart under the stage: its curve, which arrives bit by bit, and what the pointer does there.
import { computed, signal } from "@preact/signals";
import { type Curve, plotOfCurve, USUAL_STEPS } from "../../../shared/documents/curve.ts";
import { formatWithin } from "../../../shared/geometry/digits.ts";
import { distance, type Point } from "../../../shared/geometry/point.ts";
import { least } from "../../../shared/geometry/sequence.ts";
import { buildChart } from "../../../shared/scene/charts/plot.ts";
import { type Pixel, toPlane, toScreen } from "../../../shared/scene/primitives/viewport.ts";
import { callUntil } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { theme } from "../../stage/appearance.ts";
import type { Gestures } from "../../stage/gestures.ts";
import { formulas, slideTo } from "./parameter.ts";

/** With the formulas that it is of, since those may have changed since. */
const traced = signal<{ of: NonNullable<typeof formulas.value>; curve: Curve } | null>(null);

export const curve = computed(() => (traced.value?.of === formulas.value ? (traced.value?.curve ?? null) : null));

/** The formulas whose tracing the user has stopped. */
export const cancelled = signal<typeof formulas.value>(null);

export const tracing = follow(
  () => (formulas.value?.plotted.length && cancelled.value !== formulas.value ? formulas.value : null),
  async (variation, stop) => {
    const name = String(Math.random());
    for (let fraction = 0; fraction < 1; ) {
      if (formulas.peek() !== variation || cancelled.peek() === variation) return;
      const now = await callUntil(stop, "traceCurve", { name, variation, steps: USUAL_STEPS });
      traced.value = { of: variation, curve: now };
      fraction = now.fraction;
    }
  },
  { background: true },
);

const size = signal<Point>([600, 200]);

/** The last curve stays until the next has begun, so that the chart does not blink while a vertex is dragged. */
export const plot = computed(() =>
  traced.value && formulas.value?.plotted.length ? plotOfCurve(traced.value.of, traced.value.curve) : null,
);

export const chart = computed(
  () => plot.value && buildChart(plot.value, { width: size.value[0], height: size.value[1], theme: theme.value }),
);

export const picture = { figure: chart, size };

/** In pixels: how near the pointer must be to a peak, and to the line of a change. */
const REACH = { peak: 14, change: 5 };

/** The value at a place on the chart: that of a peak or a change, if one is near. */
function valueAt(at: Pixel): number | null {
  const viewport = chart.value?.viewport;
  if (!viewport || !formulas.value) return null;
  const { peaks = [], changes = [] } = curve.value ?? {};
  const marks = [
    ...peaks.map((peak) => ({
      at: peak.at,
      gap: distance(toScreen(viewport, [peak.at, peak.value]), at) / REACH.peak,
    })),
    ...changes.map((change) => ({
      at: change.at,
      gap: Math.abs(toScreen(viewport, [change.at, 0])[0] - at[0]) / REACH.change,
    })),
  ];
  return least(
    [
      ...marks,
      { at: Number(formatWithin(toPlane(viewport, at)[0], formulas.value.to - formulas.value.from, 5)), gap: 1 },
    ],
    ({ gap }) => gap,
  ).at;
}

function slideAt(at: Pixel, gesture?: unknown): void {
  const value = valueAt(at);
  if (value !== null) slideTo(value, gesture);
}

/** The chart always shows the whole range, whose ends can be typed. */
export const gestures: Gestures = {
  zoom() {},
  pan() {},
  fit() {},
  click: (at) => slideAt(at),
  grab: () => ({
    move(to) {
      slideAt(to, this);
    },
  }),
};
