// The ratio that the Atlas shows, and the chosen sweep's values, which arrive as it runs.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { latticeOf } from "../../../shared/documents/lattice.ts";
import { DEFAULT_SWEEP, ratiosOf, type SweepStatus } from "../../../shared/documents/sweep.ts";
import type { Ratio } from "../../../shared/problem/quantities.ts";
import type { ChartInput } from "../../../shared/scene/charts/atlas.ts";
import type { SweepData } from "../../../shared/scene/charts/atlas-grid.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { sweeps } from "../../state/jobs.ts";

export const wantedRatio = signal<Ratio>("R1/R3");
/** The wanted ratio if the sweep has it, and otherwise one that every sweep has. */
const ratioIn = (sweep: SweepStatus | null): Ratio =>
  ratiosOf(sweep?.options ?? DEFAULT_SWEEP).includes(wantedRatio.value) ? wantedRatio.value : "R1/R3";

export const ratio = computed(() => ratioIn(sweeps.chosen.value));

/** Follows a sweep's values. They are fetched once, a page at a time, and shown as they come. */
export function followValues(wanted: () => SweepStatus | null): {
  values: ReadonlySignal<(NonNullable<ChartInput["sweep"]> & { count: number }) | null>;
  start(): void;
} {
  const loaded = signal<(SweepData & { key: string; count: number }) | null>(null);
  const keyOf = (sweep: SweepStatus): string => `${sweep.id} ${sweep.createdAt}`;
  const { start } = follow(
    () => {
      const sweep = wanted();
      const count = sweep && loaded.value?.key === keyOf(sweep) ? loaded.value.count : -1;
      return sweep && count < sweep.done
        ? { id: sweep.id, key: keyOf(sweep), options: sweep.options, done: sweep.done, count }
        : null;
    },
    async ({ id, key, options, count }) => {
      const from = Math.max(0, count);
      const page = await call("sweepValues", { id, from });
      const earlier = count < 0 ? null : loaded.value;
      const lattice = earlier?.lattice ?? latticeOf(options);
      const each = ratiosOf(options).length;
      const values = earlier?.values ?? new Float32Array(each * lattice.size).fill(Number.NaN);
      values.set(page, each * from);
      loaded.value = { key, lattice, values, count: from + page.length / each };
    },
  );
  const values = computed(() => {
    const sweep = wanted();
    const ends = sweep?.summary.extremes?.[ratioIn(sweep)];
    return sweep && ends && loaded.value?.key === keyOf(sweep)
      ? { ...loaded.value, range: [ends.min.value, ends.max.value] as const }
      : null;
  });
  return { values, start };
}
