// The slide show: sessions from the Library or the comparison, which Explore shows one by one.
import { batch, computed, signal } from "@preact/signals";
import type { SessionContent } from "../../shared/documents/session.ts";
import { presenting, screen } from "./window.ts";

/** With `finale`, the screen that they come from is shown after the last of them. */
const deck = signal<{ slides: SessionContent[]; finale: boolean }>({ slides: [], finale: false });
const slideNumber = signal(0);

const slideCount = (): number => deck.value.slides.length + Number(deck.value.finale);

export const inSlideShow = computed(() => presenting.value && ["library", "compare"].includes(screen.value));
/** The step of the tour that is being played. It is a slide that keeps its question's panel. */
export const tourStep = signal<SessionContent | undefined>(undefined);
/** The session on the slide. There is none on the finale. */
export const slide = computed(
  () => tourStep.value ?? (inSlideShow.value ? deck.value.slides[slideNumber.value] : undefined),
);
export const slidePlace = computed(() =>
  inSlideShow.value ? `${slideNumber.value + 1} of ${slideCount()}` : undefined,
);

export function loadDeck(slides: SessionContent[], finale = false): void {
  batch(() => {
    deck.value = { slides, finale };
    slideNumber.value = 0;
  });
}

export function stepSlides(by: 1 | -1): void {
  const next = slideNumber.value + by;
  if (next >= 0 && next < slideCount()) slideNumber.value = next;
}
