// The matrix adaptation evolution strategy of Beyer and Sendhoff ("Simplify your covariance matrix adaptation evolution
// strategy", 2017). It minimises a function of a few numbers without derivatives, and copes with the creases of a min–max.
//
// Each generation samples around a mean, and moves the mean to the better half. A matrix learns the directions in which good
// steps have lain, so that the samples stretch along a valley, and the step size grows or shrinks as successive steps agree.

export interface Trial {
  point: number[];
  cost: number;
}

/** The function to minimise. If it can tell early that the cost exceeds `cutoff`, it may return any number between the two. */
export type Cost = (point: readonly number[], cutoff: number) => number;

export interface Evolution {
  from: readonly number[];
  stepSize: number;
  /**
   * The search ends when the costs of a few generations all lie within `precision` of each other, or after `trials`
   * trials.
   */
  precision: number;
  trials: number;
  /** The search also ends after this many generations in which the best cost has improved by less than `precision`. */
  patience?: number;
  /** Draws from the standard normal distribution. */
  normal: () => number;
  cost: Cost;
}

const FLAT_GENERATIONS = 6;

function dot(p: readonly number[], q: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < p.length; i++) sum += p[i]! * q[i]!;
  return sum;
}

/** Yields the best trial so far after each generation, and returns the best of all. */
export function* evolve({
  from,
  stepSize,
  precision,
  trials,
  patience = Infinity,
  normal,
  cost,
}: Evolution): Generator<Trial, Trial> {
  const n = from.length;
  const population = 6 + Math.floor(3 * Math.log(n));
  const ranks = Array.from({ length: population >> 1 }, (_, i) => Math.log((population + 1) / 2 / (i + 1)));
  const weights = ranks.map((rank) => rank / ranks.reduce((sum, other) => sum + other));
  // The learning rates are those of the paper.
  const parents = 1 / dot(weights, weights);
  const pathRate = (parents + 2) / (parents + n + 5);
  const rankOneRate = 2 / ((n + 1.3) ** 2 + parents);
  const rankManyRate = Math.min(1 - rankOneRate, (2 * (parents - 2 + 1 / parents)) / ((n + 2) ** 2 + parents));

  let mean = [...from];
  let matrix = mean.map((_, i) => mean.map((_, j) => Number(i === j)));
  let path = mean.map(() => 0);
  let size = stepSize;
  let best: Trial = { point: mean, cost: cost(mean, Infinity) };
  let [cutoff, flatFor] = [Infinity, 0];
  let [lastGain, stuckFor] = [best.cost, 0];

  for (let used = 0; used < trials && flatFor < FLAT_GENERATIONS && stuckFor < patience; used += population) {
    const samples = Array.from({ length: population }, () => {
      const draw = mean.map(() => normal());
      const stride = matrix.map((row) => dot(row, draw));
      const point = mean.map((value, i) => value + size * stride[i]!);
      return { draw, stride, point, cost: cost(point, cutoff) };
    }).sort((p, q) => p.cost - q.cost);
    const elite = samples.slice(0, weights.length);
    const averaged = (part: (sample: (typeof samples)[number]) => number): number =>
      elite.reduce((sum, sample, k) => sum + weights[k]! * part(sample), 0);

    mean = mean.map((value, i) => value + size * averaged(({ stride }) => stride[i]!));
    const pull = Math.sqrt(parents * pathRate * (2 - pathRate));
    path = path.map((value, i) => (1 - pathRate) * value + pull * averaged(({ draw }) => draw[i]!));
    matrix = matrix.map((row, i) => {
      const alongPath = dot(row, path);
      return row.map(
        (value, j) =>
          (1 - rankOneRate / 2 - rankManyRate / 2) * value +
          (rankOneRate / 2) * alongPath * path[j]! +
          (rankManyRate / 2) * averaged(({ stride, draw }) => stride[i]! * draw[j]!),
      );
    });
    size *= Math.exp(Math.min(1, (pathRate / 2) * (dot(path, path) / n - 1)));

    const [first, last] = [elite[0]!, elite[elite.length - 1]!];
    if (first.cost < best.cost) best = { point: first.point, cost: first.cost };
    [lastGain, stuckFor] = best.cost < lastGain - precision ? [best.cost, 0] : [lastGain, stuckFor + 1];
    cutoff = last.cost;
    flatFor = last.cost - first.cost < precision ? flatFor + 1 : 0;
    yield best;
  }
  return best;
}
