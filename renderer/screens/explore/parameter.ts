// The parameter's slider: moving it by hand, by playing or by dragging the shape, and the start that follows it by search.

import { batch, computed, signal } from "@preact/signals";
import { typedPlace } from "../../../shared/documents/curve.ts";
import type { Handle } from "../../../shared/documents/editing.ts";
import { rulesNote } from "../../../shared/documents/rules-text.ts";
import { type Variation, whyNoCase } from "../../../shared/documents/variation.ts";
import { variedRulesInWords } from "../../../shared/documents/varied-rules.ts";
import { steadyFrame, valueNearest } from "../../../shared/documents/varying.ts";
import { clamp, type Point } from "../../../shared/geometry/point.ts";
import { vertexName } from "../../../shared/geometry/polygon.ts";
import { SECONDS_PER_RANGE } from "../../../shared/problem/playback.ts";
import { beginDrag, noteUrgentChange } from "../../stage/pacing.ts";
import { editVariation, rules, variation, view } from "../../state/session.ts";

/** The variation without the slider's place. It is held as JSON, so that sliding changes nothing that depends on it. */
const formulasAsJson = computed(() => JSON.stringify(variation.value ? { ...variation.value, value: 0 } : null));
export const formulas = computed((): Variation | null => JSON.parse(formulasAsJson.value));

/** As in "With round trips". A varied speed goes by its formula, so that the words stay as they are while the slider moves. */
export const rulesOnShow = computed(() =>
  formulas.value?.rules ? `With ${variedRulesInWords(formulas.value.rules)}` : rulesNote(rules.value),
);

/** Why the picture is not that of the slider's value, if that is in a gap. */
export const gapReason = computed(() => (variation.value ? whyNoCase(variation.value, variation.value.value) : null));

export const frameForRange = computed(() => formulas.value && steadyFrame(formulas.value));

export function slideTo(value: number, gesture: unknown = {}): void {
  const now = variation.peek();
  if (!now) return;
  noteUrgentChange();
  editVariation({ ...now, value: clamp(value, now.from, now.to) }, gesture);
}

/** Moves the slider to where the handle comes nearest to a point. Returns what to tell the user. */
export function slideTowards(handle: Handle, to: Point, gesture: unknown): string {
  const now = variation.peek() as Variation;
  const value = valueNearest(now, handle, to);
  const name = handle === "start" ? "P" : vertexName(handle);
  if (value === null) return `The formulas fix ${name}, whatever ${now.letter} is. Remove the parameter to drag it.`;
  slideTo(Number(typedPlace(value, now)), gesture);
  return `${name} follows ${now.letter}`;
}

/** Stops the parameter, while it is playing. */
export const stopPlaying = signal<(() => void) | null>(null);

export function togglePlaying(): void {
  const first = variation.peek();
  if (stopPlaying.value || !first) return void stopPlaying.value?.();
  const endDrag = beginDrag();
  const range = formulas.peek();
  let [value, last, frame] = [first.value < first.to ? first.value : first.from, performance.now(), 0];
  function stop(): void {
    cancelAnimationFrame(frame);
    endDrag();
    stopPlaying.value = null;
  }
  function tick(): void {
    const { speed, loop } = view.peek();
    // Any other change, such as Undo or a move of the slider, takes over.
    if (!range || formulas.peek() !== range || variation.peek()?.value !== value) return void stop();
    if (value === range.to && !loop) return void stop();
    const seconds = Math.min(0.25, (performance.now() - last) / 1000);
    last = performance.now();
    value =
      value === range.to
        ? range.from
        : Math.min(range.to, value + ((range.to - range.from) * seconds * speed) / SECONDS_PER_RANGE);
    slideTo(value, stop);
    frame = requestAnimationFrame(tick);
  }
  batch(() => {
    stopPlaying.value = stop;
    slideTo(value, stop);
  });
  frame = requestAnimationFrame(tick);
}
