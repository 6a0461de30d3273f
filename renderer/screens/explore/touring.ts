// Plays the comparison in docs/tour.trivisit, a case at a time. Each is shown as a slide is, so the user's own work is not touched.
import { batch, computed, effect } from "@preact/signals";
import file from "../../../docs/tour.trivisit?raw";
import { type Comparison, type ComparisonContent, sessionOfCase } from "../../../shared/documents/comparison.ts";
import { restoreContent } from "../../../shared/documents/restore.ts";
import { contentOf } from "../../../shared/documents/session.ts";
import { lastOf } from "../../../shared/geometry/sequence.ts";
import { openedComparison } from "../../state/comparison.ts";
import { openCase, openIn } from "../../state/opening.tsx";
import { openedSession } from "../../state/session.ts";
import { tourStep } from "../../state/slides.ts";
import { tourProgress } from "../../state/tour.ts";
import { screen, showScreen } from "../../state/window.ts";
import { verdict } from "./questioning.ts";

const tour: ComparisonContent = contentOf(restoreContent<Comparison>(JSON.parse(file).comparisons[0]));
export const steps = tour.cases.map((one) => sessionOfCase(tour, one));
export const stepNumber = computed(() => Math.min(tourProgress.value.step, steps.length - 1));

export function goToStep(step: number): void {
  if (!steps[step]) return;
  batch(() => {
    showScreen("explore");
    tourProgress.value = { ...tourProgress.value, step };
    tourStep.value = steps[step];
  });
}

export const takeTour = (): void => goToStep(stepNumber.value);
export const stepTour = (by: 1 | -1): void => goToStep(stepNumber.value + by);

export function leaveTour(): void {
  tourStep.value = undefined;
}

/** The last case opens in Explore, free to change. Its explanation, which ends with something to try, becomes its notes. */
export async function finishTour(): Promise<void> {
  const { question, attempt: _, ...last } = lastOf(steps);
  if (await openCase({ ...last, notes: question?.why ?? last.notes }))
    tourProgress.value = { ...tourProgress.value, step: 0 };
}

export const openTourInCompare = (): Promise<boolean> =>
  openIn(openedComparison, () => ({ id: null, content: tour, unsaved: false }));

export function startTour(): void {
  // Whatever the user opens, or whichever screen they go to, takes the tour's place.
  effect(() => {
    if (screen.value !== "explore") leaveTour();
  });
  openedSession.openings.subscribe(leaveTour);
  verdict.subscribe((now) => {
    if (now !== "met" || !tourStep.value) return;
    const { met } = tourProgress.value;
    tourProgress.value = { step: stepNumber.value, met: [...new Set([...met, stepNumber.value])] };
  });
}
