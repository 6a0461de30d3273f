// The Explore screen's stage and results, which follow the session.

import { computed, signal } from "@preact/signals";
import { viewUnderQuestion } from "../../../shared/documents/asking.ts";
import { frameWithin } from "../../../shared/documents/varying.ts";
import { racersOf, type View } from "../../../shared/documents/view.ts";
import { boundsOf, cornersOf } from "../../../shared/geometry/box.ts";
import { type Polygon, sameShape } from "../../../shared/geometry/polygon.ts";
import { USUAL_GAP } from "../../../shared/geometry/tolerances.ts";
import { isTriangle } from "../../../shared/geometry/triangle.ts";
import { carryAttempt } from "../../../shared/problem/attempt.ts";
import { cutsIn, type ProofCell } from "../../../shared/problem/proof.ts";
import { ratiosAmong, ratiosFor } from "../../../shared/problem/quantities.ts";
import type { Solution } from "../../../shared/problem/results.ts";
import { type Problem, whyNoWorstStart } from "../../../shared/problem/rules.ts";
import { holds } from "../../../shared/problem/shortcuts.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import type { Certificate } from "../../../shared/verify.ts";
import { call, callUntil } from "../../host/api.ts";
import { follow } from "../../host/follow.ts";
import { atRest } from "../../host/resting.ts";
import { Stage } from "../../stage/stage.ts";
import { shownProof, worstIsOpen } from "../../state/proofs.ts";
import {
  attempt,
  concealed,
  currentCase,
  draft,
  edges,
  editView,
  exercise,
  openings,
  question,
  restoredAnalysis,
  rules,
  shape,
  view,
} from "../../state/session.ts";
import { frameForRange } from "./parameter.ts";

export const analysis = follow(
  () => ({ shape: shape.value, start: currentCase.value.start, rules: rules.value }),
  async (place) => {
    const restored = restoredAnalysis.peek();
    return restored?.of === currentCase.peek() ? restored.analysis : call("analyse", place);
  },
);

export const worstTolerance = signal(USUAL_GAP);
export const racing = computed(() => racersOf(view.value, edges.value));

export const racingRatios = computed(() =>
  ratiosFor(edges.value).filter((ratio) => ratiosAmong(racing.value).includes(ratio)),
);

export const noteOnRules = computed(() => analysis.answer.value?.note);

const problem = computed((): Problem => ({ shape: shape.value, rules: rules.value }));
export const whyNoWorst = computed(() => whyNoWorstStart(problem.value));

/** In a polygon, or under other rules, the search takes longer, so it waits for a drag to pause. */
export const shapeRest = atRest(() => problem.value, 200);
export const worst = follow(
  () => {
    if (!worstIsOpen.value || question.value || whyNoWorst.value) return null;
    const isQuick = isTriangle(shape.value) && holds("closedForms", rules.value);
    if (!isQuick && !shapeRest.resting.value) return null;
    return { ...problem.value, tolerance: worstTolerance.value, ratios: racingRatios.value };
  },
  async (request, stop) => ({ ...request, found: await callUntil(stop, "worst", request) }),
  { background: true },
);

export const pairOnShow = computed(() => edges.value === 3 && !!view.value.race);

/** A fitted view of a varied case follows the shape smoothly, within the frame of its whole range. */
export function frameFor(ring: Polygon, solution: Solution | undefined): View["frame"] {
  const { frame, layers } = view.value;
  const steady = frameForRange.value;
  if (frame || !steady || layers.includes("unfolding")) return frame;
  const fleets = solution?.rules?.lines ? solution.fleets : [];
  const outside = fleets.flatMap(({ routes }) => routes.flatMap(({ path }) => path));
  return boundsOf([...cornersOf(frameWithin(steady, ring)), ...outside]);
}

const allowedView = computed(() =>
  question.value ? viewUnderQuestion(draft.value.content, exercise.value?.withheld) : view.value,
);

/** The frame is computed apart, since a new view at each move of a drag would paint the old routes again and delay the new ones. */
const shownFrame = computed(() =>
  frameFor(shape.value, rules.value?.lines ? analysis.lastGood.value?.solution : undefined),
);
export const shownView = computed(() => ({ ...allowedView.value, frame: shownFrame.value }));

/** The whole shape as a cell of the proof that is on show. */
export const proofRoot = computed((): ProofCell | null => {
  const proof = shownProof.value;
  if (!proof || question.value || rules.value || !sameShape(proof.shape, shape.value)) return null;
  const { everywhere }: Certificate = JSON.parse(proof.text);
  return everywhere ? { node: everywhere, corners: proof.shape } : null;
});

const ownFrame = computed(() => view.value.frame);
export const cuts = computed(() =>
  proofRoot.value ? cutsIn(proofRoot.value, ownFrame.value ?? boundsOf(shape.value)) : undefined,
);

const show = computed(() => {
  const [solved, own] = [analysis.lastGood.value, attempt.value];
  // The analysis may be of the shape before a vertex came or went.
  return (
    solved && showOf(solved, shownView.value, own && carryAttempt(own, shape.value, solved.solution.shape), cuts.value)
  );
});

export const stage = new Stage(
  "explore",
  show,
  () => ({ speed: view.value.speed, loop: view.value.loop }),
  analysis,
  openings,
);

/** A change of what is on show. New routes play from the start, and an unfolding gets the room it needs. */
export function present(change: Partial<View>): void {
  const unfolds = (layers: View["layers"] | undefined): boolean => layers?.includes("unfolding") ?? false;
  const was = unfolds(view.peek().layers);
  const is = unfolds(change.layers ?? view.peek().layers);
  const recast = "robots" in change || "rival" in change;
  if (recast && pairOnShow.peek()) editView({ race: undefined });
  editView(was !== is || (is && recast) ? { ...change, frame: null } : change);
  if (recast || (is && !was)) stage.clock.present();
}

/** Plays the routes of a problem that has just changed, unless a question hides them. */
export async function replay(): Promise<void> {
  if (view.peek().frame) editView({ frame: null });
  await analysis.settled();
  if (!concealed.peek()) stage.clock.present();
}

export const showFleet = (robots: View["robots"]): void => present({ robots, rival: null });
