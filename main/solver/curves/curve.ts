// Traces the quantities of a varied case: first at even steps, coarse to fine, then more finely where they bend, and last
// their gaps, changes of route and peaks. Whatever lies wholly between two samples can be missed.
import { median } from "d3-array";
import {
  type Change,
  type Curve,
  type Gap,
  NARROW_GAP,
  type Peak,
  rangeOfCases,
  type Sample,
} from "../../../shared/documents/curve.ts";
import { searchedStartOf, type Variation, valuesOver, whyNoCase } from "../../../shared/documents/variation.ts";
import { withValidValue } from "../../../shared/documents/varying.ts";
import { clamp } from "../../../shared/geometry/point.ts";
import { firstOf, lastOf, least, pairsOf } from "../../../shared/geometry/sequence.ts";
import { COST_ROUNDING, FINEST, USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { type CaseQuantity, hasSearched } from "../../../shared/problem/case-quantities.ts";
import { type Slice, Slicer } from "../slices.ts";
import { gapsOf, hiddenGaps } from "./gaps.ts";
import { refinePeaks } from "./peaks.ts";
import { routeAt, valuesAt } from "./probe.ts";
import { bisect } from "./search.ts";

const LIMITS = {
  /** The most samples that are added to the evenly spaced ones. */
  extra: 96,
  /** A narrow stretch between gaps that has fewer samples than this gets as many of its own. */
  fewest: 16,
  /** A bend that matters, as a fraction of the curve's height, and the shortest step, as a fraction of the range. */
  bend: 1.5e-3,
  shortestStep: 1e-4,
  /** A route that is critical over less than this fraction of the range is taken for a tie with its neighbours. */
  shortestRoute: 1e-6,
  /** The most changes of route that are located for each quantity. */
  changes: 60,
};
/** Roughly what fraction of the work each stage takes, for reporting progress. */
const FRACTIONS = { even: 0.5, bends: 0.15 };

/** The numbers from 0 to `steps`, each as far as possible from the earlier ones. */
function coarseToFine(steps: number): number[] {
  const order = new Set([0, steps]);
  for (let parts = 2; order.size <= steps; parts *= 2)
    for (let i = 1; i < parts; i += 2) order.add(Math.round((i * steps) / parts));
  return [...order];
}

/** The middle of the step beside the sharpest bend, or null if all are gentle. */
function nextAtBend(samples: readonly Sample[]): number | null {
  const shortest = LIMITS.shortestStep * (lastOf(samples).at - firstOf(samples).at);
  let [at, sharpest] = [null as number | null, LIMITS.bend];
  for (const k of firstOf(samples).values.keys()) {
    const known = samples.flatMap(({ values }) => values[k] ?? []);
    const height = Math.max(Math.max(...known) - Math.min(...known), 1e3 * USUAL_GAP * Math.max(...known));
    for (let i = 1; i + 1 < samples.length; i++) {
      const [p, q, r] = samples.slice(i - 1, i + 2) as [Sample, Sample, Sample];
      const [before, here, after] = [p, q, r].map(({ values }) => values[k] ?? Number.NaN) as [number, number, number];
      const bend = Math.abs(here - before - ((after - before) * (q.at - p.at)) / (r.at - p.at)) / height;
      const far = least([p, r], (other) => -Math.abs(other.at - q.at));
      if (bend > sharpest && Math.abs(far.at - q.at) > shortest) [at, sharpest] = [(far.at + q.at) / 2, bend];
    }
  }
  return at;
}

function* changesOf(
  variation: Variation,
  quantity: CaseQuantity,
  samples: readonly Sample[],
): Generator<null, Change[]> {
  const route = (at: number): string | null => routeAt(variation, at, quantity);
  const brief = LIMITS.shortestRoute * (variation.to - variation.from);
  const changes: Change[] = [];
  for (const [low, { at: high }] of pairsOf(samples)) {
    const final = route(high);
    for (
      let [at, from] = [low.at, route(low.at)];
      from && final && from !== final && changes.length < LIMITS.changes;
    ) {
      [, at] = bisect(at, high, (middle) => route(middle) === from);
      const [to, earlier] = [route(at), changes.at(-1)];
      const change = {
        quantity,
        at,
        from: earlier && at - earlier.at < brief ? (changes.pop() as Change).from : from,
        to,
      };
      if (change.to && change.from !== change.to) changes.push({ ...change, to: change.to });
      from = to;
      yield null;
    }
    yield null;
  }
  return changes.filter(({ at }) => at - variation.from > brief && variation.to - at > brief);
}

const stretchesBetween = ({ from, to }: Variation, gaps: readonly Gap[]): [number, number][] =>
  [from, ...gaps.map((gap) => gap.to)]
    .map((low, i): [number, number] => [low, gaps[i]?.from ?? to])
    .filter(([low, high]) => low < high);

/** A pole is in a gap, however narrow, and the two sides of a narrow gap are one peak. */
function addPeak({ peaks, gaps }: Curve, width: number, found: Peak): void {
  if (!found.unfinished) return void peaks.push(found);
  const near = NARROW_GAP * width;
  if (!gaps.some(({ from, to }) => found.at >= from - near && found.at <= to + near)) {
    gaps.push({ from: found.at, to: found.at, reason: "The formulas give no finite case there." });
    gaps.sort((p, q) => p.from - q.from);
  }
  const isSame = ({ quantity, greatest, at }: Peak): boolean =>
    quantity === found.quantity && greatest === found.greatest && Math.abs(at - found.at) <= near;
  if (!peaks.some(isSame)) peaks.push(found);
}

/** Yields the curve as traced so far. It is always the same object, which later steps change. */
export function* traceCurve(variation: Variation, steps: number): Generator<Curve, Curve> {
  const { from, to, plotted: quantities } = variation;
  const curve: Curve = { quantities, samples: [], gaps: [], peaks: [], changes: [], fraction: 0 };
  const { samples } = curve;
  function sample(at: number, even: boolean): void {
    const place = samples.findIndex((other) => other.at > at);
    samples.splice(place < 0 ? samples.length : place, 0, { at, even, values: valuesAt(variation, at, quantities) });
  }
  const evenValues = valuesOver(variation, steps);
  for (const i of coarseToFine(steps)) {
    sample(evenValues[i]!, true);
    curve.fraction += FRACTIONS.even / (steps + 1);
    yield curve;
  }
  const isSampled = (at: number): boolean => samples.some((other) => other.at === at);
  // The cases may all lie between two even samples.
  if (samples.every(({ at }) => whyNoCase(variation, at))) sample(withValidValue(variation).value, false);
  for (const [low, high] of stretchesBetween(variation, gapsOf(variation, samples))) {
    const isNarrow = high - low < (to - from) / LIMITS.fewest;
    if (!isNarrow || samples.filter(({ at }) => at >= low && at <= high).length >= LIMITS.fewest) continue;
    for (const at of valuesOver({ from: low, to: high }, LIMITS.fewest).slice(1, -1)) {
      if (!isSampled(at)) sample(at, false);
      yield curve;
    }
  }
  for (const at of hiddenGaps(variation, samples)) if (!isSampled(at)) sample(at, false);
  curve.gaps = gapsOf(variation, samples);

  for (
    let extra = 0, at = nextAtBend(samples);
    at !== null && extra < LIMITS.extra;
    extra++, at = nextAtBend(samples)
  ) {
    sample(at, false);
    curve.fraction += FRACTIONS.bends / LIMITS.extra;
    yield curve;
  }
  function* meanwhile<T>(work: Generator<null, T>): Generator<Curve, T> {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      yield curve;
    }
  }
  const begun = FRACTIONS.even + FRACTIONS.bends;
  const { from: first, to: last } = rangeOfCases(variation, curve.gaps);
  for (const [k, quantity] of quantities.entries()) {
    curve.fraction = begun + ((1 - begun) * k) / quantities.length;
    const own = samples
      .map(({ at, values }) => ({ at: clamp(at, first, last), value: values[k] ?? null }))
      .filter(({ at }, i, all) => at !== all[i - 1]?.at);
    const sizes = (even: boolean): number[] =>
      samples.flatMap((one) => (one.even === even && one.values[k] ? Math.abs(one.values[k]) : []));
    const size = median(sizes(true)) ?? median(sizes(false)) ?? 0;
    const isEnclosed = hasSearched(quantity) || searchedStartOf(variation) !== null;
    const errors = isEnclosed
      ? { sampled: USUAL_GAP, refined: FINEST }
      : { sampled: COST_ROUNDING * size, refined: 1e-14 * size };
    const valueAt = (at: number) => valuesAt(variation, at, [quantity], FINEST)[0] ?? null;
    for (const greatest of [true, false]) {
      const peaks = yield* meanwhile(
        refinePeaks({ samples: own, gaps: curve.gaps, greatest, valueAt, usualSize: size, errors }),
      );
      for (const peak of peaks) addPeak(curve, last - first, { quantity, ...peak });
    }
    curve.changes.push(...(yield* meanwhile(changesOf(variation, quantity, samples))));
  }
  return { ...curve, fraction: 1 };
}

const slicer = new Slicer<Curve>();

/** Each call with the same `name` takes the curve further, until its `fraction` is 1. */
export function stepCurve(name: string, variation: Variation, steps: number): Curve {
  const slice: Slice<Curve, Curve> = slicer.advance(name, () => traceCurve(variation, steps));
  return slice.done ? slice.result : (slice.interim as Curve);
}
