// The entry of a search that is drawn large, and its stage.

import { computed, signal } from "@preact/signals";
import { type SessionContent, sessionOf } from "../../../shared/documents/session.ts";
import { DEFAULT_VIEW, fitView, type Pace } from "../../../shared/documents/view.ts";
import { isShape } from "../../../shared/geometry/convex.ts";
import { lerp, type Point } from "../../../shared/geometry/point.ts";
import { nearestInside } from "../../../shared/geometry/polygon.ts";
import { caseOf } from "../../../shared/problem/case.ts";
import { ratioNamed } from "../../../shared/problem/quantities.ts";
import type { Problem } from "../../../shared/problem/rules.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { call } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { reducedMotion } from "../../stage/appearance.ts";
import { Stage } from "../../stage/stage.ts";
import { searches } from "../../state/jobs.ts";

type Place = Problem & { start: Point };

const MORPH_MS = 450;

/** The entry that the user chose, written like "max R2/R3", so that another search with that entry shows it too. */
export const wantedEntry = signal("");
export const entryNumber = computed(() =>
  Math.max(
    0,
    searches.chosen.value?.entries.findIndex(({ goal, ratio }) => `${goal} ${ratio}` === wantedEntry.value) ?? 0,
  ),
);
export const entry = computed(() => searches.chosen.value?.entries[entryNumber.value] ?? null);
export const pace = signal<Pace>({ speed: 1, loop: false });

/** The shape to draw. It is held as JSON, so that a poll that brings nothing new changes nothing. */
const target = computed(() => {
  const found = searches.chosen.value?.leading[entryNumber.value] ?? entry.value?.best;
  return JSON.stringify(
    found ? { shape: found.shape, start: found.start, rules: searches.chosen.value?.options.rules } : null,
  );
});
const drawn = signal<Place | null>(null);

const racers = computed(() => entry.value?.ratio);

export function sessionOfEntry({ shape, start }: Place): SessionContent {
  const { goal = "max", ratio = "R1/R2" } = entry.value ?? {};
  const view = fitView({ ...DEFAULT_VIEW, race: Object.values(ratioNamed(ratio)) }, shape.length);
  return sessionOf(
    caseOf(shape, start, null, searches.chosen.value?.options.rules),
    `${searches.chosen.value?.name}: ${goal} ${ratio}`.slice(-200),
    view,
  );
}

export const solved = follow(
  () => drawn.value,
  (place) => call("analyse", place),
);
export const stage = new Stage(
  "atlas",
  computed(() => {
    const [analysis, ratio] = [solved.answer.value, racers.value];
    return analysis && ratio ? showOf(analysis, { ...DEFAULT_VIEW, race: Object.values(ratioNamed(ratio)) }) : null;
  }),
  () => pace.value,
  solved,
  entryNumber,
);

let frame = 0;

/** Moves the drawn shape to a better one through the convex shapes in between. */
function morphTo(next: Place | null): void {
  cancelAnimationFrame(frame);
  const [from, began] = [drawn.peek(), performance.now()];
  function tick(): void {
    const fraction = (performance.now() - began) / MORPH_MS;
    if (!from || !next || from.shape.length !== next.shape.length || fraction >= 1 || reducedMotion.peek()) {
      drawn.value = next;
      return;
    }
    const shape = from.shape.map((vertex, i) => lerp(vertex, next.shape[i]!, fraction));
    if (isShape(shape))
      drawn.value = { ...next, shape, start: nearestInside(shape, lerp(from.start, next.start, fraction)) };
    frame = requestAnimationFrame(tick);
  }
  tick();
}

export function startExtremes(): void {
  stage.start();
  target.subscribe((text) => morphTo(JSON.parse(text)));
}
