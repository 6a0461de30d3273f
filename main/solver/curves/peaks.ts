// The least and greatest values of a sampled function, refined by golden-section search.
import type { Peak } from "../../../shared/documents/curve.ts";
import type { Value } from "../../../shared/problem/case-quantities.ts";

type Sampled = { at: number; value: Value };

/** How many of the samples' local extremes are refined, best first. */
const MOST_REFINED = 4;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** The search stops when its bracket is this fraction of the range. */
const NARROWEST = 1e-9;

export interface Peaking {
  /** The samples, sorted by `at`. */
  samples: readonly Sampled[];
  greatest: boolean;
  valueAt(at: number): Value;
  /** How far a sample, and a result of `valueAt`, may be from the true value. */
  errors: { sampled: number; refined: number };
}

/** The samples that no neighbour beats, best first. A level stretch counts once. */
function localExtremes(heights: readonly number[], error: number): number[] {
  const found: number[] = [];
  for (let from = 0, to = 0; from < heights.length; from = ++to) {
    while (Math.abs((heights[to + 1] ?? Number.NaN) - heights[from]!) <= error) to++;
    const level = heights.slice(from, to + 1);
    const top = Math.max(...level);
    if (top > (heights[from - 1] ?? -Infinity) && top > (heights[to + 1] ?? -Infinity))
      found.push(from + level.indexOf(top));
  }
  return found.sort((p, q) => heights[q]! - heights[p]!);
}

/** Finds the peaks. It yields after each value that it computes, so that the caller can stop it. */
export function* refinePeaks({
  samples,
  greatest,
  valueAt,
  errors,
}: Peaking): Generator<null, Omit<Peak, "quantity">[]> {
  const sign = greatest ? 1 : -1;
  const heightOf = (value: Value): number => (value === null ? -Infinity : sign * value);
  const [first, last] = [samples[0]!.at, samples.at(-1)!.at];
  const heightAt = (at: number): number => (at < first || at > last ? -Infinity : heightOf(valueAt(at)));
  const narrowest = Math.max(NARROWEST * (last - first), 8 * Number.EPSILON * Math.max(-first, last));
  const peaks: Omit<Peak, "quantity">[] = [];

  for (const i of localExtremes(
    samples.map(({ value }) => heightOf(value)),
    errors.sampled,
  ).slice(0, MOST_REFINED)) {
    let [low, best, high] = [i - 1, i, i + 1].map((k) => (samples[k] ?? samples[i]!).at) as [number, number, number];
    const reach = high - low;
    let top = heightAt(best);
    while (high - low > narrowest) {
      const trial = high - best > best - low ? best + GOLDEN * (high - best) : best - GOLDEN * (best - low);
      const height = heightAt(trial);
      // A gain within the error would only lead away from an end of the range, or from a round value.
      const isBetter = height > top + errors.refined;
      if (isBetter === trial > best) low = isBetter ? best : trial;
      else high = isBetter ? best : trial;
      if (isBetter) [best, top] = [trial, height];
      yield null;
    }
    // The peak's position is rounded to the smallest power of ten such that, half of that away on each side, the value
    // is clearly worse.
    let decimals = Math.ceil(-Math.log10(100 * narrowest));
    const isWorse = (by: number): boolean => heightAt(best + by) < top - 4 * errors.refined;
    for (; 10 ** -decimals < reach && !(isWorse(0.5 * 10 ** -decimals) && isWorse(-0.5 * 10 ** -decimals)); decimals--)
      yield null;
    peaks.push({ at: best, value: sign * top, greatest, overall: false, decimals, level: 10 ** -decimals >= reach });
  }
  peaks.sort((p, q) => sign * (q.value - p.value));
  // An end of the range is a peak only if it is the best of all.
  return peaks
    .map((peak, i) => ({ ...peak, overall: i === 0 }))
    .filter(({ at, overall }) => overall || (at > first && at < last));
}
