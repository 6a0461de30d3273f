// The cases that are being presented one by one.
import { batch, signal } from "@preact/signals";
import type { SessionContent } from "../../shared/documents/session.ts";

/** With `finale`, the screen that they come from is shown after the last of them. */
export const deck = signal<{ slides: SessionContent[]; finale: boolean }>({ slides: [], finale: false });
export const slideNumber = signal(0);

export const slideCount = (): number => deck.value.slides.length + Number(deck.value.finale);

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
