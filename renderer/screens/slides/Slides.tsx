// Sessions or compared cases as slides, each with its own view and notes.

import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { DEFAULT_VIEW, type View } from "../../../shared/documents/view.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { Failure } from "../../controls/Failure.tsx";
import { SlideNotes } from "../../controls/Notes.tsx";
import { SlideTitle } from "../../controls/SlideTitle.tsx";
import { Waiting } from "../../controls/Waiting.tsx";
import { call } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { Stage } from "../../stage/stage.ts";
import { deck, slideCount, slideNumber, stepSlides } from "../../state/slides.ts";
import type { AppScreen } from "../../state/subject.ts";

/** Changes made during the talk. They are not saved. */
const changes = signal<Partial<View>>({});
const slide = computed(() => deck.value.slides[slideNumber.value]);
const look = computed(() => ({ ...(slide.value?.view ?? DEFAULT_VIEW), ...changes.value }));
const change = (more: Partial<View>): void => setter(changes)({ ...changes.value, ...more });

const solved = follow(
  () => (slide.value ? { shape: slide.value.shape, start: slide.value.start } : null),
  (place) => call("analyse", place),
);
const stage = new Stage(
  "slides",
  computed(() => solved.answer.value && showOf(solved.answer.value, look.value)),
  () => look.value,
  solved,
  slideNumber,
);
const picture = { figure: stage.figure, cause: stage.input, moment: stage.clock.moment, size: stage.size };

function Slides(): JSX.Element {
  useEffect(() => () => stage.clock.pause(), []);
  return (
    <main class="centre slides" aria-label="Slides">
      <SlideTitle title={slide.value?.name} place={`${slideNumber.value + 1} of ${slideCount()}`} />
      <Canvas picture={picture} label="The session's figure">
        <Waiting stage={stage} />
        <Failure of={solved} />
      </Canvas>
      <SlideNotes text={slide.value?.notes} />
    </main>
  );
}

export const SLIDES: AppScreen = {
  View: Slides,
  start() {
    stage.start();
    slide.subscribe(() => {
      changes.value = {};
      stage.clock.seek(1);
    });
  },
  step: stepSlides,
  subject() {
    const content = slide.value;
    if (!content) return null;
    return {
      name: content.name,
      data: (format) => ({ kind: "session", format, content }),
      stage: { clock: stage.clock, look: look.value, change },
    };
  },
};
