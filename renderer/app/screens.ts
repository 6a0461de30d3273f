import { computed, signal } from "@preact/signals";
import { EXPLORE } from "../screens/explore/Explore.tsx";
import { inSlideShow, slide, stepSlides, tourStep } from "../state/slides.ts";
import type { AppScreen } from "../state/subject.ts";
import { presenting, screen } from "../state/window.ts";

export type Later = typeof import("./later.ts");

const loaded = signal<Later | null>(null);

export const loadedLater = (): Later | null => loaded.peek();

async function startLater(): Promise<Later> {
  const later = await import("./later.ts");
  later.startFollowingJobs();
  later.startTour();
  await Promise.allSettled(Object.values(later.SCREENS).map((each) => each.start()));
  loaded.value = later;
  return later;
}

let loading: Promise<Later> | undefined;

/** Loads and starts the screens other than Explore, once. */
export function loadLater(): Promise<Later> {
  loading ??= startLater();
  return loading;
}

const NOT_LOADED: AppScreen = { View: () => null, start: () => null, subject: () => null };

/** The screen that the user went to. */
export const chosen = computed(() =>
  screen.value === "explore" ? EXPLORE : (loaded.value?.SCREENS[screen.value] ?? NOT_LOADED),
);

/** A slide cannot be pinned or pasted over, which would change the user's work. */
const SLIDE: AppScreen = {
  ...EXPLORE,
  paste: () => true,
  step: stepSlides,
  subject() {
    const shown = EXPLORE.subject();
    return shown && { ...shown, cases: undefined };
  },
};
const tour = computed((): AppScreen => {
  const later = loaded.value;
  return later ? { ...SLIDE, View: presenting.value ? SLIDE.View : later.Tour, step: later.stepTour } : SLIDE;
});
const finale = computed((): AppScreen => ({ ...(loaded.value?.SCREENS.compare ?? NOT_LOADED), step: stepSlides }));

/** The screen in front. While the Library or a comparison is presented, that is its slides. */
export const front = computed(() =>
  tourStep.value ? tour.value : slide.value ? SLIDE : inSlideShow.value ? finale.value : chosen.value,
);
