// The least and greatest values of a sampled function, refined by golden-section search.
import type { Gap, Peak } from "../../../shared/documents/curve.ts";
import { COST_ROUNDING } from "../../../shared/geometry/tolerances.ts";
import type { Value } from "../../../shared/problem/case-quantities.ts";
import { bisect, climb, localMaxima, narrowestIn } from "./search.ts";

type Found = Omit<Peak, "quantity">;

/** Of the local extremes among the samples, so many of the best are refined. */
const MOST_REFINED = 100;
/** Peaks whose values differ by less than this fraction are equal, in the digits that are shown. */
const SAME_PEAK = 3e-8;
/** As a fraction of the range: the nearest of three places beside a peak that show whether it has a bound. */
const BESIDE = 1e-6;
/** As a fraction of the range: a peak this near to a gap is at its edge. A flat curve stops the search a little short of that. */
const AT_GAP = 1e-5;
/** A value at the edge of a gap that is so many times the usual one is on its way to infinity. */
const SPIKE = 1000;
/** Of the bisection for each end of a level stretch. */
const LEVEL_HALVINGS = 18;

export interface Peaking {
  /** In order of `at`. */
  samples: readonly { at: number; value: Value }[];
  gaps: readonly Gap[];
  greatest: boolean;
  valueAt(at: number): Value;
  /** The median size of the values, which a spike does not change. */
  usualSize: number;
  /** How far a sample, and a result of `valueAt`, may be from the true value. */
  errors: { sampled: number; refined: number };
}

/** It yields after each value that it computes. */
export function* refinePeaks({
  samples,
  gaps,
  greatest,
  valueAt,
  usualSize,
  errors,
}: Peaking): Generator<null, Found[]> {
  const sign = greatest ? 1 : -1;
  const heightOf = (value: Value): number => (value === null ? -Infinity : sign * value);
  const [first, last] = [samples[0]!.at, samples.at(-1)!.at];
  const heightAt = (at: number): number => (at < first || at > last ? -Infinity : heightOf(valueAt(at)));
  const narrowest = narrowestIn(first, last);

  /** Towards a bound the gains shrink from each tenth of the way to the next. Towards a pole they do not. */
  function growsWithoutBound(at: number, way: number): boolean {
    const step = way * Math.max(BESIDE * (last - first), 100 * narrowest);
    const [near = 0, middle = 0, far = 0] = [1, 10, 100].map((times) => heightAt(at + times * step));
    return far > -Infinity && middle - far > 1000 * errors.sampled && near - middle > 0.9 * (middle - far);
  }

  const peaks: Found[] = [];
  const heights = samples.map(({ value }) => heightOf(value));
  for (const { top: i, from, to } of localMaxima(heights, errors.sampled).slice(0, MOST_REFINED)) {
    const { at, height } = yield* climb(samples, i, heightAt, errors.refined);
    const peak: Found = { at, value: sign * height, greatest, overall: false, decimals: 0 };
    const noise = Math.max(4 * errors.refined, COST_ROUNDING * usualSize);
    const isLevel = (place: number): boolean => Math.abs(heightAt(place) - height) <= noise;
    const [low, high] = [samples[from]!.at, samples[to]!.at];
    const inside = [0.3, 0.7].map((fraction) => low + fraction * (high - low));
    // Two equal samples may also stand on either side of a peak.
    if (from < to && inside.every(isLevel)) {
      const [left, right] = [samples[from - 1]?.at ?? low, samples[to + 1]?.at ?? high].map((outside, side) =>
        isLevel(outside) ? outside : bisect(inside[side]!, outside, isLevel, LEVEL_HALVINGS)[0],
      ) as [number, number];
      peaks.push({ ...peak, level: [left, right] });
      continue;
    }
    const near = AT_GAP * (last - first);
    const besideGap =
      gaps.some((gap) => at >= gap.from - near && at <= gap.to + near) ||
      [-1, 1].some((way) => {
        const beside = at + 2 * way * narrowest;
        return beside >= first && beside <= last && valueAt(beside) === null;
      });
    if ([-1, 1].some((way) => growsWithoutBound(at, way)) || (besideGap && height > SPIKE * usualSize))
      peak.unfinished = "unbounded";
    else if (besideGap) peak.unfinished = "at a gap";
    // The place is known to the smallest power of ten at half of which, on both sides, the value is clearly worse.
    const reach = (samples[i + 1] ?? samples[i]!).at - (samples[i - 1] ?? samples[i]!).at;
    const isWorse = (by: number): boolean => heightAt(at + by) < height - 4 * errors.refined;
    const isKnown = (unit: number): boolean => unit >= reach || (isWorse(unit / 2) && isWorse(-unit / 2));
    const finest = Math.ceil(-Math.log10(100 * narrowest));
    for (peak.decimals = finest; !isKnown(10 ** -peak.decimals); peak.decimals--) yield null;
    const isFlat = 10 ** -peak.decimals >= reach;
    // A flat top is known only roughly, and so few digits could name a place that is off it, or that gives no case.
    const isOffTop = (unit: number): boolean => {
      const there = heightAt(Math.round(at / unit) * unit);
      return there === -Infinity || (isFlat && there < height - noise);
    };
    while (peak.decimals < finest && isOffTop(10 ** -peak.decimals)) {
      peak.decimals++;
      yield null;
    }
    peaks.push(peak);
  }

  const heightOfPeak = ({ value, unfinished }: Found): number => (unfinished === "unbounded" ? Infinity : sign * value);
  const best = Math.max(...peaks.map(heightOfPeak));
  const tie = Math.max(errors.sampled, SAME_PEAK * Math.min(Math.abs(best), Number.MAX_VALUE));
  for (const peak of peaks) peak.overall = heightOfPeak(peak) >= best - tie;
  // An end of the range is a peak only if it is the best of all.
  return peaks
    .filter(({ at, overall, level = [at, at] }) => overall || (level[0] > first && level[1] < last))
    .sort((p, q) => Number(q.overall) - Number(p.overall) || (p.overall ? p.at - q.at : sign * (q.value - p.value)));
}
