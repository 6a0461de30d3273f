import { computed } from "@preact/signals";
import { ATLAS } from "../screens/atlas/Atlas.tsx";
import { COMPARE } from "../screens/compare/Compare.tsx";
import { EXPLORE } from "../screens/explore/Explore.tsx";
import { LIBRARY } from "../screens/library/Library.tsx";
import { PAPER } from "../screens/paper/Paper.tsx";
import { inSlideShow, slide, stepSlides } from "../state/slides.ts";
import type { AppScreen } from "../state/subject.ts";
import { screen } from "../state/window.ts";

export const SCREENS = {
  explore: EXPLORE,
  paper: PAPER,
  atlas: ATLAS,
  library: LIBRARY,
  compare: COMPARE,
};

/** The screen that the user went to. */
export const chosen = computed(() => SCREENS[screen.value]);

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
const FINALE: AppScreen = { ...COMPARE, step: stepSlides };

/** The screen in front. While the Library or a comparison is presented, that is its slides. */
export const front = computed(() => (slide.value ? SLIDE : inSlideShow.value ? FINALE : chosen.value));
