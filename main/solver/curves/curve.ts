// Traces the quantities of a varied case: first at even steps, coarse to fine, then more finely where they bend, and last
// their gaps, changes of route and peaks. Whatever lies wholly between two samples can be missed.
import type { Change, Curve, Gap, Sample } from "../../../shared/documents/curve.ts";
import { searchedStartOf, type Variation, valuesOver, whyNoCase } from "../../../shared/documents/variation.ts";
import { InputError } from "../../../shared/errors.ts";
import { firstOf, lastOf, least, pairsOf } from "../../../shared/geometry/sequence.ts";
import { COST_ROUNDING, FINEST, USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { formatShort } from "../../../shared/notation/format.ts";
import { type CaseQuantity, isSearched } from "../../../shared/problem/case-quantities.ts";
import { type Slice, Slicer } from "../slices.ts";
import { refinePeaks } from "./peaks.ts";
import { routeAt, valuesAt } from "./probe.ts";

const LIMITS = {
  /** The most samples that are added to the evenly spaced ones. */
  extra: 96,
  /** A bend that matters, as a fraction of the curve's height, and the shortest step, as a fraction of the range. */
  bend: 1.5e-3,
  shortestStep: 1e-4,
  /** The steps of a bisection. Forty narrow it to 1e-12 of a step of the curve. */
  halvings: 40,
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

/** The last value at which `holds` is true, going from `yes` towards `no`, and the first at which it is false. */
function bisect(yes: number, no: number, holds: (at: number) => boolean): [yes: number, no: number] {
  const ends: [number, number] = [yes, no];
  for (let i = 0; i < LIMITS.halvings; i++) {
    const middle = (ends[0] + ends[1]) / 2;
    ends[holds(middle) ? 0 : 1] = middle;
  }
  return ends;
}

function gapsOf(variation: Variation, samples: readonly Sample[]): Gap[] {
  const isValid = (at: number): boolean => !whyNoCase(variation, at);
  const valid = samples.map(({ at }) => isValid(at));
  const edge = (inside: number, outside: number): number =>
    samples[outside] ? bisect(samples[outside].at, samples[inside]!.at, isValid)[1] : samples[inside]!.at;
  return samples.flatMap((_, i) => {
    if (valid[i] || valid[i - 1] === false) return [];
    const last = valid.indexOf(true, i) < 0 ? samples.length - 1 : valid.indexOf(true, i) - 1;
    const reason = whyNoCase(variation, samples[(i + last) >> 1]!.at) ?? "";
    return { from: edge(i, i - 1), to: edge(last, last + 1), reason };
  });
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

/** Yields the curve as traced so far. It is always the same object, which later steps change. */
export function* traceCurve(variation: Variation, steps: number): Generator<Curve, Curve> {
  const { letter, from, to, plotted: quantities } = variation;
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
  curve.gaps = gapsOf(variation, samples);
  const [gap] = curve.gaps;
  if (gap?.from === from && gap.to === to)
    throw new InputError(
      `No value of ${letter} from ${formatShort(from)} to ${formatShort(to)} gives a case. ${gap.reason}`,
    );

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
  for (const [k, quantity] of quantities.entries()) {
    curve.fraction = begun + ((1 - begun) * k) / quantities.length;
    const own = samples.map(({ at, values }) => ({ at, value: values[k] ?? null }));
    const size = Math.max(...own.map(({ value }) => Math.abs(value ?? 0)));
    const isEnclosed = isSearched(quantity) || searchedStartOf(variation) !== null;
    const errors = isEnclosed
      ? { sampled: USUAL_GAP, refined: FINEST }
      : { sampled: COST_ROUNDING * size, refined: 1e-14 * size };
    const valueAt = (at: number) => valuesAt(variation, at, [quantity], FINEST)[0] ?? null;
    for (const greatest of [true, false]) {
      const peaks = yield* meanwhile(refinePeaks({ samples: own, greatest, valueAt, errors }));
      curve.peaks.push(...peaks.map((peak) => ({ quantity, ...peak })));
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
