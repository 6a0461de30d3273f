// The rules of the Atlas's map. The paper's have closed forms. Any others are mapped by a sweep, which choosing them starts.
import { computed, signal } from "@preact/signals";
import { isSame } from "../../../shared/documents/equality.ts";
import { isFinished } from "../../../shared/documents/job.ts";
import { DEFAULT_SWEEP, type SweepOptions, type SweepStatus } from "../../../shared/documents/sweep.ts";
import {
  RULE_NAMES,
  RULES,
  type RuleName,
  type Rules,
  requireRules,
  sameRules,
} from "../../../shared/problem/rules.ts";
import { call } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { atRest } from "../../host/resting.ts";
import { chosenJob, searches, sweeps } from "../../state/jobs.ts";
import { screen } from "../../state/window.ts";

/** Any two edges of a triangle meet, so it has no worst start unless all three count. */
export const RULES_OF_TRIANGLES = RULE_NAMES.filter((name) => RULES[name].kind !== "edges");

/** Coarse enough to take seconds. Unequal speeds make each shape several times slower to search. */
const mapFor = (rules: Rules): SweepOptions => ({
  ...DEFAULT_SWEEP,
  steps: rules.speeds ? 20 : 30,
  obtuse: true,
  rules,
});

/** Longer than the gap between the presses of a key that steps a number. */
const TYPING_MS = 500;

interface Edit {
  rules: Rules | undefined;
  /** Whether a number was changed, which the user may be about to change again. */
  isTyped: boolean;
}

/** The newest edit, until its map is on show. */
const edit = signal<Edit | null>(null);
const typing = atRest(() => edit.value, TYPING_MS);

/** The rules of the job on show, as far as they apply to triangles. */
export const mapRules = computed(() => {
  const { rules } = edit.value ?? (sweeps.chosen.value ?? searches.chosen.value)?.options ?? {};
  return requireRules(Object.fromEntries(RULES_OF_TRIANGLES.map((name) => [name, rules?.[name]])), 3);
});

export function chooseRules(rules: Rules | undefined, changed: RuleName): void {
  edit.value = { rules, isTyped: RULES[changed].kind === "numbers" };
}

/** The sweep that the last edit started, unless the user has since left the Atlas. */
let started: Pick<SweepStatus, "id" | "name"> | null = null;

const storedSweeps = (): Promise<SweepStatus[]> => call("listJobs", { kind: sweeps.kind }) as Promise<SweepStatus[]>;

/**
 * Cancels a sweep that was only a step on the way to other rules. One that has finished or been renamed is kept. The list on
 * the screen may be older than either, so the library is asked.
 */
async function cancelSuperseded({ id, name }: NonNullable<typeof started>): Promise<void> {
  const now = (await storedSweeps()).find((one) => one.id === id);
  if (now?.name === name && !isFinished(now.progress)) await sweeps.discard(id);
}

function isMapOf(rules: Rules, { options }: SweepStatus): boolean {
  const map = mapFor(rules);
  const same = (["kind", "steps", "tolerance", "obtuse", "window"] as const).every((key) => options[key] === map[key]);
  return same && sameRules(options.rules, rules);
}

async function showSweep(rules: Rules): Promise<void> {
  const stored = (await storedSweeps()).find((one) => isMapOf(rules, one));
  if (stored) {
    if (!stored.running && !isFinished(stored.progress)) await sweeps.resume(stored.id);
    sweeps.choose(stored.id);
  } else {
    const { id, name } = await sweeps.start(mapFor(rules));
    started = { id, name };
  }
}

async function showMap(asked: Edit): Promise<void> {
  const shown = sweeps.chosen.peek();
  // A sweep that the user has paused is theirs.
  const superseded = shown?.running && shown.id === started?.id ? started : null;
  started = null;
  try {
    if (asked.rules) await showSweep(asked.rules);
    else setter(chosenJob)(null);
    if (superseded && superseded.id !== chosenJob.peek()?.id) await cancelSuperseded(superseded);
  } finally {
    if (isSame(edit.peek(), asked)) edit.value = null;
  }
}

const mapping = follow(() => (edit.value?.isTyped && !typing.resting.value ? null : edit.value), showMap);

export const isAwaitingMap = computed(() => edit.value !== null);

export function startMapping(): void {
  for (const part of [typing, mapping]) part.start();
  screen.subscribe(() => {
    started = null;
  });
}
