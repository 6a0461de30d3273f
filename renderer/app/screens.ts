import { computed } from "@preact/signals";
import { ATLAS } from "../screens/atlas/Atlas.tsx";
import { COMPARE } from "../screens/compare/Compare.tsx";
import { EXPLORE } from "../screens/explore/Explore.tsx";
import { LIBRARY } from "../screens/library/Library.tsx";
import { SLIDES } from "../screens/library/Slides.tsx";
import { PAPER } from "../screens/paper/Paper.tsx";
import { comparison } from "../state/comparison.ts";
import { presenting, screen } from "../state/window.ts";

export const SCREENS = {
  explore: EXPLORE,
  paper: PAPER,
  atlas: ATLAS,
  library: LIBRARY,
  compare: COMPARE,
  slides: SLIDES,
};

/** The screen that the user went to. An open comparison takes the Library's place. */
export const chosen = computed(() =>
  screen.value === "library" && comparison.value ? COMPARE : SCREENS[screen.value],
);

/** The screen in front. While the Library is presented, that is its slides. */
export const front = computed(() => (chosen.value === LIBRARY && presenting.value ? SLIDES : chosen.value));
