import { computed } from "@preact/signals";
import { ATLAS } from "../screens/atlas/Atlas.tsx";
import { COMPARE } from "../screens/compare/Compare.tsx";
import { EXPLORE } from "../screens/explore/Explore.tsx";
import { LIBRARY } from "../screens/library/Library.tsx";
import { PAPER } from "../screens/paper/Paper.tsx";
import { SLIDES } from "../screens/slides/Slides.tsx";
import { deck, slideNumber, stepSlides } from "../state/slides.ts";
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

const COMPARE_AFTER_SLIDES = { ...COMPARE, step: stepSlides };

/** The screen in front. While the Library or a comparison is presented, that is its slides. */
export const front = computed(() => {
  if (!presenting.value || (chosen.value !== LIBRARY && chosen.value !== COMPARE)) return chosen.value;
  return chosen.value === LIBRARY || slideNumber.value < deck.value.slides.length ? SLIDES : COMPARE_AFTER_SLIDES;
});
