// Compares the sweep on show with the closed forms, a page of shapes at a time, and keeps up as it runs.

import { computed, signal } from "@preact/signals";
import { familyOf } from "../../../shared/documents/families.ts";
import { checkOf, type FormulaCheck, joinChecks } from "../../../shared/documents/formula-map.ts";
import type { Sweep } from "../../../shared/documents/sweep.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { sweeps } from "../../state/jobs.ts";
import { screen } from "../../state/window.ts";

const latest = signal<{ key: string; check: FormulaCheck } | null>(null);
const keyOf = ({ id, createdAt }: Sweep): string => `${id} ${createdAt}`;
const checkFor = (key: string): FormulaCheck => (latest.value?.key === key ? latest.value.check : checkOf([]));

export const checked = computed(() => sweeps.chosen.value && checkFor(keyOf(sweeps.chosen.value)));

export const { start: startChecking } = follow(
  () => {
    const sweep = screen.value === "atlas" ? sweeps.chosen.value : null;
    const from = checked.value?.shapes ?? 0;
    return sweep && !familyOf(sweep.options) && holds("closedForms", sweep.options.rules) && from < sweep.done
      ? { id: sweep.id, key: keyOf(sweep), from, done: sweep.done }
      : null;
  },
  async ({ id, key, from }) => {
    const before = checkFor(key);
    latest.value = { key, check: joinChecks(before, await call("checkSweep", { id, from })) };
  },
);
