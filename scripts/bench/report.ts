export const median = (values: readonly number[]): number => quantile(values, 0.5);

export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((p, q) => p - q)[Math.min(values.length - 1, Math.floor(share * values.length))]!;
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

export function report({ what, unit, measured, baseline, faster, atMost }: Line): void {
  const ratio = faster ? baseline / measured : measured / baseline;
  const missed = faster ? ratio < faster : atMost !== undefined && ratio > atMost;
  const target = faster ? `≥ ${short(faster)}×` : atMost ? `≤ ${short(atMost)}×` : "";
  if (missed) process.exitCode = 1;
  console.log(
    `| ${what} | ${short(measured)} ${unit} | ${short(baseline)} ${unit} | ${short(ratio)}×${faster ? " faster" : ""} | ${target}${missed ? " MISSED" : ""} |`,
  );
}
