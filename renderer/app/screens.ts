import { computed } from "@preact/signals";
import { ATLAS } from "../screens/atlas/Atlas.tsx";
import { COMPARE } from "../screens/compare/Compare.tsx";
import { EXPLORE } from "../screens/explore/Explore.tsx";
import { LIBRARY } from "../screens/library/Library.tsx";
import { SLIDES } from "../screens/library/Slides.tsx";
import { PAPER } from "../screens/paper/Paper.tsx";
import { presenting, screen } from "../state/window.ts";

export const SCREENS = {
  explore: EXPLORE,
  paper: PAPER,
  atlas: ATLAS,
  library: LIBRARY,
  compare: COMPARE,
  slides: SLIDES,
};

/** The screen that the user went to. */
export const chosen = computed(() => SCREENS[screen.value]);

/** The screen in front. While the Library is presented, that is its slides. */
export const front = computed(() => (chosen.value === LIBRARY && presenting.value ? SLIDES : chosen.value));
