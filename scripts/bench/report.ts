export const median = (values: readonly number[]): number => quantile(values, 0.5);

export function quantile(values: readonly number[], fraction: number): number {
  return [...values].sort((p, q) => p - q)[Math.min(values.length - 1, Math.floor(fraction * values.length))]!;
}

/** The median time of some runs, in milliseconds. */
export function timeOf(work: () => unknown, runs = 5): number {
  return median(
    Array.from({ length: runs }, () => {
      const began = performance.now();
      work();
      return performance.now() - began;
    }),
  );
}

const short = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 4 });

export function heading(title: string): void {
  console.log(`\n${title}\n\n| What | Measured | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |`);
}

export interface Line {
  what: string;
  unit: string;
  measured: number;
  baseline: number;
  /** The least that baseline ÷ measured may be, or the most that measured ÷ baseline may be. */
  faster?: number;
  atMost?: number;
}

export interface Turn {
  measured: number;
  baseline: number;
}

/**
 * For a ratio near its target, measured in turns with its baseline so that a slow spell falls on both. The quartiles of 21
 * turns' ratios enclose the true median 97 times in 100, and the target is missed when they are both above it.
 */
export function reportTurns(line: Pick<Line, "what" | "unit" | "atMost">, turns: readonly Turn[]): void {
  const ratios = turns.map(({ measured, baseline }) => measured / baseline);
  const middle = turns[ratios.indexOf(median(ratios))]!;
  report({ ...line, ...middle }, [quantile(ratios, 0.25), quantile(ratios, 0.75)]);
}

export const TURNS = 21;

export function report({ what, unit, measured, baseline, faster, atMost }: Line, range?: [number, number]): void {
  const ratio = faster ? baseline / measured : measured / baseline;
  const missed = faster ? ratio < faster : atMost !== undefined && (range?.[0] ?? ratio) > atMost;
  const spread = range ? ` (${range.map(short).join(" to ")})` : "";
  const target = faster ? `≥ ${short(faster)}×` : atMost ? `≤ ${short(atMost)}×` : "";
  if (missed) process.exitCode = 1;
  console.log(
    `| ${what} | ${short(measured)} ${unit} | ${short(baseline)} ${unit} | ${short(ratio)}×${faster ? " faster" : ""}${spread} | ${target}${missed ? " MISSED" : ""} |`,
  );
}
