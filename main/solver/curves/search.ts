// Searches along one variable.

/** Of a bisection, which is then as narrow as 1e-12 of where it began. */
const HALVINGS = 40;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** As a fraction of the range: where a golden-section search stops. */
const NARROWEST = 1e-9;

export const narrowestIn = (from: number, to: number): number =>
  Math.max(NARROWEST * (to - from), 8 * Number.EPSILON * Math.max(-from, to));

/** The last value at which `holds` is true, going from `yes` towards `no`, and the first at which it is false. */
export function bisect(
  yes: number,
  no: number,
  holds: (at: number) => boolean,
  halvings = HALVINGS,
): [yes: number, no: number] {
  const ends: [number, number] = [yes, no];
  for (let i = 0; i < halvings; i++) {
    const middle = (ends[0] + ends[1]) / 2;
    ends[holds(middle) ? 0 : 1] = middle;
  }
  return ends;
}

/** The heights that no neighbour beats, greatest first. A stretch that is level but for `error` counts once, with its two ends. */
export function localMaxima(heights: readonly number[], error: number): { top: number; from: number; to: number }[] {
  const found = [];
  for (let from = 0, to = 0; from < heights.length; from = ++to) {
    while (Math.abs((heights[to + 1] ?? Number.NaN) - heights[from]!) <= error) to++;
    const level = heights.slice(from, to + 1);
    const height = Math.max(...level);
    if (height > (heights[from - 1] ?? -Infinity) && height > (heights[to + 1] ?? -Infinity))
      found.push({ top: from + level.indexOf(height), from, to });
  }
  return found.sort((p, q) => heights[q.top]! - heights[p.top]!);
}

/** Golden-section search for a maximum between the neighbours of sample i. It yields after each height that it computes. */
export function* climb(
  samples: readonly { at: number }[],
  i: number,
  heightAt: (at: number) => number,
  error: number,
): Generator<null, { at: number; height: number }> {
  const narrowest = narrowestIn(samples[0]!.at, samples.at(-1)!.at);
  let [low, best, high] = [i - 1, i, i + 1].map((k) => (samples[k] ?? samples[i]!).at) as [number, number, number];
  let top = heightAt(best);
  while (high - low > narrowest && top < Infinity) {
    const trial = high - best > best - low ? best + GOLDEN * (high - best) : best - GOLDEN * (best - low);
    const height = heightAt(trial);
    // A gain within the error would only lead away from an end of the range, or from a round value.
    const isBetter = height > top + error;
    if (isBetter === trial > best) low = isBetter ? best : trial;
    else high = isBetter ? best : trial;
    if (isBetter) [best, top] = [trial, height];
    yield null;
  }
  return { at: best, height: top };
}
