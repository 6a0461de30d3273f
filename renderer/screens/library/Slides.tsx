// Saved sessions as slides, each with the view that it was saved with.

import { batch, computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Session } from "../../../shared/documents/session.ts";
import { DEFAULT_VIEW, type View } from "../../../shared/documents/view.ts";
import { InputError } from "../../../shared/errors.ts";
import { showOf } from "../../../shared/scene/stage/request.ts";
import { Failure } from "../../controls/Failure.tsx";
import { Waiting } from "../../controls/Waiting.tsx";
import { call } from "../../host/api.ts";
import { follow, setter } from "../../host/follow.ts";
import { Canvas } from "../../stage/Canvas.tsx";
import { Stage } from "../../stage/stage.ts";
import type { AppScreen } from "../../state/subject.ts";
import { page } from "./model.ts";
import { fetchSelected, selected } from "./selection.ts";

const MOST_SLIDES = 500;

const sessions = signal<Session[]>([]);
const number = signal(0);
/** Changes made during the talk. They are not saved. */
const changes = signal<Partial<View>>({});
const slide = computed(() => sessions.value[number.value]);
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
  number,
);
const picture = { figure: stage.figure, cause: stage.input, moment: stage.clock.moment, size: stage.size };

function goTo(index: number): void {
  if (!sessions.value[index]) return;
  batch(() => {
    number.value = index;
    changes.value = {};
  });
  stage.clock.seek(1);
}

function Slides(): JSX.Element {
  useEffect(() => () => stage.clock.pause(), []);
  return (
    <main class="centre slides" aria-label="Slides">
      <h2 class="slide-title">
        <span class="clipped">{slide.value?.name}</span>
        <small>
          {number.value + 1} of {sessions.value.length}
        </small>
      </h2>
      <Canvas picture={picture} label="The session's figure">
        <Waiting stage={stage} />
        <Failure of={solved} />
      </Canvas>
    </main>
  );
}

/** The selected sessions, or else those that are listed. */
export async function loadSlides(): Promise<void> {
  const listed = page.answer.value?.rows.map(({ session }) => session) ?? [];
  sessions.value = selected.value.size > 0 ? await fetchSelected(MOST_SLIDES) : listed;
  if (sessions.value.length === 0) throw new InputError("There are no sessions here to present.");
  goTo(0);
}

export const SLIDES: AppScreen = {
  View: Slides,
  start: () => stage.start(),
  step: (by) => goTo(number.value + by),
  subject: () =>
    slide.value
      ? {
          name: slide.value.name,
          data: (format) => ({ kind: "sessions", format, ids: sessions.value.map(({ id }) => id) }),
          stage: { clock: stage.clock, look: look.value, change },
        }
      : null,
};
